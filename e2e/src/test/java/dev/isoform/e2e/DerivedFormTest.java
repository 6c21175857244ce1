package dev.isoform.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.isoform.bind.Binder;
import dev.isoform.engine.Isoform;
import dev.isoform.javalin.IsoformPlugin;
import dev.isoform.submit.RefusedException;
import dev.isoform.submit.SubmitHandler;
import io.javalin.Javalin;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.assertj.core.api.Assertions;
import org.hibernate.validator.constraints.CreditCardNumber;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A form from nested records, a map, subtypes and constraints that only the server can run. */
class DerivedFormTest extends BrowserTest {
    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "method")
    sealed interface Payment {}

    @JsonTypeName("card")
    record Card(@NotBlank @CreditCardNumber String number) implements Payment {}

    @JsonTypeName("invoice")
    record Invoice(@NotBlank String company) implements Payment {}

    record Mailbox(@JsonValue @Email String value) {}

    record Address(@NotBlank String city) {}

    record Customer(@NotNull Mailbox email, @Valid Address address) {}

    record Order(
            @Valid Customer customer,
            @NotEmpty Map<String, @Min(1) Integer> quantities,
            @NotNull @Valid Payment payment) {
        @AssertTrue(message = "An order can have ten things at most.")
        boolean isSmall() {
            return quantities.values().stream().mapToInt(count -> count).sum() <= 10;
        }
    }

    private final BlockingQueue<Order> received = new LinkedBlockingQueue<>();
    private Javalin server;

    @BeforeEach
    void startServer() {
        Binder<Order> binder = Binder.of(Order.class);
        SubmitHandler handler = sent -> received.add(binder.bind(sent.verdict()).orThrow(RefusedException::invalid));
        IsoformPlugin forms = new IsoformPlugin(Isoform.of(binder.definitions()), options -> options.onSubmit(handler));
        server = Javalin.create(config -> config.registerPlugin(forms)).start("127.0.0.1", 0);
    }

    @AfterEach
    void stopServer() {
        server.stop();
    }

    @Test
    void theServersConstraintsShowOnceAndTheHandlerGetsTheObject() throws InterruptedException {
        open("http://127.0.0.1:" + server.port() + "/forms/order");
        assertThat(page.getByLabel("Number")).isHidden();

        page.getByLabel("Method").selectOption("Card");
        page.getByLabel("Number").fill("1234");
        page.getByLabel("Number").blur();
        assertThat(page.locator(".iso-error:visible")).hasText("Number: invalid credit card number");
        assertThat(page.getByLabel("Company")).isHidden();
        screenshot("derived-form");

        page.getByLabel("Number").fill("4111111111111111");
        page.getByLabel("Email").fill("ada@example.org");
        page.getByLabel("City").fill("Rye");
        page.locator("[name='quantities.0.key']").fill("ink");
        page.locator("[name='quantities.0.value']").fill("11");
        page.getByLabel("City").press("Enter");
        assertThat(page.getByText("An order can have ten things at most.")).hasCount(1);
        screenshot("derived-form-refused");

        page.locator("[name='quantities.0.value']").fill("2");
        page.getByLabel("City").press("Enter");
        Assertions.assertThat(received.poll(20, TimeUnit.SECONDS))
                .isEqualTo(new Order(
                        new Customer(new Mailbox("ada@example.org"), new Address("Rye")),
                        Map.of("ink", 2),
                        new Card("4111111111111111")));
    }
}
