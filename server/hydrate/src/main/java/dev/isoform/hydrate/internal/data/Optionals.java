package dev.isoform.hydrate.internal.data;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Looks inside an {@link Optional}. */
public final class Optionals {
    private Optionals() {}

    /** Returns what an optional contains, null for an empty one, and any other value as it is. */
    public static @Nullable Object unwrap(@Nullable Object value) {
        return value instanceof Optional<?> optional ? optional.orElse(null) : value;
    }
}
