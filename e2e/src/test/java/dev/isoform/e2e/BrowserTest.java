package dev.isoform.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.ConsoleMessage;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test a fresh page, and fails it on an uncaught error, a console error or a breach of the page's CSP. */
public abstract class BrowserTest {
    /** Generous, since it is only ever reached by a test that fails. */
    private static final int PATIENCE_MILLIS = 20_000;

    private final List<BrowserContext> contexts = new ArrayList<>();

    /** Errors so far. A test that provokes one asserts it and clears the list. */
    protected final List<String> errors = new ArrayList<>();

    protected final List<String> warnings = new ArrayList<>();

    protected Page page;

    @BeforeEach
    final void openPage() {
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
        page = newPage(new Browser.NewContextOptions());
    }

    @AfterEach
    final void closePages() {
        contexts.forEach(BrowserContext::close);
        assertThat(errors).as("errors in the browser").isEmpty();
    }

    /** Another watched page with its own cookies and storage: with scripts off, in a time zone, at a width. */
    protected final Page newPage(Browser.NewContextOptions options) {
        BrowserContext context = Chromium.browser().newContext(options);
        contexts.add(context);
        context.setDefaultTimeout(PATIENCE_MILLIS);
        Page opened = context.newPage();
        opened.onPageError(errors::add);
        opened.onConsoleMessage(this::note);
        return opened;
    }

    /** Goes to the address and waits until every form on the page is live. */
    protected final void open(String url) {
        page.navigate(url);
        awaitReady();
    }

    protected final void awaitReady() {
        page.locator("body:has(iso-form):not(:has(iso-form:not([ready])))").waitFor();
    }

    /** Saves the whole page as {@code e2e/target/screenshots/NAME.png}. */
    protected final void screenshot(String name) {
        page.screenshot(
                new Page.ScreenshotOptions().setFullPage(true).setPath(Path.of("target/screenshots", name + ".png")));
    }

    /** Chromium reports CSP breaches as console errors, and also every 4xx or 5xx, which tests provoke on purpose. */
    private void note(ConsoleMessage message) {
        boolean refusal = message.text().startsWith("Failed to load resource")
                && message.location().matches(".*/(forms/|favicon\\.ico).*");
        if (message.type().equals("error") && !refusal) {
            errors.add(message.text() + " at " + message.location());
        } else if (message.type().equals("warning")) {
            warnings.add(message.text());
        }
    }
}
