package dev.isoform.internal.compile.pattern;

import dev.isoform.internal.pattern.Program;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the escapes that are more than one character's: anchors and backreferences. */
final class Escapes {
    private static final PatternNode LINE_FEED = new PatternNode.One(CodePoints.of('\n'));

    /** PCRE's {@code $} and {@code \Z}: the end, or just before a last line feed. */
    static final PatternNode LAST_LINE_END = new PatternNode.Look(
            PatternNode.sequence(new PatternNode.Loop(LINE_FEED, 0, 1, true, false), PatternNode.Edge.END),
            Program.POSITIVE,
            false);

    private static final PatternNode LINE_BREAK = new PatternNode.Look(
            new PatternNode.Choice(List.of(
                    PatternNode.sequence(new PatternNode.One(CodePoints.of('\r')), LINE_FEED),
                    new PatternNode.One(Classes.VERTICAL))),
            Program.ATOMIC,
            false);

    private final PatternText source;
    private final Classes classes;
    private final Groups groups;

    Escapes(PatternText source, Classes classes, Groups groups) {
        this.source = source;
        this.classes = classes;
        this.groups = groups;
    }

    /** Takes an anchor or a word boundary, if one is next. */
    @Nullable
    PatternNode anchor() {
        if (source.take("^")) {
            return source.has('m') ? lineStart() : PatternNode.Edge.START;
        }
        if (source.take("$")) {
            if (source.has('m')) {
                return PatternNode.Edge.notBefore(classes.inLine());
            }
            return source.php() && !source.has('D') ? LAST_LINE_END : PatternNode.Edge.END;
        }
        boolean boundary = source.take("\\b");
        if (boundary || source.take("\\B")) {
            return PatternNode.Edge.boundary(classes.word(), boundary);
        }
        if (!source.php()) {
            return null;
        }
        return source.take("\\A")
                ? PatternNode.Edge.START
                : source.take("\\z") ? PatternNode.Edge.END : source.take("\\Z") ? LAST_LINE_END : null;
    }

    private PatternNode lineStart() {
        PatternNode afterLine = PatternNode.Edge.notAfter(classes.inLine());
        // In PCRE a last line feed starts no line.
        return source.php() ? PatternNode.sequence(afterLine, new PatternNode.Edge(CodePoints.ALL, 0b1011)) : afterLine;
    }

    /** Takes a backreference or one of PCRE's line escapes, if one follows the backslash that is taken. */
    @Nullable
    PatternNode escape(int start) {
        if (source.seesAny("123456789")) {
            int number = source.decimal();
            if (groups.exists(number) || source.strict() || (source.php() && number < 10)) {
                return groups.reference(number, start);
            }
            source.at = start + 1;
            return null;
        }
        if ((source.dialect != PatternText.Dialect.LEGACY || groups.anyNamed()) && source.take("k<")) {
            return groups.reference(groups.name(">", start), start);
        }
        return source.php() ? php(start) : null;
    }

    private @Nullable PatternNode php(int start) {
        if (source.take("R")) {
            return LINE_BREAK;
        }
        if (source.take("N")) {
            return new PatternNode.One(classes.inLine());
        }
        if (source.take("k{") || source.take("k'")) {
            return groups.reference(groups.name(source.since(start).endsWith("{") ? "}" : "'", start), start);
        }
        if (!source.take("g")) {
            return null;
        }
        boolean braced = source.take("{");
        boolean relative = source.take("-");
        int number = source.decimal();
        if (number < 0 && braced && !relative) {
            return groups.reference(groups.name("}", start), start);
        }
        if (number <= 0 || (braced && !source.take("}"))) {
            throw source.unsupported("this use of", start);
        }
        return groups.reference(relative ? groups.opened() + 1 - number : number, start);
    }
}
