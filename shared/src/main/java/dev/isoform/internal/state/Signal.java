package dev.isoform.internal.state;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import org.jspecify.annotations.Nullable;

/** An expression that a form or row works out once: whether a trigger holds, a sum, or what the server settles. */
final class Signal extends Memo {
    private final ScopeState scope;
    private final int place;
    private final Expr expr;
    private @Nullable Object value;
    private @Nullable Computed<Boolean> readsChange;

    /** Whether the server has given its outcome yet. */
    private boolean answered;

    private boolean changedOnServer;

    Signal(ScopeState scope, int place, Expr expr) {
        super(scope.state);
        this.scope = scope;
        this.place = place;
        this.expr = expr;
    }

    @Nullable
    Object value() {
        need();
        return value;
    }

    /** Whether the save has changed something that it reads. */
    boolean changed() {
        if (isSettled() && !state.plan.complete) {
            need();
            return changedOnServer;
        }
        if (readsChange == null) {
            readsChange = new Computed<>(state, null, () -> scope.readsChange(expr));
        }
        return readsChange.get();
    }

    /** Whether it reads a concealed value, so that the browser has only the server's word for it. */
    boolean isSettled() {
        return expr.op() == Op.SETTLED;
    }

    /** What {@link Outcomes} calls it. */
    String key() {
        return scope.prefix() + place;
    }

    void settle(@Nullable Object outcome, boolean changed) {
        invalidate();
        value = outcome;
        changedOnServer = changed;
        answered = true;
    }

    @Override
    void compute() {
        if (!isSettled()) {
            value = expr.evaluate(scope);
        } else if (state.plan.complete) {
            value = expr.args().get(0).evaluate(scope);
        } else if (state.isBaseline) {
            value = state.baselineOutcomes.get(key());
        } else {
            state.unsettled |= !answered;
        }
    }
}
