package dev.isoform.e2e.view;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.RequestOptions;
import dev.isoform.app.Main;
import dev.isoform.e2e.BrowserTest;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class PlaygroundTest extends BrowserTest {
    private static final String DEFINITION = """
            useSegment: pet
            segments:
              - name: pet
                objects:
                  - {name: weight, labels: Weight, presentation: number, validation: required|max:90}
                  - {name: chip, labels: Chip, roles: "vet:write"}
            elements: [weight, chip]
            """;

    private static Process demo;
    private static String address;

    @BeforeAll
    static void startDemo() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        demo = new ProcessBuilder(
                        java, "-XX:TieredStopAtLevel=1", "-cp", classPath, Main.class.getName(), "demo", "--port=0")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String line = demo.inputReader(UTF_8).readLine();
        assertThat(line).contains("http://");
        address = line.substring(line.indexOf("http://"));
    }

    @AfterAll
    static void stopDemo() {
        demo.destroy();
        demo.onExit().join();
    }

    private Locator at(String selector) {
        return page.locator(selector);
    }

    @Test
    void theFormItsProblemsAndTheVerdictFollowWhatIsTyped() {
        page.navigate(address);
        at("a[href='/playground']").click();
        assertThat(at("iso-form h2")).hasText("Come to the launch party");

        at("#definition").fill(DEFINITION.replace("[weight,", "[<b>wieght,"));
        assertThat(at("#problems")).containsText("Line 7 unknown object \"<b>wieght\"");
        assertThat(at("iso-form h2")).isVisible();
        at("#problems button").click();
        assertThat(at("#definition").evaluate("it => it.value.slice(it.selectionStart)"))
                .isEqualTo("<b>wieght, chip]\n");

        at("#definition").fill(DEFINITION);
        assertThat(at("#problems")).hasText("None.");
        assertThat(at("#verdict")).containsText("\"rule\": \"required\"");
        at("[name=weight]").fill("4.5");
        assertThat(at("#verdict")).containsText("\"valid\": true, \"data\": { \"weight\": 4.5 }");
        assertThat(at("[name=chip]")).hasCount(0);

        at("[name=role]").selectOption("vet");
        assertThat(at("[name=chip]")).isEditable();
        at("[name=locale]").selectOption("de");
        assertThat(at("iso-form form")).hasAttribute("lang", "de");
        at("[name=theme]").selectOption("bootstrap5");
        assertThat(at(".btn-primary")).hasCSS("background-color", "rgb(13, 110, 253)");
        assertThat(at("[name=weight]")).hasValue("4.5");
        at(".btn-primary").click();
        assertThat(at("iso-form [role=status]")).containsText("Vielen Dank");
    }

    @Test
    void anExampleKeepsItsListsAndTranslations() {
        page.navigate(address + "playground?locale=de");
        at("[name=example]").selectOption("delivery");
        at("[name=country]").selectOption("Deutschland");
        at("[name=city]").selectOption("Köln");

        assertThat(at("#verdict")).containsText("\"city\": \"koln\"");
    }

    @Test
    void thePageAllowsNothingUnsafeAndDraftsAreNotForOtherSites() {
        String policy = page.request().get(address + "playground").headers().get("content-security-policy");
        RequestOptions asAForm =
                RequestOptions.create().setHeader("Content-Type", "text/plain").setData(DEFINITION);

        assertThat(policy).startsWith("default-src 'self';").doesNotContain("unsafe");
        assertThat(page.request().post(address + "playground/drafts", asAForm).status())
                .isEqualTo(415);
        assertThat(page.request()
                        .get(address + "playground/api/forms/form?draft=unknown")
                        .status())
                .isEqualTo(404);
    }
}
