package dev.isoform.engine;

import static dev.isoform.engine.Fixtures.errors;
import static dev.isoform.engine.Fixtures.form;
import static dev.isoform.engine.Fixtures.json;
import static dev.isoform.engine.Fixtures.plan;
import static dev.isoform.engine.Fixtures.problems;
import static dev.isoform.engine.Fixtures.saveFromPage;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.FileValue;
import dev.isoform.spi.Caller;
import java.util.Locale;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The question types of docs/questions.md, as the server reads and writes them. */
class QuestionTypesTest {
    private static final String RANKING = "presentation: ranking, population: [a, b, c]";

    /** A form of one field, {@code x}. A date is in parts. */
    private static Plan field(String keys, String language) {
        return Fixtures.builder(form("{name: x, " + keys + "}", "{object: x, show: 'appearance:parts'}"))
                .build()
                .plan("form", Caller.guest().withLocale(Locale.forLanguageTag(language.replace("api", "en"))));
    }

    private static Document stored(Plan plan, String record) {
        return Jsoup.parse(plan.html(
                Rendering.create().withRecord("7").withInput(Input.of(Map.of()).withStored(json(record)))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            presentation: money|currency:EUR ¦ api ¦ 13.5 ¦ {x=13.50}
            presentation: money|currency:EUR ¦ en ¦ '€1,234.5' ¦ {x=1234.50}
            presentation: money|currency:EUR ¦ de ¦ '1.234 €' ¦ {x=1234.00}
            presentation: money|currency:EUR ¦ en ¦ '-€5' ¦ {x=-5.00}
            presentation: money|currency:EUR ¦ en ¦ '1€2' ¦ [x:numeric]
            presentation: money|currency:EUR ¦ en ¦ '€' ¦ [x:numeric]
            presentation: money|currency:EUR ¦ en ¦ '$5' ¦ [x:numeric]
            presentation: money|currency:EUR ¦ api ¦ 1.005 ¦ [x:decimal]
            presentation: money|currency:KWD ¦ api ¦ 1.005 ¦ {x=1.005}
            presentation: money|currency:JPY ¦ api ¦ 1.5 ¦ [x:integer]
            presentation: rating ¦ de ¦ '5' ¦ {x=5}
            presentation: rating ¦ api ¦ 3.0 ¦ {x=3}
            presentation: rating ¦ api ¦ 0 ¦ [x:min]
            presentation: rating ¦ api ¦ 6 ¦ [x:max]
            presentation: rating ¦ api ¦ 2.5 ¦ [x:integer]
            presentation: rating, validation: {step: 0.5} ¦ de ¦ '0.5' ¦ {x=0.5}
            presentation: rating, validation: {step: 0.5} ¦ api ¦ 0.7 ¦ [x:step]
            presentation: text|format:999-aa-** ¦ en ¦ '123-Ab-4c' ¦ {x=123Ab4c}
            presentation: text|format:999-aa-** ¦ api ¦ '１２３ ab ٤٥' ¦ {x=123ab45}
            presentation: text|format:999-aa-** ¦ api ¦ '123-ab-45\\n' ¦ {x=123ab45}
            presentation: text|format:999-aa-** ¦ en ¦ '123-ab' ¦ [x:format]
            presentation: text|format:999-aa-** ¦ en ¦ '123-ab-456' ¦ [x:format]
            presentation: text|format:999-aa-** ¦ en ¦ '12x-ab-45' ¦ [x:format]
            presentation: text|format:999, validation: numeric ¦ en ¦ '007' ¦ {x=007}
            presentation: tel|format:+1 (999) 999 ¦ api ¦ '123456' ¦ {x=123456}
            presentation: tel|format:+1 (999) 999 ¦ en ¦ '+1 (123) 456' ¦ {x=123456}
            presentation: tel|format:+1 (999) 999 ¦ en ¦ '+1 (234) 56' ¦ [x:format]
            presentation: tel|format:+4\\9 999 ¦ en ¦ '+49 491' ¦ {x=491}
            presentation: date ¦ de ¦ ['3', '4', '2026'] ¦ {x=2026-04-03}
            presentation: date ¦ en-US ¦ ['3', '4', '2026'] ¦ {x=2026-03-04}
            presentation: date ¦ ja ¦ ['２０２６', '3', '4'] ¦ {x=2026-03-04}
            presentation: date ¦ de ¦ [' 3', 'März', '2026'] ¦ {x=2026-03-03}
            presentation: date ¦ de ¦ ['', '', ''] ¦ {}
            presentation: date ¦ de ¦ ['3', '', '2026'] ¦ [x:date]
            presentation: date ¦ de ¦ ['30', '2', '2026'] ¦ [x:date]
            presentation: date ¦ de ¦ ['3', '4', '26'] ¦ [x:date]
            presentation: date ¦ api ¦ ['3', '4', '2026'] ¦ [x:date]
            presentation: date ¦ api ¦ '2026-04-03' ¦ {x=2026-04-03}
            presentation: ranking, population: [a, b, c] ¦ api ¦ ['c', 'a', 'b'] ¦ {x=[c, a, b]}
            presentation: ranking, population: [a, b, c] ¦ api ¦ [] ¦ {}
            presentation: ranking, population: [a, b, c] ¦ api ¦ ['c', 'a'] ¦ [x:ranking]
            presentation: ranking, population: [a, b, c] ¦ api ¦ ['c', 'a', 'a'] ¦ [x:ranking]
            presentation: ranking, population: [a, b, c] ¦ api ¦ ['c', 'a', 'b', 'a'] ¦ [x:ranking]
            presentation: ranking, population: [a, b, c] ¦ api ¦ ['c', 'a', 'b', 'd'] ¦ [x:options]
            presentation: ranking, population: [a, b, {value: c, enabled: false}] ¦ api ¦ ['b', 'a'] ¦ {x=[b, a]}
            presentation: signature ¦ api ¦ 'data:image/png;base64,AAAA' ¦ [x:file]
            presentation: signature ¦ api ¦ {'id': 'a', 'name': 'a.png', 'size': 1, 'type': 'image/png'} ¦ [x:file]
            """)
    void aValueIsReadOrRefused(String keys, String language, String posted, String outcome) {
        Input input = Input.of(json("{'x': " + posted + "}"));
        Verdict verdict = field(keys, language).validate(language.equals("api") ? input : input.asHtmlPost());

        assertThat(verdict.errors().isEmpty() ? verdict.data() : errors(verdict))
                .hasToString(outcome);
    }

    @ParameterizedTest
    @CsvSource({"image/png, []", "image/svg+xml, [x:image]", "text/plain, [x:image]"})
    void aSignatureIsAPicture(String type, String refusals) {
        Input input = Input.of(Map.of("x", new FileValue("a", "signature.png", Decimal.of(9), type)));

        assertThat(errors(field("presentation: signature", "en").validate(input)))
                .hasToString(refusals);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            presentation: money ¦ money needs a currency
            presentation: number|currency:EUR ¦ a currency needs the type "money"
            presentation: money|currency:EUR, validation: array ¦ has one value
            presentation: date|format:99 ¦ a format needs one value of the type
            presentation: text|format:--- ¦ has no place to type in
            presentation: file|widget:my-file ¦ a widget cannot take the place of a file
            presentation: rating, validation: {maxValue: 100} ¦ from 2 to 21 points
            presentation: rating, validation: {maxValue: "=x + 1"} ¦ maxValue must be a number
            presentation: rating, population: [a, b] ¦ takes no options
            presentation: ranking ¦ a ranking needs a list
            presentation: signature|confirm ¦ cannot be entered twice
            """)
    void aSettingThatCouldOnlyBeIgnoredIsAnError(String keys, String message) {
        assertThat(problems(form("{name: x, " + keys + "}", "x")))
                .anySatisfy(problem -> assertThat(problem).contains(message).doesNotContain("warning"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            presentation: money|currency:EUR ¦ en ¦ 1234567.5 ¦ [1,234,567.50]
            presentation: money|currency:EUR ¦ de ¦ -123456 ¦ [-123.456,00]
            presentation: money|currency:EUR ¦ fr ¦ 1234.5 ¦ [1\u202f234,50]
            presentation: money|currency:JPY ¦ de ¦ 1234 ¦ [1.234]
            presentation: text|format:(999) a ¦ en ¦ '123x' ¦ [(123) x]
            presentation: text|format:(999) ¦ en ¦ '123' ¦ [(123)]
            presentation: text|format:999 ¦ en ¦ 'older' ¦ [older]
            presentation: date ¦ de ¦ '2026-04-03' ¦ [03, 04, 2026]
            presentation: date ¦ ja ¦ '2026-04-03' ¦ [2026, 04, 03]
            presentation: rating ¦ en ¦ 4 ¦ [4]
            presentation: ranking, population: [a, b, c] ¦ en ¦ ['c', 'a', 'b'] ¦ [c, a, b]
            presentation: ranking, population: [a, b, newer] ¦ en ¦ ['b', 'a'] ¦ [b, a]
            """)
    void aStoredValueIsShownAndComesBackUnchanged(String keys, String language, String value, String shown) {
        Plan plan = field(keys, language);
        String record = "{'x': " + value + "}";
        var texts = stored(plan, record)
                .select("[name=x]:not([type=radio]), [name=x][checked]")
                .eachAttr("value");
        Verdict saved = plan.validate(Input.of(Map.of("x", texts.size() == 1 ? texts.get(0) : texts))
                .withStored(json(record))
                .asHtmlPost());

        assertThat(texts).hasToString(shown);
        assertThat(errors(saved)).isEmpty();
        assertThat(saved.record()).isEqualTo(json(record));
    }

    @Test
    void aComboboxThatCanOnlyBeReadShowsItsChipsWithoutAScript() {
        Plan plan = plan(form(
                "{name: x, presentation: select, validation: {multiple: true}, population: [a, b, c], roles: {'*': view}}",
                "{object: x, show: 'appearance:combobox'}"));

        assertThat(stored(plan, "{'x': ['a', 'c']}").select(".iso-chip").eachText())
                .containsExactly("a", "c");
    }

    @Test
    void anotherOrderOfAStoredRankingIsAChange() {
        Verdict saved = saveFromPage(field(RANKING, "en"), "{'x': ['a', 'b', 'c']}", "{'x': ['b', 'a', 'c']}");

        assertThat(saved.record()).isEqualTo(json("{'x': ['b', 'a', 'c']}"));
    }

    @Test
    void aComputedAmountIsRoundedToItsCurrencyAndTheSymbolJoinsTheAuthorsUnit() {
        String yaml = form(
                "{name: x, presentation: money|currency:EUR, labels: {before: about}}",
                "{object: x, compute: '10 / 3'}");

        assertThat(plan(yaml).validate(Input.of(Map.of())).data()).hasToString("{x=3.33}");
        assertThat(Jsoup.parse(plan(yaml).html()).select(".iso-addon").text()).isEqualTo("about €");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            presentation: money|currency:EUR ¦ 731.25 ¦ 1 ¦ [value=731.25][readonly]
            presentation: rating, validation: {minValue: 730, maxValue: 735} ¦ 731 ¦ 732 ¦ [value=731][checked][disabled]
            presentation: text|format:999-a ¦ '731x' ¦ '111a' ¦ [value=731-x][readonly]
            presentation: text|widget:my-text ¦ '731' ¦ 'a' ¦ [value=731][readonly]
            presentation: date ¦ '2731-01-02' ¦ '2000-01-01' ¦ [value=2731][readonly]
            presentation: ranking, population: [a, 731] ¦ [731, 'a'] ¦ ['a', 731] ¦ .iso-ranked:first-child:contains(731)
            presentation: signature ¦ {'id': '731', 'name': 's.png', 'size': 1, 'type': 'image/png'} ¦ null ¦ img[src$=731]
            """)
    void eachTypeObeysTheLevelsOfAccess(String keys, String value, String forged, String readable) {
        String record = "{'x': " + value + "}";
        for (String level : new String[] {"view", "hide", "mask", "none"}) {
            Plan plan = field(keys + ", roles: {'*': " + level + "}", "en");
            Document page = stored(plan, record);
            page.select("[name='_form:version']").remove();

            assertThat(Fixtures.save(plan, record, "{'x': " + forged + "}").record())
                    .isEqualTo(json(record));
            assertThat(page.select(".iso-elements :is(button, input:not([readonly], [disabled], [type=hidden]))"))
                    .isEmpty();
            assertThat(page.select(readable))
                    .as("%s: %s", level, page.select(".iso-elements"))
                    .hasSize(level.equals("view") ? 1 : 0);
            if (level.equals("mask") || level.equals("none")) {
                assertThat(page.select(".iso-elements").html().replaceAll("iso-s\\w+", ""))
                        .doesNotContain("731");
            }
        }
    }
}
