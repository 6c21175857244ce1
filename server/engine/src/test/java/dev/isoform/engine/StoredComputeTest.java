package dev.isoform.engine;

import static dev.isoform.engine.Fixtures.form;
import static dev.isoform.engine.Fixtures.json;
import static dev.isoform.engine.Fixtures.plan;
import static dev.isoform.engine.Fixtures.save;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StoredComputeTest {
    private static final Plan ORDER = plan(form("status, {name: total, presentation: number}", """
            {name: product, population: [{value: ink, sidecar: {price: 9}}, {value: pen, sidecar: {price: 2}}]},
             {name: price, presentation: number}, {name: count, presentation: number}, {name: amount, presentation: number}""", """
            status, {type: repeat, name: rows, elements: [product, {object: price, compute: sidecar(product).price}, count,
             {object: amount, compute: price * count}]}, {object: total, compute: sum(rows.*.amount)}"""));
    private static final String ROW = "{'_id': 'a', 'product': 'ink', 'price': 4.50, 'count': 2, 'amount': 9.00}";
    private static final String STORED = "{'rows': [" + ROW + "], 'total': 9.00}";
    private static final String NUMBERS = "{name: a, presentation: number}, {name: b, presentation: number},"
            + " {name: net, presentation: number}, {name: total, presentation: number}";

    @Test
    void aNewPriceListLeavesAStoredOrderAlone() {
        assertThat(save(ORDER, STORED, "{'status': 'approved'}").record())
                .isEqualTo(json("{'rows': [" + ROW + "], 'total': 9.00, 'status': 'approved'}"));
        assertThat(ORDER.html(Rendering.create().withInput(Input.of(Map.of()).withStored(json(STORED)))))
                .contains("value=\"4.50\"", "value=\"9.00\"")
                .doesNotContain("18");
    }

    @Test
    void aNewCountUsesTheStoredPrice() {
        Verdict verdict = save(ORDER, STORED, "{'rows.0.count': 4}");

        assertThat(verdict.data())
                .isEqualTo(
                        json("{'rows': [{'product': 'ink', 'price': 4.50, 'count': 4, 'amount': 18}], 'total': 18}"));
        assertThat(verdict.changed()).containsExactly("rows.0.count", "rows.0.amount", "total");
    }

    @Test
    void aNewRowHasTodaysPriceAndTheOldOneKeepsItsOwn() {
        Verdict verdict = save(ORDER, STORED, "{'rows': [{'product': 'ink', 'count': 1}, " + ROW + "]}");

        assertThat(verdict.data().get("total")).hasToString("18");
        assertThat(verdict.data().get("rows").toString()).contains("price=9,", "price=4.50,");
    }

    @Test
    void removingARowChangesTheTotal() {
        assertThat(save(ORDER, STORED, "{'rows': []}").record())
                .doesNotContainKey("rows")
                .doesNotContainEntry("total", json(STORED).get("total"));
    }

    @Test
    void recomputeAlwaysFollowsANewFormulaAndSoDoItsReaders() {
        Plan plan = plan(form(
                NUMBERS, "a, b, {object: net, compute: a * 3, recompute: always}, {object: total, compute: net + 1}"));

        assertThat(save(plan, "{'a': 2, 'net': 4, 'total': 5}", "{}").record())
                .isEqualTo(json("{'a': 2, 'net': 6, 'total': 7}"));
        assertThat(save(plan, "{'a': 2, 'net': 6, 'total': 99}", "{}").record())
                .isEqualTo(json("{'a': 2, 'net': 6, 'total': 99}"));
    }

    @Test
    void aComputedFieldWithNoStoredValueIsWorkedOutWhenOneThatReadsItIs() {
        Plan plan = plan(form(NUMBERS, "a, b, {object: net, compute: a * 3}, {object: total, compute: net + b}"));
        String stored = "{'a': 2, 'b': 1, 'total': 3}";

        assertThat(save(plan, stored, "{}").record()).isEqualTo(json(stored));
        assertThat(save(plan, stored, "{'b': 5}").record()).isEqualTo(json("{'a': 2, 'b': 5, 'net': 6, 'total': 11}"));
    }

    @Test
    void aComputedFieldThatTheSaveTurnsOnIsWorkedOut() {
        Plan plan = plan(form(NUMBERS, "a, b, {object: net, compute: a * 3, when: b > 0}"));

        assertThat(save(plan, "{'a': 2}", "{'b': 1}").record()).isEqualTo(json("{'a': 2, 'b': 1, 'net': 6}"));
    }

    @Test
    void aValueActionAppliesOnlyWhenItsSourceChanges() {
        Plan plan = plan(
                form(
                        "level, fee, name",
                        "{object: level, triggers: {value: gold, actions: ['fee:value:50']}}, {object: fee, readonly: true}, name"));

        assertThat(save(plan, "{'level': 'gold', 'fee': '40'}", "{'name': 'Kim'}")
                        .record())
                .containsEntry("fee", "40");
        assertThat(save(plan, "{'level': 'tin', 'fee': '40'}", "{'level': 'gold'}")
                        .record())
                .containsEntry("fee", "50");
    }

    @Test
    void aLongChainOfConditionsNeedsNoDeepStack() {
        StringBuilder objects = new StringBuilder("f0");
        StringBuilder elements = new StringBuilder("f0");
        Map<String, Object> stored = new HashMap<>(Map.of("f0", "x"));
        for (int i = 1; i < 3000; i++) {
            objects.append(", f").append(i);
            elements.append(", {object: f" + i + ", when: f" + (i - 1) + "}");
            stored.put("f" + i, "x");
        }
        Plan plan = plan(form(objects.toString(), elements.toString()));

        assertThat(plan.validate(Input.of(Map.of("f2990", "")).withStored(stored))
                        .record())
                .hasSize(2990);
    }
}
