package dev.isoform.hydrate;

/** A hook on all properties, which says nothing about what any one's data looks like. */
final class EveryPropertyStrategy extends TwoWayStrategy {
    EveryPropertyStrategy(Strategy strategy) {
        super(strategy, strategy::extract);
    }
}
