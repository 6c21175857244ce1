package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.model.Access;
import dev.isoform.model.Check;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of a form, or of any one row of a repeat. */
final class ResolvedScope {
    /** The repeat whose rows have this shape; null for the form. */
    final @Nullable ResolvedField repeat;

    /** The segment whose objects stand at its top. */
    final @Nullable String segment;

    final List<Check> checks;
    final int depth;

    /** By their paths from here, in the order of the form. */
    final Map<String, ResolvedField> slots = new LinkedHashMap<>();

    final List<Derived> signals = new ArrayList<>();

    ResolvedScope(@Nullable ResolvedField repeat, @Nullable String segment, List<Check> checks) {
        this.repeat = repeat;
        this.segment = segment;
        this.checks = checks;
        depth = repeat == null ? 0 : repeat.shape.depth + 1;
    }

    @Nullable
    ResolvedScope outer() {
        return repeat == null ? null : repeat.shape;
    }

    boolean isWithin(ResolvedScope other) {
        return this == other || (repeat != null && repeat.shape.isWithin(other));
    }

    /** Its fields as the plan lists them: those that the caller may not know of come last. */
    List<ResolvedField> ordered() {
        return slots.values().stream()
                .sorted(Comparator.comparing(slot -> slot.access == Access.NONE))
                .toList();
    }

    Derived signal(Expr expr) {
        Derived signal = new Derived(this, signals.size(), expr);
        signals.add(signal);
        return signal;
    }

    /** An expression with the same value that each form or row works out only once. */
    Expr once(Expr expr) {
        return Ref.between(this, signal(expr)).as(Op.SIGNAL);
    }
}
