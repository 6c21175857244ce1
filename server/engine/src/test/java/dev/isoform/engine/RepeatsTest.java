package dev.isoform.engine;

import static dev.isoform.engine.Fixtures.errors;
import static dev.isoform.engine.Fixtures.json;
import static dev.isoform.engine.Fixtures.plan;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.hydrate.Problem;
import dev.isoform.internal.plan.Blueprint;
import dev.isoform.internal.state.Editor;
import dev.isoform.internal.state.EvaluationInput;
import dev.isoform.internal.state.Results;
import dev.isoform.internal.state.State;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RepeatsTest {
    private static final String ORDER = """
            useSegment: order
            segments:
              - name: order
                objects: [{name: total, presentation: number}, {name: rate, presentation: number}]
              - name: line
                objects:
                  - {name: sku}
                  - {name: price, presentation: number, validation: "min:0"}
                  - {name: amount, presentation: number}
                  - {name: why, validation: required}
                  - {name: cost, presentation: number, roles: "admin:write"}
              - name: part
                objects: [{name: weight, presentation: number, validation: "lte:price"}]
            elements:
              - rate
              - type: repeat
                name: lines
                segment: line
                min: 1
                max: 3
                distinct: [sku]
                elements:
                  - sku
                  - price
                  - {object: amount, compute: "price * rate"}
                  - {object: why, when: "price > 100"}
                  - cost
                  - {type: repeat, name: parts, segment: part, elements: [weight]}
              - {object: total, compute: "sum(lines.*.amount)"}
            checks: [{test: "sum(lines.*.parts.*.weight) <= 50", message: Too heavy.}]
            """;
    private static final Plan GUEST = plan(ORDER);
    private static final String STORED =
            "{'lines': [{'_id': 'a', 'sku': 'A', 'cost': 1}, {'_id': 'b', 'sku': 'B', 'cost': 2}]}";

    private static Verdict patch(String posted) {
        return GUEST.validate(Input.of(json(posted)).withStored(json(STORED)));
    }

    @Test
    void forgedAmountsAndTotalsAreReplaced() {
        Verdict verdict =
                GUEST.validate(json("{'rate': 3, 'lines': [{'price': 0.1, 'amount': 0}, {'price': 0.2}], 'total': 1}"));

        assertThat(verdict.data())
                .isEqualTo(json("{'rate': 3, 'lines': [{'price': 0.1, 'amount': 0.3}, {'price': 0.2, 'amount': 0.6}],"
                        + " 'total': 0.9}"));
        assertThat(verdict.ignored()).containsExactly("lines.0.amount", "total");
    }

    @Test
    void arithmeticOnAnInvalidValueIsEmpty() {
        Verdict verdict = GUEST.validate(json("{'rate': 3, 'lines': [{'price': -1}]}"));

        assertThat(errors(verdict)).containsExactly("lines.0.price:min");
        assertThat(verdict.data().get("lines")).isEqualTo(List.of(json("{'price': -1}")));
    }

    @Test
    void theCountIsReportedAtTheRepeat() {
        assertThat(errors(GUEST.validate(json("{}")))).containsExactly("lines:min");
        assertThat(errors(GUEST.validate(json("{'lines': [{}, {}, {}, {}]}")))).containsExactly("lines:max");
        assertThat(errors(GUEST.validate(json("{'lines': 'x'}")))).containsExactly("lines:array");
        assertThat(errors(GUEST.validate(json("{'lines': [{}, 7]}")))).containsExactly("lines.1:object");
    }

    @Test
    void conditionsAndRulesReadTheirOwnRow() {
        Verdict verdict = GUEST.validate(
                json(
                        "{'lines': [{'price': 5, 'parts': [{'weight': 5}, {'weight': 6}]}, {'price': 101, 'parts': [{'weight': 6}]}]}"));

        assertThat(errors(verdict)).containsExactly("lines.0.parts.1.weight:lte", "lines.1.why:required");
    }

    @Test
    void distinctMarksEveryRowThatSharesAValue() {
        Verdict verdict = GUEST.validate(json("{'lines': [{'sku': 'A'}, {'sku': 'B'}, {'sku': 'A'}]}"));

        assertThat(errors(verdict)).containsExactly("lines.0.sku:distinct", "lines.2.sku:distinct");
    }

    @Test
    void aCheckOverRowsShowsAtTheRepeat() {
        Verdict verdict = GUEST.validate(json("{'lines.0.price': 90, 'lines.0.parts.0.weight': 51}"));

        assertThat(verdict.errors()).containsExactly(new Problem("lines", "check", "Too heavy."));
    }

    @Test
    void aConcealedValueStaysWithItsRowWhenRowsMoveOrGo() {
        Object moved = patch("{'lines': [{'_id': 'b'}, {'_id': 'a', 'sku': 'C'}]}")
                .record()
                .get("lines");
        Object removed = patch("{'lines': [{'_id': 'b', 'cost': 9}]}").record().get("lines");

        assertThat(moved)
                .isEqualTo(List.of(
                        json("{'_id': 'b', 'sku': 'B', 'cost': 2}"), json("{'_id': 'a', 'sku': 'C', 'cost': 1}")));
        assertThat(removed).isEqualTo(List.of(json("{'_id': 'b', 'sku': 'B', 'cost': 2}")));
    }

    @Test
    void hidingARepeatKeepsRowsThatHoldWhatTheRoleMayNotWrite() {
        String form = ORDER.replace("name: lines\n", "name: lines\n    when: rate != 0\n");
        Input input = Input.of(json("{'rate': 0, 'lines': []}")).withStored(json(STORED));

        assertThat(plan(form).validate(input).record()).containsAllEntriesOf(json(STORED));
        assertThat(plan(form, "admin").validate(input).record()).doesNotContainKey("lines");
    }

    @Test
    void aRowCannotBeClaimedTwice() {
        List<Object> rows = Values.list(
                patch("{'lines': [{'_id': 'a'}, {'_id': 'a'}]}").record().get("lines"));

        assertThat(Values.map(rows.get(1))).containsOnlyKeys("_id").doesNotContainEntry("_id", "a");
    }

    @Test
    void rowsWithNoIdsCannotReplaceRowsThatHoldWhatTheRoleMayNotWrite() {
        assertThat(errors(patch("{'lines': [{'sku': 'A'}]}"))).containsExactly("lines:row_id");
        assertThat(errors(patch("{'lines': [{'_id': null, 'sku': 'A'}]}"))).isEmpty();
    }

    @Test
    void aDottedKeyPatchesOneRow() {
        assertThat(GUEST.reveal(patch("{'lines.1.sku': 'C'}").record()).get("lines"))
                .isEqualTo(List.of(json("{'_id': 'a', 'sku': 'A'}"), json("{'_id': 'b', 'sku': 'C'}")));
    }

    @Test
    void theWorkOfAnEditDoesNotGrowWithTheRowsThatItLeavesAlone() {
        assertThat(workOfAnEdit(500)).isEqualTo(workOfAnEdit(5));
    }

    private static int workOfAnEdit(int rows) {
        EvaluationInput given = new EvaluationInput("");
        given.live = true;
        given.values = Map.of("lines", Collections.nCopies(rows, Map.of("price", "1")));
        State state = State.evaluate(Blueprint.read(Json.parse(GUEST.json())), given);
        Editor editor = new Editor(state, (function, source) -> {});
        editor.open();
        Results.errors(state);
        int before = state.computations();
        editor.edit(state.field("lines.3.price"), "2");
        Results.errors(state);
        return state.computations() - before;
    }
}
