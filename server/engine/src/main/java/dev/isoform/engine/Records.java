package dev.isoform.engine;

import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.plan.Node;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.Mode;
import dev.isoform.internal.state.Paths;
import dev.isoform.internal.state.Scope;
import dev.isoform.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Goes between a state and a stored record. */
final class Records {
    private Records() {}

    static Map<String, Object> toJava(Map<String, Object> values) {
        return Values.map(JavaValues.out(values));
    }

    /** The row node of each repeat of a form or row. */
    static Map<Field, Node> rows(Node scope) {
        Map<Field, Node> rows = new LinkedHashMap<>();
        collectRows(scope, scope, rows);
        return rows;
    }

    private static void collectRows(Node scope, Node node, Map<Field, Node> into) {
        for (Node child : node.children) {
            if (child.kind.equals(Node.REPEAT)) {
                into.put(scope.fields.get(child.field), child.children.get(0));
            } else if (!child.children.isEmpty()) {
                collectRows(scope, child, into);
            }
        }
    }

    /** What was stored for a form or row, with its fields' results over it. */
    static Map<String, Object> merge(Scope scope) {
        Map<String, Object> record = new LinkedHashMap<>();
        if (scope.stored != null) {
            record.putAll(Values.map(JavaValues.in(scope.stored)));
        }
        if (scope.repeat != null && !scope.rowId.equals(record.get(Paths.ROW_ID))) {
            record.put(Paths.ROW_ID, newRowId());
        }
        for (FieldState field : scope.fields) {
            if (!isOutOfReach(field)) {
                put(record, field.field, field.field.is(Field.REPEAT) ? mergeRows(field) : field.value());
            }
        }
        return record;
    }

    /** Whether the record's value of a field differs from the stored one. A repeat's rows answer for themselves. */
    static boolean changes(FieldState field) {
        if (field.field.is(Field.REPEAT)) {
            return !isOutOfReach(field) && field.value() == null && field.stored != null;
        }
        return !isOutOfReach(field) && !Values.same(field.value(), field.stored);
    }

    /** Hiding a field must not let a role erase what it may not write. */
    private static boolean isOutOfReach(FieldState field) {
        return field.mode() == Mode.ABSENT && field.field.is(Field.LOCKED | Field.GUARDED_ROWS);
    }

    private static @Nullable Object mergeRows(FieldState repeat) {
        return repeat.value() == null
                ? null
                : repeat.rows().stream().map(Records::merge).toList();
    }

    private static void put(Map<String, Object> record, Field field, @Nullable Object value) {
        Map<String, Object> holder = Paths.holder(record, field);
        if (value == null || Values.isEmpty(value)) {
            holder.remove(field.name);
        } else {
            holder.put(field.name, value);
        }
        if (holder.isEmpty() && !field.segment.isEmpty()) {
            record.remove(field.segment);
        }
    }

    /** It need only differ from those of the other rows, and starts with a letter so that it never reads as a number. */
    private static String newRowId() {
        return "r" + Long.toString(ThreadLocalRandom.current().nextLong(1L << 56), Character.MAX_RADIX);
    }

    /** The part of a stored record or row that a plan's caller may see. */
    static Map<String, Object> reveal(Node scope, Map<String, Object> stored) {
        Map<String, Object> shown = new LinkedHashMap<>();
        Object id = stored.get(Paths.ROW_ID);
        if (id != null && scope.kind.equals(Node.ROW)) {
            shown.put(Paths.ROW_ID, id);
        }
        for (Field field : scope.fields) {
            Object value = field.is(Field.CONCEALED | Field.SECRET) ? null : Paths.get(stored, field);
            if (value != null && field.is(Field.REPEAT)) {
                Node row = Objects.requireNonNull(rows(scope).get(field));
                value = Values.list(value).stream()
                        .map(item -> reveal(row, Values.map(item)))
                        .toList();
            } else if (!field.is(Field.FILE) && Values.items(value).stream().anyMatch(Map.class::isInstance)) {
                // Under an earlier definition this was a segment or a repeat, and may hold concealed values.
                value = null;
            }
            if (value != null && !Values.isEmpty(value)) {
                Paths.holder(shown, field).put(field.name, value);
            }
        }
        return shown;
    }
}
