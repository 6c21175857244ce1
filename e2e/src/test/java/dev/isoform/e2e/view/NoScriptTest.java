package dev.isoform.e2e.view;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class NoScriptTest extends ExamplesTest {
    @BeforeEach
    void turnScriptsOff() {
        page = newPage(new Browser.NewContextOptions().setJavaScriptEnabled(false));
    }

    private void press(String text) {
        button(text).last().click();
        page.waitForLoadState();
    }

    private void assertSent(String form, String data) {
        assertThat(page.getByRole(AriaRole.STATUS)).isVisible();
        assertThat(page.url()).contains("/forms/" + form + "/sent");
        assertThat(stored(form)).isEqualTo(data);
    }

    @Test
    void aConditionalSectionAppearsWithItsErrorsAndIsCompleted() {
        page.navigate(site.url("/forms/membership"));
        assertThat(control("partnerName")).isHidden();
        control("name").fill("Ada");
        control("email").fill("ada@example.com");
        page.getByLabel("Family", new Page.GetByLabelOptions().setExact(true)).check();
        press("Join");

        assertThat(page.locator("[role=alert]")).isFocused();
        assertThat(page.locator("[role=alert] a")).hasCount(1);
        assertThat(control("name")).hasValue("Ada");
        assertThat(control("fee")).hasValue("70");
        page.locator("[role=alert] a").click();
        assertThat(control("partnerName")).isFocused();
        control("partnerName").fill("William");
        press("Join");

        assertSent("membership", "{name=Ada, email=ada@example.com, level=family, partnerName=William, fee=70}");
    }

    @Test
    void aPageThatAllowsScriptsButLoadsNoneGetsTheSameButtons() {
        page = newPage(new Browser.NewContextOptions());
        page.navigate(site.page("<link rel=stylesheet href=/isoform.css>"
                + site.isoform().plan("rsvp").html()));
        page.evaluate("document.getAnimations().forEach(wait => wait.finish())");

        assertThat(button("Update form")).isVisible();
    }

    @Test
    void rowsAreAddedMovedAndRemoved() {
        page.navigate(site.url("/forms/order"));
        control("company").fill("Acme");
        control("lines.0.product").fill("Rope");
        control("lines.0.price").fill("2.50");
        press("Add a line");
        control("lines.1.product").fill("Anvil");
        control("lines.1.price").fill("60");
        control("lines.1.quantity").fill("2");
        press("Move up");
        press("Add a line");
        press("Remove");
        control("country").selectOption("DE");
        press("Update form");

        assertThat(control("total")).hasValue("122.50");
        assertThat(page.locator("[aria-invalid]")).hasCount(0);
        control("vatId").fill("DE12345678");
        control("vatId").press("Enter");

        assertSent(
                "order",
                "{company=Acme, lines=[{product=Anvil, price=60, quantity=2, amount=120.00},"
                        + " {product=Rope, price=2.50, quantity=1, amount=2.50}], total=122.50, country=DE,"
                        + " vatId=DE12345678}");
    }

    @Test
    void stepsAreCheckedSkippedAndRevisited() {
        page.navigate(site.url("/forms/application"));
        press("Next");
        assertThat(page.locator("[role=alert] a")).hasCount(3);
        control("fullName").fill("Ada");
        control("email").fill("ada@example.com");
        page.locator("[name=experienced][value=true]").check();
        press("Next");
        assertThat(page.locator("[aria-current=step]")).hasText("Experience");
        press("Back");
        page.locator("[name=experienced][value=false]").check();
        control("email").press("Enter");
        assertThat(page.locator("[aria-current=step]")).hasText("The job");
        control("start").fill("2099-01-01");
        control("truthful").check();
        press("Submit");

        assertSent(
                "application",
                "{fullName=Ada, email=ada@example.com, experienced=false, start=2099-01-01, truthful=true}");
    }

    @Test
    void aDependentListIsFilledAndSearched() {
        page.navigate(site.url("/forms/delivery"));
        control("country").selectOption("JP");
        press("Update form");
        control("_search.city").fill("sa");
        press("Search");

        assertThat(control("city").locator("option")).hasText(new String[] {"Choose…", "Sapporo", "Osaka"});
        control("city").selectOption("osaka");
        control("street").fill("1-1 Umeda");
        press("Submit");

        assertSent("delivery", "{country=JP, city=osaka, street=1-1 Umeda}");
    }
}
