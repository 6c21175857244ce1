package dev.isoform.e2e.project;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.LoadState;
import com.microsoft.playwright.options.RequestOptions;
import dev.isoform.e2e.Axe;
import dev.isoform.e2e.BrowserTest;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds examples/own-rule with the Maven plugin, with a class and a form added that use every type. */
class OwnRuleExampleTest extends BrowserTest {
    private static final Pattern STARTED = Pattern.compile("Open (http://[\\d.:]+)/");
    private static final String GOOD_IBAN = "DE89 3704 0044 0532 0130 00";
    private static final String WRONG_IBAN = "DE89 3704 0044 0532 0130 01";
    private static final String SUBMIT = "iso-form button[value=submit]";

    @TempDir
    static Path home;

    private static OutsideBuild outside;
    private static Process server;
    private static String address;

    @BeforeAll
    static void buildAndStart() throws Exception {
        outside = new OutsideBuild(home);
        outside.copy(Path.of(System.getProperty("isoform.root"), "examples/own-rule"), "");
        outside.copy(Path.of(OwnRuleExampleTest.class.getResource("functions").toURI()), "");
        outside.maven(
                "process-classes",
                "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath",
                "-Dmdep.outputFile=classpath");
        String path = "target/classes" + File.pathSeparator
                + Files.readString(outside.project().resolve("classpath"));
        server = outside.jvm("-cp", path, "examples.seller.SellerServer", "0")
                .redirectOutput(home.resolve("log").toFile())
                .start();
        Matcher started = STARTED.matcher("");
        while (!started.reset(log()).find()) {
            assertThat(server.isAlive()).as(log()).isTrue();
            Thread.sleep(100);
        }
        address = started.group(1);
    }

    @AfterAll
    static void stop() throws Exception {
        if (server != null) {
            server.destroyForcibly().waitFor();
        }
        outside.close();
    }

    private static String log() throws IOException {
        return Files.readString(home.resolve("log"));
    }

    private Locator control(String name) {
        return page.locator("input[name=" + name + "]");
    }

    @Test
    void theIbanIsCheckedInTheBrowserWithNoConnection() {
        open(address + "/forms/seller");
        page.waitForLoadState(LoadState.NETWORKIDLE);
        page.context().setOffline(true);

        control("account").fill(WRONG_IBAN);
        control("account").blur();
        assertThat(control("account")).hasAccessibleDescription(Pattern.compile("This is not an IBAN"));
        control("account").fill(GOOD_IBAN);
        assertThat(control("account")).not().hasAttribute("aria-invalid", "true");
    }

    @Test
    void withoutScriptsTheServerRunsTheSameMethod() {
        page = newPage(new Browser.NewContextOptions().setJavaScriptEnabled(false));
        page.navigate(address + "/forms/seller");
        control("username").fill("hedy");
        control("account").fill(WRONG_IBAN);
        page.click(SUBMIT);
        assertThat(page.locator("[role=alert] a")).containsText("This is not an IBAN");

        control("account").fill("gb82 west 1234 5698 7654 32");
        page.click(SUBMIT);
        assertThat(page.locator("[role=status]")).containsText("ends in 5432");
    }

    @Test
    void aTakenNameShowsWhileTypingAndTheStarsAreSent() throws IOException {
        open(address + "/forms/seller");
        control("username").pressSequentially("Ada");
        assertThat(control("username")).hasAccessibleDescription(Pattern.compile("Someone already has this name"));
        control("account").fill(GOOD_IBAN);
        Locator stars = page.locator("star-rating [role=slider]");
        stars.press("End");
        stars.press("ArrowLeft");
        screenshot("own-rule");
        Axe.assertNoViolation(page);
        control("username").fill("katherine");
        page.click(SUBMIT);

        assertThat(page.locator("[role=status]"))
                .hasText("Welcome, katherine. We will pay into the account that ends in 3000.");
        assertThat(log()).contains("username=katherine", "ease=4");
    }

    @Test
    void everyTypeGivesTheSameResultOnBothSides() {
        open(address + "/forms/probe");
        Map<String, String> expected = Map.of(
                "1", "3000000000|1|0.1||one|1+1:true",
                "-2147483648", "-6442450944000000000|-48|-214748364.8|||2147483648+-2147483648:false",
                "9223372036854775807", "|7|922337203685477580.7|||9223372036854775807+9223372036854775807:false",
                "2.50", "||0.250|||2.50+2.50:false",
                "2024-02-03", "|||2024-02-29||2024+02+03+2024-02-03:false",
                "\"é😀", "|||||\"é😀+\"é😀:false",
                "", "|||||null:false");

        expected.forEach((given, result) -> {
            control("given").fill(given);
            assertThat(control("result")).hasValue(result);
            String verdict = page.request()
                    .post(
                            address + "/api/forms/probe/validate",
                            RequestOptions.create().setData(Map.of("given", given)))
                    .text();
            assertThat(Values.map(Values.map(Json.parse(verdict)).get("data"))).containsEntry("result", result);
        });
        assertThat(warnings).singleElement().asString().contains("pick threw");
    }

    @Test
    void aVerdictWithNoFormNeedsTheModuleImported() {
        page.navigate(address + "/forms");

        Object outcomes = page.evaluate("""
                async account => {
                  const {verdict} = await import('/isoform.js');
                  const plan = await (await fetch('/api/forms/seller')).json();
                  let refusal;
                  try { verdict(plan, {account}); } catch (thrown) { refusal = thrown.message; }
                  await import('/isoform-functions.js?v=' + plan.functions.iban);
                  return refusal + verdict(plan, {account});
                }""", WRONG_IBAN);

        assertThat(outcomes).asString().contains("first import isoform-functions.js?v=", "This is not an IBAN");
    }

    @Test
    void aFunctionForTheServerOnlyIsSettledThereAndIsInNoScript() {
        String module = page.waitForResponse("**/isoform-functions.js*", () -> open(address + "/forms/probe"))
                .text();

        control("code").fill("OPEN-SESAME");

        assertThat(page.getByText("The voucher is good.")).isVisible();
        assertThat(module).contains("zero").doesNotContain("SESAME");
    }

    @Test
    void ifTheModuleDoesNotArriveThePageWorksAsItDoesWithoutScripts() {
        page.route("**/isoform-functions.js*", Route::abort);
        page.addInitScript(
                "addEventListener('error', event => window.failed ||= event.target.localName == 'iso-form', true)");
        page.navigate(address + "/forms/seller");
        page.waitForFunction("() => window.failed");
        assertThat(errors).singleElement().asString().contains("isoform-functions.js");

        control("account").fill(WRONG_IBAN);
        page.click(SUBMIT);

        assertThat(page.locator("[role=alert] a")).containsText(new String[] {"User name", "This is not an IBAN"});
        page.waitForFunction("() => window.failed");
        errors.removeIf(error -> error.contains("isoform-functions.js"));
    }
}
