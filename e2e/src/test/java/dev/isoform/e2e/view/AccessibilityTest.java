package dev.isoform.e2e.view;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.isoform.e2e.Axe.assertNoViolation;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import dev.isoform.e2e.Site;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccessibilityTest extends ExamplesTest {
    private void assertNoSidewaysScrolling() {
        assertThat(page.evaluate("document.documentElement.scrollWidth"))
                .as(page.url())
                .isEqualTo(320);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "bootstrap5", "bootstrap4"})
    void everyWidgetPassesAxeFreshAndAfterAFailedSubmit(String theme) {
        open(site.url("/forms/widgets?theme=" + theme));
        assertNoViolation(page);
        control("number").fill("12");
        control("number").blur();
        assertThat(page.getByText("That is within range.")).isVisible();
        failToSubmit();
        assertNoViolation(page);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "bootstrap5", "bootstrap4"})
    void stepsAndRepeatsPassAxe(String theme) {
        open(site.url("/forms/application?theme=" + theme));
        control("fullName").fill("Ada");
        control("email").fill("ada@example.com");
        page.getByLabel("Yes").check();
        button("Next").click();
        button("Add a job").click();
        assertNoViolation(page);
        failToSubmit();
        assertNoViolation(page);
    }

    @Test
    void theDarkThemeAndRightToLeftPassAxe() {
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        open(site.url("/forms/widgets?locale=ar"));
        failToSubmit();
        assertNoViolation(page);
    }

    @Test
    void everyPurposeHasEnoughContrastInEveryTheme() throws Exception {
        String buttons = Stream.of("primary secondary success danger warning info light dark link".split(" ", -1))
                .flatMap(purpose -> Stream.of("solid", "outline")
                        .map(fill -> "{type: button, function: button, labels: %1$s, show: 'purpose:%1$s|fill:%2$s'}"
                                .formatted(purpose, fill)))
                .collect(Collectors.joining(", "));
        try (Site own = Site.of("{name: buttons, elements: [" + buttons + "]}")) {
            for (String theme : own.isoform().themes().keySet()) {
                open(own.url("/forms/buttons?theme=" + theme));
                assertNoViolation(page);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"theme=plain&locale=de", "theme=bootstrap5&locale=ar", "theme=bootstrap4"})
    void nothingScrollsSidewaysAt320Pixels(String query) {
        page.setViewportSize(320, 640);
        for (String form : List.of("widgets", "layouts", "order", "application", "signup")) {
            open(site.url("/forms/" + form + "?" + query));
            assertNoSidewaysScrolling();
            failToSubmit();
            assertNoSidewaysScrolling();
        }
    }

    @Test
    void changesAreAnnounced() {
        open(site.url("/forms/membership"));
        page.getByLabel("Student").check();
        assertThat(page.locator("form > [aria-live]")).hasText("Fee: 20");

        open(site.url("/forms/rsvp"));
        control("plusOne").check();
        assertThat(page.locator("form > [aria-live]")).hasText("More questions have been added.");
    }
}
