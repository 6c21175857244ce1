package dev.isoform.e2e.element;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import dev.isoform.e2e.BrowserTest;
import dev.isoform.e2e.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeEach;

/** The words in which the element's tests speak. In their scripts, {@code form} is the page's first element. */
abstract class ElementTest extends BrowserTest {
    @BeforeEach
    final void recordEvents() {
        page.addInitScript("""
                window.heard = [];
                Object.defineProperty(window, 'form', {get: () => document.querySelector('iso-form')});
                for (const type of ['ready', 'change', 'submit', 'success', 'error']) {
                  document.addEventListener(type, event => event instanceof CustomEvent && heard.push(event), true);
                }""");
    }

    /** Opens a host's page that has nothing but the script and one element. */
    final void embed(Site site, String form, String attributes) {
        open(site.page(Site.SCRIPT + element(form, attributes)));
    }

    static String element(String form, String attributes) {
        return "<iso-form src=\"/api/forms/" + form + "\" " + attributes + "></iso-form>";
    }

    final Locator control(String name) {
        return page.locator("[name='" + name + "']:not([type=hidden])");
    }

    final Locator option(String name, String value) {
        return page.locator("[name='" + name + "'][value='" + value + "']");
    }

    final Locator errorAt(String name) {
        return page.locator(".iso-field:has([name='" + name + "']) .iso-error");
    }

    final Locator button(String label) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(label).setExact(true));
    }

    /** Types into a control in place of what it holds, and leaves it. */
    final void enter(String name, String text) {
        control(name).fill(text);
        control(name).blur();
    }

    final void submit() {
        button("Submit").click();
    }

    final void submitAndSucceed() {
        submit();
        awaitSuccess();
    }

    final void awaitSuccess() {
        assertThat(page.locator(".iso-form .iso-success")).isVisible();
    }

    final Locator question() {
        return page.locator("[id$=-question]");
    }

    final void solveCaptcha() {
        assertThat(question()).not().isEmpty();
        Matcher sum = Pattern.compile("(\\d+) (\\w+) (\\d+)").matcher(question().textContent());
        Assertions.assertThat(sum.find()).isTrue();
        int sign = sum.group(2).equals("plus") ? 1 : -1;
        control("_captcha").fill("" + (Integer.parseInt(sum.group(1)) + sign * Integer.parseInt(sum.group(3))));
    }

    /** What a script gives, as JSON with single quotes, which spares the tests their backslashes. */
    final String json(String script) {
        return String.valueOf(page.evaluate("async () => JSON.stringify(await (" + script + "))"))
                .replace('"', '\'');
    }

    /** The details of the events of one type so far. */
    final String heard(String type) {
        return json("heard.filter(event => event.type == '" + type + "').map(event => event.detail)");
    }

    /** Keeps back the requests whose address has this in it, for the test to let through or to lose. */
    final List<Route> hold(String part) {
        List<Route> held = new ArrayList<>();
        page.route(Pattern.compile(part), held::add);
        return held;
    }

    final Route await(List<Route> held, int number) {
        page.waitForCondition(() -> held.size() >= number);
        return held.get(number - 1);
    }

    /** Lets a held request through, and returns once the page has had the reply. */
    final void answer(Route route) {
        String replies = "performance.getEntriesByName('" + route.request().url() + "').length";
        Object before = page.evaluate(replies);
        route.resume();
        page.waitForCondition(() -> !before.equals(page.evaluate(replies)));
        page.evaluate("new Promise(done => requestAnimationFrame(() => setTimeout(done)))");
    }
}
