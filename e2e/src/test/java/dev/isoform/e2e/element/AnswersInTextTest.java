package dev.isoform.e2e.element;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import dev.isoform.e2e.BrowserTest;
import dev.isoform.e2e.Site;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class AnswersInTextTest extends BrowserTest {
    @AutoClose
    private static final Site site = Site.of("""
            name: visit
            interpolate: true
            useSegment: visit
            labels: {heading: "Visit of {{ name }}", accept: "{{ name }} gave {{ score }} of 4."}
            segments:
              - name: visit
                objects:
                  - name
                  - {name: food, presentation: radio, population: [{label: Poor, value: 0}, {label: Good, value: 2}]}
                  - {name: why, labels: "Why was it {{ label(food).lowerAscii() }}?", validation: required}
                  - {name: score, presentation: hidden}
            elements:
              - name
              - food
              - why
              - {object: score, compute: "food * 2"}
              - {type: html, value: '<p id="hello">Hello, <a href="/people?q={{ name }}">{{ name }}</a></p>'}
            """);

    private void press() {
        page.locator("button[value=submit]").last().click();
    }

    @Test
    void textsFollowTheAnswersAndTheScoreShowsAfterSubmit() {
        open(site.url("/forms/visit"));
        page.locator("[name=name]").fill("<b>Zoë</b>");
        assertThat(page.locator(".iso-title")).hasText("Visit of <b>Zoë</b>");
        assertThat(page.locator("#hello")).hasText("Hello, <b>Zoë</b>");
        assertThat(page.locator("#hello a")).hasAttribute("href", "/people?q=%3Cb%3EZo%C3%AB%3C%2Fb%3E");

        page.getByLabel("Poor").check();
        press();
        assertThat(page.locator("[role=alert] a")).containsText("Why was it poor?");
        page.locator("[name=food][value='2']").check();
        assertThat(page.locator("[role=alert] a")).containsText("Why was it good?");
        page.getByLabel("Why was it good?").fill("Fresh");
        screenshot("answers-in-text");
        press();

        assertThat(page.locator("[role=status]")).hasText("<b>Zoë</b> gave 4 of 4.");
    }

    @Test
    void withoutScriptsAGuestSeesTheScoreAndAReloadStoresNothingMore() {
        page = newPage(new Browser.NewContextOptions().setJavaScriptEnabled(false));
        page.navigate(site.url("/forms/visit"));
        page.locator("[name=name]").fill("Ada");
        page.getByLabel("Good").check();
        page.locator("button[value=refresh]").click();
        page.getByLabel("Why was it good?").fill("Fresh");
        press();
        assertThat(page.locator("[role=status]")).hasText("Ada gave 4 of 4.");
        int stored = site.records("visit").size();

        page.reload();

        assertThat(page.locator("[role=status]")).hasText("Ada gave 4 of 4.");
        assertThat(site.records("visit")).hasSize(stored);
    }
}
