package dev.isoform.internal.state;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import org.jspecify.annotations.Nullable;

/** An expression that a form or row works out once: whether a trigger holds, a sum, or what the server settles. */
final class Signal extends Memo {
    private final Scope scope;
    private final Expr expr;
    private @Nullable Object value;

    /** Whether the server has given its outcome yet. */
    private boolean answered;

    Signal(Scope scope, Expr expr) {
        super(scope.state);
        this.scope = scope;
        this.expr = expr;
    }

    @Nullable
    Object value() {
        need();
        return value;
    }

    /** Whether it reads a concealed value, so that the browser has only the server's word for it. */
    boolean isSettled() {
        return expr.op() == Op.SETTLED;
    }

    void settle(@Nullable Object outcome) {
        invalidate();
        value = outcome;
        answered = true;
    }

    @Override
    void compute() {
        if (!isSettled()) {
            value = expr.evaluate(scope);
        } else if (state.plan.complete) {
            value = expr.args().get(0).evaluate(scope);
        } else {
            state.unsettled |= !answered;
        }
    }
}
