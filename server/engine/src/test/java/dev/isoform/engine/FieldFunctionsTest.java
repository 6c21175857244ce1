package dev.isoform.engine;

import static dev.isoform.engine.Fixtures.errors;
import static dev.isoform.engine.Fixtures.form;
import static dev.isoform.engine.Fixtures.json;
import static dev.isoform.engine.Fixtures.plan;
import static dev.isoform.engine.Fixtures.problems;
import static dev.isoform.engine.Fixtures.save;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The functions and macros that read more than a field's value. */
class FieldFunctionsTest {
    private static final String ROW = """
            {name: item, population: [{label: Ink, value: i, sidecar: 3}, {label: Pen, value: p, sidecar: 5}]},
            {name: count, presentation: number}, {name: cost, presentation: number, roles: {guest: none}}""";
    private static final String LINES = "{type: repeat, name: lines, segment: rows, elements: [item, count, cost]}";

    private static String computing(String expression) {
        return form("result", ROW, LINES + ", {object: result, compute: \"" + expression + "\"}");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '§', textBlock = """
            lines.exists(line, line.count > 3) ~ true
            lines.all(line, line.count > 0) ~ false
            sum(lines.map(line, line.count * line.item.sidecar)) ~ 26
            lines.filter(line, line.count > 1).map(line, label(line.item)).join('+') ~ Ink+Pen
            lines.filter(line, true).filter(line, line.count > 2)[0].item ~ p
            lines.all(a, size(lines.filter(b, a.item == b.item)) == 1) ~ false
            concat(label(lines.*.item)) ~ InkInkPen
            """)
    void aMacroReadsTheFieldsOfEachRow(String expression, String result) {
        Verdict verdict = plan(computing(expression))
                .validate(json("{'lines': [{'item': 'i', 'count': 2}, {'item': 'i'}, {'item': 'p', 'count': 4}]}"));

        assertThat(verdict.data()).containsEntry("result", result);
    }

    @Test
    void aMisspelledFieldOfARowIsALoadError() {
        assertThat(problems(computing("lines.exists(line, line.cont > 3)")))
                .singleElement()
                .asString()
                .contains("did you mean \"lines.*.count\"?");
    }

    @Test
    void aMacroThatReadsAConcealedFieldStaysOnTheServer() {
        Plan plan = plan(form("name", ROW, "name, " + LINES)
                + "\nchecks: [{test: 'lines.all(line, line.cost < 4321)', message: Too dear, at: name}]");

        assertThat(plan.json()).doesNotContain("4321", "Too dear");
    }

    @Test
    void storedIsTheValueBeforeTheSave() {
        Plan plan = plan(
                form("status, {name: paid, presentation: number}, {name: total, presentation: number}", """
                status, paid, {object: total, compute: "sum(stored(total), paid)"}""") + """

                checks: [{test: "stored(status) != 'closed' || status == 'closed'", message: It stays closed., at: status}]""");

        assertThat(errors(save(plan, "{'status': 'closed'}", "{'status': 'open'}")))
                .containsExactly("status:check");
        assertThat(errors(save(plan, "{'status': 'open'}", "{'status': 'closed'}")))
                .isEmpty();
        assertThat(plan.validate(json("{'paid': 5}")).data()).isEqualTo(json("{'paid': 5, 'total': 5}"));
        assertThat(save(plan, "{'paid': 5, 'total': 5}", "{'paid': 2}").data())
                .isEqualTo(json("{'paid': 2, 'total': 7}"));
        assertThat(save(plan, "{'paid': 2, 'total': 7}", "{'status': 'open'}").data())
                .containsAllEntriesOf(json("{'total': 7}"));
    }
}
