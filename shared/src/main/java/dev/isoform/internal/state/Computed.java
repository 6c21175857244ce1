package dev.isoform.internal.state;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A memo of whatever a function gives. */
final class Computed<T> extends Memo {
    private final @Nullable Memo shownWith;
    private final Supplier<T> function;
    private @Nullable T value;

    /** @param shownWith the answer whose elements show this one too */
    Computed(State state, @Nullable Memo shownWith, Supplier<T> function) {
        super(state);
        this.shownWith = shownWith;
        this.function = function;
    }

    T get() {
        need();
        return Objects.requireNonNull(value);
    }

    @Override
    void compute() {
        value = function.get();
    }

    @Override
    void touch() {
        if (shownWith != null) {
            shownWith.touch();
        }
    }
}
