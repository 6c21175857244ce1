package dev.isoform.engine.internal.resolve;

import dev.isoform.engine.internal.function.UserFunctions;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.model.Access;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps concealed values on the server. An expression that the browser needs, and that reads one, becomes a signal of
 * the op SETTLED: the server's plan holds the expression, and the browser's only a place for its outcome. So does one
 * that calls a function which the browser lacks.
 */
final class Concealment {
    private final UserFunctions functions;
    private final Map<Derived, Boolean> tainted = new HashMap<>();
    private final List<Expr> settled = new ArrayList<>();

    private final Set<Vertex> unsettlers = new HashSet<>();

    /** Rewrites all that the caller's copy of the plan will hold. */
    Concealment(Outline outline, @Nullable Placeholders placeholders, UserFunctions functions) {
        this.functions = functions;
        if (placeholders != null) {
            placeholders.settle(this::value);
        }
        for (ResolvedElement placed : outline.elements) {
            if (placed.isListed()) {
                placed.switches().forEach(this::conceal);
            }
        }
        outline.slots.stream().filter(slot -> slot.access != Access.NONE).forEach(this::conceal);
        unsettlers.addAll(Graph.reach(settled));
    }

    private void conceal(ResolvedField slot) {
        slot.rules().excluded = condition(slot.rules().excluded, slot.shape);
        if (slot.isConcealed()) {
            return;
        }
        if (!slot.isLocked() || slot.compute != null) {
            conceal(slot.required);
        }
        slot.options.forEach(option -> option.switches().forEach(this::conceal));
        slot.compute = slot.compute == null ? null : value(slot.compute, slot.shape);
        slot.initialExpr = slot.initialExpr == null ? null : value(slot.initialExpr, slot.shape);
        slot.forcedChanges = conceal(slot.forcedChanges, slot.shape);
        slot.effects = conceal(slot.effects, slot.shape);
    }

    private void conceal(Switch condition) {
        condition.rewrite(expr -> condition(expr, condition.shape));
    }

    private List<Change> conceal(List<Change> changes, ResolvedScope shape) {
        return changes.stream()
                .map(change -> change.rewritten(expr -> condition(expr, shape)))
                .toList();
    }

    /** A condition as the browser may have it. Its outcome is a yes or no, never the value that it read. */
    private Expr condition(Expr expr, ResolvedScope shape) {
        return needsServer(expr) ? value(Expr.of(Op.OR, expr), shape) : expr;
    }

    /** An expression whose value the role is meant to see, as the browser may have it. */
    private Expr value(Expr expr, ResolvedScope shape) {
        if (!needsServer(expr)) {
            return expr;
        }
        settled.add(expr);
        // Each row has an outcome of its own, so the server must know the rows.
        for (ResolvedField repeat = shape.repeat; repeat != null; repeat = repeat.shape.repeat) {
            unsettlers.add(repeat);
        }
        return shape.once(Expr.reference(Op.SETTLED, List.of(), expr));
    }

    /** Whether an expression reads a concealed value, or calls a function that the browser lacks. */
    boolean needsServer(Expr expr) {
        if (expr.op() == Op.SETTLED) {
            return false;
        }
        if (expr.op() == Op.CALL && functions.moduleOf(expr.function()) == null) {
            return true;
        }
        if (expr.constant() instanceof Ref ref
                && (isConcealed(ref)
                        || (expr.op() == Op.VALID
                                && ref.target() instanceof ResolvedField slot
                                && isCheckedOnServer(slot)))) {
            return true;
        }
        return expr.args().stream().anyMatch(this::needsServer);
    }

    boolean settlesAnything() {
        return !settled.isEmpty();
    }

    /** Whether a field has a rule that only the server can run. */
    boolean isServerChecked(ResolvedField slot) {
        return !slot.rules().serverRules.isEmpty() || slot.checkedByClass || isCheckedOnServer(slot);
    }

    private boolean isCheckedOnServer(ResolvedField slot) {
        return slot.rules().reads().stream().anyMatch(this::needsServer);
    }

    /** Whether an edit of a field can change an outcome. */
    boolean isUnsettledBy(ResolvedField slot) {
        return unsettlers.contains(slot);
    }

    private boolean isConcealed(Ref ref) {
        if (ref.hops().stream().anyMatch(hop -> hop.repeat().isConcealed())) {
            return true;
        }
        if (ref.target() instanceof Derived signal) {
            Boolean known = tainted.get(signal);
            if (known == null) {
                known = needsServer(signal.expr);
                tainted.put(signal, known);
            }
            return known;
        }
        return ref.target() instanceof ResolvedField slot && slot.isConcealed();
    }
}
