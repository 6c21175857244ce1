package dev.isoform.engine.internal.record;

import dev.isoform.engine.internal.resolve.RecordField;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.rule.Converted;
import dev.isoform.internal.rule.Spelling;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.Mode;
import dev.isoform.internal.state.State;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the computed values of a stored record that today's formulas would give differently. */
public final class StaleValues {
    private StaleValues() {}

    /**
     * Returns the fields whose stored value differs from what their formula gives.
     *
     * @param stored the state of the record
     * @param fresh the state of the record {@linkplain #withoutComputed without its computed values}
     * @param unknown the fields of the fresh state whose sidecars could not be looked up
     */
    public static List<FieldState> in(State stored, State fresh, Predicate<FieldState> unknown) {
        FormulaInputs unknowable = new FormulaInputs(unknown);
        List<FieldState> stale = new ArrayList<>();
        for (FieldState field : fresh.fields()) {
            if (field.field.compute == null || field.field.is(Field.RECOMPUTED) || field.mode() != Mode.FIXED) {
                continue;
            }
            FieldState kept = stored.field(field.path());
            if (kept != null && !Values.isEmpty(kept.stored) && !unknowable.reach(field)) {
                Object now = read(field, field.field.compute.evaluate(field.scope));
                if (!Values.same(now, read(field, kept.stored))) {
                    stale.add(kept);
                }
            }
        }
        return stale;
    }

    private static @Nullable Object read(FieldState field, @Nullable Object value) {
        Converted read = field.field.rules.convert(value, Spelling.API);
        return (read.failure() == null ? read : field.field.rules.convert(Values.text(value), Spelling.API)).value();
    }

    /** Returns a copy of a record or row with no value for any computed field. */
    public static Map<String, Object> withoutComputed(List<RecordField> fields, Map<String, Object> record) {
        return without(fields, "", record);
    }

    private static Map<String, Object> without(List<RecordField> fields, String prefix, Map<String, Object> holder) {
        Map<String, Object> copy = new LinkedHashMap<>();
        holder.forEach((key, value) -> {
            RecordField field = RecordField.at(List.of(prefix + key), fields);
            if (field == null) {
                copy.put(key, value instanceof Map ? without(fields, prefix + key + ".", Values.map(value)) : value);
            } else if (field.isRepeat() && Values.isRows(value)) {
                copy.put(key, Values.each(value, row -> withoutComputed(field.row, Values.map(row))));
            } else if (!field.computed) {
                copy.put(key, value);
            }
        });
        return copy;
    }
}
