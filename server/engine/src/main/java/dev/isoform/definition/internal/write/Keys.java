package dev.isoform.definition.internal.write;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A mapping that is being written, from which whatever is unset or the default is left out. */
final class Keys {
    private final Map<String, @Nullable Object> entries = new LinkedHashMap<>();

    Keys put(String key, @Nullable Object value) {
        return value == null ? this : always(key, value);
    }

    Keys put(String key, Object value, Object fallback) {
        return value.equals(fallback) ? this : always(key, value);
    }

    Keys always(String key, @Nullable Object value) {
        entries.put(key, value);
        return this;
    }

    <T> Keys list(String key, List<T> items, Function<T, Object> writer) {
        return put(key, items.stream().map(writer).toList(), List.of());
    }

    /** A list of words, which needs no brackets around a single one. */
    Keys words(String key, List<?> words) {
        return put(key, words.size() == 1 ? words.get(0) : words, List.of());
    }

    Map<String, @Nullable Object> map() {
        return entries;
    }

    /** The mapping, or null if it is empty. */
    @Nullable
    Object orNull() {
        return entries.isEmpty() ? null : entries;
    }

    /** The value of the key if there is no other, else the mapping. */
    Object orOnly(String key) {
        Object only = entries.size() == 1 ? entries.get(key) : null;
        return only == null ? entries : only;
    }
}
