package dev.isoform.definition.internal.write;

import dev.isoform.internal.value.Json;
import java.util.Collection;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Lays out JSON values for people: a list or a mapping that fits on its line stays there. */
public final class JsonText {
    private static final int WIDTH = 100;

    private JsonText() {}

    public static String of(Map<String, ?> document) {
        return broken(document, "") + "\n";
    }

    /** The lines between a mapping's braces, for a document that is written piece by piece. */
    public static String members(Map<String, ?> mapping, String indent) {
        StringJoiner lines = new StringJoiner(",\n" + indent, indent, "");
        mapping.entrySet().forEach(member -> lines.add(write(member, indent, indent.length())));
        return lines.toString();
    }

    /** Whether the value, written on one line from this column on, ends within the width. */
    static boolean fits(@Nullable Object value, int column) {
        return room(value, WIDTH - column) >= 0;
    }

    /** What is left of the room after the value; it stops counting once there is none. */
    private static int room(@Nullable Object value, int before) {
        Collection<?> items = items(value);
        if (items == null) {
            return value instanceof Map.Entry<?, ?> entry
                    ? room(entry.getValue(), room(entry.getKey(), before) - 2)
                    : before - String.valueOf(value).length() - 2;
        }
        int left = before;
        for (Object item : items) {
            if (left < 0) {
                break;
            }
            left = room(item, left - 2);
        }
        return left;
    }

    private static @Nullable Collection<?> items(@Nullable Object value) {
        return value instanceof Map<?, ?> map ? map.entrySet() : value instanceof Collection<?> list ? list : null;
    }

    private static String write(@Nullable Object value, String indent, int column) {
        if (value instanceof Map.Entry<?, ?> entry) {
            String key = Json.write(entry.getKey()) + ": ";
            return key + write(entry.getValue(), indent, column + key.length());
        }
        Collection<?> items = items(value);
        if (value == null || items == null) {
            return value instanceof String ? Json.write(value) : String.valueOf(value);
        }
        if (!items.isEmpty() && !fits(value, column)) {
            return broken(value, indent);
        }
        StringJoiner line = value instanceof Map ? new StringJoiner(", ", "{", "}") : new StringJoiner(", ", "[", "]");
        items.forEach(item -> line.add(write(item, "", 0)));
        return line.toString();
    }

    private static String broken(Object container, String indent) {
        String inner = indent + "  ";
        boolean isMap = container instanceof Map;
        StringJoiner lines =
                new StringJoiner(",\n" + inner, (isMap ? "{\n" : "[\n") + inner, "\n" + indent + (isMap ? "}" : "]"));
        for (Object item : isMap ? ((Map<?, ?>) container).entrySet() : (Collection<?>) container) {
            lines.add(write(item, inner, inner.length()));
        }
        return lines.toString();
    }
}
