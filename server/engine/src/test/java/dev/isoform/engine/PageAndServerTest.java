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
import dev.isoform.internal.value.Values;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Forms in which the page and the server could easily come to different states. */
class PageAndServerTest {
    private static Editor open(Plan plan) {
        EvaluationInput given = new EvaluationInput("2024-02-29");
        given.live = true;
        Editor editor =
                new Editor(State.evaluate(Blueprint.read(Json.parse(plan.json())), given), (script, source) -> {});
        editor.open();
        return editor;
    }

    private static Map<String, Object> posted(Editor editor) {
        return Results.data(editor.state.root, Results.POST);
    }

    @Test
    void aTriggerInARowMayTargetItsOwnRepeat() {
        Plan plan = plan("""
                useSegment: main
                segments: [{name: main, objects: [{name: note}]}, {name: line, objects: [{name: item}]}]
                elements:
                  - note
                  - type: repeat
                    name: lines
                    segment: line
                    elements: [{object: item, triggers: [{value: none, actions: ["lines:display:false"]}]}]
                """);

        assertThat(plan.validate(json("{'lines': [{'item': 'tea'}]}")).data())
                .isEqualTo(json("{'lines': [{'item': 'tea'}]}"));
        assertThat(plan.validate(json("{'lines': [{'item': 'tea'}, {'item': 'none'}]}"))
                        .data())
                .isEmpty();
    }

    @Test
    void aPagePostsTheHiddenEntryThatACycleReads() {
        Plan plan = plan("""
                useSegment: main
                segments: [{name: main, objects: [{name: code, validation: required}]}]
                elements: [{object: code, triggers: [{value: skip, actions: ["code:display:false"]}]}]
                """);
        Editor page = open(plan);

        page.edit(page.state.field("code"), "skip");

        Verdict verdict = plan.validate(posted(page));
        assertThat(errors(verdict)).isEmpty();
        assertThat(verdict.data()).isEmpty();
    }

    @Test
    void anOutcomeCountsTheEntryOfAFieldThatAnotherOutcomeShows() {
        Plan plan = plan("""
                useSegment: main
                segments:
                  - name: main
                    objects: [{name: limit, presentation: number, roles: {"*": none}}, {name: amount, presentation: number}, {name: reason}]
                elements:
                  - {object: limit, default: 100}
                  - {object: amount, when: "limit > 0"}
                  - {object: reason, when: "amount > limit"}
                """);
        Editor page = open(plan);
        page.set(page.state.field("amount"), "150");

        page.settle(Values.map(plan.settle(Input.of(posted(page))).get("outcomes")));

        assertThat(page.state.field("reason").element().shown()).isTrue();
    }

    @Test
    void rulesReadOnlyANewPassword() {
        Plan plan = plan("""
                useSegment: main
                segments:
                  - name: main
                    objects: [{name: password, presentation: password}, {name: hint, validation: "required_with:password"}]
                elements: [password, hint]
                """);
        Map<String, Object> stored = json("{'password': 'a hash'}");

        assertThat(errors(plan.validate(Input.of(json("{}")).withStored(stored))))
                .isEmpty();
        assertThat(errors(plan.validate(Input.of(json("{'password': 'new'}")).withStored(stored))))
                .containsExactly("hint:required_with");
    }
}
