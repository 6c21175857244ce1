package dev.isoform.hydrate;

import org.jspecify.annotations.Nullable;

/**
 * Changes a value on its way in and, if need be, on its way out, where a value's strategies run last to first. It is not
 * called for null. It turns data down by {@link Scope#refuse}, or by throwing {@link IllegalArgumentException}.
 *
 * @see Strategies
 */
@FunctionalInterface
public interface Strategy {
    /** Gives other data, to be converted as usual, or the finished object. It must not change the data it is given. */
    @Nullable
    Object hydrate(Object data, Scope scope);

    /** Gives what is written for a value: plain data, or an object to be extracted as usual. */
    default @Nullable Object extract(Object value, Scope scope) {
        return value;
    }
}
