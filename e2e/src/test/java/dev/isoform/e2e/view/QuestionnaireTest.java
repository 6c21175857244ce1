package dev.isoform.e2e.view;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import dev.isoform.e2e.Axe;
import dev.isoform.e2e.BrowserTest;
import dev.isoform.e2e.Site;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The example in {@code examples/questionnaire}. */
class QuestionnaireTest extends BrowserTest {
    @AutoClose
    private static final Site SITE = Site.of(Path.of(System.getProperty("isoform.root"), "examples/questionnaire"));

    private void answer(int from, int to, String label) {
        for (int row = from; row < to; row++) {
            page.getByLabel(label).nth(row).check();
        }
    }

    @Test
    void theExampleLoadsWithoutAWarning() {
        assertThat(SITE.isoform().warnings()).isEmpty();
    }

    @Test
    void theScoreAppearsWithTheLastAnswerAndAgainAfterSubmit() {
        open(SITE.url("/forms/workload"));
        Locator notices = page.locator(".iso-callout");
        answer(0, 8, "Most days");
        assertThat(notices).hasCount(0);
        answer(8, 9, "Some days");
        assertThat(notices).hasText("Your score is 17 of 27: a full load.");
        answer(8, 9, "Most days");
        assertThat(notices).containsText(new String[] {"18 of 27: a heavy load", "Please talk to your manager"});
        Axe.assertNoViolation(page);
        screenshot("questionnaire");

        page.getByText("Submit").click();
        assertThat(page.locator(".iso-success")).hasText("Thank you. Your score is 18 of 27: a heavy load.");
        assertThat(SITE.lastRecord("workload").data().toString()).contains("score=18", "band=heavy");
        assertThat(SITE.send("GET", "/forms/workload/inbox", "").body()).contains(">Score<", ">18<");
    }

    @Test
    void itWorksOnAPhoneWithoutScripts() {
        page = newPage(
                new Browser.NewContextOptions().setJavaScriptEnabled(false).setViewportSize(320, 640));
        page.navigate(SITE.url("/forms/workload"));
        answer(0, 9, "Never");
        page.getByText("Submit").click();
        assertThat(page.locator(".iso-success")).hasText("Thank you. Your score is 0 of 27: a light load.");
    }
}
