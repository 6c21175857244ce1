package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.expr.Expr;

/** A signal of the plan: an expression that each form or row works out once. */
final class Derived implements Vertex, Ref.Target {
    final ResolvedScope shape;
    private final int place;
    Expr expr;

    Derived(ResolvedScope shape, int place, Expr expr) {
        this.shape = shape;
        this.place = place;
        this.expr = expr;
    }

    @Override
    public ResolvedScope shape() {
        return shape;
    }

    @Override
    public int place() {
        return place;
    }
}
