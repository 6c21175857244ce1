package dev.isoform.e2e.element;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.e2e.Axe;
import dev.isoform.e2e.Site;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class CustomWidgetTest extends ElementTest {
    @AutoClose
    private static final Site SITE = Site.of("""
            name: dial
            useSegment: dial
            segments:
              - name: dial
                objects:
                  - {name: level, labels: Level, presentation: "number|widget:my-dial", validation: "required|max:3"}
                  - {name: size, labels: Size, presentation: "radio|widget:my-dial", population: [S, M]}
                  - {name: twice, labels: Twice, presentation: "number|widget:my-dial"}
            elements: [level, {object: size, when: "level > 1"}, {object: twice, compute: "level * 2"}]
            """);

    /** Its events do not bubble, and it gives numbers as text. */
    private static final String DEFINE = """
            customElements.define('my-dial', class extends HTMLElement {
              readonly = false;
              connectedCallback() { this.role = 'button'; this.tabIndex = 0; this.textContent = 'Turn'; }
              turn(value) { this.value = value; this.dispatchEvent(new Event('change')); }
            }); 0""";

    private String widgets(String property) {
        return json("[...document.querySelectorAll('my-dial')].map(dial => dial." + property + ")");
    }

    @Test
    void theTypesOwnControlWorksUntilTheElementIsDefinedAndHandsItsValueOver() {
        open(SITE.url("/forms/dial"));
        control("level").fill("2");
        page.evaluate(DEFINE);

        assertThat(control("level")).hasCount(0);
        assertThat(widgets("value")).isEqualTo("[2,null,4]");
        assertThat(widgets("readonly")).isEqualTo("[false,false,true]");
        assertThat(widgets("options")).isEqualTo("[null,[{'value':'S','label':'S'},{'value':'M','label':'M'}],null]");
        Axe.assertNoViolation(page);
    }

    @Test
    void itsValueIsCheckedAndSentAsTheTypesAndIsNotReadInTheLocale() {
        page.addInitScript(DEFINE);
        embed(SITE, "dial", "locale=de");
        page.locator("my-dial").first().focus();
        page.evaluate("document.querySelector('my-dial').turn('3.500')");
        page.keyboard().press("Tab");
        assertThat(page.locator(".iso-error")).hasCount(1);
        assertThat(heard("change")).isEqualTo("[{'path':'level','value':3.5}]");

        page.evaluate("form.values = {level: 3}; document.querySelectorAll('my-dial')[1].turn('M')");
        assertThat(widgets("value")).isEqualTo("[3,'M',6]");
        page.evaluate("form.submit()");
        awaitSuccess();
        assertThat(SITE.lastRecord("dial").data()).hasToString("{level=3, size=M, twice=6}");
    }
}
