package dev.isoform.e2e.element;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import dev.isoform.e2e.BrowserTest;
import dev.isoform.e2e.Site;
import dev.isoform.engine.Isoform;
import dev.isoform.web.WebOptions;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class LongApplicationTest extends BrowserTest {
    private static final String GRANT = """
            name: grant
            useSegment: grant
            reference: "GR-###"
            interpolate: true
            draft: true
            labels: {accept: "Thank you, {{ name }}. Quote {{ record.reference }}."}
            segments: [{name: grant, objects: [name, email]}]
            elements:
              - {type: static, value: "Application {{ empty(record.reference) ? 'not sent' : record.reference }}"}
              - {object: name, prefill: true}
              - {object: email, prefill: true}
            """;

    @AutoClose
    private static final Site site = Site.of(
            Isoform.of(
                    Site.definitions(GRANT, "{name: short, useSegment: grant, reference: random, elements: [name]}")),
            options -> options.web(LongApplicationTest::prefill));

    private static void prefill(WebOptions options) {
        options.prefill((form, caller) ->
                caller.subject() == null ? Map.of() : Map.of("email", caller.subject() + "@example.com"));
    }

    private void submit() {
        page.locator("button[value=submit]").last().click();
    }

    @Test
    void aLinkGivesFirstValuesTypingOutlastsAReloadAndTheTextsShowTheReference() {
        open(site.url("/forms/grant?name=Ada&email=a@b.c"));
        assertThat(page.getByText("Application not sent")).isVisible();
        page.getByLabel("Name").fill("Ada L.");
        page.reload();
        awaitReady();
        assertThat(page.getByLabel("Name")).hasValue("Ada L.");
        assertThat(page.getByLabel("Email")).hasValue("a@b.c");
        submit();
        assertThat(page.locator("[role=status]")).hasText("Thank you, Ada L.. Quote GR-001.");

        page.setExtraHTTPHeaders(Map.of("Authorization", "Bearer admin"));
        open(site.url("/forms/grant/" + site.lastRecord("grant").id()));
        submit();
        assertThat(page.locator("[role=status]")).containsText("saved");
        assertThat(page.getByText("Application GR-001")).isVisible();
        screenshot("reference-record");
    }

    @Test
    void aFormThatSaysNothingOfItsReferenceStillGivesIt() {
        open(site.url("/forms/short"));
        submit();

        assertThat(page.locator("[role=status]"))
                .hasText(Pattern.compile("^Thank you. Your form has been sent. Your reference is \\w{4}-\\w{4}.$"));
    }

    @Test
    void inAnotherPageTheElementTakesItsOwnParametersAndTheHostsValues() {
        StringBuilder sent = new StringBuilder();
        page.onRequest(request -> sent.append(request.method().equals("POST") ? request.postData() : ""));
        open(site.page(Site.SCRIPT + "<iso-form src=/api/forms/grant token=staff></iso-form>")
                + "?name=Zo%C3%AB&session=1");

        assertThat(page.getByLabel("Name")).hasValue("Zoë");
        assertThat(page.getByLabel("Email")).hasValue("a staff@example.com");
        org.assertj.core.api.Assertions.assertThat(sent).contains("Zoë").doesNotContain("session");
    }
}
