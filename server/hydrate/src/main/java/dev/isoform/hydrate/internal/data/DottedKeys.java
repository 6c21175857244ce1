package dev.isoform.hydrate.internal.data;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The keys that began with one name, each without that name. They come apart one level at a time, as the types ask for
 * it, so a map of text keeps the dots in its keys.
 */
public final class DottedKeys extends LinkedHashMap<String, @Nullable Object> {
    private static final long serialVersionUID = 1L;

    /**
     * Adds a value to what a name has so far, or gives null if both claim the same place.
     *
     * @param within the rest of the key; empty if the value is the name's own
     */
    public static @Nullable DottedKeys join(@Nullable Object soFar, String within, @Nullable Object value) {
        DottedKeys joined = soFar instanceof DottedKeys own ? own : new DottedKeys();
        if (joined != soFar && soFar != null && !joined.addAll(soFar)) {
            return null;
        }
        if (within.equals("[]")) {
            List<?> items = value == null ? null : DataKeys.items(value);
            for (Object item : items == null ? Collections.singletonList(value) : items) {
                if (!joined.add(String.valueOf(joined.size()), item)) {
                    return null;
                }
            }
            return joined;
        }
        return (within.isEmpty() ? value != null && joined.addAll(value) : joined.add(within, value)) ? joined : null;
    }

    /** The same data by the first part of each key. A key that clashes with another stays whole. */
    public Map<String, @Nullable Object> nested() {
        Map<String, @Nullable Object> nested = new LinkedHashMap<>();
        forEach((key, value) -> {
            if (DataKeys.head(key).equals(key)) {
                nested.put(key, value);
            }
        });
        forEach((key, value) -> {
            String head = DataKeys.head(key);
            if (!head.equals(key)) {
                DottedKeys joined = join(nested.get(head), DataKeys.tail(key), value);
                nested.put(joined == null ? key : head, joined == null ? value : joined);
            }
        });
        return nested;
    }

    private boolean addAll(Object whole) {
        if (whole instanceof Map<?, ?> map) {
            return map.entrySet().stream().allMatch(entry -> add(String.valueOf(entry.getKey()), entry.getValue()));
        }
        List<?> items = DataKeys.items(whole);
        return items != null && IntStream.range(0, items.size()).allMatch(i -> add(String.valueOf(i), items.get(i)));
    }

    private boolean add(String key, @Nullable Object value) {
        if (containsKey(key)) {
            return false;
        }
        put(key, value);
        return true;
    }
}
