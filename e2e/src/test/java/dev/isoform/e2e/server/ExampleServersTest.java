package dev.isoform.e2e.server;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.sun.net.httpserver.HttpServer;
import dev.isoform.e2e.BrowserTest;
import dev.isoform.submit.Submitted;
import examples.JavalinServer;
import examples.JdkServer;
import io.javalin.Javalin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExampleServersTest extends BrowserTest {
    private static final Path FORMS = Path.of(System.getProperty("isoform.root"), "examples/forms");

    private final List<Map<String, Object>> taken = new CopyOnWriteArrayList<>();

    private void take(Submitted submitted) {
        JavalinServer.print(submitted);
        taken.add(submitted.data());
    }

    @Test
    void thePluginHandsOverValidData() {
        Javalin app = JavalinServer.start(FORMS, 0, this::take);
        try {
            open("http://127.0.0.1:" + app.port() + "/forms/contact");
            sendRefusedAndThenMended();
        } finally {
            app.stop();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theJdksServerServesAFormWithScriptsOnAndOff(boolean scripts) throws IOException {
        HttpServer server = JdkServer.start(FORMS, 0, this::take);
        try {
            page = newPage(new Browser.NewContextOptions().setJavaScriptEnabled(scripts));
            page.navigate("http://127.0.0.1:" + server.getAddress().getPort() + "/forms/contact");
            if (scripts) {
                awaitReady();
            }
            sendRefusedAndThenMended();
            errors.removeIf(error -> error.contains("status of 422"));
        } finally {
            server.stop(0);
        }
    }

    private void sendRefusedAndThenMended() {
        page.getByLabel("First name").fill(" Zoë ");
        page.getByLabel("Last name").fill("Li");
        page.locator("[name=email]").fill("zoe@mail.invalid");
        page.getByLabel("Message").fill("Do you ship to Iceland?");
        page.getByText("Send message").click();
        assertThat(page.locator("[name=email]")).hasAttribute("aria-invalid", "true");
        assertThat(page.locator("[role=alert]")).containsText("We cannot write to this address.");

        page.locator("[name=email]").fill("zoe@example.com");
        page.getByText("Send message").click();

        assertThat(page.locator("main")).containsText("Thank you");
        assertThat(taken)
                .containsExactly(Map.of(
                        "firstName", "Zoë",
                        "lastName", "Li",
                        "email", "zoe@example.com",
                        "reply", "email",
                        "message", "Do you ship to Iceland?"));
    }
}
