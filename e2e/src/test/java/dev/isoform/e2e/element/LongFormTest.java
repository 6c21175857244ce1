package dev.isoform.e2e.element;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.e2e.Site;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongFormTest extends ElementTest {
    @AutoClose
    private static final Site SITE = Site.of(
            """
            name: census
            useSegment: census
            segments: [{name: census, objects: [%s, {name: needed, validation: required}, %s]}]
            elements: [%s, needed, %s]
            """.formatted(questions("{name: q%d}"), questions("{name: r%d}"), questions("q%d"), questions("r%d")));

    private static String questions(String each) {
        return IntStream.range(0, 250).mapToObj(each::formatted).collect(joining(", "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "bootstrap5"})
    void aFieldThatIsNotYetLaidOutIsCheckedReachedAndSent(String theme) {
        embed(SITE, "census", "theme=" + theme);
        assertThat(control("needed").evaluate("input => input.checkVisibility({contentVisibilityAuto: true})"))
                .isEqualTo(false);

        control("q0").press("Enter");
        page.locator(".iso-summary-list a").click();
        assertThat(control("needed")).isFocused();
        assertThat(control("needed")).isInViewport();
        page.keyboard().type("a");
        page.keyboard().press("Tab");
        page.keyboard().type("b");
        page.keyboard().press("Enter");
        assertThat(page.locator("[id$=-notice]")).isInViewport();

        assertThat(SITE.lastRecord("census").data()).isEqualTo(Map.of("needed", "a", "r0", "b"));
    }
}
