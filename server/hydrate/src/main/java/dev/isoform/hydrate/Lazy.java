package dev.isoform.hydrate;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A related object that is loaded when it is first asked for. The data holds only its key, and extracting gives the key
 * back without loading. See {@link Strategies#lazy}.
 */
public final class Lazy<T> implements Supplier<T> {
    private final Object key;
    private final Supplier<? extends T> loader;
    private @Nullable T value;

    private Lazy(Object key, Supplier<? extends T> loader) {
        this.key = key;
        this.loader = loader;
    }

    public static <T> Lazy<T> of(Object key, Supplier<? extends T> loader) {
        return new Lazy<>(key, loader);
    }

    @JsonValue
    public Object key() {
        return key;
    }

    /** Loads the object, once. */
    @Override
    public synchronized T get() {
        if (value == null) {
            value = Objects.requireNonNull(loader.get(), "the loader gave null");
        }
        return value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Lazy<?> lazy && key.equals(lazy.key);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }

    @Override
    public String toString() {
        return "Lazy[" + key + "]";
    }
}
