package dev.isoform.e2e.view;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.isoform.e2e.Axe.assertNoViolation;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.INTEGER;

import com.google.gson.JsonParser;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.Cookie;
import com.microsoft.playwright.options.FilePayload;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The questions of {@code feedback.yaml}, by keyboard, by touch and with scripts off. */
class QuestionsTest extends ExamplesTest {
    private static final byte[] PNG = Base64.getDecoder()
            .decode("iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==");

    private void keys(String... keys) {
        for (String key : keys) {
            if (key.matches("Tab|Enter|Space|Escape|Backspace|Home|Arrow.*")) {
                page.keyboard().press(key);
            } else {
                page.keyboard().type(key);
            }
        }
    }

    private String value(String name) {
        return String.valueOf(page.evaluate("name => document.querySelector('iso-form').values[name]", name));
    }

    private Locator combobox(String name) {
        return page.locator("[name=" + name + "] + div > [role=combobox]");
    }

    private Locator ranks() {
        return page.locator(".iso-ranked .iso-rank-label");
    }

    @Test
    void theKeyboardAloneAnswersEveryQuestionAndTheRecordReadsWell() {
        open(site.url("/forms/feedback?locale=en"));
        control("booking").focus();
        keys("123ab45", "Tab", "apr", "Tab", "3", "Tab", "2026", "Tab", "zur", "Enter", "Tab", "1234.5", "Tab");
        keys("Space", "ArrowRight", "Tab", "ArrowLeft", "Tab", "sau", "Enter", "ArrowDown", "Enter", "Tab");
        keys("Enter", "Enter");
        assertThat(page.locator("form > [aria-live]")).hasText("Location: 3 / 4");
        assertThat(control("booking")).hasValue("123-ab-45");
        assertThat(control("bill")).hasValue("1,234.50");
        keys("Tab", "Tab", "Tab", "Ada Lovelace", "Enter");
        page.locator(".iso-success").waitFor();

        assertThat(stored("feedback"))
                .contains("booking=123ab45, arrived=2026-04-03, hotel=Zürich, bill=1234.50, room=2, recommend=10")
                .contains("used=[Breakfast, Sauna], priorities=[Price, Quiet rooms, Location, Friendly staff]")
                .contains("name=signature.png", "type=image/png");

        page.context().addCookies(List.of(new Cookie("isoform_token", "admin").setUrl(site.url("/"))));
        page.navigate(site.url("/forms/feedback/inbox"));
        assertThat(page.locator("tbody tr").first()).containsText("123-ab-45");
        assertThat(page.locator("tbody tr").first()).containsText("€1,234.50");
        open(site.url("/forms/feedback/" + site.lastRecord("feedback").id()));
        assertThat(page.locator(".iso-signed img")).hasJSProperty("naturalWidth", 900);
        assertThat(combobox("hotel")).hasValue("Zürich");
        assertNoViolation(page);
    }

    @Test
    void aMaskKeepsTheCaretAndNeverDropsWhatDoesNotFit() {
        open(site.url("/forms/feedback"));
        control("booking").focus();
        keys("123a", "Backspace");
        assertThat(control("booking")).hasValue("123-");
        keys("Backspace", "Backspace", "Home", "9", "Backspace", "7", "ArrowRight", "ArrowRight", "xy");
        assertThat(control("booking")).hasValue("712-xy");
        keys("é", "Tab");
        assertThat(control("booking")).hasValue("712-xyé");
        assertThat(page.locator(".iso-error")).containsText("123-AB-45");
    }

    @Test
    void aDatesErrorWaitsUntilAllItsPartsAreLeft() {
        open(site.url("/forms/feedback"));
        control("arrived").first().focus();
        keys("4", "Tab", "Tab");
        assertThat(page.locator(".iso-error")).hasCount(0);
        keys("2026", "Tab");
        assertThat(page.locator(".iso-error")).containsText("a day, a month and a year");
    }

    @Test
    void aComboboxGoesBackToItsChoiceUnlessTheTextMeansAnother() {
        open(site.url("/forms/feedback"));
        combobox("hotel").fill("oslo");
        keys("Tab");
        assertThat(combobox("hotel")).hasValue("Oslo");
        combobox("hotel").fill("nowhere");
        assertThat(page.locator(".iso-matches:visible")).hasText("Nothing matches your search.");
        keys("Enter", "Tab");
        assertThat(combobox("hotel")).hasValue("Oslo");
        combobox("hotel").fill("");
        keys("Tab");
        assertThat(value("hotel")).isEqualTo("null");

        page.evaluate("document.querySelector('iso-form').values = {hotel: 'Lisbon', used: ['Gym', 'Pool', 'Sauna']}");
        assertThat(combobox("hotel")).hasValue("Lisbon");
        page.getByLabel("Remove: Gym").click();
        keys("Backspace");
        assertThat(value("used")).isEqualTo("[Pool]");
    }

    @Test
    void aFingerRatesRanksAndSigns() {
        page = newPage(new Browser.NewContextOptions().setHasTouch(true).setViewportSize(320, 2000));
        open(site.url("/forms/feedback"));
        combobox("hotel").tap();
        page.locator("[role=option][data-value=Oslo]").tap();
        control("recommend").nth(7).tap();
        assertThat(value("hotel") + value("recommend")).isEqualTo("Oslo7");
        page.getByLabel("No rating").tap();
        assertThat(value("recommend")).isEqualTo("null");

        BoundingBox first = page.locator(".iso-ranks li").first().boundingBox();
        swipe(first.x + 15, first.y + 20, 0, first.height * 2.3);
        assertThat(ranks()).hasText(new String[] {"Price", "Quiet rooms", "Location", "Friendly staff"});

        BoundingBox pad = page.locator("canvas").boundingBox();
        swipe(pad.x + 30, pad.y + 70, 120, -20);
        assertThat(value("signed")).contains("signature.png");
        assertThat(page.evaluate("""
                        document.querySelector('canvas').getContext('2d').getImageData(0, 0, 900, 340).data
                          .filter(shade => shade < 99).length""")).asInstanceOf(INTEGER).isGreaterThan(1000);
        page.locator(".iso-pad button").tap();
        assertThat(page.getByText("Draw your signature here")).isVisible();
        assertThat(value("signed")).isEqualTo("null");
    }

    private void swipe(double x, double y, double across, double down) {
        CDPSession device = page.context().newCDPSession(page);
        // The finger rests before it lifts. Otherwise that is a fling, and Chromium takes the next tap as its stop.
        double start = System.currentTimeMillis() / 1000.0 - 2;
        for (int step = 0; step <= 7; step++) {
            double time = start + (step == 7 ? 2 : step * 0.1);
            String type = step == 0 ? "touchStart" : step == 7 ? "touchEnd" : "touchMove";
            String point = step == 7 ? "" : "{x: " + (x + across * step / 6) + ", y: " + (y + down * step / 6) + "}";
            device.send(
                    "Input.dispatchTouchEvent",
                    JsonParser.parseString(
                                    "{type: " + type + ", timestamp: " + time + ", touchPoints: [" + point + "]}")
                            .getAsJsonObject());
        }
    }

    @Test
    void everyQuestionWorksWithScriptsOff() {
        page = newPage(new Browser.NewContextOptions().setJavaScriptEnabled(false));
        page.navigate(site.url("/forms/feedback?locale=de"));
        control("booking").fill("123ab45");
        control("arrived").first().focus();
        keys("3", "Tab", "4", "Tab", "2026");
        control("hotel").selectOption("Oslo");
        control("bill").fill("1.234,5 €");
        control("room").nth(2).check();
        page.getByLabel("Nach oben: Ruhige Zimmer").click();
        assertThat(ranks()).hasText(new String[] {"Lage", "Ruhige Zimmer", "Preis", "Freundliches Personal"});
        control("signed").setInputFiles(new FilePayload("me.png", "image/png", new byte[] {'n', 'o'}));
        control("booking").press("Enter");
        assertThat(page.locator(".iso-summary-list")).containsText("muss ein Bild");
        control("signed").setInputFiles(new FilePayload("me.png", "image/png", PNG));
        control("booking").press("Enter");
        page.locator(".iso-success").waitFor();

        assertThat(stored("feedback"))
                .contains("booking=123ab45, arrived=2026-04-03, hotel=Oslo, bill=1234.50, room=3")
                .contains("priorities=[Location, Quiet rooms, Price, Friendly staff]", "name=me.png");
    }

    @ParameterizedTest
    @ValueSource(strings = {"theme=plain&locale=ar", "theme=bootstrap5&locale=de", "theme=bootstrap4"})
    void theyPassAxeAndFit320PixelsWithErrorsAndAnswers(String query) {
        page.setViewportSize(320, 2400);
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        open(site.url("/forms/feedback?" + query));
        page.evaluate("document.querySelector('iso-form').values = {recommend: 3, used: ['Gym', 'Room service']}");
        failToSubmit();
        assertNoViolation(page);

        page.locator(".iso-down").first().click();
        combobox("hotel").press("ArrowDown");
        assertNoViolation(page);
        assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(320);
    }
}
