package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;

/** Rounds a computed number to the places that its field has. Otherwise it would be an error that nobody can fix. */
final class ComputedRounding {
    private ComputedRounding() {}

    static void apply(ResolvedField slot) {
        Expr compute = slot.compute;
        Integer places = compute == null || slot.rules == null ? null : slot.rules.compiled.places();
        if (compute == null || places == null) {
            return;
        }
        Expr rounded = Expr.of(Op.ROUND, compute, Expr.constant(places));
        // What is no number keeps its error, where rounding would make it empty.
        slot.compute = ValueType.of(compute, reference -> null) == ValueType.NUMBER
                ? rounded
                : Expr.of(Op.IF, Expr.of(Op.EMPTY, rounded), compute, rounded);
    }
}
