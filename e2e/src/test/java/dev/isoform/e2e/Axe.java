package dev.isoform.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.deque.html.axecore.results.AxeResults;
import com.microsoft.playwright.Page;
import java.util.List;

/** Checks a page against WCAG 2.2 AA. */
public final class Axe {
    private static final List<String> WCAG_22_AA = List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa");

    private Axe() {}

    public static void assertNoViolation(Page page) {
        page.mouse().move(0, 0);
        // Bootstrap fades its colours, and one that is half way there has no contrast to speak of.
        page.evaluate("document.getAnimations().forEach(animation => animation.finish())");
        AxeResults results =
                new AxeBuilder(page).withTags(WCAG_22_AA).setLegacyMode(true).analyze();

        assertThat(results.getPasses()).isNotEmpty();
        assertThat(results.getViolations().stream()
                        .flatMap(rule -> rule.getNodes().stream()
                                .map(node -> rule.getId() + ": " + node.getHtml() + " " + node.getFailureSummary())))
                .as(page.url())
                .isEmpty();
    }
}
