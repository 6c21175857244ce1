package dev.isoform.web.internal.body;

import dev.isoform.engine.Plan;
import dev.isoform.engine.PlanField;
import dev.isoform.internal.state.Paths;
import dev.isoform.internal.value.Values;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Counts the fields that rows give a form. An empty row is three bytes to send, but kilobytes to check and to draw. */
public final class RowFields {
    private static final String ANY_ROW = ".*.";

    /** How many fields a row has, by its repeat's path. */
    private final Map<String, Integer> widths = new HashMap<>();

    private RowFields(Plan plan) {
        for (PlanField field : plan.allFields()) {
            int row = field.path().lastIndexOf(ANY_ROW);
            if (row >= 0) {
                widths.merge(field.path().substring(0, row), 1, Integer::sum);
            }
        }
    }

    public static long in(Map<String, ?> data, Plan plan) {
        RowFields counter = new RowFields(plan);
        return counter.widths.isEmpty() ? 0 : counter.count(data, "");
    }

    private long count(@Nullable Object data, String prefix) {
        long count = 0;
        for (Map.Entry<String, Object> entry : Paths.nest(Values.map(data)).entrySet()) {
            String path = prefix + entry.getKey();
            Integer width = widths.get(path);
            if (width != null) {
                for (Object row : rows(entry.getValue())) {
                    count += width + count(row, path + ANY_ROW);
                }
            } else if (entry.getValue() instanceof Map) {
                count += count(entry.getValue(), path + ".");
            }
        }
        return count;
    }

    private static Collection<Object> rows(@Nullable Object value) {
        return value instanceof Map ? Paths.nest(Values.map(value)).values() : Values.list(value);
    }
}
