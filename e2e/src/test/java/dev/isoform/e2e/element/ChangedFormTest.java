package dev.isoform.e2e.element;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import dev.isoform.definition.Definitions;
import dev.isoform.e2e.Axe;
import dev.isoform.e2e.Site;
import dev.isoform.engine.Isoform;
import dev.isoform.submit.Passwords;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Records and open pages in a browser, after the definition has changed. */
class ChangedFormTest extends ElementTest {
    private static final String BEFORE = """
            name: visit
            useSegment: s
            draft: true
            segments:
              - name: s
                objects:
                  - name
                  - diet
                  - card
                  - arrival
                  - shade
                  - {name: notes, presentation: textarea}
                  - {name: sizes, presentation: checkbox, population: [s, m]}
                  - {name: cv, presentation: file}
                  - {name: secret, presentation: password}
                  - {name: item, population: {query: items}}
                  - {name: price, presentation: number}
            elements: [name, diet, card, arrival, shade, notes, sizes, cv, secret, item, {object: price, compute: sidecar(item)}]
            """;
    private static final String AFTER = """
            name: visit
            useSegment: s
            draft: true
            segments:
              - name: s
                objects:
                  - name
                  - {name: member, presentation: checkbox}
                  - card
                  - {name: phone, validation: required}
                  - {name: arrival, presentation: date}
                  - {name: shade, presentation: color}
                  - {name: stars, presentation: range}
                  - {name: remarks, formerly: notes}
                  - {name: sizes, population: [s, m]}
                  - {name: item, population: {query: items}}
                  - {name: price, presentation: number}
            elements: [name, member, {object: card, when: member}, phone, arrival, shade, stars, remarks, sizes, item,
                       {object: price, compute: sidecar(item)}]
            """;

    @AutoClose
    private final Site site = Site.of(Isoform.of(definitions(BEFORE, "4.50")), options -> {});

    private static Definitions definitions(String form, String price) {
        return Site.definitions(form).plus(Definitions.parse("items.csv", "value,sidecar\nink," + price + "\npen,2"));
    }

    private void visit(String path, boolean scripts) {
        page = newPage(new Browser.NewContextOptions()
                .setJavaScriptEnabled(scripts)
                .setExtraHTTPHeaders(Map.of("Authorization", "Bearer admin")));
        page.navigate(site.url(path));
        if (scripts) {
            awaitReady();
        }
    }

    private String storeAndChange() {
        String id = site.create("visit", """
                {"name": "Kim", "diet": "nut allergy", "card": "A-77", "arrival": "next spring", "shade": "teal",
                 "notes": "one\\ntwo", "sizes": ["s", "m"], "item": "ink"}""");
        site.deploy(definitions(AFTER, "9.00"));
        return id;
    }

    private Locator notice() {
        return page.locator(".iso-changes");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void savingOneFieldChangesNothingElse(boolean scripts) {
        String id = storeAndChange();
        Map<String, Object> expected = new HashMap<>(site.lastRecord("visit").data());
        expected.put("name", "Kim Lee");
        visit("/forms/visit/" + id, scripts);

        assertThat(control("price")).hasValue("4.50");
        assertThat(page.locator(".iso-past"))
                .containsText(new String[] {"Phone is required.", "next spring", "teal", "one\ntwo", "no longer fits"});
        assertThat(page.locator(".iso-retired")).containsText("nut allergy");
        if (scripts) {
            Axe.assertNoViolation(page);
            screenshot("changed-record");
        }
        control("name").fill("Kim Lee");
        submit();

        assertThat(page.locator(".iso-success")).isVisible();
        Assertions.assertThat(site.lastRecord("visit").data()).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anAnswerThatNoLongerFitsCanBeRemovedAndANewChoiceHasTodaysPrice(boolean scripts) {
        visit("/forms/visit/" + storeAndChange(), scripts);
        control("arrival:discard").check();
        control("item").selectOption("pen");
        submit();

        assertThat(page.locator(".iso-success")).isVisible();
        Assertions.assertThat(site.lastRecord("visit").data())
                .doesNotContainKey("arrival")
                .containsEntry("price", new BigDecimal("2"))
                .containsEntry("sizes", List.of("s", "m"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anOpenPageIsDrawnAnewWithItsAnswers(boolean scripts) {
        visit("/forms/visit", scripts);
        control("name").fill("Kim");
        control("diet").fill("nut allergy");
        control("notes").fill("late");
        control("arrival").fill("soon");
        control("shade").fill("red");
        control("item").selectOption("ink");
        site.deploy(definitions(AFTER, "9.00"));
        submit();

        assertThat(notice()).containsText("“Arrival” has changed. Your answer was: soon");
        assertThat(notice()).containsText("“Shade” has changed. Your answer was: red");
        assertThat(notice()).containsText("“Price” is now: 9.00");
        assertThat(notice()).not().containsText("Your answer was: ink");
        assertThat(notice()).containsText("“Diet” is no longer on the form. Your answer was: nut allergy");
        assertThat(control("remarks")).hasValue("late");
        assertThat(control("price")).hasValue("9.00");
        Assertions.assertThat(site.records("visit")).isEmpty();
        if (scripts) {
            assertThat(notice()).isFocused();
            Axe.assertNoViolation(page);
            screenshot("changed-page");
        }
        control("phone").fill("123");
        submit();

        assertThat(page.locator(".iso-success")).isVisible();
        Assertions.assertThat(site.lastRecord("visit").data())
                .containsEntry("name", "Kim")
                .containsEntry("remarks", "late")
                .doesNotContainKey("arrival");
    }

    @Test
    void aNewPriceListIsNoticedAndPasswordsAndFilesStay() {
        visit("/forms/visit", true);
        control("item").selectOption("ink");
        control("secret").fill("hunter2");
        control("cv").setInputFiles(new FilePayload("cv.txt", "text/plain", new byte[] {'h', 'i'}));
        site.deploy(definitions(BEFORE, "9.00"));
        submit();

        assertThat(notice()).containsText("“Item” has changed.");
        submitAndSucceed();
        Map<String, Object> stored = site.lastRecord("visit").data();
        Assertions.assertThat(stored)
                .containsEntry("price", new BigDecimal("9.00"))
                .containsKey("cv");
        Assertions.assertThat(Passwords.matches("hunter2", (String) stored.get("secret")))
                .isTrue();
    }

    @Test
    void aDraftFromAnEarlierVersionSaysWhatHasChanged() {
        visit("/forms/visit", true);
        enter("diet", "nut allergy");
        enter("notes", "late");
        site.deploy(definitions(AFTER, "4.50"));
        page.reload();

        assertThat(notice()).containsText("Your answer was: nut allergy");
        assertThat(control("remarks")).hasValue("late");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anOpenRecordKeepsWhatWasTypedAndWhatWasStored(boolean scripts) {
        String id = site.create(
                "visit", "{\"arrival\": \"next spring\", \"sizes\": [\"s\", \"m\"], \"notes\": \"one\\ntwo\"}");
        Map<String, Object> expected = new HashMap<>(site.lastRecord("visit").data());
        expected.put("name", "Kim");
        visit("/forms/visit/" + id, scripts);
        control("name").fill("Kim");
        site.deploy(definitions(AFTER, "4.50"));
        submit();
        assertThat(notice()).isVisible();
        submit();

        assertThat(page.locator(".iso-success")).isVisible();
        Assertions.assertThat(site.lastRecord("visit").data()).isEqualTo(expected);
    }
}
