package dev.isoform.hydrate.internal.strategy;

import dev.isoform.hydrate.Scope;
import dev.isoform.hydrate.Strategy;
import org.jspecify.annotations.Nullable;

/** A strategy from two one-way halves. */
public class TwoWayStrategy implements Strategy {
    private final Strategy in;
    private final Strategy out;

    public TwoWayStrategy(Strategy in, Strategy out) {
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
