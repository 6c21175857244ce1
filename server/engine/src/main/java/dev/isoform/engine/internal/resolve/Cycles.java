package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.model.FieldElement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Puts the triggers in order and leaves no cycle. A trigger in a cycle is tested against its field as it stands when
 * the form gets there: with the cycle's earlier triggers applied, and not its later ones. Any other cycle is an error.
 */
final class Cycles {
    private final Graph graph;

    private Cycles(Graph graph) {
        this.graph = graph;
    }

    static void settle(Outline outline, Findings findings) {
        Graph graph = new Graph(outline);
        List<ResolvedField> ranked = new ArrayList<>(outline.slots);
        ranked.sort(Comparator.comparingInt(graph::component));
        for (int i = 0; i < ranked.size(); i++) {
            ranked.get(i).rank = i;
        }
        if (!graph.cycles().isEmpty()) {
            Cycles cycles = new Cycles(graph);
            ranked.forEach(slot -> slot.firings.forEach(cycles::cutIfConstant));
            ranked.forEach(slot -> slot.firings.forEach(cycles::cut));
            graph = new Graph(outline);
            outline.shapes.forEach(shape -> shape.signals.forEach(signal -> markEntries(signal.expr)));
            outline.slots.stream()
                    .flatMap(slot -> slot.firings.stream())
                    .forEach(firing -> markEntries(firing.seenFrom(outline.root)));
        }
        graph.cycles().forEach(cycle -> report(cycle, findings));
        if (graph.tooDeep() != null) {
            findings.error(
                    outline.form,
                    "elements",
                    "hundreds of fields each depend on one further down the form; move the sources up");
        }
    }

    private static void markEntries(Expr expr) {
        Ref.forEach(expr, reference -> {
            Ref ref = Ref.of(reference);
            ref.hops().stream().filter(Ref.Hop::entered).forEach(hop -> hop.repeat().readAsEntered = true);
            if (reference.op() == Op.ENTERED && ref.target() instanceof ResolvedField slot) {
                slot.readAsEntered = true;
            }
        });
    }

    /** Comes before any other is cut, since their provisional values may read it. */
    private void cutIfConstant(TriggerCondition firing) {
        if (firing.signal.expr.op() == Op.CONSTANT) {
            // It always holds, so all that it asks of a repeat is whether there is a row.
            firing.repeatsInCycle = repeat -> graph.component(repeat) == graph.component(repeat.first());
        }
    }

    private void cut(TriggerCondition firing) {
        ResolvedField source = firing.source;
        int cycle = graph.component(firing.signal);
        boolean throughValue = graph.component(source) == cycle;
        if (!throughValue && graph.component(source.validity) != cycle) {
            return;
        }
        firing.repeatsInCycle = repeat -> graph.component(repeat) == cycle;
        Ref own = Ref.between(source.shape, source);
        Expr value = throughValue ? provisional(source, cycle) : own.as(Op.FIELD);
        Expr sound = Expr.of(Op.EQ, own.as(Op.SOUND, value), value);
        Expr excused = Switch.not(
                source.required.declared.op() == Op.CONSTANT ? source.required.declared : Expr.constant(false));
        firing.signal.expr = firing.condition(value, Expr.of(Op.IF, Expr.of(Op.EMPTY, value), excused, sound));
    }

    /** The field's result under the triggers that come before it. */
    private Expr provisional(ResolvedField source, int cycle) {
        Predicate<TriggerCondition> earlier =
                other -> graph.component(other.signal) != cycle || other.source.rank < source.rank;
        List<Expr> counts = new ArrayList<>();
        List<Expr> editable = new ArrayList<>();
        for (ResolvedElement element : source.elements) {
            List<Expr> live = new ArrayList<>();
            List<Expr> fixed = new ArrayList<>();
            element.lineage().forEach(placed -> {
                live.add(placed.display.fold(earlier, when -> asEntered(when, cycle)));
                live.add(placed.enabled.fold(earlier, when -> asEntered(when, cycle)));
                fixed.add(placed.readonly.fold(earlier, when -> when));
            });
            counts.add(Expr.of(Op.AND, live));
            editable.add(Expr.of(Op.AND, Expr.of(Op.AND, live), Switch.not(Expr.of(Op.OR, fixed))));
        }
        Expr value = source.compute != null
                ? asEntered(source.compute, cycle)
                : Ref.between(source.shape, source).as(Op.ENTERED, Expr.of(Op.OR, editable));
        return source.shape.once(Expr.of(Op.IF, Expr.of(Op.OR, counts), value, Expr.constant(null)));
    }

    /** An expression that reads the cycle's fields as they were entered, since their results are not known yet. */
    private Expr asEntered(Expr expr, int cycle) {
        if (expr.constant() instanceof Ref written) {
            Ref ref = written.throughEntered(repeat -> graph.component(repeat) == cycle);
            if (ref.target() instanceof Derived signal && graph.component(signal) == cycle) {
                return asEntered(signal.expr, cycle);
            }
            if (expr.op() == Op.STORED) {
                return ref.as(Op.STORED);
            }
            if (ref.target() instanceof ResolvedField slot && graph.component(slot) == cycle) {
                return expr.op() == Op.SIDECAR ? Expr.constant(null) : ref.as(Op.ENTERED, Expr.constant(true));
            }
        }
        return expr.withArgs(
                expr.args().stream().map(arg -> asEntered(arg, cycle)).toList());
    }

    private static void report(List<Vertex> cycle, Findings findings) {
        List<ResolvedField> slots = cycle.stream()
                .filter(ResolvedField.class::isInstance)
                .map(ResolvedField.class::cast)
                .toList();
        if (slots.isEmpty()) {
            return;
        }
        String names = slots.stream().map(slot -> "\"" + slot.pattern() + "\"").collect(Collectors.joining(", "));
        String message = slots.size() == 1
                ? "a cycle: " + names + " depends on itself; let it read other fields only"
                : "a cycle: " + names + " depend on one another; let one of them stand on its own";
        for (Vertex vertex : cycle) {
            if (vertex instanceof ResolvedElement placed && placed.element.when() != null) {
                findings.error(placed.element, "when", message);
                return;
            }
        }
        ResolvedElement first = slots.get(0).first();
        boolean computed = first.element instanceof FieldElement field && field.compute() != null;
        findings.error(first.element, computed ? "compute" : null, message);
    }
}
