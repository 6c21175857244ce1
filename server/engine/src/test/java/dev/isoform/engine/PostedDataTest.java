package dev.isoform.engine;

import static dev.isoform.engine.Fixtures.errors;
import static dev.isoform.engine.Fixtures.form;
import static dev.isoform.engine.Fixtures.json;
import static dev.isoform.engine.Fixtures.plan;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.model.Option;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which keys are posted, and how their text is composed. */
class PostedDataTest {
    private static Plan beside(String rule) {
        return plan(form("a, b, {name: x, validation: '" + rule + "'}", "a, b, x"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            missing              | {}                          | {'x': ''}
            missing              | {'a': 'y'}                  | {'x': null}
            missing_if:a,y,z     | {'a': 'n', 'x': 'v'}        | {'a': 'z', 'x': 'v'}
            missing_unless:a,y   | {'a': 'y', 'x': 'v'}        | {'x': 'v'}
            missing_with:a,b     | {'x': 'v'}                  | {'b': '', 'x': ''}
            missing_with_all:a,b | {'a': 'y', 'x': 'v'}        | {'a': 'y', 'b': '', 'x': 'v'}
            present_if:a,y       | {'a': 'y', 'x': ''}         | {'a': 'y'}
            present_if:a,y       | {'a': 'n'}                  | {'a': 'y', 'b': 'y'}
            present_unless:a,y   | {'a': 'y'}                  | {'a': 'n'}
            present_with:a,b     | {}                          | {'b': null}
            present_with_all:a,b | {'a': 'y'}                  | {'a': 'y', 'b': ''}
            """)
    void missingAndPresentAskForTheKeyAndNotForAnAnswer(String rule, String valid, String invalid) {
        Plan plan = beside(rule);

        assertThat(errors(plan.validate(Input.of(json(valid))))).isEmpty();
        assertThat(errors(plan.validate(Input.of(json(invalid))))).containsExactly("x:" + rule.split(":", 2)[0]);
    }

    @Test
    void onAPageAFieldWithNoAnswerIsMissing() {
        Plan plan = beside("missing_with:a");

        for (Map<String, Object> valid : List.of(json("{'a': 'y', 'x': ''}"), json("{'a': '', 'x': 'v'}"))) {
            assertThat(errors(plan.validate(Input.of(valid).asHtmlPost()))).isEmpty();
        }
        assertThat(plan.validate(Input.of(json("{'a': 'y', 'x': 'v'}")).asHtmlPost())
                        .errors())
                .singleElement()
                .satisfies(error -> assertThat(error.message()).isEqualTo("X must be left empty."));
    }

    @ParameterizedTest
    @CsvSource({"timezone", "time_zone", "missing", "dimensions"})
    void anApplicationsRuleComesBeforeANewBuiltInOne(String name) {
        Plan plan = Fixtures.builder(form("{name: x, validation: " + name + "}", "x"))
                .rule(name, "No.", candidate -> candidate.value().equals("mine"))
                .build()
                .plan("form");

        assertThat(errors(plan.validate(Input.of(Map.of("x", "mine"))))).isEmpty();
        assertThat(errors(plan.validate(Input.of(Map.of("x", "Europe/Paris"))))).containsExactly("x:" + name);
    }

    @ParameterizedTest
    @CsvSource({"caf\u00e9,cafe\u0301", "cafe\u0301,caf\u00e9", "\uac00,\u1100\u1161"})
    void anOptionIsChosenHoweverItsLettersAreComposed(String option, String posted) {
        String objects = """
                {name: one, population: [%1$s, tea]}, {name: many, presentation: checkbox, population: [%1$s, tea]},
                {name: far, population: {source: remote, query: drinks}},
                {name: typed, validation: 'in:%1$s'}, {name: why, validation: 'required_if:typed,%1$s'}""";
        Plan plan = Fixtures.builder(form(objects.formatted(option).replace('\n', ' '), "one, many, far, typed, why"))
                .options("drinks", query -> List.of(Option.of("Coffee", option)))
                .build()
                .plan("form");

        Verdict verdict = plan.validate(
                Input.of(Map.of("one", posted, "many", List.of(posted, option), "far", posted, "typed", posted)));

        assertThat(errors(verdict)).containsExactly("why:required_if");
        assertThat(verdict.data())
                .isEqualTo(Map.of("one", option, "many", List.of(option), "far", option, "typed", posted));
    }
}
