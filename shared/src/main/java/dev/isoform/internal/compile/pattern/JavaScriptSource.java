package dev.isoform.internal.compile.pattern;

import dev.isoform.internal.pattern.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a parsed pattern for JavaScript with the flag u and no other, in the syntax that other languages share. */
final class JavaScriptSource {
    private static final CodePoints SURROGATES = CodePoints.range(Character.MIN_SURROGATE, Character.MAX_SURROGATE);

    private JavaScriptSource() {}

    /** Returns null if the pattern has no such spelling: it has an atomic group, a backreference, or half a character. */
    static @Nullable String of(PatternNode pattern, boolean byCodePoint) {
        boolean impossible = pattern.all()
                .anyMatch(node -> node instanceof PatternNode.Backreference
                        || (node instanceof PatternNode.Look look && look.kind() == Program.ATOMIC)
                        || (!byCodePoint && node instanceof PatternNode.One one && hasSurrogates(one.set())));
        // At the very end, PHP's $ needs no lookahead.
        return impossible ? null : write(pattern).replaceFirst("\\(\\?=\\\\n\\?\\$\\)$", "\\\\n?\\$");
    }

    private static boolean hasSurrogates(CodePoints set) {
        return !CodePoints.union(List.of(set.complement(), SURROGATES)).equals(set.complement());
    }

    private static String write(PatternNode node) {
        if (node instanceof PatternNode.One one) {
            return set(one.set());
        } else if (node instanceof PatternNode.Choice) {
            return node.parts().stream().map(JavaScriptSource::write).collect(Collectors.joining("|", "(?:", ")"));
        } else if (node instanceof PatternNode.Loop loop) {
            String body = write(loop.body());
            boolean atom = loop.body() instanceof PatternNode.One || loop.body() instanceof PatternNode.Choice;
            return (atom ? body : "(?:" + body + ")") + count(loop.min(), loop.max());
        } else if (node instanceof PatternNode.Look look) {
            return look(look.behind(), look.kind() == Program.POSITIVE, write(look.body()));
        } else if (node instanceof PatternNode.Edge edge) {
            return edge(edge);
        }
        return node.parts().stream().map(JavaScriptSource::write).collect(Collectors.joining());
    }

    private static String count(int min, int max) {
        if (max >= PatternNode.MANY) {
            return min == 0 ? "*" : min == 1 ? "+" : "{" + min + ",}";
        }
        return min == max ? "{" + min + "}" : min == 0 && max == 1 ? "?" : "{" + min + "," + max + "}";
    }

    private static String look(boolean behind, boolean wanted, String body) {
        return (behind ? "(?<" : "(?") + (wanted ? "=" : "!") + body + ")";
    }

    private static String edge(PatternNode.Edge edge) {
        if (edge.equals(PatternNode.Edge.START) || edge.equals(PatternNode.Edge.END)) {
            return edge.equals(PatternNode.Edge.START) ? "^" : "$";
        }
        String set = set(edge.set());
        List<String> cases = new ArrayList<>();
        for (int bit = 0; bit < 4; bit++) {
            if ((edge.cases() >> bit & 1) == 1) {
                cases.add(look(true, bit >= 2, set) + look(false, bit % 2 == 1, set));
            }
        }
        return "(?:" + String.join("|", cases) + ")";
    }

    private static String set(CodePoints set) {
        if (set.equals(CodePoints.ALL) || set.equals(CodePoints.NONE)) {
            return set.equals(CodePoints.ALL) ? "[\\s\\S]" : "[^\\s\\S]";
        }
        boolean negated = set.contains(0) && set.contains(Character.MAX_CODE_POINT);
        int[] bounds = (negated ? set.complement() : set).bounds().toArray();
        if (!negated && bounds.length == 2 && bounds[1] == bounds[0] + 1) {
            return character(bounds[0], "^$\\.*+?()[]{}|");
        }
        StringBuilder ranges = new StringBuilder(negated ? "[^" : "[");
        for (int i = 0; i < bounds.length; i += 2) {
            int last = (i + 1 < bounds.length ? bounds[i + 1] : Character.MAX_CODE_POINT + 1) - 1;
            ranges.append(character(bounds[i], "^\\[]-"));
            if (last > bounds[i]) {
                ranges.append(last > bounds[i] + 1 ? "-" : "").append(character(last, "^\\[]-"));
            }
        }
        return ranges.append(']').toString();
    }

    /** Languages escape a character beyond the first plane differently, so it is written as itself. */
    private static String character(int point, String special) {
        if (point == '\n') {
            return "\\n";
        }
        if (point > Character.MAX_VALUE || (point >= ' ' && point <= '~')) {
            return (special.indexOf(point) < 0 ? "" : "\\") + Character.toString(point);
        }
        return "\\u" + Integer.toHexString(0x10000 + point).substring(1);
    }
}
