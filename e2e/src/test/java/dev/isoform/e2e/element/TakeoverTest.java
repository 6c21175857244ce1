package dev.isoform.e2e.element;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.WaitUntilState;
import dev.isoform.e2e.Site;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The element takes over the HTML that the server wrote. */
class TakeoverTest extends ElementTest {
    @AutoClose
    private static final Site SITE = Site.of(Path.of(System.getProperty("isoform.root"), "examples/forms"));

    /** Shows the server's page, and gives the request for the script, which is still to be answered. */
    private Route openWithoutTheScript(String path) {
        List<Route> script = hold("/isoform\\.js");
        page.navigate(SITE.url(path), new Page.NavigateOptions().setWaitUntil(WaitUntilState.COMMIT));
        page.locator("iso-form [aria-live]").last().waitFor();
        return await(script, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"widgets", "order", "signup", "application?theme=bootstrap5&locale=de"})
    void notOneNodeOrAttributeOfTheFormChanges(String form) {
        Route script = openWithoutTheScript("/forms/" + form);
        page.evaluate("""
                window.changes = [];
                new MutationObserver(found => changes.push(...found))
                  .observe(form, {subtree: true, childList: true, attributes: true, characterData: true});""");

        script.resume();
        awaitReady();

        assertThat(json("changes.map(change => change.target.localName + ' ' + change.attributeName)"))
                .isEqualTo("['iso-form ready']");
        assertThat(page.locator("[style], style, script:not([src])")).hasCount(0);
    }

    @Test
    void whatWasEnteredBeforeTheScriptCameIsKeptAndCounts() {
        Route script = openWithoutTheScript("/forms/membership");
        option("level", "family").check();
        control("name").fill("Ada Lovelace");
        page.evaluate("document.activeElement.setSelectionRange(3, 3)");

        script.resume();
        awaitReady();
        page.keyboard().type(" A.");

        assertThat(control("partnerName")).isVisible();
        assertThat(json("form.values")).isEqualTo("{'name':'Ada A. Lovelace','level':'family','fee':70}");
    }

    @Test
    void aPageThatWasPostedWithoutTheScriptKeepsItsValuesAndErrors() {
        page.route(
                "**/isoform.js*", route -> route.fulfill(new Route.FulfillOptions().setContentType("text/javascript")));
        page.navigate(SITE.url("/forms/membership"));
        control("name").fill("Ada");
        control("email").fill("ada@");
        page.unrouteAll();

        button("Join").click();
        awaitReady();

        assertThat(control("name")).hasValue("Ada");
        assertThat(errorAt("email")).isVisible();
        control("email").fill("ada@example.org");
        assertThat(page.locator("[aria-invalid], [role=alert]")).hasCount(0);
        button("Join").click();
        awaitSuccess();
    }

    @Test
    void theFormStillPostsWhenItsPlanCannotBeFetched() {
        page.route("**/api/forms/**", Route::abort);
        page.navigate(SITE.url("/forms/membership"));
        page.waitForCondition(() -> !heard("error").equals("[]"));

        control("name").fill("Ada");
        control("email").fill("ada@example.org");
        button("Join").click();

        assertThat(page.getByText("Welcome aboard.")).isVisible();
    }

    @Test
    void twoCopiesOfTheServersHtmlGetIdsOfTheirOwn() {
        String html = SITE.isoform().plan("membership").html();
        open(SITE.page(Site.SCRIPT + html + html));

        assertThat(json("[...document.querySelectorAll('[id]')].filter(it => document.getElementById(it.id) != it)"))
                .isEqualTo("[]");
    }

    @Test
    void thePolicyOfThesePagesReallyForbidsEval() {
        open(SITE.page(Site.SCRIPT
                + element("widgets", "")
                + SITE.script("try { eval('1'); } catch (refused) { window.refusal = refused.name; }")));

        assertThat(json("window.refusal")).isEqualTo("'EvalError'");
        errors.removeIf(error -> error.contains("/host/"));
    }
}
