package dev.isoform.e2e.element;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Response;
import dev.isoform.e2e.BrowserTest;
import dev.isoform.e2e.ShippedScript;
import dev.isoform.e2e.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Which script a page of the server loads. */
class LeanPageTest extends BrowserTest {
    private static final String PLAIN =
            "{name: visit, useSegment: s, segments: [{name: s, objects: [name]}], elements: [name]}";
    private static final String DATED =
            "{name: visit, useSegment: s, segments: [{name: s, objects: [name, {name: day, presentation: date}]}], elements: [name, day]}";

    @AutoClose
    private final Site site = Site.of(PLAIN);

    private final List<Response> scripts = new ArrayList<>();

    private void visit(String form) {
        page.onResponse(reply -> {
            if (reply.request().resourceType().equals("script")) {
                scripts.add(reply);
            }
        });
        open(site.url("/forms/" + form));
    }

    private List<String> loaded() {
        return scripts.stream()
                .map(reply -> reply.text().equals(ShippedScript.source("isoform-lean.js")) ? "lean" : "full")
                .toList();
    }

    @Test
    void theReadmesFormLoadsOnlyTheLeanScript() throws IOException {
        String readme = Files.readString(Path.of(System.getProperty("isoform.root"), "examples/forms/rsvp.yaml"));
        site.deploy(Site.definitions("name: rsvp\n" + readme));
        visit("rsvp");
        page.getByText("Submit").click();
        page.getByLabel("Your name").fill("Kim");
        page.getByLabel("Email").fill("kim@example.org");
        page.getByText("Submit").click();
        assertThat(page.locator(".iso-success")).isVisible();
        assertThat(loaded()).containsExactly("lean");
    }

    @Test
    void aFormThatNeedsMoreLoadsOnlyTheFullScript() {
        site.deploy(Site.definitions(DATED));
        visit("visit");
        assertThat(loaded()).containsExactly("full");
    }

    @Test
    void theFullScriptTakesOverWithTheAnswersWhenTheFormComesToNeedIt() {
        visit("visit");
        page.getByLabel("Name").fill("Kim");
        site.deploy(Site.definitions(DATED));
        page.getByText("Submit").click();

        assertThat(page.locator(".iso-changes")).containsText("Day");
        assertThat(page.getByLabel("Name")).hasValue("Kim");
        page.getByLabel("Day").fill("2025-03-04");
        page.getByText("Submit").last().click();
        assertThat(page.locator(".iso-success")).isVisible();
        assertThat(site.records("visit"))
                .singleElement()
                .extracting(record -> record.data().get("day"))
                .isEqualTo("2025-03-04");
        assertThat(loaded()).containsExactly("lean", "full");
    }
}
