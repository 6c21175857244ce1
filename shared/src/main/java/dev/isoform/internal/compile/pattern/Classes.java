package dev.isoform.internal.compile.pattern;

import dev.isoform.internal.compile.Suggestions;
import dev.isoform.internal.compile.SyntaxException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sets that have a name: {@code .}, {@code \d} and its kin, {@code \p{...}} and {@code [:alpha:]}. */
final class Classes {
    static final CodePoints VERTICAL = CodePoints.ranges("\n\r\u0085\u0085\u2028\u2029");

    private static final CodePoints BLANKS =
            CodePoints.ranges("\t\t  \u00a0\u00a0\u1680\u1680\u2000\u200a\u202f\u202f\u205f\u205f\u3000\u3000");
    private static final CodePoints HORIZONTAL = BLANKS.plus(CodePoints.of(0x180E));
    private static final CodePoints SPACE = BLANKS.plus(CodePoints.ranges("\n\r\u2028\u2029\ufeff\ufeff"));
    private static final CodePoints LINE_ENDS = CodePoints.ranges("\n\n\r\r\u2028\u2029");
    private static final Map<String, String> POSIX = Map.ofEntries(
            Map.entry("alnum", "09AZaz"),
            Map.entry("alpha", "AZaz"),
            Map.entry("ascii", "\0\177"),
            Map.entry("blank", "\t\t  "),
            Map.entry("cntrl", "\0\37\177\177"),
            Map.entry("digit", "09"),
            Map.entry("graph", "!~"),
            Map.entry("lower", "az"),
            Map.entry("print", " ~"),
            Map.entry("punct", "!/:@[`{~"),
            Map.entry("space", "\t\r  "),
            Map.entry("upper", "AZ"),
            Map.entry("word", "09AZ__az"),
            Map.entry("xdigit", "09AFaf"));

    /** Without the flag u a misspelt property would be read as plain text, so it must not cause that fallback. */
    static final String UNKNOWN_PROPERTY = "unknown Unicode property";

    private final PatternText source;

    Classes(PatternText source) {
        this.source = source;
    }

    /** All but the ends of lines. */
    CodePoints inLine() {
        return (source.php() ? CodePoints.of('\n') : LINE_ENDS).complement();
    }

    CodePoints word() {
        return source.php() ? posix("word", 0) : source.cased(posix("word", 0));
    }

    /** Takes the letter after a backslash if it names a set. */
    @Nullable
    CodePoints escape(int start) {
        boolean property = source.seesAny("pP") && source.dialect != PatternText.Dialect.LEGACY;
        if (!property && !source.seesAny(source.php() ? "dDsSwWhHvV" : "dDsSwW")) {
            return null;
        }
        int letter = source.next();
        CodePoints set = switch (Character.toLowerCase(letter)) {
            case 'd' -> posix("digit", start);
            case 's' -> source.php() ? posix("space", start) : SPACE;
            case 'w' -> word();
            case 'h' -> HORIZONTAL;
            case 'v' -> VERTICAL;
            default -> property(start);
        };
        CodePoints meant = Character.isUpperCase(letter) ? set.complement() : set;
        return source.php() ? meant : source.cased(meant);
    }

    /** In PHP, the flag u widens most of these from ASCII to all scripts. */
    CodePoints posix(String name, int start) {
        String ranges = POSIX.get(name);
        if (ranges == null) {
            List<String> names = POSIX.keySet().stream().sorted().toList();
            throw source.error("unknown class \"[:" + name + ":]\"" + Suggestions.hint(name, names), start);
        }
        CodePoints ascii = CodePoints.ranges(ranges);
        if (!source.php() || !source.has('u')) {
            return ascii;
        }
        return ascii.plus(
                switch (name) {
                    case "alnum", "word" -> Unicode.of("L", "N");
                    case "alpha" -> Unicode.of("L");
                    case "blank" -> HORIZONTAL;
                    case "cntrl" -> Unicode.of("Cc");
                    case "digit" -> Unicode.of("Nd");
                    case "graph" -> Unicode.of("L", "M", "N", "P", "S", "Cf");
                    case "lower" -> Unicode.of("Ll");
                    case "print" -> Unicode.of("L", "M", "N", "P", "S", "Cf", "Zs");
                    case "punct" -> Unicode.of("P");
                    case "space" -> HORIZONTAL.plus(VERTICAL);
                    case "upper" -> Unicode.of("Lu");
                    default -> CodePoints.NONE;
                });
    }

    private CodePoints property(int start) {
        String name;
        if (source.take("{")) {
            name = source.until("}", start);
        } else if (source.php() && !source.ended()) {
            name = Character.toString(source.next());
        } else {
            throw source.error("\\p needs a property in braces, such as \\p{L}", start);
        }
        boolean negated = source.php() && name.startsWith("^");
        name = negated ? name.substring(1) : name;
        CodePoints set = source.php() ? phpProperty(name) : Unicode.property(name);
        if (set == null) {
            throw unknown(name, start);
        }
        return negated ? set.complement() : set;
    }

    private static @Nullable CodePoints phpProperty(String name) {
        return switch (name) {
            case "L&" -> Unicode.of("LC");
            case "Xan" -> Unicode.of("L", "N");
            case "Xsp", "Xps" -> HORIZONTAL.plus(VERTICAL);
            case "Xwd" -> Unicode.of("L", "N").plus(CodePoints.of('_'));
            default -> {
                CodePoints script = Unicode.property("scx=" + name);
                yield script != null ? script : Unicode.property(name.replace(':', '='));
            }
        };
    }

    private SyntaxException unknown(String name, int start) {
        String meant = Unicode.property("sc=" + name) == null ? name : "Script=" + name;
        return source.error(UNKNOWN_PROPERTY + " \"" + name + "\"" + Suggestions.hint(meant, Unicode.names()), start);
    }
}
