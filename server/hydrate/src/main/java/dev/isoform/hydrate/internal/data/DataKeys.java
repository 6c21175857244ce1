package dev.isoform.hydrate.internal.data;

import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.TokenStreamContext;

/** What plain data is, and how keys such as {@code inner.list[0]} come apart. */
public final class DataKeys {
    private DataKeys() {}

    public static boolean isScalar(Object data) {
        return data instanceof String
                || data instanceof Number
                || data instanceof Boolean
                || data instanceof Character
                || data instanceof CharSequence;
    }

    public static boolean isPlain(Object data) {
        return data instanceof Map
                || isScalar(data)
                || data instanceof Collection
                || data.getClass().isArray();
    }

    /** The items of a collection or an array; else null. */
    public static @Nullable List<?> items(Object data) {
        if (data instanceof List<?> list) {
            return list;
        }
        if (data instanceof Collection<?> collection) {
            return new ArrayList<>(collection);
        }
        return data.getClass().isArray()
                ? IntStream.range(0, Array.getLength(data))
                        .mapToObj(index -> Array.get(data, index))
                        .toList()
                : null;
    }

    /** The first part of a key: {@code a} of {@code a.b} and of {@code a[b]}. */
    public static String head(String key) {
        for (int i = 1; i < key.length(); i++) {
            if (key.charAt(i) == '.' || (key.charAt(i) == '[' && key.indexOf(']', i) > 0)) {
                return i + 1 < key.length() ? key.substring(0, i) : key;
            }
        }
        return key;
    }

    /** The rest, as a key: {@code b.c} of {@code a.b.c}, {@code b[c]} of {@code a[b][c]}, and {@code []} of {@code a[]}. */
    public static String tail(String key) {
        String rest = key.substring(head(key).length());
        if (!rest.startsWith("[") || rest.startsWith("[]")) {
            return rest.startsWith(".") ? rest.substring(1) : rest;
        }
        int end = rest.indexOf(']');
        return rest.substring(1, end) + rest.substring(end + 1);
    }

    /** The entries by index, in order, or null unless there are some and every key is an index. */
    public static @Nullable Map<Integer, @Nullable Object> indexed(Map<?, ?> map) {
        DottedKeys dotted = new DottedKeys();
        map.forEach((key, value) -> dotted.put(String.valueOf(key), value));
        Map<String, @Nullable Object> nested = dotted.nested();
        Map<Integer, @Nullable Object> indexed = new TreeMap<>();
        for (Map.Entry<String, @Nullable Object> entry : nested.entrySet()) {
            String key = entry.getKey();
            if (key.isEmpty() || key.length() > 9 || !key.chars().allMatch(c -> c >= '0' && c <= '9')) {
                return null;
            }
            indexed.put(Integer.valueOf(key), entry.getValue());
        }
        return indexed.isEmpty() || indexed.size() < nested.size() ? null : indexed;
    }

    /** Where Jackson is, as a dotted path. */
    public static String path(@Nullable TokenStreamContext context) {
        Deque<String> parts = new ArrayDeque<>();
        for (TokenStreamContext at = context; at != null; at = at.getParent()) {
            if (at.hasPathSegment()) {
                parts.addFirst(at.inObject() ? at.currentName() : String.valueOf(at.getCurrentIndex()));
            }
        }
        return String.join(".", parts);
    }
}
