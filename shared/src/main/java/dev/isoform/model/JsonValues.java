package dev.isoform.model;

import java.math.BigDecimal;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Copies defaults, option values and sidecars into their JSON types: String, Boolean, BigDecimal, List and Map. */
final class JsonValues {
    private static final int MAX_DEPTH = 32;

    private JsonValues() {}

    static @Nullable Object copy(@Nullable Object value) {
        return copy(value, 0);
    }

    static Object scalar(String what, Object value) {
        Object copy = copy(value);
        if (copy == null || copy instanceof List || copy instanceof Map) {
            throw new IllegalArgumentException(what + " must be text, a number, true or false");
        }
        return copy;
    }

    private static @Nullable Object copy(@Nullable Object value, int depth) {
        if (depth > MAX_DEPTH) {
            throw new IllegalArgumentException("a value is nested more than " + MAX_DEPTH + " deep, or holds itself");
        }
        if (value == null || value instanceof String || value instanceof Boolean || value instanceof BigDecimal) {
            return value;
        }
        if (value instanceof Number) {
            try {
                return new BigDecimal(value.toString());
            } catch (NumberFormatException e) {
                throw new IllegalArgumentException(value + " is not a finite number", e);
            }
        }
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        if (value instanceof CharSequence || value instanceof Character || value instanceof TemporalAccessor) {
            return value.toString();
        }
        if (value instanceof Collection<?> items) {
            List<@Nullable Object> list = new ArrayList<>();
            items.forEach(item -> list.add(copy(item, depth + 1)));
            return Collections.unmodifiableList(list);
        }
        if (value instanceof Map<?, ?> entries) {
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            entries.forEach((key, item) -> map.put(String.valueOf(key), copy(item, depth + 1)));
            return Collections.unmodifiableMap(map);
        }
        throw new IllegalArgumentException("a " + value.getClass().getName()
                + " has no JSON form; give text, a number, a boolean, a list or a map");
    }
}
