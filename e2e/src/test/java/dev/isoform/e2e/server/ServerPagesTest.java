package dev.isoform.e2e.server;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import dev.isoform.e2e.Axe;
import dev.isoform.e2e.BrowserTest;
import dev.isoform.e2e.Site;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Walks through the pages around the forms. Each must pass axe and fit a narrow screen. */
class ServerPagesTest extends BrowserTest {
    @AutoClose
    private static final Site site = Site.of(Path.of(System.getProperty("isoform.root"), "examples/forms"));

    private void check(String name) {
        Axe.assertNoViolation(page);
        screenshot("server-" + name);
        page.setViewportSize(320, 640);
        assertThat(page.evaluate("document.documentElement.scrollWidth"))
                .as(name)
                .isEqualTo(320);
        screenshot("server-" + name + "-narrow");
        page.setViewportSize(1100, 600);
    }

    private void follow(String link) {
        page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link))
                .first()
                .click();
        page.waitForLoadState();
    }

    private void press(String button) {
        page.locator("main").getByRole(AriaRole.BUTTON).getByText(button).click();
    }

    @Test
    void anAdminSignsInByALinkAndEditsAndDeletesARecord() {
        site.create("expenses", "{\"name\": \"Li\", \"purpose\": \"Train to the fair\", \"amount\": 84.5}");
        site.create(
                "expenses", "{\"name\": \"Zoë\", \"purpose\": \"Paper\", \"amount\": 7, \"account\": \"NO93 8601\"}");
        page.setViewportSize(1100, 600);
        page.navigate(site.url("/forms/expenses/inbox"));
        check("refused");

        page.navigate(site.url("/signin#token=admin"));
        assertThat(page).hasURL(site.url("/signin"));
        check("sign-in");
        press("Sign in");
        page.waitForURL("**/forms");
        check("index");

        follow("Inbox: Expense claim");
        check("inbox");

        follow("UTC");
        awaitReady();
        check("record");
        page.getByLabel("Status").selectOption("approved");
        press("Submit");
        assertThat(page.getByRole(AriaRole.STATUS)).containsText("saved");
        assertThat(site.lastRecord("expenses").data()).containsEntry("status", "approved");

        follow("Delete");
        check("delete");
        press("Delete");
        assertThat(page.getByRole(AriaRole.STATUS)).containsText("deleted");
        assertThat(site.records("expenses")).hasSize(1);
    }

    @Test
    void thePagesHoldInTheDarkFromRightToLeftAndInBootstrap() {
        page.setViewportSize(1100, 600);
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        page.navigate(site.url("/forms?locale=ar"));
        check("index-arabic-dark");
        page.navigate(site.url("/forms/contact/sent?locale=de"));
        check("sent-dark");
        page.navigate(site.url("/forms/contact/sent?theme=bootstrap4"));
        check("sent-bootstrap4");
    }
}
