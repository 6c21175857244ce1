package dev.isoform.engine;

import static dev.isoform.engine.Fixtures.plan;
import static dev.isoform.engine.Fixtures.problems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What is wrong only once a form meets its schema. */
class FaultsTest {
    private static List<String> faults(String elements) {
        return problems("""
                useSegment: s
                segments: [{name: s, objects: [{name: email}, {name: total, presentation: number}, {name: b}]}]
                elements:
                """ + elements);
    }

    @Test
    void allAreReportedInOneGoWithTheirPlaces() {
        assertThat(faults("""
                        - emial
                        - {object: total, compute: "1 + c"}
                        - {object: b, triggers: [{actions: ["totl:display:true"]}]}
                        """))
                .satisfiesExactly(
                        problem -> assertThat(problem)
                                .isEqualTo(
                                        "form.yaml:4:3: unknown object \"emial\" in segment \"s\"; did you mean \"email\"?"),
                        problem -> assertThat(problem).startsWith("form.yaml:5:33: no field \"c\" is on the form"),
                        problem -> assertThat(problem)
                                .startsWith("form.yaml:6:")
                                .contains("warning", "did you mean \"total\"?"));
    }

    @Test
    void aCycleOfComputeOrWhenIsAnError() {
        assertThat(faults("- {object: total, compute: b}\n- {object: b, when: total > 1}\n"))
                .singleElement()
                .asString()
                .contains("a cycle", "\"total\"", "\"b\"")
                .doesNotContain("warning");
    }

    @Test
    void aDefaultThatTheFieldCannotHoldIsAWarning() {
        assertThat(faults("- {object: total, default: many}\n- email\n- b\n"))
                .containsExactly("form.yaml:4:28: warning: \"total\" cannot hold the default \"many\", so it has none");
    }

    @Test
    void anUnknownRuleIsAWarningWithASuggestion() {
        assertThat(
                        problems(
                                "segments: [{name: s, objects: [{name: a, validation: {rules: 'min:1|requird'}}]}]\nelements: [a]"))
                .containsExactly(
                        "form.yaml:1:69: warning: unknown rule \"requird\" is not checked; did you mean \"required\"?");
    }

    @Test
    void buildingThrowsWithEveryProblem() {
        assertThatThrownBy(() -> Fixtures.builder("segments: [{name: s, objects: [{name: a}]}]\nelements: [x, y]")
                        .build())
                .isInstanceOfSatisfying(
                        DefinitionException.class,
                        refused -> assertThat(refused.problems()).hasSize(2));
    }

    @Test
    void aLongChainDownTheFormIsEvaluated() {
        Plan plan = plan(chain(3000, false));

        assertThat(plan.validate(Map.of("f0", 1)).data()).containsEntry("f2999", new BigDecimal(3000));
        assertThat(plan.html()).contains("f2999");
    }

    @Test
    void aLongChainUpTheFormIsRefusedBeforeItCanOverflowAStack() {
        assertThat(problems(chain(3000, true))).singleElement().asString().contains("move the sources up");
        assertThat(plan(chain(250, true)).validate(Map.of("f0", 1)).data()).containsEntry("f249", new BigDecimal(250));
    }

    private static String chain(int count, boolean backwards) {
        StringBuilder objects = new StringBuilder("{name: f0, presentation: number}");
        List<String> elements = new ArrayList<>(List.of("f0"));
        for (int i = 1; i < count; i++) {
            objects.append(", {name: f%d, presentation: number}".formatted(i));
            elements.add(backwards ? 0 : i, "{object: f%d, compute: f%d + 1}".formatted(i, i - 1));
        }
        return "segments: [{name: s, objects: [" + objects + "]}]\nelements: " + elements;
    }
}
