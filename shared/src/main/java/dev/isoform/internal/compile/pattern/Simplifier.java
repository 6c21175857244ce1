package dev.isoform.internal.compile.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Rewrites a pattern into one that matches the same texts in fewer steps. Only whether it matches is ever asked. */
final class Simplifier {
    private final Set<Integer> referenced;

    private Simplifier(Node pattern) {
        referenced = pattern.all()
                .filter(Node.Backreference.class::isInstance)
                .map(node -> ((Node.Backreference) node).number())
                .collect(Collectors.toSet());
    }

    /** The pattern, tried at the start of the text only. */
    static Node anchored(Node pattern) {
        return new Simplifier(pattern).simplify(pattern);
    }

    /** The pattern, tried at every position. */
    static Node searching(Node pattern) {
        Node simple = anchored(pattern);
        if (startsAtStart(simple)) {
            return simple;
        }
        Node skip = new Node.Loop(new Node.One(CodePoints.ALL), 0, Node.MANY, false, false);
        return Node.sequence(skip, shortestStart(simple));
    }

    private Node simplify(Node node) {
        if (node instanceof Node.Group group) {
            Node body = simplify(group.body());
            return referenced.contains(group.number()) ? new Node.Group(group.number(), body) : body;
        }
        if (node instanceof Node.Loop loop) {
            return new Node.Loop(simplify(loop.body()), loop.min(), loop.max(), loop.greedy(), loop.forgets());
        }
        if (node instanceof Node.Look look) {
            return new Node.Look(simplify(look.body()), look.kind(), look.behind());
        }
        if (node instanceof Node.Sequence || node instanceof Node.Choice) {
            List<Node> parts = node.parts().stream().map(this::simplify).toList();
            return parts.size() == 1
                    ? parts.get(0)
                    : node instanceof Node.Choice ? choice(parts) : new Node.Sequence(parts);
        }
        return node;
    }

    /** Neighbouring alternatives of one character each become one set. */
    private static Node choice(List<Node> alternatives) {
        List<Node> merged = new ArrayList<>();
        for (Node alternative : alternatives) {
            int last = merged.size() - 1;
            if (last >= 0 && merged.get(last) instanceof Node.One before && alternative instanceof Node.One one) {
                merged.set(last, new Node.One(before.set().plus(one.set())));
            } else {
                merged.add(alternative);
            }
        }
        return merged.size() == 1 ? merged.get(0) : new Node.Choice(merged);
    }

    private static boolean startsAtStart(Node node) {
        if (node instanceof Node.Choice) {
            return node.parts().stream().allMatch(Simplifier::startsAtStart);
        }
        if (node instanceof Node.Sequence && !node.parts().isEmpty()) {
            return startsAtStart(node.parts().get(0));
        }
        return node.equals(Node.Edge.START);
    }

    /** A search finds {@code \s+$} wherever it finds {@code \s$}, and the second is not quadratic. */
    private static Node shortestStart(Node node) {
        if (node instanceof Node.Loop loop && loop.body() instanceof Node.One) {
            return new Node.Loop(loop.body(), loop.min(), loop.min(), true, false);
        }
        if (node instanceof Node.Choice) {
            return new Node.Choice(
                    node.parts().stream().map(Simplifier::shortestStart).toList());
        }
        if (node instanceof Node.Sequence && !node.parts().isEmpty()) {
            List<Node> parts = new ArrayList<>(node.parts());
            parts.set(0, shortestStart(parts.get(0)));
            return new Node.Sequence(parts);
        }
        return node;
    }
}
