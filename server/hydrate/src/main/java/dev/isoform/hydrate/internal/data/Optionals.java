package dev.isoform.hydrate.internal.data;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Looks inside an {@link Optional}. */
public final class Optionals {
    private Optionals() {}

    /** Returns what an optional contains, null for an empty one, and any other value as it is. */
    public static @Nullable Object unwrap(@Nullable Object value) {
        return value instanceof Optional<?> optional ? optional.orElse(null) : value;
    }

    /** As {@link #unwrap}, and for the optionals of numbers too. */
    public static @Nullable Object unwrapAny(@Nullable Object value) {
        if (value instanceof OptionalInt number) {
            return number.isPresent() ? number.getAsInt() : null;
        }
        if (value instanceof OptionalLong number) {
            return number.isPresent() ? number.getAsLong() : null;
        }
        if (value instanceof OptionalDouble number) {
            return number.isPresent() ? number.getAsDouble() : null;
        }
        return unwrap(value);
    }
}
