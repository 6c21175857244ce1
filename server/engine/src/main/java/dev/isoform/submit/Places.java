package dev.isoform.submit;

import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the places in a record that a field's path names. In {@code lines.*.price}, the star is every row. */
final class Places {
    private static final Pattern ROW_NUMBER = Pattern.compile("(?<=\\.)[0-9]+(?=\\.)");

    private Places() {}

    /** The field's path for one place: {@code lines.*.price} for {@code lines.2.price}. */
    static String pattern(String path) {
        return ROW_NUMBER.matcher(path).replaceAll("*");
    }

    static List<Object> values(Map<String, ?> record, String path) {
        List<Object> found = new ArrayList<>();
        collect(record, path.split("\\.", -1), 0, found);
        return found;
    }

    private static void collect(@Nullable Object value, String[] steps, int at, List<Object> found) {
        if (value == null) {
            return;
        }
        if (at == steps.length) {
            found.add(value);
        } else if (value instanceof Map<?, ?> map) {
            collect(map.get(steps[at]), steps, at + 1, found);
        } else if (value instanceof List<?> rows && steps[at].equals("*")) {
            rows.forEach(row -> collect(row, steps, at + 1, found));
        }
    }

    /** A copy of the record with each value at the path changed. */
    static Map<String, Object> replace(Map<String, Object> record, String path, UnaryOperator<Object> change) {
        return Values.map(replace(record, path.split("\\.", -1), 0, change));
    }

    private static Object replace(Object value, String[] steps, int at, UnaryOperator<Object> change) {
        if (at == steps.length) {
            return change.apply(value);
        }
        if (value instanceof Map<?, ?>) {
            Map<String, Object> copy = new LinkedHashMap<>(Values.map(value));
            copy.computeIfPresent(steps[at], (key, inner) -> replace(inner, steps, at + 1, change));
            return copy;
        }
        if (value instanceof List<?> rows && steps[at].equals("*")) {
            return rows.stream().map(row -> replace(row, steps, at + 1, change)).toList();
        }
        return value;
    }
}
