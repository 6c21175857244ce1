package dev.isoform.engine;

import static dev.isoform.engine.Fixtures.form;
import static dev.isoform.engine.Fixtures.json;
import static dev.isoform.engine.Fixtures.problems;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.describe.DataSchema;
import dev.isoform.model.Labels;
import dev.isoform.spi.Caller;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InterpolationTest {
    private static final String ON = "interpolate: true\n";
    private static final String MARKUP = "<img src=x onerror=\"a('b')\"> & {{ name }}";

    private static Plan plan(String objects, String elements, String... roles) {
        return Fixtures.plan(ON + form(objects, "item", elements), roles);
    }

    private static Element page(Plan plan, Map<String, ?> answers) {
        String html = plan.html(Rendering.create()
                .withInput(Input.of(answers))
                .withErrors(plan.validate(answers).errors()));
        assertThat(html).doesNotContain("\0");
        return Jsoup.parseBodyFragment(html).expectFirst("form");
    }

    private static String html(String markup) {
        return "name, {type: html, value: '" + markup.replace("'", "''") + "'}";
    }

    @Test
    void everyKindOfTextShowsTheAnswer() {
        Plan plan = Fixtures.plan(ON + """
                useSegment: s
                labels: {heading: "Title {{ name }}", help: "Lead {{ name }}"}
                segments:
                  - name: s
                    objects:
                      - name
                      - name: age
                        labels: {heading: "Age of {{ name }}", help: "Help {{ name }}", inner: "Hint {{ name }}"}
                        validation: required
                      - {name: code, validation: {rules: "min:3", messages: {min: "{{ code }} is under {min}, {{ name }}."}}}
                      - {name: who, presentation: radio, population: [{label: "Only {{ name }}", value: one}]}
                elements:
                  - type: step
                    labels: "Step {{ name }}"
                    elements: [name, age, code, who, {type: static, value: "Text {{ name }}, {{ '{{' }} and {{ '}}' }}"}]
                checks: [{test: "name != 'Ada'", message: "{{ name }} is taken."}]
                """);

        Element page = page(plan, Map.of("name", "Ada", "code", "x"));

        assertThat(page.text())
                .contains("Title Ada", "Lead Ada", "Step Ada", "Help Ada", "Only Ada", "Text Ada, {{ and }}")
                .contains("Age of Ada is required.", "x is under 3, Ada.", "Ada is taken.");
        assertThat(page.expectFirst("[name=age]").attr("placeholder")).isEqualTo("Hint Ada");
        assertThat(page.expectFirst(".iso-progress").text()).isEqualTo("Step Ada");
    }

    @Test
    void theHeadersOfAGridAndOfATableShowAnswersToo() {
        String scale = "presentation: radio, population: [{label: 'Like {{ name }}', value: 1}, {label: No, value: 2}]";
        Plan plan = plan("name, {name: a, labels: 'Row {{ name }}', " + scale + "}, {name: b, " + scale + "}", """
                name, {type: section, show: "layout:grid", elements: [a, b]},
                {type: repeat, name: lines, segment: rows, show: "layout:table", min: 1,
                elements: [{object: item, labels: "For {{ name }}: {{ item }}"}]}""");

        assertThat(page(plan, Map.of("name", "Ada")).text()).contains("Like Ada", "Row Ada", "For Ada");
    }

    @Test
    void aFormThatDoesNotAskForItShowsTheBraces() {
        Plan plan = Fixtures.plan(form("name", "name, {type: static, value: '{{ name }}'}"));

        assertThat(page(plan, Map.of("name", "Ada")).text()).contains("{{ name }}");
    }

    @Test
    void aRowShowsItsOwnAnswers() {
        Plan plan = plan("name", """
                name, {type: repeat, name: lines, segment: rows, labels: {heading: "{{ size(lines) }} lines", before: "{{ item }}"},
                elements: [{object: item, labels: "{{ item }} for {{ name }}"}]}""");

        assertThat(page(plan, json("{'name': 'Ada', 'lines': [{'item': 'Ink'}, {'item': 'Pen'}]}"))
                        .text())
                .contains("2 lines", "Ink 1", "Ink for Ada", "Pen 2", "Pen for Ada");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "en | 1234.50; March 4, 2025; Yes; Bread, Wine; 2025-03-04; 5",
                "de | 1234,50; 4. März 2025; Ja; Bread, Wine; 2025-03-04; 5",
                "ja | 1234.50; 2025年3月4日; はい; Bread、Wine; 2025-03-04; 5"
            })
    void valuesAreSpelledForTheLocale(String language, String spelled) {
        String objects = """
                {name: total, presentation: number}, {name: born, presentation: date}, {name: ok, presentation: checkbox}, code,
                {name: extras, presentation: checkbox, population: ['Bread:b', 'Wine:w']}""";
        String text = "{{ total }}; {{ born }}; {{ ok }}; {{ label(extras) }}; {{ code }}; {{ avg(4, null, 6) }}";
        Plan plan = Fixtures.builder(
                        ON + "labels: {accept: '" + text + "'}\n" + form(objects, "total, born, ok, code, extras"))
                .build()
                .plan("form", Caller.guest().withLocales(List.of(Locale.forLanguageTag(language))));
        Input answers = Input.of(json(
                "{'total': 1234.50, 'born': '2025-03-04', 'ok': true, 'code': '2025-03-04', 'extras': ['b', 'w']}"));

        assertThat(plan.labels(answers).text(Labels.Kind.ACCEPT)).isEqualTo(spelled);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"en | EUR | €1,234.50;", "de | EUR | 1.234,50\u00a0€;", "en | CHF | CHF\u00a01,234.50;"})
    void moneyHasItsCurrencyUnlessItIsEmpty(String language, String currency, String spelled) {
        String type = "presentation: 'money|currency:" + currency + "'";
        Plan plan = Fixtures.builder(ON + "labels: {accept: '{{ bill }};{{ tip }}'}\n"
                        + form("{name: bill, " + type + "}, {name: tip, " + type + "}", "bill, tip"))
                .build()
                .plan("form", Caller.guest().withLocale(Locale.forLanguageTag(language)));

        assertThat(plan.labels(Input.of(json("{'bill': 1234.5}"))).text(Labels.Kind.ACCEPT))
                .isEqualTo(spelled);
    }

    @Test
    void aTranslationHasPlaceholdersOfItsOwnAndIsCheckedAtLoad() {
        String yaml = ON + form("name", "name, {type: static, value: greeting}");
        Caller german = Caller.guest().withLocales(List.of(Locale.GERMAN));
        Plan plan = inGerman(yaml, "Hallo {{ name }}").build().plan("form", german);

        assertThat(page(plan, Map.of("name", "Ada")).text()).contains("Hallo Ada");
        assertThat(inGerman(yaml, "Hallo {{ nam }}").problems())
                .anySatisfy(problem -> assertThat(problem.message())
                        .contains(
                                "in \"{{ nam }}\" of the translation to de: no field \"nam\"",
                                "did you mean \"name\""));
    }

    private static Isoform.Builder inGerman(String yaml, String greeting) {
        return Fixtures.builder(yaml)
                .locales(Locale.GERMAN)
                .translator((key, locale) -> key.equals("greeting") && locale.equals(Locale.GERMAN) ? greeting : null);
    }

    @Test
    void whatTheRoleMayNotSeeIsMaskedAndItsExpressionStaysOnTheServer() {
        Plan plan = plan("""
                {name: pay, presentation: number, roles: {guest: none}, labels: "{{ name == 'x' ? 'Bonus' : '' }}"},
                {name: name, validation: {rules: required, messages: {required: "No name for {{ pay }}"}}},
                {name: pin, presentation: password}""", """
                pay, name, pin, {type: static, value: "{{ pay > 4321 ? 'high' : 'low' }} {{ stored(pay) }} {{ pin }}."}""");
        Input input = Input.of(json("{'name': '', 'pin': 'hunter2'}")).withStored(json("{'pay': 5000, 'name': 'Ada'}"));

        assertThat(plan.html(Rendering.create().withInput(input))).contains("***** ***** *****.");
        assertThat(plan.validate(input).errors().get(0).message()).isEqualTo("No name for *****");
        assertThat(plan.json()).doesNotContain("4321", "high", "Bonus");
    }

    @Test
    void whereThereAreNoAnswersAPlaceholderIsAnEllipsis() {
        Plan plan = plan(
                "name, {name: who, labels: 'Age of {{ name }}', population: [{label: 'Only {{ name }}', value: one}]}",
                "name, who");

        assertThat(plan.fields().get(1).label()).isEqualTo("Age of …");
        assertThat(plan.fields().get(1).options().get(0).label()).isEqualTo("Only …");
        assertThat(DataSchema.of(plan).toString()).contains("Age of …").doesNotContain("\0");
    }

    @Test
    void anAnswerStaysTextInHtmlAndInItsAttributes() {
        Plan plan = plan("name", html("<p id=a title='{{ name }}' data-n=\"{{ name }}\">{{ name }}</p>"));

        Element written = page(plan, Map.of("name", MARKUP)).expectFirst("#a");

        assertThat(List.of(written.text(), written.attr("title"), written.attr("data-n")))
                .containsOnly(MARKUP);
        assertThat(written.children()).isEmpty();
        assertThat(written.attributes()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{{ name }} | https://example.com/?a=1&b=2 | https://example.com/?a=1&b=2",
                "{{ name }} | javascript:alert(1) | #",
                "{{ name }} | data:text/html,x | #",
                "{{ name }}script:alert(1) | java | #script:alert(1)",
                "/find?q={{ name }} | a&b c/é€😀 | /find?q=a%26b%20c%2F%C3%A9%E2%82%AC%F0%9F%98%80"
            })
    void anAnswerNeverMakesAnAddressThatRunsScript(String href, String answer, String address) {
        Plan plan = plan("name", html("<a id=a href=\"" + href + "\">Go</a>"));

        assertThat(page(plan, Map.of("name", answer)).expectFirst("#a").attr("href"))
                .isEqualTo(address);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<a href='javascript:go({{ name }})'>",
                "<a href='java{{ name }}'>",
                "<a href='javascript&#58;//{{ name }}'>",
                "<b title='>' onclick='{{ name }}'>",
                "<b style='color: {{ name }}'>",
                "<b title={{ name }}>",
                "<b {{ name }}>",
                "<b title='x'{{ name }}>",
                "<{{ name }}>",
                "<SCRIPT>a < b; {{ name }}</SCRIPT>",
                "<script src='{{ name }}'></script>",
                "<iframe srcdoc='{{ name }}'></iframe>",
                "<!-- > {{ name }} -->"
            })
    void aPlaceWhereAnAnswerCouldRunIsALoadError(String markup) {
        assertThat(problems(ON + form("name", html(markup))))
                .singleElement()
                .asString()
                .contains("in \"{{ name }}\": an answer can");
    }

    @Test
    void aFaultIsReportedAtItsLineAndColumn() {
        assertThat(problems(ON + """
                useSegment: s
                segments: [{name: s, objects: [name]}]
                elements:
                  - {object: name, labels: {help: "Hi {{ 1 + nme }}"}}
                  - {type: static, value: "Bye {{ name"}
                """))
                .satisfiesExactly(
                        first -> assertThat(first).contains("form.yaml:5:46:", "did you mean \"name\"?"),
                        second -> assertThat(second).contains("form.yaml:6:", "it is not closed"));
    }
}
