package dev.isoform.e2e.view;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing here clicks, fills or focuses: there are only key presses. */
class KeyboardTest extends ExamplesTest {
    private static final int MOST_TABS = 12;

    private void tabTo(Locator target) {
        target.waitFor();
        for (int i = 0;
                i < MOST_TABS
                        && !target.evaluate("it => it == document.activeElement")
                                .equals(true);
                i++) {
            press("Tab");
        }
        assertThat(target).isFocused();
    }

    private void press(String key) {
        page.keyboard().press(key);
    }

    private void type(String name, String text) {
        tabTo(control(name));
        page.keyboard().type(text);
    }

    private void assertSent(String form, String data) {
        assertThat(page.locator("form > [role=status]")).isFocused();
        assertThat(stored(form)).isEqualTo(data);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "bootstrap5", "bootstrap4"})
    void togglesAConditionalSectionAndTheSummary(String theme) {
        open(site.url("/forms/membership?theme=" + theme));
        type("name", theme);
        type("email", "a@b.org");
        press("Tab");
        press("ArrowRight");
        tabTo(button("Join"));
        press("Enter");
        assertThat(page.locator("[role=alert]")).isFocused();
        press("Tab");
        press("Enter");
        assertThat(control("partnerName")).isFocused();
        page.keyboard().type("Bo\n");

        assertSent("membership", "{name=" + theme + ", email=a@b.org, level=family, partnerName=Bo, fee=70}");
    }

    @Test
    void stepsAndRows() {
        open(site.url("/forms/application"));
        type("fullName", "Ada");
        type("email", "a@b.org");
        press("Tab");
        press("Space");
        press("Enter");
        assertThat(page.locator("section:not([hidden])")).isFocused();
        type("jobs.0.employer", "Mill");
        type("jobs.0.years", "1");
        tabTo(button("Add a job"));
        press("Space");
        assertThat(control("jobs.1.employer")).isFocused();
        page.keyboard().type("Bank");
        type("jobs.1.years", "2");
        tabTo(button("Move up"));
        press("Enter");
        assertThat(button("Move down")).isFocused();
        tabTo(button("Next"));
        press("Enter");
        type("start", "01012099");
        tabTo(control("truthful"));
        press("Space");
        press("Enter");

        assertSent(
                "application",
                "{fullName=Ada, email=a@b.org, experienced=true, jobs=[{employer=Bank, years=2},"
                        + " {employer=Mill, years=1}], start=2099-01-01, truthful=true}");
    }

    @Test
    void aDependentListWithSearch() {
        open(site.url("/forms/delivery"));
        type("country", "Sp");
        tabTo(page.locator("[role=combobox]"));
        page.keyboard().type("bil");
        assertThat(page.locator("[role=option]")).hasText(new String[] {"Bilbao"});
        press("Enter");
        type("street", "Gran Vía 1\n");

        assertSent("delivery", "{country=ES, city=bilbao, street=Gran Vía 1}");
    }
}
