package dev.isoform.engine;

import static dev.isoform.engine.Fixtures.errors;
import static dev.isoform.engine.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.definition.Definitions;
import dev.isoform.hydrate.Problem;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What rules do once a whole form runs them. Each rule's own meaning is tested beside its compiler. */
class RulesTest {
    /** A form with one element for each object, which is written as {@code name: other keys}. */
    private static String form(String... objects) {
        List<String> names = new ArrayList<>();
        List<String> written = new ArrayList<>();
        for (String object : objects) {
            names.add(object.substring(0, object.indexOf(':')));
            written.add("{name: " + object.replaceFirst(":", ",") + "}");
        }
        return "{name: form, useSegment: s, segments: [{name: s, objects: " + written + "}], elements: " + names + "}";
    }

    @Test
    void anApplicationsRuleAndCheckShowTheirErrorsAtTheField() {
        Definitions definitions = Definitions.parse(
                "signup.yaml",
                form("email: labels: Email, validation: 'email|unique:users'", "nickname: validation: alpha")
                        .replace("name: form", "name: signup"));
        Set<String> users = Set.of("ada@example.com");

        Isoform isoform = Isoform.builder()
                .definitions(definitions)
                .rule(
                        "unique",
                        "{label} is already registered.",
                        candidate -> candidate.value().equals(candidate.stored()) || !users.contains(candidate.value()))
                .check("signup", (data, caller) -> {
                    boolean reserved = "staff".equals(data.get("nickname"))
                            && !caller.roles().contains("admin");
                    return reserved ? List.of(new Problem("nickname", "reserved", "Choose another name.")) : List.of();
                })
                .build();

        Plan plan = isoform.plan("signup");
        assertThat(isoform.warnings()).isEmpty();
        assertThat(plan.validate(json("{'email': 'ada@example.com'}")).errors())
                .containsExactly(new Problem("email", "unique", "Email is already registered."));
        assertThat(errors(plan.validate(json("{'email': 'bo@example.com', 'nickname': 'staff'}"))))
                .containsExactly("nickname:reserved");
        Input own = Input.of(json("{'nickname': 'ada'}")).withStored(json("{'email': 'ada@example.com'}"));
        assertThat(plan.html(Rendering.create().withInput(own))).doesNotContain("already registered");
    }

    @Test
    void anUnknownRuleIsAWarningWithASuggestion() {
        assertThat(Fixtures.problems(form("a: validation: 'max:3|requierd'")))
                .singleElement()
                .asString()
                .contains("warning", "\"requierd\"", "did you mean \"required\"?");
    }

    @Test
    void aFaultInAListOfRulesIsReportedAtItsItem() {
        assertThat(Fixtures.problems("""
                useSegment: s
                elements: [a]
                segments:
                  - name: s
                    objects:
                      - name: a
                        validation:
                          rules:
                            - required
                            - max:few
                """)).singleElement().asString().startsWith("form.yaml:10:15:");
    }

    @Test
    void zeroAndAnOptionWhoseValueIsFalseSatisfyRequired() {
        Plan plan = Fixtures.plan(form(
                "count: presentation: number, validation: required",
                "agree: presentation: radio, validation: required, population: {list: [{label: Nope, value: false}]}"));

        for (String posted : List.of("{'count': 0, 'agree': false}", "{'count': '0', 'agree': 'false'}")) {
            Verdict verdict = plan.validate(json(posted));

            assertThat(verdict.errors()).isEmpty();
            assertThat(verdict.data()).isEqualTo(json("{'count': 0, 'agree': false}"));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {5, -8})
    void aPickedDateIsTheSameInEveryTimeZoneAndTodayIsTheClocks(int hours) {
        Clock clock = Clock.fixed(Instant.parse("2022-10-13T12:00:00Z"), ZoneOffset.ofHours(hours));
        Plan plan = Fixtures.builder(form("day: presentation: date, validation: 'date_equals:today'"))
                .clock(clock)
                .build()
                .plan("form");
        Verdict verdict = plan.validate(Map.of("day", "2022-10-13"));

        assertThat(verdict.errors()).isEmpty();
        assertThat(verdict.data()).isEqualTo(Map.of("day", "2022-10-13"));
    }

    @Test
    void aNineteenDigitNumberKeepsEveryDigitInThePageAndWhenSavedAgain() {
        Plan plan = Fixtures.plan(form("id: presentation: number, store: int"));
        Map<String, Object> stored = json("{'id': 9223372036854775809}");
        Input posted =
                Input.of(Map.of("id", "9223372036854775809")).withStored(stored).asHtmlPost();

        assertThat(plan.html(Rendering.create().withInput(Input.of(Map.of()).withStored(stored))))
                .contains("value=\"9223372036854775809\"")
                .doesNotContain("maxlength");
        assertThat(plan.validate(posted).record()).isEqualTo(stored);
    }

    @Test
    void valuesOfTheWrongJsonTypeAreErrorsAtTheirPaths() {
        Plan plan = Fixtures.plan(form(
                "a: presentation: text",
                "b: presentation: number",
                "c: presentation: date",
                "d: presentation: checkbox",
                "e: presentation: select, population: {list: [x]}",
                "f: presentation: file"));

        for (String wrong : List.of("{'k': 1}", "[[1], {}]", "1e999999")) {
            Verdict verdict =
                    plan.validate(json("{'a': #, 'b': #, 'c': #, 'd': #, 'e': #, 'f': #}".replace("#", wrong)));

            assertThat(errors(verdict))
                    .containsExactly("a:string", "b:numeric", "c:date", "d:boolean", "e:options", "f:file");
            assertThat(verdict.data()).isEmpty();
        }
    }

    @Test
    void anExcludedValueIsNotKeptAndAConfirmationIsReportedAtItsOwnPath() {
        Verdict verdict = Fixtures.plan(form("a: validation: confirmed", "b: validation: 'exclude_if:a,x|integer'"))
                .validate(json("{'a': 'x', 'a_confirmation': 'y', 'b': 'no number'}"));

        assertThat(errors(verdict)).containsExactly("a_confirmation:confirmed");
        assertThat(verdict.data()).isEqualTo(Map.of("a", "x"));
    }

    /** Worked out again for each row, this would be 400 million comparisons. */
    @ParameterizedTest
    @ValueSource(strings = {"distinct", "distinct:ignore_case"})
    void distinctFindsTheRepeatsAmongTwentyThousandRows(String rule) {
        Plan plan = Fixtures.plan("""
                name: form
                segments: [{name: line, objects: [{name: sku, validation: "RULE"}]}]
                elements: [{type: repeat, name: lines, segment: line, max: 30000, elements: [sku]}]
                """.replace("RULE", rule));
        List<Object> rows = new ArrayList<>(List.of(Map.of("sku", "sku7"), Map.of("sku", "SKU8")));
        for (int row = 2; row < 20_000; row++) {
            rows.add(Map.of("sku", "sku" + row));
        }

        assertThat(plan.validate(Map.of("lines", rows)).errors())
                .extracting(Problem::path)
                .isEqualTo(
                        rule.equals("distinct")
                                ? List.of("lines.0.sku", "lines.7.sku")
                                : List.of("lines.0.sku", "lines.1.sku", "lines.7.sku", "lines.8.sku"));
    }
}
