package dev.isoform.hydrate.internal.strategy;

import dev.isoform.hydrate.Strategy;

/** A hook on all properties, which says nothing about what any one's data looks like. */
public final class EveryPropertyStrategy extends TwoWayStrategy {
    public EveryPropertyStrategy(Strategy strategy) {
        super(strategy, strategy::extract);
    }
}
