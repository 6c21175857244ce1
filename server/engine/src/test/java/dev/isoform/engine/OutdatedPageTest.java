package dev.isoform.engine;

import static dev.isoform.engine.Fixtures.errors;
import static dev.isoform.engine.Fixtures.form;
import static dev.isoform.engine.Fixtures.json;
import static dev.isoform.engine.Fixtures.plan;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.definition.Definitions;
import dev.isoform.internal.value.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutdatedPageTest {
    private static final String FIRST = form("name, diet, {name: pw, presentation: password}", "name, diet, pw");

    private final History history = new History().serve(FIRST);
    private final Input post = Input.of(
                    Map.of("_form:version", history.version(), "name", "Kim", "diet", "nut <allergy>", "pw", "hunter2"))
            .asHtmlPost();

    private String redrawn(Plan plan) {
        assertThat(plan.submits(post)).isFalse();
        assertThat(errors(plan.validate(post))).containsExactly(":version");
        return plan.html(Rendering.create().withInput(post));
    }

    @Test
    void aPagePostsItsVersion() {
        assertThat(history.as().html()).contains("name=\"_form:version\" value=\"" + history.version() + "\"");
        assertThat(history.as().validate(post).valid()).isTrue();
    }

    @Test
    void anAnswerFollowsItsRenamedField() {
        String html = redrawn(history.serve(form("name, {name: food, formerly: diet}", "name, food"))
                .as());

        assertThat(html)
                .contains("has changed since you opened it", "value=\"Kim\"", "value=\"" + history.version() + "\"")
                .containsPattern("name=\"food\"[^>]*value=\"nut &lt;allergy&gt;\"")
                .doesNotContain("hunter2");
    }

    @Test
    void anAnswerFollowsARenameThatIsUndoneUnlessBothNamesAreInUse() {
        String renamed = form("{name: food, formerly: diet}", "food");
        Input later = Input.of(Map.of("_form:version", history.serve(renamed).version(), "food", "nuts"))
                .asHtmlPost();
        Rendering rendering = Rendering.create().withInput(later);

        assertThat(history.serve(FIRST).as().html(rendering)).containsPattern("name=\"diet\"[^>]*value=\"nuts\"");
        assertThat(history.serve(form("diet, food", "diet, food")).as().html(rendering))
                .containsPattern("name=\"food\"[^>]*value=\"nuts\"")
                .doesNotContainPattern("name=\"diet\"[^>]*value=")
                .contains("“Diet” is new.");
    }

    @Test
    void anAnswerThatHasNoPlaceIsRepeatedInWords() {
        assertThat(redrawn(history.serve(form("name, food", "name, food")).as()))
                .contains("“Food” is new.", "“Diet” is no longer on the form. Your answer was: nut &lt;allergy&gt;")
                .doesNotContain("hunter2");
        assertThat(redrawn(history.serve(form("name, {name: diet, presentation: date}, pw", "name, diet, pw"))
                        .as()))
                .contains("“Diet” has changed. Your answer was: nut &lt;allergy&gt;")
                .doesNotContain("hunter2");
    }

    @Test
    void aServerThatDoesNotKnowThePagesVersionStillLosesNothing() {
        Input unknown = Input.of(Map.of("_form:version", "x", "diet", "nuts", "when", "soon", "password", "hunter2"))
                .asHtmlPost();

        assertThat(plan(form("{name: when, presentation: date}", "when"))
                        .html(Rendering.create().withInput(unknown)))
                .contains("Your answer was: nuts", "“When” has changed. Your answer was: soon")
                .doesNotContain("hunter2");
    }

    /** What a page with scripts is told to draw. */
    private static Map<String, Object> redrawing(Isoform.Builder before, Isoform.Builder after, String answers) {
        History versions = new History().serve(before);
        Map<String, Object> posted = new HashMap<>(json(answers));
        posted.put("_form:version", versions.version());
        return Values.map(versions.serve(after).as().settle(Input.of(posted)).get("outdated"));
    }

    private static Map<String, Object> retyped(String object, String answer) {
        return redrawing(
                Fixtures.builder(form("x", "x")),
                Fixtures.builder(form("{name: x, " + object + "}", "x")),
                "{'x': '" + answer + "'}");
    }

    private static List<Object> changes(Map<String, Object> redrawing) {
        List<Object> sentences = Values.list(redrawing.get("changes"));
        return sentences.subList(1, sentences.size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            presentation: date; soon
            presentation: time; soon
            presentation: month; soon
            presentation: week; soon
            presentation: datetime-local; soon
            presentation: color; red
            presentation: range; soon
            presentation: range; 500
            presentation: rating; 9
            presentation: checkbox; soon
            presentation: signature; Kim
            population: [S, M]; XL
            presentation: radio, population: [S, M]; XL
            presentation: checkbox, population: [S, M]; XL
            """)
    void anAnswerThatTodaysControlCannotShowIsRepeatedAndNotCarried(String object, String answer) {
        Map<String, Object> page = retyped(object, answer);

        assertThat(page).containsEntry("values", Map.of());
        assertThat(changes(page)).containsExactly("“X” has changed. Your answer was: " + answer);
    }

    @Test
    void anAnswerThatTodaysControlCanShowIsCarriedInItsSpellingAndNotRepeated() {
        Map<String, Object> page = retyped("presentation: date", "Feb 3rd, 2024");

        assertThat(page).containsEntry("values", json("{'x': '2024-02-03'}"));
        assertThat(changes(page)).containsExactly("“X” has changed.");
        assertThat(retyped("presentation: rating", "3")).containsEntry("values", json("{'x': 3}"));
    }

    @Test
    void aRowKeepsTheChoicesThatAreStillOnOfferAndTheRestIsRepeatedByLabel() {
        String sizes = form(
                "",
                "{name: x, presentation: checkbox, population: [{value: s, label: Small}, {value: m, label: Medium}]}",
                "{type: repeat, name: rows, elements: [x]}");
        Map<String, Object> page = redrawing(
                Fixtures.builder(sizes),
                Fixtures.builder(sizes.replace("value: m, label: Medium", "value: l, label: Large")),
                "{'rows': [{'x': ['s']}, {'x': ['s', 'm']}]}");

        assertThat(page).containsEntry("values", json("{'rows': [{'x': ['s'], '_id': ''}, {'x': ['s'], '_id': ''}]}"));
        assertThat(changes(page)).containsExactly("“X” has changed. Your answer was: Small, Medium");
    }

    private static Isoform.Builder shop(String itemElement, String price) {
        return Fixtures.builder(form(
                        "{name: total, presentation: 'money|currency:EUR'}, {name: count, presentation: number},"
                                + " {name: extra, population: {query: items}}",
                        "{name: item, population: {query: items}}, {name: price, presentation: number}",
                        "{type: repeat, name: rows, show: 'layout:table', elements: [" + itemElement
                                + ", {object: price, compute: sidecar(item).price}]},"
                                + " {object: total, compute: sum(rows.*.price) * 2.5}, {object: count, compute: 1 + 1},"
                                + " {object: extra, when: total > 100}"))
                .definitions(Definitions.parse("items.csv", "value,label,sidecar.price\ntea,Green tea," + price));
    }

    @Test
    void aNewPriceNamesTheListAndTheValuesThatFollowFromItAndNothingElse() {
        assertThat(changes(redrawing(shop("item", "5"), shop("item", "6"), "{'rows': [{'item': 'tea'}]}")))
                .containsExactly("“Item” has changed.", "“Price” is now: 6", "“Total” is now: 15.00");
    }

    @Test
    void anAnswerThatIsNowHiddenIsRepeatedByItsLabel() {
        assertThat(changes(redrawing(
                        shop("item", "5"),
                        shop("{object: item, when: count > 2}", "5"),
                        "{'rows': [{'item': 'tea'}]}")))
                .containsExactly("“Item” has changed. Your answer was: Green tea");
    }

    @Test
    void fieldsThatAConditionHidesAreNotListed() {
        assertThat(changes(redrawing(
                        Fixtures.builder(form("a, b, c", "a, {object: b, when: a == 1}, c")),
                        Fixtures.builder(form("a, d", "a, {object: d, when: a == 1}")),
                        "{'a': '2', 'c': null}")))
                .containsExactly("“C” is no longer on the form.");
    }

    @Test
    void itNamesNothingThatTheCallerMayNotKnowOf() {
        assertThat(redrawn(history.serve(form("name, diet, {name: salary, roles: 'admin:write'}", "name, diet, salary"))
                        .as()))
                .doesNotContainIgnoringCase("salary");
    }

    @Test
    void aStoredAnswerThatThePageDidNotAskForStays() {
        History versions = new History().serve(form("name", "name"));
        Input input = Input.of(Map.of("_form:version", versions.version(), "name", "Kim"))
                .withStored(json("{'ok': true}"))
                .asHtmlPost();
        versions.serve(form("name, {name: ok, presentation: checkbox}", "name, ok"));

        assertThat(versions.as().html(Rendering.create().withInput(input))).containsPattern("name=\"ok\"[^>]*checked");
    }

    @Test
    void theVersionFollowsOptionFilesAndNotLooksOrOtherForms() {
        String shop = form("{name: item, population: {query: items}}", "item");

        assertThat(version(shop, "value,sidecar\nink,4.50"))
                .isEqualTo(version(shop, "value;sidecar\r\nink;4.50\r\n"))
                .isEqualTo(version(
                        "labels: Shop\nshow: 'layout:horizontal'\n" + shop.replace("objects: []", "objects: [unused]"),
                        "value,sidecar\nink,4.50"))
                .isNotEqualTo(version(shop, "value,sidecar\nink,9.00"));
    }

    private static String version(String yaml, String csv) {
        return new History()
                .serve(Fixtures.builder(yaml).definitions(Definitions.parse("items.csv", csv)))
                .version();
    }
}
