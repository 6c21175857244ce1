package dev.isoform.engine;

import dev.isoform.engine.internal.record.Holders;
import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.Mode;
import dev.isoform.internal.state.Paths;
import dev.isoform.internal.state.ScopeState;
import dev.isoform.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/** Goes between a state and a stored record. */
final class Records {
    private Records() {}

    static Map<String, Object> toJava(Map<String, Object> values) {
        return Values.map(JavaValues.out(values));
    }

    /** What was stored for a form or row, with what the save has changed. */
    static Map<String, Object> merge(ScopeState scope) {
        Map<String, Object> record = new LinkedHashMap<>();
        if (scope.stored != null) {
            record.putAll(scope.stored);
        }
        if (scope.repeat != null && !scope.rowId.equals(record.get(Paths.ROW_ID))) {
            record.put(Paths.ROW_ID, newRowId());
        }
        for (FieldState field : scope.fields) {
            if (field.field.is(Field.REPEAT) && field.value() != null) {
                Holders.put(record, field.field.path(), mergeRows(field));
            } else if (!field.isKept() && !isOutOfReach(field)) {
                Holders.put(record, field.field.path(), field.value());
            }
        }
        return record;
    }

    /** Whether the record's value of a field differs from the stored one. A repeat's rows answer for themselves. */
    static boolean changes(FieldState field) {
        if (field.isKept() || isOutOfReach(field)) {
            return false;
        }
        return field.field.is(Field.REPEAT)
                ? field.value() == null && field.stored != null
                : !Values.same(field.value(), field.stored);
    }

    /** Hiding a field must not let a role erase what it may not write. */
    private static boolean isOutOfReach(FieldState field) {
        return field.mode() == Mode.ABSENT && field.field.is(Field.LOCKED | Field.GUARDED_ROWS);
    }

    private static Object mergeRows(FieldState repeat) {
        return repeat.rows().stream().map(Records::merge).toList();
    }

    /** It need only differ from those of the other rows, and starts with a letter so that it never reads as a number. */
    private static String newRowId() {
        return "r" + Long.toString(ThreadLocalRandom.current().nextLong(1L << 56), Character.MAX_RADIX);
    }
}
