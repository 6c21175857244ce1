package dev.isoform.model;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What every part of the model is made of: named properties, of which only those that differ from their default are
 * held. So equal meanings are equal values, and a new property changes no constructor. It cannot be extended, and is
 * public only because Java infers it as the type of a list of different parts.
 */
public abstract class Part<P> {
    private final Map<String, Object> properties;

    Part(Map<String, Object> properties) {
        this.properties = properties;
    }

    abstract P copy(Map<String, Object> changed);

    /** A copy with one property set, or unset if the value is null or an empty part. */
    final P set(String key, @Nullable Object value) {
        Map<String, Object> changed = new LinkedHashMap<>(properties);
        if (value == null || (value instanceof Part<?> part && part.properties.isEmpty())) {
            changed.remove(key);
        } else {
            changed.put(key, value);
        }
        return copy(changed);
    }

    final P set(String key, Object value, Object fallback) {
        return set(key, value.equals(fallback) ? null : value);
    }

    final P setList(String key, Collection<?> items) {
        return set(key, List.copyOf(items), List.of());
    }

    @SuppressWarnings("unchecked") // Each key is written and read by one pair of typed methods.
    final <T> T get(String key, T fallback) {
        return (T) properties.getOrDefault(key, fallback);
    }

    final <T> @Nullable T find(String key, Class<T> type) {
        return type.cast(properties.get(key));
    }

    final @Nullable String string(String key) {
        return find(key, String.class);
    }

    /** The expression that a flag has in place of true or false. */
    final @Nullable String condition(String flag) {
        return properties.get(flag) instanceof String written ? written.substring(1) : null;
    }

    final P setCondition(String flag, @Nullable String expression) {
        return expression == null && condition(flag) == null
                ? copy(properties)
                : set(flag, expression == null ? null : "=" + expression);
    }

    final Map<String, Object> held() {
        return Collections.unmodifiableMap(properties);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Part<?> part && getClass() == part.getClass() && properties.equals(part.properties);
    }

    @Override
    public final int hashCode() {
        return properties.hashCode();
    }

    /** For reading in a debugger or a failed test; the layout is not promised. */
    @Override
    public String toString() {
        return getClass().getSimpleName() + properties;
    }
}
