package dev.isoform.internal.compile.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Which characters count as the same when case is ignored: those that map to the same one. */
final class Folding {
    /** With the flag u: Unicode's simple case folding. */
    static final Folding SIMPLE = new Folding("fold");
    /** Without it: upper case, but never from outside ASCII into it. */
    static final Folding UPPER = new Folding("upper");

    private final int[] from;
    private final int[] to;

    private Folding(String name) {
        from = Unicode.column(name + "-from");
        to = Unicode.column(name + "-to");
    }

    /** The set with every other case of its members. */
    CodePoints close(CodePoints set) {
        CodePoints withTargets = follow(set, from, to);
        return follow(withTargets, to, from);
    }

    private static CodePoints follow(CodePoints set, int[] sources, int[] targets) {
        List<CodePoints> parts = new ArrayList<>(List.of(set));
        for (int i = 0; i < sources.length; i++) {
            if (set.contains(sources[i]) && !set.contains(targets[i])) {
                parts.add(CodePoints.of(targets[i]));
            }
        }
        return CodePoints.union(parts);
    }

    IntStream from() {
        return Arrays.stream(from);
    }

    IntStream to() {
        return Arrays.stream(to);
    }
}
