package dev.isoform.hydrate;

import org.jspecify.annotations.Nullable;

/** A strategy from two one-way halves. */
class TwoWayStrategy implements Strategy {
    private final Strategy in;
    private final Strategy out;

    TwoWayStrategy(Strategy in, Strategy out) {
        this.in = in;
        this.out = out;
    }

    @Override
    public @Nullable Object hydrate(Object data, Scope scope) {
        return in.hydrate(data, scope);
    }

    @Override
    public @Nullable Object extract(Object value, Scope scope) {
        return out.hydrate(value, scope);
    }
}
