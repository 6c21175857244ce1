package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.value.Decimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * The way from a form or row to a field or a signal. While a plan is being made, it is the constant of each reference
 * in an expression; the plan's JSON holds its {@link #address}.
 */
record Ref(ResolvedScope start, List<Hop> hops, Target target) {
    static final int ALL_ROWS = -1;

    sealed interface Target permits ResolvedField, Derived {
        ResolvedScope shape();

        int place();
    }

    /**
     * Into one row of a repeat, or into all.
     *
     * @param entered whether it takes the rows as they were entered, without asking if the repeat counts
     */
    record Hop(ResolvedField repeat, int row, boolean entered) {
        Hop(ResolvedField repeat, int row) {
            this(repeat, row, false);
        }
    }

    /** The target in the reader's own row where they share one, and in all rows below that. */
    static Ref between(ResolvedScope reader, Target target) {
        List<Hop> hops = new ArrayList<>();
        ResolvedScope start = target.shape();
        while (!reader.isWithin(start) && start.repeat != null) {
            hops.add(0, new Hop(start.repeat, ALL_ROWS));
            start = start.repeat.shape;
        }
        return new Ref(start, hops, target);
    }

    /** Gives each reference in an expression to the action. */
    static void forEach(Expr expr, Consumer<Expr> action) {
        if (expr.constant() instanceof Ref) {
            action.accept(expr);
        }
        expr.args().forEach(arg -> forEach(arg, action));
    }

    static Ref of(Expr reference) {
        if (reference.constant() instanceof Ref ref) {
            return ref;
        }
        throw new IllegalArgumentException(reference.op() + " is no reference");
    }

    /** Whether it reads a list with one value for each row. */
    boolean isList() {
        return hops.stream().anyMatch(hop -> hop.row == ALL_ROWS);
    }

    /** The same way, but through the rows of some repeats as they were entered. */
    Ref throughEntered(Predicate<ResolvedField> repeats) {
        List<Hop> changed = hops.stream()
                .map(hop -> new Hop(hop.repeat, hop.row, repeats.test(hop.repeat)))
                .toList();
        return new Ref(start, changed, target);
    }

    Expr as(Op op, Expr... args) {
        return Expr.reference(op, this, args);
    }

    List<Object> address() {
        List<Object> address = new ArrayList<>();
        address.add(Decimal.of(start.depth));
        for (Hop hop : hops) {
            address.add(Decimal.of(hop.entered ? ~hop.repeat.place() : hop.repeat.place()));
            address.add(Decimal.of(hop.row));
        }
        address.add(Decimal.of(target.place()));
        return address;
    }
}
