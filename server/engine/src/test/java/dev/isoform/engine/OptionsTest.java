package dev.isoform.engine;

import static dev.isoform.engine.Fixtures.errors;
import static dev.isoform.engine.Fixtures.form;
import static dev.isoform.engine.Fixtures.json;
import static dev.isoform.engine.Fixtures.plan;
import static dev.isoform.engine.Fixtures.problems;
import static dev.isoform.engine.Fixtures.save;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.definition.DefinitionFormat;
import dev.isoform.definition.Definitions;
import dev.isoform.model.Option;
import dev.isoform.spi.Caller;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OptionsTest {
    private static final String EXTRAS = form(
            "{name: age, presentation: number}, {name: extras, presentation: checkbox, population: {other: true, list:"
                    + " [Bread, {label: Wine, when: 'age >= 18'}, {label: Cake, enabled: '=age < 60'},"
                    + " {label: None, exclusive: true}]}}",
            "age, extras");

    private static Verdict check(String yaml, String data) {
        return plan(yaml).validate(json(data));
    }

    /** The values of the inputs that a page has for one order, or with {@code name}, their names. */
    private static List<String> drawn(Plan plan, int order, String attribute) {
        String html = plan.html(Rendering.create().withInput(Input.of(Map.of("_form:order", String.valueOf(order)))));
        return Pattern.compile("<input(?![^>]*type=\"hidden\")[^>]* " + attribute + "=\"([^\"]*)\"")
                .matcher(html)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void theTextOfOtherIsNeededOnlyWhileOtherIsChosen() {
        assertThat(errors(check(EXTRAS, "{'extras': ['Bread', 'other']}"))).containsExactly("extras_other:required");
        assertThat(check(EXTRAS, "{'extras': ['other'], 'extras_other': 'Olives'}")
                        .data())
                .isEqualTo(json("{'extras': ['other'], 'extras_other': 'Olives'}"));
        assertThat(check(EXTRAS, "{'extras': ['Bread'], 'extras_other': 'Olives'}")
                        .data())
                .isEqualTo(json("{'extras': ['Bread']}"));
    }

    @Test
    void otherIsInThePagesLanguageAndComesBeforeNone() {
        Plan german =
                Fixtures.builder(EXTRAS).build().plan("form", Caller.guest().withLocale(Locale.GERMAN));
        assertThat(german.html(Rendering.create()))
                .containsSubsequence(">Cake<", ">Sonstiges<", ">None<", "Bitte angeben");
    }

    @Test
    void anObjectOfItsNameGivesTheTextItsLabelsAndRules() {
        String yaml = form(
                "{name: pet, population: {other: true, list: [Cat, 'Something else:other']}},"
                        + " {name: pet_other, labels: Which animal?, validation: 'max:5'}",
                "pet");
        assertThat(errors(check(yaml, "{'pet': 'other', 'pet_other': 'Tortoise'}")))
                .containsExactly("pet_other:max");
        assertThat(errors(check(yaml, "{'pet': 'other'}"))).containsExactly("pet_other:required");
        assertThat(plan(yaml).html(Rendering.create()))
                .contains("Which animal?", "Something else")
                .doesNotContain(">Other<");
        assertThat(problems(yaml.replace("[pet]", "[pet, pet_other]")))
                .singleElement()
                .asString()
                .contains("brings \"pet_other\" with it");
    }

    @Test
    void theTextOfOtherHasTheRolesOfItsField() {
        String yaml = form(
                "name, {name: pet, roles: {admin: write, '*': none}, population: {other: true, list: [Cat]}}",
                "name, pet");
        assertThat(plan(yaml).json()).doesNotContain("pet");
        assertThat(save(plan(yaml), "{'pet': 'other', 'pet_other': 'Eel'}", "{'name': 'Kim', 'pet_other': 'x'}")
                        .data())
                .isEqualTo(json("{'name': 'Kim'}"));
        assertThat(plan(yaml, "admin").json()).contains("pet_other");
    }

    @Test
    void aRemoteListHasOtherToo() {
        Plan plan = Fixtures.builder(form("{name: city, population: {query: cities, other: true}}", "city"))
                .options("cities", query -> List.of(Option.parse("Oslo")))
                .build()
                .plan("form");
        assertThat(errors(plan.validate(json("{'city': 'other'}")))).containsExactly("city_other:required");
        assertThat(errors(plan.validate(json("{'city': 'Rome'}")))).containsExactly("city:options");
        assertThat(plan.html(Rendering.create())).containsSubsequence(">Oslo<", ">Other<");
    }

    @Test
    void anExclusiveOptionIsRefusedBesideAnother() {
        assertThat(errors(check(EXTRAS, "{'extras': ['None']}"))).isEmpty();
        assertThat(check(EXTRAS, "{'extras': ['Bread', 'None']}").errors())
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.rule()).isEqualTo("exclusive");
                    assertThat(problem.message()).isEqualTo("“None” cannot be chosen together with another answer.");
                });
    }

    @Test
    void anOptionIsOnOfferOnlyWhileItsConditionIsTrue() {
        assertThat(errors(check(EXTRAS, "{'age': 18, 'extras': ['Wine', 'Cake']}")))
                .isEmpty();
        assertThat(errors(check(EXTRAS, "{'age': 17, 'extras': ['Wine']}"))).containsExactly("extras:options");
        assertThat(errors(check(EXTRAS, "{'age': 60, 'extras': ['Cake']}"))).containsExactly("extras:options");
    }

    @Test
    void aDefaultCountsOnlyWhileItIsOnOffer() {
        String objects = "age, {name: drink, default: Wine, population: [Water, {label: Wine, name: wine%s}]}";
        for (String yaml : List.of(
                form(objects.formatted(", when: age != 12"), "age, drink"),
                form(
                        objects.formatted(""),
                        "{object: age, triggers: {value: 12, actions: '&wine:display:false'}}, drink"))) {
            assertThat(check(yaml, "{'age': '30'}").data()).containsEntry("drink", "Wine");
            assertThat(errors(check(yaml, "{'age': '12'}"))).isEmpty();
            assertThat(check(yaml, "{'age': '12'}").data()).doesNotContainKey("drink");
        }
    }

    @Test
    void randomOptionsMoveWithinTheirGroupsAndOtherAndNoneStayLast() {
        Plan plan = plan(form(
                "{name: x, presentation: checkbox, population: {order: random, other: true, list: [a, b, c,"
                        + " {label: G, value: [d, e]}, {label: z, exclusive: true}]}}",
                "x"));
        Set<List<String>> orders = new HashSet<>();
        for (int order = 0; order < 200; order++) {
            List<String> values = drawn(plan, order, "value");
            assertThat(values.subList(0, 3)).containsExactlyInAnyOrder("a", "b", "c");
            assertThat(values.subList(5, 7)).containsExactly("other", "z");
            assertThat(drawn(plan, order, "value")).isEqualTo(values);
            orders.add(values);
        }
        assertThat(orders).hasSize(12);
    }

    @Test
    void eachOptionComesFirstAboutAsOftenAsAnother() {
        Plan plan = plan(form("{name: x, presentation: radio, population: {order: random, list: [a, b, c, d]}}", "x"));
        List<String> firsts = IntStream.range(0, 1000)
                .mapToObj(order -> drawn(plan, order, "value").get(0))
                .toList();
        for (String value : List.of("a", "b", "c", "d")) {
            assertThat(firsts.stream().filter(value::equals).count()).isBetween(200L, 300L);
        }
    }

    @Test
    void randomQuestionsDoNotPassATextAndKeepTheirOtherText() {
        Plan plan = plan(form(
                "a, b, c, d, {name: e, presentation: radio, population: {other: true, list: []}}",
                "{type: section, order: random, elements: [a, b, {type: static, value: More}, c, d, e]}"));
        Set<List<String>> orders = new HashSet<>();
        for (int order = 0; order < 200; order++) {
            List<String> names = drawn(plan, order, "name");
            assertThat(names.subList(0, 2)).containsExactlyInAnyOrder("a", "b");
            assertThat(names).containsSequence("e", "e_other");
            orders.add(names);
        }
        assertThat(orders).hasSize(12);
    }

    @Test
    void aPictureBesideTheDefinitionIsInThePage(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("cat.png"), new byte[] {1, 2, 3});
        Files.writeString(
                folder.resolve("form.yaml"),
                form(
                        "{name: x, presentation: radio, population: [{label: Cat, image: cat.png}, {label: Dog, image: /dog.jpg}]}",
                        "x"));
        assertThat(Isoform.load(folder).plan("form").html(Rendering.create()))
                .contains("src=\"data:image/png;base64,AQID\"", "src=\"/dog.jpg\"");

        Files.write(folder.resolve("cat.png"), new byte[100_001]);
        assertThat(Definitions.read(folder).problems())
                .singleElement()
                .asString()
                .contains("is over 100 KB");
        Files.delete(folder.resolve("cat.png"));
        assertThat(Definitions.read(folder).problems())
                .singleElement()
                .asString()
                .contains("there is no picture \"cat.png\"");
    }

    @Test
    void theseKeysAreWrittenAsTheyAreRead() {
        Definitions read = Definitions.parse(
                "form.yaml",
                form(
                        "n, {name: x, presentation: checkbox, validation: {required: '=n == 1'}, population: {other: true, order: random,"
                                + " list: [{label: a, when: n == 2, enabled: '=n == 3', image: /a.png}, {label: b, exclusive: true}]}}",
                        "n, {type: section, order: random, show: 'layout:grid', enabled: '=n == 4', elements: [{object: x, initial: n}]}"));
        for (DefinitionFormat format : DefinitionFormat.values()) {
            Definitions again = Definitions.parse(
                    "form." + format.name().toLowerCase(Locale.ROOT), format.write(read.schema(), read.form("form")));
            assertThat(again.problems()).isEmpty();
            assertThat(again.schema()).isEqualTo(read.schema());
            assertThat(again.forms()).isEqualTo(read.forms());
        }
    }

    @Test
    void whatCanHaveNoEffectIsReported() {
        assertThat(problems(form("{name: x, population: [{label: a, exclusive: true}]}", "x")))
                .singleElement()
                .asString()
                .contains("only one can be chosen");
        assertThat(problems(form("{name: x, population: [{label: a, image: /a.png}]}", "x")))
                .singleElement()
                .asString()
                .contains("only a radio or a checkbox");
        assertThat(problems(form("{name: x, presentation: text, population: {other: true, list: [a]}}", "x")))
                .singleElement()
                .asString()
                .contains("\"other\" is for");
        assertThat(problems(form("{name: x, population: [{label: a, image: 'javascript:alert(1)'}]}", "x")))
                .singleElement()
                .asString()
                .contains("must be an address");
        assertThat(problems(form("x", "{type: cell, order: random, elements: [x]}")))
                .singleElement()
                .asString()
                .contains("only a section");
    }
}
