package dev.isoform.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import examples.RecordForm;
import io.javalin.Javalin;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The example that goes from a record to a form and back. */
class RecordFormTest extends BrowserTest {
    private final BlockingQueue<RecordForm.Booking> received = new LinkedBlockingQueue<>();
    private final Javalin server = RecordForm.serve(0, received::add);

    @AfterEach
    void stopServer() {
        server.stop();
    }

    @Test
    void theRecordsRulesRunInTheBrowserAndTheHandlerGetsTheRecord() throws InterruptedException {
        open("http://127.0.0.1:" + server.port() + "/forms/booking");
        Locator age = page.locator("[name='guests.0.age']");

        page.context().setOffline(true);
        age.fill("17");
        age.blur();
        assertThat(page.locator(".iso-error:visible")).hasText("Age must be 18 or more.");
        page.context().setOffline(false);

        age.fill("36");
        page.getByLabel("Email").fill("ada@example.org");
        page.getByLabel("Room").selectOption("Double");
        page.locator("[name='guests.0.name']").fill("Ada");
        page.locator("button[value='add:guests']").click();
        page.locator("[name='guests.1.name']").fill("Bo");
        page.locator("[name='guests.1.age']").fill("40");
        screenshot("record-form");
        page.locator("[name='guests.1.age']").press("Enter");

        Assertions.assertThat(received.poll(20, TimeUnit.SECONDS))
                .isEqualTo(new RecordForm.Booking(
                        "ada@example.org",
                        RecordForm.Room.DOUBLE,
                        List.of(new RecordForm.Guest("Ada", 36), new RecordForm.Guest("Bo", 40))));
    }
}
