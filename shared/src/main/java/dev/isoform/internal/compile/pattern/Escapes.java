package dev.isoform.internal.compile.pattern;

import dev.isoform.internal.pattern.Program;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the escapes that are more than one character's: anchors and backreferences. */
final class Escapes {
    private static final Node LINE_FEED = new Node.One(CodePoints.of('\n'));

    /** PCRE's {@code $} and {@code \Z}: the end, or just before a last line feed. */
    static final Node LAST_LINE_END = new Node.Look(
            Node.sequence(new Node.Loop(LINE_FEED, 0, 1, true, false), Node.Edge.END), Program.POSITIVE, false);

    private static final Node LINE_BREAK = new Node.Look(
            new Node.Choice(List.of(
                    Node.sequence(new Node.One(CodePoints.of('\r')), LINE_FEED), new Node.One(Classes.VERTICAL))),
            Program.ATOMIC,
            false);

    private final Source source;
    private final Classes classes;
    private final Groups groups;

    Escapes(Source source, Classes classes, Groups groups) {
        this.source = source;
        this.classes = classes;
        this.groups = groups;
    }

    /** Takes an anchor or a word boundary, if one is next. */
    @Nullable
    Node anchor() {
        if (source.take("^")) {
            return source.has('m') ? lineStart() : Node.Edge.START;
        }
        if (source.take("$")) {
            if (source.has('m')) {
                return Node.Edge.notBefore(classes.inLine());
            }
            return source.php() && !source.has('D') ? LAST_LINE_END : Node.Edge.END;
        }
        boolean boundary = source.take("\\b");
        if (boundary || source.take("\\B")) {
            return Node.Edge.boundary(classes.word(), boundary);
        }
        if (!source.php()) {
            return null;
        }
        return source.take("\\A")
                ? Node.Edge.START
                : source.take("\\z") ? Node.Edge.END : source.take("\\Z") ? LAST_LINE_END : null;
    }

    private Node lineStart() {
        Node afterLine = Node.Edge.notAfter(classes.inLine());
        // In PCRE a last line feed starts no line.
        return source.php() ? Node.sequence(afterLine, new Node.Edge(CodePoints.ALL, 0b1011)) : afterLine;
    }

    /** Takes a backreference or one of PCRE's line escapes, if one follows the backslash that is taken. */
    @Nullable
    Node escape(int start) {
        if (source.seesAny("123456789")) {
            int number = source.decimal();
            if (groups.exists(number) || source.strict() || (source.php() && number < 10)) {
                return groups.reference(number, start);
            }
            source.at = start + 1;
            return null;
        }
        if ((source.dialect != Source.Dialect.LEGACY || groups.anyNamed()) && source.take("k<")) {
            return groups.reference(groups.name(">", start), start);
        }
        return source.php() ? php(start) : null;
    }

    private @Nullable Node php(int start) {
        if (source.take("R")) {
            return LINE_BREAK;
        }
        if (source.take("N")) {
            return new Node.One(classes.inLine());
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
