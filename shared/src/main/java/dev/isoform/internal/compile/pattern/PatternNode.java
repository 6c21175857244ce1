package dev.isoform.internal.compile.pattern;

import dev.isoform.internal.pattern.Program;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A parsed pattern. Flags and dialects are already applied: each node has one meaning. */
sealed interface PatternNode {
    /** Stands for a count with no limit. No text is this long. */
    int MANY = 100_000_000;

    static PatternNode sequence(PatternNode... parts) {
        return new Sequence(List.of(parts));
    }

    default List<PatternNode> parts() {
        return List.of();
    }

    /** This node and all below it. */
    default Stream<PatternNode> all() {
        return Stream.concat(Stream.of(this), parts().stream().flatMap(PatternNode::all));
    }

    /** One character of a set. */
    record One(CodePoints set) implements PatternNode {}

    record Sequence(@Override List<PatternNode> parts) implements PatternNode {}

    record Choice(@Override List<PatternNode> parts) implements PatternNode {}

    /** A node around one other. */
    sealed interface Wrapper extends PatternNode {
        PatternNode body();

        @Override
        default List<PatternNode> parts() {
            return List.of(body());
        }
    }

    record Group(int number, @Override PatternNode body) implements Wrapper {}

    /** {@code forgets}: whether each round starts with the body's groups unset, as in JavaScript. */
    record Loop(@Override PatternNode body, int min, int max, boolean greedy, boolean forgets) implements Wrapper {}

    /** A lookaround or an atomic group; see {@link Program#LOOK}. */
    record Look(@Override PatternNode body, int kind, boolean behind) implements Wrapper {}

    record Backreference(int number, @Nullable Folding folding, boolean unsetFails) implements PatternNode {}

    /** A condition on the two characters around the position; see {@link Program#EDGE}. */
    record Edge(CodePoints set, int cases) implements PatternNode {
        static final Edge START = notAfter(CodePoints.ALL);
        static final Edge END = notBefore(CodePoints.ALL);

        static Edge notAfter(CodePoints set) {
            return new Edge(set, 0b0011);
        }

        static Edge notBefore(CodePoints set) {
            return new Edge(set, 0b0101);
        }

        static Edge boundary(CodePoints set, boolean wanted) {
            return new Edge(set, wanted ? 0b0110 : 0b1001);
        }
    }
}
