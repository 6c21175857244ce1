package dev.isoform.e2e.element;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.e2e.Site;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class PageApiTest extends ElementTest {
    @AutoClose
    private static final Site SITE = Site.of("""
            name: guest
            useSegment: guest
            segments:
              - name: guest
                objects:
                  - {name: name, labels: Name, validation: required}
                  - {name: nights, labels: Nights, presentation: number, validation: "min:1"}
                  - {name: meals, labels: Meals, presentation: checkbox, population: {list: [lunch, dinner]}}
                  - {name: pin, labels: PIN, presentation: password}
              - name: billing
                objects: [{name: city, labels: City}]
              - name: pet
                objects: [{name: kind, labels: Kind}]
            elements:
              - name
              - {object: nights, default: 2}
              - meals
              - pin
              - billing.city
              - {type: repeat, name: pets, segment: pet, elements: [kind]}
              - {type: button, function: reset, labels: {inner: Start again}}
            """);

    @Test
    void aScriptTagAndTheElementAreAllThatAPageNeeds() {
        embed(SITE, "guest", "");
        control("name").fill("Ada");
        submitAndSucceed();

        String id = SITE.lastRecord("guest").id();
        assertThat(json("heard.map(event => event.type)")).isEqualTo("['ready','change','submit','success']");
        assertThat(heard("change")).isEqualTo("[{'path':'name','value':'Ada'}]");
        assertThat(heard("submit")).isEqualTo("[{'data':{'name':'Ada','nights':2}}]");
        assertThat(heard("success")).isEqualTo("[{'id':'" + id + "','data':{'name':'Ada','nights':2}}]");
        assertThat(page.locator("iso-form")).hasCSS("display", "block");
        assertThat(page.locator(".iso-success")).isFocused();
    }

    @Test
    void settingValuesChangesTheNamedFieldsOnlyAndRaisesNoChange() {
        embed(SITE, "guest", "");

        page.evaluate("form.values = {name: 'Ada', meals: ['dinner'], 'billing.city': 'Oslo', pets: [{kind: 'cat'}]}");
        page.evaluate("form.values = {nights: null, 'pets.0.kind': 'dog', nonsense: 1}");

        assertThat(json("form.values"))
                .isEqualTo("{'name':'Ada','meals':['dinner'],'billing':{'city':'Oslo'},'pets':[{'kind':'dog'}]}");
        assertThat(control("nights")).isEmpty();
        assertThat(option("meals", "dinner")).isChecked();
        assertThat(control("pets.0.kind")).hasValue("dog");
        assertThat(heard("change")).isEqualTo("[]");
        assertThat(warnings).containsExactly("iso-form: the form has no field nonsense");
    }

    @Test
    void settingAGreatManyRowsLeavesTheFocusAndTheCaret() {
        embed(SITE, "guest", "");
        control("name").fill("Aa");
        page.keyboard().press("ArrowLeft");

        page.evaluate("form.values = {pets: Array.from({length: 150}, (_, row) => ({kind: 'fish ' + row}))}");
        page.keyboard().type("d");

        assertThat(control("name")).hasValue("Ada");
        assertThat(control("pets.149.kind")).hasValue("fish 149");
    }

    @Test
    void valuesAndAPlanMayBeSetBeforeTheScriptHasLoaded() {
        String plan = SITE.isoform().plan("guest").json();
        open(SITE.page("<iso-form></iso-form>" + SITE.script("form.plan = " + plan + "; form.values = {name: 'Early'};")
                + Site.SCRIPT));

        submit();

        assertThat(heard("submit")).isEqualTo("[{'data':{'name':'Early','nights':2}}]");
        assertThat(json("performance.getEntriesByType('resource').filter(entry => entry.name.includes('/api/'))"))
                .isEqualTo("[]");
    }

    @Test
    void aValueOfTheWrongKindIsRefusedInWords() {
        embed(SITE, "guest", "");

        assertThat(page.evaluate("() => { try { form.values = 'Ada'; } catch (thrown) { return thrown.message; } }"))
                .isEqualTo("iso-form: expected an object or its JSON, but got Ada");
    }

    @Test
    void validateShowsTheErrorsAndResetTakesThemAway() {
        embed(SITE, "guest", "");
        control("nights").fill("0");
        control("pin").fill("1234");

        assertThat(json("form.validate().errors.map(error => error.path + ' ' + error.rule)"))
                .isEqualTo("['name required','nights min']");
        assertThat(control("name")).hasAttribute("aria-invalid", "true");

        button("Start again").click();

        assertThat(page.locator("[aria-invalid], [role=alert]")).hasCount(0);
        assertThat(control("nights")).hasValue("2");
        assertThat(control("pin")).isEmpty();
        assertThat(button("Start again")).isFocused();
    }

    @Test
    void aListenerCanCancelTheSubmission() {
        embed(SITE, "guest", "");
        int before = SITE.records("guest").size();
        page.evaluate("form.addEventListener('submit', event => event.preventDefault(), {once: true})");

        page.evaluate("form.values = {name: 'Stopped'}; form.submit()");
        page.evaluate("form.values = {name: 'Sent'}; form.submit()");

        awaitSuccess();
        assertThat(SITE.records("guest")).hasSize(before + 1);
        assertThat(SITE.lastRecord("guest").data()).containsEntry("name", "Sent");
    }

    @Test
    void resetAfterASuccessStartsAnotherRecord() {
        embed(SITE, "guest", "");
        int before = SITE.records("guest").size();
        for (int i = 0; i < 2; i++) {
            page.evaluate("form.reset(); form.values = {name: 'Twin'}");
            submitAndSucceed();
        }

        assertThat(SITE.records("guest")).hasSize(before + 2);
    }

    @Test
    void aPasswordIsInNoEventAndNoValue() {
        embed(SITE, "guest", "");
        control("name").fill("Ada");
        control("pin").fill("open sesame");
        submitAndSucceed();

        assertThat(json("[form.values, heard.map(event => event.detail), form.outerHTML]"))
                .doesNotContain("sesame");
        assertThat(SITE.lastRecord("guest").data()).containsKey("pin");
    }

    @Test
    void aChangeOfLanguageAndThemeKeepsTheAnswers() {
        embed(SITE, "guest", "");
        control("name").fill("Ada");
        control("pin").fill("1234");
        control("nights").fill("1.125");

        page.evaluate("form.locale = 'de'; form.setAttribute('theme', 'bootstrap5')");

        assertThat(page.locator("iso-form[ready] form.iso-bootstrap5")).hasAttribute("lang", "de");
        assertThat(control("nights")).hasValue("1,125");
        assertThat(control("pin")).hasValue("1234");
        assertThat(page.evaluate("form.values")).isEqualTo(Map.of("name", "Ada", "nights", 1.125));
        assertThat(heard("ready")).isEqualTo("[null,null]");
    }

    @Test
    void aFormThatCannotBeLoadedSaysWhyAndCanBeGivenAnotherAddress() {
        page.navigate(SITE.page(Site.SCRIPT + element("nonesuch", "")));

        assertThat(page.locator("iso-form:not([ready]) [role=alert]")).containsText("form");
        assertThat(json("heard.map(event => [event.type, event.detail.status])"))
                .isEqualTo("[['error',404]]");

        page.evaluate("form.src = '/api/forms/guest'");

        assertThat(control("name")).isVisible();
        assertThat(page.locator("[role=alert]")).hasCount(0);
    }

    @Test
    void markupInAValueStaysText() {
        embed(SITE, "guest", "");

        page.evaluate("form.values = {name: '\"><img src=x>'}");

        assertThat(control("name")).hasValue("\"><img src=x>");
        assertThat(page.locator("img")).hasCount(0);
    }
}
