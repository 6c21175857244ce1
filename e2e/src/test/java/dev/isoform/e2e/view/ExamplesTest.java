package dev.isoform.e2e.view;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.isoform.e2e.BrowserTest;
import dev.isoform.e2e.Site;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

/** A test against the forms in {@code examples/forms}. */
abstract class ExamplesTest extends BrowserTest {
    static Site site;

    @BeforeAll
    static void serveExamples() {
        site = Site.of(Path.of(System.getProperty("isoform.root"), "examples/forms"));
    }

    @AfterAll
    static void stopServing() throws Exception {
        site.close();
    }

    final Locator control(String name) {
        return page.locator("[name='" + name + "']");
    }

    final Locator button(String text) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(text).setExact(true));
    }

    /** Does what Enter does, and waits for the summary of errors. */
    final void failToSubmit() {
        page.locator("iso-form form").evaluate("form => form.requestSubmit()");
        page.locator(".iso-summary-list").waitFor();
    }

    /** The data of the newest record, as text, without the ids of its rows. */
    static String stored(String form) {
        Map<String, ?> data = site.lastRecord(form).data();
        return data.toString().replaceAll("_id=[^,}]*, |, _id=[^,}]*", "");
    }
}
