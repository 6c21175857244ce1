package dev.isoform.e2e.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.e2e.proof.Sample.Sort;
import dev.isoform.internal.plan.Blueprint;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.state.Editor;
import dev.isoform.internal.state.EvaluationInput;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.Mode;
import dev.isoform.internal.state.Paths;
import dev.isoform.internal.state.Results;
import dev.isoform.internal.state.ScopeState;
import dev.isoform.internal.state.State;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Somebody fills in a live form at random: values, confirmations, rows, and a midnight now and then. */
final class Visit {
    final Editor editor;
    final State state;

    private final Dice dice;
    private final InputGenerator inputs;
    private final Sample sample;
    private final Map<String, Object> stored;
    private final Map<String, Sample.Field> byName = new HashMap<>();
    private final List<String> history = new ArrayList<>();
    private String today = Corpus.TODAY;

    /** @param stored what the caller may see of the record, or null for a new one */
    Visit(Dice dice, Sample sample, Blueprint plan, Map<String, Object> stored) {
        this.dice = dice;
        this.sample = sample;
        this.stored = stored;
        inputs = new InputGenerator(dice);
        index(sample.fields());
        EvaluationInput given = given();
        given.live = true;
        state = State.evaluate(plan, given);
        editor = new Editor(state, (script, source) -> {});
        editor.open();
    }

    private void index(List<Sample.Field> fields) {
        for (Sample.Field field : fields) {
            byName.put(field.path(), field);
            index(field.row());
        }
    }

    private EvaluationInput given() {
        EvaluationInput given = new EvaluationInput(today);
        given.typed = true;
        given.stored = stored;
        return given;
    }

    void passMidnight() {
        today = LocalDate.parse(today).plusDays(1).toString();
        history.add("today is " + today);
        editor.setToday(today);
    }

    /** Makes one edit. A page's script can also set a field that is hidden or disabled. */
    void edit() {
        List<FieldState> open = state.fields().stream()
                .filter(field -> !field.field.is(Field.LOCKED))
                .filter(field -> field.mode() == Mode.EDITABLE || (!field.field.is(Field.REPEAT) && dice.chance(30)))
                .toList();
        if (open.isEmpty()) {
            return;
        }
        FieldState field = dice.pick(open);
        Sample.Field known = byName.get(field.field.path());
        if (field.misfits() && field.mode() == Mode.EDITABLE && dice.chance(40)) {
            boolean wanted = dice.chance(70);
            history.add(field.path() + Field.DISCARD + " = " + wanted);
            editor.discard(field, wanted);
            return;
        }
        if (known.sort() == Sort.REPEAT) {
            rearrange(field);
            editor.follow();
            return;
        }
        Object value = dice.chance(12) ? null : InputGenerator.parsed(inputs.value(known, 12));
        boolean confirming = known.confirmed() && dice.chance(50);
        history.add(field.path() + (confirming ? Field.CONFIRMATION : "") + " = " + Json.write(value));
        if (confirming) {
            editor.confirm(field, value);
        } else {
            editor.edit(field, value);
        }
    }

    private void rearrange(FieldState repeat) {
        List<ScopeState> rows = new ArrayList<>(repeat.rows());
        int kind = rows.isEmpty() ? 0 : dice.below(4);
        int at = dice.below(Math.max(1, rows.size()));
        if (kind < 2) {
            history.add("add to " + repeat.path());
            rows.add(editor.addRow(repeat));
        } else if (kind == 2) {
            history.add("remove " + repeat.path() + "." + at);
            editor.removeRow(repeat, at);
            rows.remove(at);
        } else {
            int to = dice.below(rows.size());
            history.add("move " + repeat.path() + "." + at + " to " + to);
            editor.moveRow(repeat, at, to);
            rows.add(to, rows.remove(at));
        }
        if (repeat.mode() == Mode.EDITABLE) {
            assertThat(repeat.rows()).as(this::toString).isEqualTo(rows);
        }
    }

    /** What the controls hold now, evaluated with no memory of the edits. */
    State afresh() {
        EvaluationInput given = given();
        given.values = Results.data(state.root, Results.DRAFT);
        addPrivateEntries(state.root, given.values);
        return State.evaluate(state.plan, given);
    }

    /** A draft leaves out passwords and files. */
    private static void addPrivateEntries(ScopeState scope, Map<String, Object> values) {
        for (FieldState field : scope.fields) {
            if (field.field.is(Field.SECRET | Field.FILE)) {
                Map<String, Object> holder = Paths.holder(values, field.field);
                if (!field.field.is(Field.SECRET) || !Values.isEmpty(field.entered())) {
                    holder.put(field.field.name, field.entered());
                }
                holder.put(field.field.name + Field.CONFIRMATION, field.confirmation());
                holder.put(field.field.name + Field.DISCARD, field.isDiscarded());
            }
            List<Object> rows = field.field.is(Field.REPEAT) ? Values.list(Paths.get(values, field.field)) : List.of();
            for (int i = 0; i < rows.size(); i++) {
                addPrivateEntries(field.enteredRows().get(i), Values.map(rows.get(i)));
            }
        }
    }

    /** All that it takes to repeat the visit. */
    @Override
    public String toString() {
        return sample.json() + "\nstored " + Json.write(stored) + "\nafter " + history + "\n";
    }
}
