package dev.isoform.engine;

import static dev.isoform.engine.Fixtures.errors;
import static dev.isoform.engine.Fixtures.json;
import static dev.isoform.engine.Fixtures.plan;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.internal.plan.Blueprint;
import dev.isoform.internal.state.Editor;
import dev.isoform.internal.state.EvaluationInput;
import dev.isoform.internal.state.Results;
import dev.isoform.internal.state.State;
import dev.isoform.internal.value.Json;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TriggersTest {
    @Test
    void aRowMayHaveTwoTriggersOnItsOwnRepeatOfWhichTheLaterAlwaysApplies() {
        Plan plan = plan(Fixtures.form(
                "",
                "x",
                "{type: repeat, name: rows, elements: [{object: x, triggers: [{value: stop, actions: ['rows:enable:false']},"
                        + " {actions: ['rows:display:true']}]}]}"));
        assertThat(plan.validate(json("{'rows': [{'x': 'go'}]}")).data()).containsKey("rows");
        assertThat(plan.validate(json("{'rows': [{'x': 'stop'}]}")).data()).isEmpty();
    }

    private static Plan form(String elements) {
        return plan("""
                useSegment: s
                segments:
                  - name: s
                    objects:
                      - {name: a}
                      - {name: b}
                      - {name: c}
                      - {name: n, presentation: number, validation: "min:5"}
                      - {name: box, presentation: checkbox}
                      - name: pick
                        presentation: checkbox
                        population:
                          list: [{label: X, value: x, name: optX}, {label: Y, value: y, memberOf: late}, z]
                elements:
                """ + elements);
    }

    private static Map<String, Object> data(Plan plan, String posted) {
        return plan.validate(json(posted)).data();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{g}", "#the-b", "named", "b", "s.b", "s_b"})
    void everyKindOfTargetReachesItsElement(String target) {
        Plan plan = form("""
                - {object: a, triggers: [{value: hide, actions: ["%s:display:false"]}]}
                - {object: b, id: the-b, name: named, memberOf: g}
                """.formatted(target));

        assertThat(data(plan, "{'a': 'hide', 'b': '1'}")).containsOnlyKeys("a");
        assertThat(data(plan, "{'a': 'show', 'b': '1'}")).containsOnlyKeys("a", "b");
    }

    @Test
    void aLaterActionWinsOverAnEarlierOne() {
        Plan plan = form("""
                - object: a
                  triggers:
                    - {actions: ["b:display:false"]}
                    - {value: [x, y], actions: ["b:visible:true"]}
                - b
                """);

        assertThat(data(plan, "{'b': '1'}")).isEmpty();
        assertThat(data(plan, "{'a': 'y', 'b': '1'}")).containsKey("b");
    }

    @Test
    void aHiddenSourceIsEmptyWhereverItStandsOnTheForm() {
        Plan plan = form("""
                - {object: c, display: false}
                - {object: b, triggers: [{value: on, actions: ["c:display:true"]}]}
                - {object: a, triggers: [{value: hide, actions: ["b:display:false"]}]}
                """);

        assertThat(data(plan, "{'b': 'on', 'c': '1'}")).containsOnlyKeys("b", "c");
        assertThat(data(plan, "{'a': 'hide', 'b': 'on', 'c': '1'}")).containsOnlyKeys("a");
    }

    @Test
    void aCycleOfTriggersIsSettledInFormOrder() {
        Plan plan = form("""
                - {object: a, triggers: [{value: "1", actions: ["b:display:false"]}]}
                - {object: b, triggers: [{value: "1", actions: ["a:display:false"]}]}
                """);

        assertThat(data(plan, "{'a': '1', 'b': '1'}")).containsOnlyKeys("a");
        assertThat(data(plan, "{'a': '2', 'b': '1'}")).containsOnlyKeys("b");
        assertThat(data(plan, "{'a': '2', 'b': '2'}")).containsOnlyKeys("a", "b");
    }

    @Test
    void checkedAndUncheckedFollowTheChoiceBothWays() {
        Plan plan = form("""
                - {object: pick, triggers: [{value: x, actions: ["a:display:checked", "b:display:unchecked"]}]}
                - a
                - b
                """);

        assertThat(data(plan, "{'pick': ['x', 'y'], 'a': '1', 'b': '1'}")).containsOnlyKeys("pick", "a");
        assertThat(data(plan, "{'pick': ['y'], 'a': '1', 'b': '1'}")).containsOnlyKeys("pick", "b");
    }

    @Test
    void aDisabledOrHiddenOptionIsRefused() {
        Plan plan = form("""
                - {object: box, triggers: [{value: true, actions: ["&optX:enable:disable", "{late}:display:false"]}]}
                - pick
                """);

        assertThat(plan.validate(json("{'pick': ['x', 'y']}")).errors()).isEmpty();
        assertThat(plan.validate(json("{'box': true, 'pick': ['z']}")).errors()).isEmpty();
        assertThat(plan.validate(json("{'box': true, 'pick': ['x']}")).valid()).isFalse();
        assertThat(plan.validate(json("{'box': true, 'pick': ['y']}")).valid()).isFalse();
    }

    @Test
    void aTriggerCanRequireAWholeSection() {
        Plan plan = form("""
                - {object: box, triggers: [{actions: ["more:required:checked"]}]}
                - {type: section, name: more, elements: [a, b]}
                """);

        assertThat(errors(plan.validate(json("{'box': true, 'a': '1'}")))).containsExactly("b:required");
        assertThat(errors(plan.validate(json("{}")))).isEmpty();
    }

    @Test
    void validAndInvalidFollowTheSourcesRules() {
        Plan plan = form("""
                - object: n
                  triggers:
                    - {event: valid, actions: ["a:display:true"]}
                    - {event: invalid, actions: ["b:display:true"]}
                - {object: a, display: false}
                - {object: b, display: false}
                """);

        assertThat(data(plan, "{'n': 6, 'a': '1', 'b': '1'}")).containsOnlyKeys("n", "a");
        assertThat(data(plan, "{'n': 4, 'a': '1', 'b': '1'}")).containsOnlyKeys("n", "b");
        assertThat(data(plan, "{'a': '1', 'b': '1'}")).isEmpty();
    }

    @Test
    void aValueActionBindsAReadonlyFieldAndOnlySuggestsToAnEditableOne() {
        Plan plan = form("""
                - {object: a, triggers: [{value: go, actions: ["b,c:value:set"]}]}
                - {object: b, readonly: true}
                - c
                """);

        assertThat(data(plan, "{'a': 'go', 'b': 'forged', 'c': 'mine'}"))
                .isEqualTo(json("{'a': 'go', 'b': 'set', 'c': 'mine'}"));
    }

    @Test
    void aOneOffActionRunsWhenItsSourceChangesAndThePersonMayUndoIt() {
        Plan plan = form("""
                - {object: a, triggers: [{value: go, actions: ["c:value:set", "&optX:checked:true"]}]}
                - b
                - c
                - pick
                """);
        EvaluationInput given = new EvaluationInput("");
        given.live = true;
        State state = State.evaluate(Blueprint.read(Json.parse(plan.json())), given);
        Editor editor = new Editor(state, (function, source) -> {});
        editor.open();

        editor.edit(state.field("a"), "go");
        assertThat(Results.data(state.root, Results.DATA)).isEqualTo(json("{'a': 'go', 'c': 'set', 'pick': ['x']}"));

        editor.edit(state.field("c"), "mine");
        editor.edit(state.field("b"), "other");
        assertThat(state.field("c").value()).isEqualTo("mine");
    }
}
