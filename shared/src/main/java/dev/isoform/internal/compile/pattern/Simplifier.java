package dev.isoform.internal.compile.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Rewrites a pattern into one that matches the same texts in fewer steps. Only whether it matches is ever asked. */
final class Simplifier {
    private final Set<Integer> referenced;

    private Simplifier(PatternNode pattern) {
        referenced = pattern.all()
                .filter(PatternNode.Backreference.class::isInstance)
                .map(node -> ((PatternNode.Backreference) node).number())
                .collect(Collectors.toSet());
    }

    /** The pattern, tried at the start of the text only. */
    static PatternNode anchored(PatternNode pattern) {
        return new Simplifier(pattern).simplify(pattern);
    }

    /** The pattern, tried at every position. */
    static PatternNode searching(PatternNode pattern) {
        PatternNode simple = anchored(pattern);
        if (startsAtStart(simple)) {
            return simple;
        }
        PatternNode skip = new PatternNode.Loop(new PatternNode.One(CodePoints.ALL), 0, PatternNode.MANY, false, false);
        return PatternNode.sequence(skip, shortestStart(simple));
    }

    private PatternNode simplify(PatternNode node) {
        if (node instanceof PatternNode.Group group) {
            PatternNode body = simplify(group.body());
            return referenced.contains(group.number()) ? new PatternNode.Group(group.number(), body) : body;
        }
        if (node instanceof PatternNode.Loop loop) {
            return new PatternNode.Loop(simplify(loop.body()), loop.min(), loop.max(), loop.greedy(), loop.forgets());
        }
        if (node instanceof PatternNode.Look look) {
            return new PatternNode.Look(simplify(look.body()), look.kind(), look.behind());
        }
        if (node instanceof PatternNode.Sequence || node instanceof PatternNode.Choice) {
            List<PatternNode> parts = node.parts().stream().map(this::simplify).toList();
            return parts.size() == 1
                    ? parts.get(0)
                    : node instanceof PatternNode.Choice ? choice(parts) : new PatternNode.Sequence(parts);
        }
        return node;
    }

    /** Neighbouring alternatives of one character each become one set. */
    private static PatternNode choice(List<PatternNode> alternatives) {
        List<PatternNode> merged = new ArrayList<>();
        for (PatternNode alternative : alternatives) {
            int last = merged.size() - 1;
            if (last >= 0
                    && merged.get(last) instanceof PatternNode.One before
                    && alternative instanceof PatternNode.One one) {
                merged.set(last, new PatternNode.One(before.set().plus(one.set())));
            } else {
                merged.add(alternative);
            }
        }
        return merged.size() == 1 ? merged.get(0) : new PatternNode.Choice(merged);
    }

    private static boolean startsAtStart(PatternNode node) {
        if (node instanceof PatternNode.Choice) {
            return node.parts().stream().allMatch(Simplifier::startsAtStart);
        }
        if (node instanceof PatternNode.Sequence && !node.parts().isEmpty()) {
            return startsAtStart(node.parts().get(0));
        }
        return node.equals(PatternNode.Edge.START);
    }

    /** A search finds {@code \s+$} wherever it finds {@code \s$}, and the second is not quadratic. */
    private static PatternNode shortestStart(PatternNode node) {
        if (node instanceof PatternNode.Loop loop && loop.body() instanceof PatternNode.One) {
            return new PatternNode.Loop(loop.body(), loop.min(), loop.min(), true, false);
        }
        if (node instanceof PatternNode.Choice) {
            return new PatternNode.Choice(
                    node.parts().stream().map(Simplifier::shortestStart).toList());
        }
        if (node instanceof PatternNode.Sequence && !node.parts().isEmpty()) {
            List<PatternNode> parts = new ArrayList<>(node.parts());
            parts.set(0, shortestStart(parts.get(0)));
            return new PatternNode.Sequence(parts);
        }
        return node;
    }
}
