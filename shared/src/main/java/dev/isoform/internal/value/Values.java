package dev.isoform.internal.value;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What every part agrees on about a value: null, a String, a Boolean, a {@link Decimal}, a List or a Map. */
public final class Values {
    private Values() {}

    /** Stands in for input that no value can hold, such as 1e9999999. It is a map, so every field refuses it. */
    public static Map<String, Object> unreadable() {
        Map<String, Object> marker = new LinkedHashMap<>();
        marker.put("unreadable", true);
        return marker;
    }

    /** Absent, null, "" and []. Zero and false are answers. */
    public static boolean isEmpty(@Nullable Object value) {
        if (value instanceof String text) {
            return text.isEmpty();
        }
        return value == null || (!isScalar(value) && value instanceof List<?> list && list.isEmpty());
    }

    /** Text, a number or a boolean. Ask this first: on the JVM, a test for an interface that fails is slow. */
    public static boolean isScalar(@Nullable Object value) {
        return value instanceof String || value instanceof Decimal || value instanceof Boolean;
    }

    /** Whether a value counts as yes in a condition: anything but empty, false and zero. */
    public static boolean isTrue(@Nullable Object value) {
        if (value instanceof Boolean flag) {
            return flag;
        }
        return value instanceof Decimal number ? number.signum() != 0 : !isEmpty(value);
    }

    /** A scalar as text, nothing for null, and JSON for the rest. */
    public static String text(@Nullable Object value) {
        if (value instanceof String text) {
            return text;
        }
        return value == null ? "" : isScalar(value) ? value.toString() : Json.write(value);
    }

    /** A number, or text that spells one canonically. */
    public static @Nullable Decimal number(@Nullable Object value) {
        return value instanceof Decimal number ? number : value instanceof String text ? Decimal.parse(text) : null;
    }

    /**
     * Equal as a choice, which a page can only post as text: 1 and "1" are the same, and so are all empties, and an é of
     * one character and of two.
     */
    public static boolean same(@Nullable Object a, @Nullable Object b) {
        if (a instanceof Decimal || b instanceof Decimal) {
            Decimal number = number(a);
            return number != null && number.equals(number(b));
        }
        if (isEmpty(a)) {
            return isEmpty(b);
        }
        String one = text(a);
        String other = text(b);
        return one.equals(other)
                || (!(isLatin(one) && isLatin(other)) && Accents.composed(one).equals(Accents.composed(other)));
    }

    /** Whether all its characters come before the first combining accent, so that composing would change nothing. */
    private static boolean isLatin(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x300) {
                return false;
            }
        }
        return true;
    }

    /** The place of the last item that is the {@linkplain #same same} as a value, or -1. */
    public static int indexOf(List<Object> items, @Nullable Object wanted) {
        int index = items.size() - 1;
        while (index >= 0 && !same(items.get(index), wanted)) {
            index--;
        }
        return index;
    }

    /** Whether a value is an uploaded file as a record holds it. */
    public static boolean isFile(@Nullable Object value) {
        return value instanceof Map<?, ?> map
                && map.size() == 4
                && map.containsKey("id")
                && map.containsKey("name")
                && map.containsKey("type")
                && map.containsKey("size");
    }

    /** Whether a value is the rows of a repeat. */
    public static boolean isRows(@Nullable Object value) {
        boolean rows = value instanceof List;
        for (Object item : list(value)) {
            rows &= item instanceof Map && !isFile(item);
        }
        return rows;
    }

    /** A list as itself, an empty value as no items, and any other as the only one. */
    public static List<Object> items(@Nullable Object value) {
        if (!isScalar(value) && value instanceof List) {
            return list(value);
        }
        List<Object> items = new ArrayList<>();
        if (value != null && !isEmpty(value)) {
            items.add(value);
        }
        return items;
    }

    /** The value if it is a map, else a new empty one. */
    @SuppressWarnings("unchecked") // The keys of a value's maps are always text.
    public static Map<String, Object> map(@Nullable Object value) {
        return value instanceof Map ? (Map<String, Object>) value : new LinkedHashMap<>();
    }

    /** The value if it is a list, else a new empty one. */
    @SuppressWarnings("unchecked") // Any list can be read as a list of objects.
    public static List<Object> list(@Nullable Object value) {
        return value instanceof List ? (List<Object>) value : new ArrayList<>();
    }

    /** Reads each item, if the value is a list. */
    public static <T> List<T> each(@Nullable Object value, Function<Object, T> reader) {
        List<T> read = new ArrayList<>();
        if (value instanceof List<?> items) {
            for (int i = 0; i < items.size(); i++) {
                read.add(reader.apply(items.get(i)));
            }
        }
        return read;
    }

    public static int integer(@Nullable Object value, int fallback) {
        if (value instanceof Decimal number) {
            return number.intValue();
        }
        return value instanceof Integer number ? number : fallback;
    }

    public static boolean flag(@Nullable Object value) {
        return value instanceof Boolean flag && flag;
    }
}
