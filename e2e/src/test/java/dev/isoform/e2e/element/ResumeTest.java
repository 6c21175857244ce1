package dev.isoform.e2e.element;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.options.FilePayload;
import dev.isoform.e2e.BrowserTest;
import dev.isoform.e2e.Site;
import dev.isoform.engine.Isoform;
import dev.isoform.submit.Passwords;
import dev.isoform.submit.Submission;
import dev.isoform.web.CsrfToken;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ResumeTest extends BrowserTest {
    private static final String GRANT = """
            name: grant
            useSegment: grant
            resume: true
            reference: random
            labels: Apply for a grant
            segments:
              - name: grant
                objects:
                  - {name: name, validation: required}
                  - {name: plan, presentation: file, validation: required}
                  - {name: photos, presentation: file, validation: {multiple: true}}
                  - {name: why, validation: required}
              - {name: cost, objects: [item]}
            elements:
              - {type: step, labels: You, elements: [name, plan]}
              - {type: step, labels: Costs, elements: [photos, {type: repeat, name: costs, segment: cost, min: 1, elements: [item]}]}
              - {type: step, labels: Reasons, elements: [why]}
            """;

    private static final String STAY = """
            name: stay
            useSegment: stay
            resume: true
            segments:
              - name: stay
                objects:
                  - {name: pin, presentation: password, validation: required}
                  - {name: bill, presentation: "money|currency:EUR"}
                  - {name: arrived, presentation: date}
                  - {name: booking, presentation: "text|format:999-aa"}
                  - {name: priorities, presentation: ranking, population: [Price, Quiet]}
                  - {name: news, presentation: checkbox, default: true}
            elements:
              - {type: step, labels: Account, elements: [pin]}
              - {type: step, labels: Stay, elements: [bill, {object: arrived, show: "appearance:parts"}, booking, priorities, news]}
              - {type: step, labels: End, elements: [{type: static, value: That is all.}]}
            """;

    @AutoClose
    private static final Site site = Site.of(
            Isoform.of(Site.definitions(GRANT, STAY)),
            options -> options.csrfToken(context -> new CsrfToken("X-Token", "_token", "t0k")));

    private void press(String action) {
        page.locator("button[value='" + action + "']:visible").click();
    }

    private void choose(String field, String name) {
        page.locator("[type=file][name=" + field + "]")
                .setInputFiles(new FilePayload(name, "text/plain", name.getBytes(UTF_8)));
    }

    private void awaitStep(String heading) {
        assertThat(page.locator(".iso-step:visible .iso-step-title")).hasText(heading);
    }

    private String download(Submission record, Object file) {
        return site.send(
                        "GET",
                        "/api/forms/grant/submissions/" + record.id() + "/files/" + ((Map<?, ?>) file).get("id"),
                        "")
                .body();
    }

    @Test
    void anApplicationStartsWithScriptsAndEndsOnAnotherDeviceWithout() {
        List<String> referers = new ArrayList<>();
        page.onRequest(request -> referers.add(String.valueOf(request.headers().get("referer"))));
        open(site.url("/forms/grant"));
        page.getByLabel("Name").fill("Ada");
        choose("plan", "plan.txt");
        press("next");
        page.getByLabel("Item").last().fill("Slates");
        assertThat(page.locator("button[value=save]")).isVisible();
        press("save");
        String link = page.getByText("Go on with your saved answers").getAttribute("href");
        awaitReady();
        awaitStep("Costs");
        screenshot("draft-saved");
        press("add:costs");
        page.locator("[name='costs.1.item']").fill("Nails");
        choose("photos", "roof.txt");
        press("next");
        awaitStep("Reasons");
        assertThat(referers).noneMatch(referer -> referer.contains("/resume/"));

        page = newPage(new Browser.NewContextOptions().setJavaScriptEnabled(false));
        page.navigate(site.url(link));
        awaitStep("Reasons");
        press("back");
        choose("photos", "wall.txt");
        press("next");
        press("submit");
        assertThat(page.locator("[role=alert]")).containsText("“Why” is required");
        screenshot("draft-without-scripts");
        page.getByLabel("Why").fill("It leaks");
        press("submit");
        String receipt = page.locator("[role=status]").textContent();
        int stored = site.records("grant").size();
        page.reload();

        assertThat(page.locator("[role=status]")).hasText(receipt);
        assertThat(receipt).contains("Your reference is");
        assertThat(site.records("grant")).hasSize(stored);
        Submission record = site.lastRecord("grant");
        assertThat(record.data().toString()).contains("Ada", "Slates", "Nails", "It leaks");
        assertThat(download(record, record.data().get("plan"))).isEqualTo("plan.txt");
        assertThat(((List<?>) record.data().get("photos")).stream().map(file -> download(record, file)))
                .containsExactly("roof.txt", "wall.txt");
        assertThat(page.navigate(site.url(link)).status()).isEqualTo(404);
    }

    @Test
    void answersOutlastAChangeOfLanguageAndTheLastStepAsksForThePasswordAgain() {
        open(site.url("/forms/stay?locale=de"));
        page.locator("[name=pin]").fill("first try");
        press("next");
        page.locator("[name=bill]").fill("1.234,5");
        page.getByLabel("Tag").fill("4");
        page.getByLabel("Monat").fill("3");
        page.getByLabel("Jahr").fill("2025");
        page.locator("[name=booking]").fill("123-ab");
        page.locator("[type=checkbox][name=news]").uncheck();
        press("save");
        page.waitForURL(address -> address.contains("saved"));

        open(page.url().replaceAll("\\?.*", ""));
        assertThat(page.getByLabel("Month")).hasValue(Pattern.compile("^0?3$"));
        press("next");
        assertThat(page.getByText("That is all.")).isVisible();
        awaitReady();
        page.locator("[name=pin]").fill("second try");
        press("submit");

        assertThat(page.locator("[role=status]")).containsText("has been sent");
        Map<String, Object> data = site.lastRecord("stay").data();
        assertThat(data)
                .containsEntry("bill", new BigDecimal("1234.50"))
                .containsEntry("arrived", "2025-03-04")
                .containsEntry("booking", "123ab")
                .containsEntry("news", false);
        assertThat(Passwords.matches("second try", (String) data.get("pin"))).isTrue();
    }

    @Test
    void withScriptsADraftsFileIsShownReplacedAndSentAndPostsCarryTheHostsToken() {
        open(site.url("/forms/grant"));
        choose("plan", "first.txt");
        press("save");
        assertThat(page.locator(".iso-stored")).containsText("first.txt");
        awaitReady();
        screenshot("draft-file");
        assertThat(page.locator(".iso-stored")).containsText("first.txt");
        page.evaluate(
                "addEventListener('formdata', event => sessionStorage.token = event.formData.getAll('_token'), true)");
        choose("plan", "second.txt");
        press("next");
        page.waitForURL(address -> !address.contains("saved"));
        awaitReady();
        assertThat(page.locator("[role=alert]")).containsText("Name is required");
        assertThat(page.evaluate("sessionStorage.token")).isEqualTo("t0k");
        assertThat(page.locator(".iso-stored")).containsText("second.txt");
        page.getByLabel("Name").fill("Bob");
        press("next");
        awaitStep("Costs");
        awaitReady();
        press("next");
        page.getByLabel("Why").fill("Rain");
        awaitReady();
        press("submit");

        assertThat(page.locator("[role=status]")).containsText("Your reference is");
        Submission record = site.lastRecord("grant");
        assertThat(download(record, record.data().get("plan"))).isEqualTo("second.txt");
    }
}
