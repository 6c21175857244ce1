package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What depends on what, as a state will read it, and the cycles in that: Tarjan's strongly connected components. */
final class Graph {
    /** A state recurses as this search does, so this bounds its stack too. A field on the way counts up to three. */
    private static final int MAX_DEPTH = 600;

    private static final class Mark {
        final int index;
        int low;
        int component = -1;

        Mark(int index) {
            this.index = index;
            low = index;
        }
    }

    private final Map<Vertex, Mark> marks = new HashMap<>();
    private final Deque<Vertex> open = new ArrayDeque<>();
    private final List<List<Vertex>> cycles = new ArrayList<>();
    private int components;
    private @Nullable Vertex tooDeep;

    Graph(Outline outline) {
        // A state is read down the form, so only what reaches further down adds to its stack.
        for (ResolvedElement placed : outline.elements) {
            visit(placed, 0);
            if (placed.slot != null) {
                visit(placed.slot, 0);
            }
        }
        outline.slots.forEach(slot -> visit(slot.validity, 0));
        outline.shapes.forEach(shape -> shape.signals.forEach(signal -> visit(signal, 0)));
    }

    /** A number that is greater than those of all that the vertex depends on, but equal within a cycle. */
    int component(Vertex vertex) {
        Mark mark = marks.get(vertex);
        return mark == null ? -1 : mark.component;
    }

    List<List<Vertex>> cycles() {
        return cycles;
    }

    /** Where a chain of dependencies on things further down the form grew too long, if one did. */
    @Nullable
    Vertex tooDeep() {
        return tooDeep;
    }

    /** Everything that the expressions read, directly or not, be it only as it was entered. */
    static Set<Vertex> reach(Collection<Expr> exprs) {
        Set<Vertex> reached = new LinkedHashSet<>();
        Deque<Vertex> next = new ArrayDeque<>(read(exprs.stream(), true));
        while (!next.isEmpty()) {
            Vertex vertex = next.pop();
            if (reached.add(vertex)) {
                next.addAll(edges(vertex, true));
            }
        }
        return reached;
    }

    private Mark visit(Vertex vertex, int depth) {
        Mark known = marks.get(vertex);
        if (known != null) {
            return known;
        }
        Mark mark = new Mark(marks.size());
        marks.put(vertex, mark);
        open.push(vertex);
        if (depth == MAX_DEPTH) {
            tooDeep = vertex;
        }
        List<Vertex> edges = depth == MAX_DEPTH ? List.of() : edges(vertex, false);
        for (Vertex next : edges) {
            Mark other = visit(next, depth + 1);
            if (other.component < 0) {
                mark.low = Math.min(mark.low, other.low);
            }
        }
        if (mark.low == mark.index) {
            List<Vertex> members = new ArrayList<>();
            while (mark.component < 0) {
                members.add(0, open.pop());
                visit(members.get(0), depth).component = components;
            }
            components++;
            if (members.size() > 1 || edges.contains(vertex)) {
                cycles.add(members);
            }
        }
        return mark;
    }

    /** @param entries whether reading what was entered into a field counts as reading the field */
    private static List<Vertex> edges(Vertex vertex, boolean entries) {
        List<Vertex> edges = new ArrayList<>();
        if (vertex instanceof ResolvedField slot) {
            edges.addAll(slot.elements);
            edges.addAll(read(slot.inputs(), entries));
        } else if (vertex instanceof ResolvedField.Validity validity) {
            edges.add(validity.slot());
            edges.addAll(read(validity.inputs(), entries));
        } else if (vertex instanceof ResolvedElement placed) {
            if (placed.parent != null) {
                edges.add(placed.parent);
            }
            edges.addAll(read(placed.switches().stream().flatMap(Switch::inputs), entries));
        } else if (vertex instanceof Derived signal) {
            edges.addAll(read(Stream.of(signal.expr), entries));
        }
        return edges;
    }

    private static List<Vertex> read(Stream<Expr> exprs, boolean entries) {
        List<Vertex> read = new ArrayList<>();
        exprs.forEach(expr -> Ref.forEach(expr, reference -> {
            Ref ref = Ref.of(reference);
            ref.hops().stream().filter(hop -> entries || !hop.entered()).forEach(hop -> read.add(hop.repeat()));
            Op op = reference.op();
            // What was entered depends on nothing, and a reference with an argument checks that instead of the field.
            boolean entry = op == Op.ENTERED
                    || op == Op.PRESENT
                    || op == Op.FROM_PAGE
                    || !reference.args().isEmpty();
            if (ref.target() instanceof Derived signal) {
                read.add(signal);
            } else if (ref.target() instanceof ResolvedField slot && op != Op.STORED && (entries || !entry)) {
                read.add(op == Op.VALID ? slot.validity : slot);
            }
        }));
        return read;
    }
}
