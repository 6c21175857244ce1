package dev.isoform.internal.compile.pattern;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what stands for one character: an escape, or a class in brackets. */
final class CharacterReader {
    private static final String SYNTAX = "^$\\.*+?()[]{}|/";
    private static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

    private final PatternText source;
    private final Classes classes;
    private final Groups groups;

    CharacterReader(PatternText source, Classes classes, Groups groups) {
        this.source = source;
        this.classes = classes;
        this.groups = groups;
    }

    /** Reads a class whose opening bracket is taken. */
    CodePoints bracket(int start) {
        boolean negated = source.take("^");
        List<CodePoints> written = new ArrayList<>();
        List<CodePoints> named = new ArrayList<>();
        if (source.php() && source.take("]")) {
            // PCRE reads a leading bracket as a member; with none to close the class, JavaScript's [^] is meant.
            if (source.hasAhead("]")) {
                written.add(CodePoints.of(']'));
            } else {
                source.at--;
            }
        }
        while (!source.take("]")) {
            int from = source.at;
            int first = member(named, written, start);
            if (source.sees("-]") || !source.take("-")) {
                add(written, first);
                continue;
            }
            int last = member(named, written, start);
            if (first >= 0 && last >= 0) {
                if (first > last) {
                    throw source.error("the range \"" + source.since(from) + "\" runs backwards", from);
                }
                written.add(CodePoints.range(first, last));
            } else if (source.strict()) {
                throw source.error("\"" + source.since(from) + "\" is no range; write \\- for a hyphen", from);
            } else {
                add(written, first);
                add(written, '-');
                add(written, last);
            }
        }
        named.add(source.cased(CodePoints.union(written)));
        CodePoints set = CodePoints.union(named);
        return negated ? set.complement() : set;
    }

    private static void add(List<CodePoints> sets, int character) {
        if (character >= 0) {
            sets.add(CodePoints.of(character));
        }
    }

    /** Gives the next member if it is one character; else adds it to its list and gives -1. */
    private int member(List<CodePoints> named, List<CodePoints> written, int bracket) {
        int start = source.at;
        if (source.ended()) {
            throw source.error("\"[\" is not closed; add \"]\", or write \\[ for a bracket", bracket);
        }
        if (source.php() && source.take("\\Q")) {
            quoted().codePoints().forEach(character -> add(written, character));
            return -1;
        }
        CodePoints set = source.php() ? posix() : null;
        if (set == null) {
            if (!source.take("\\")) {
                return source.next();
            }
            set = classes.escape(start);
        }
        if (set == null) {
            return source.take("b") ? '\b' : source.take("-") ? '-' : escape(start, true);
        }
        named.add(set);
        return -1;
    }

    private @Nullable CodePoints posix() {
        int start = source.at;
        if (source.take("[:")) {
            boolean negated = source.take("^");
            int from = source.at;
            while (source.seesAny(LETTERS)) {
                source.next();
            }
            String name = source.since(from);
            if (source.take(":]")) {
                boolean anyCase = source.has('i') && !source.has('u') && (name.equals("lower") || name.equals("upper"));
                CodePoints set = classes.posix(anyCase ? "alpha" : name, start);
                return negated ? set.complement() : set;
            }
        }
        source.at = start;
        return null;
    }

    /** The text after {@code \Q}, up to {@code \E} or the end. */
    String quoted() {
        int start = source.at;
        while (!source.ended() && !source.sees("\\E")) {
            source.next();
        }
        String text = source.since(start);
        source.take("\\E");
        return text;
    }

    /** Reads the escape of one character, whose backslash is taken. */
    int escape(int start, boolean inClass) {
        if (source.ended()) {
            throw source.error("the pattern ends with a backslash; write \\\\ to match one", start);
        }
        if (source.seesAny("01234567")) {
            return octal(start);
        }
        int letter = source.next();
        int after = source.at;
        int character = switch (letter) {
            case 't' -> '\t';
            case 'n' -> '\n';
            case 'v' -> 0x0B;
            case 'f' -> '\f';
            case 'r' -> '\r';
            case 'a' -> source.php() ? 0x07 : -1;
            case 'e' -> source.php() ? 0x1B : -1;
            case 'c' -> control(inClass);
            case 'x' -> source.php() && source.sees("{") ? braced() : source.number(16, source.php() ? 1 : 2, 2);
            case 'u' -> unicode();
            default -> -1;
        };
        if (character >= 0) {
            return character;
        }
        source.at = after;
        if (!standsForItself(letter)) {
            throw source.unsupported("the escape", start);
        }
        if (letter == 'c') {
            source.at--;
            return '\\';
        }
        return letter;
    }

    private boolean standsForItself(int character) {
        return switch (source.dialect) {
            case UNICODE -> SYNTAX.indexOf(character) >= 0;
            case LEGACY -> character != 'k' || !groups.anyNamed();
            case PHP -> LETTERS.indexOf(character) < 0;
        };
    }

    private int octal(int start) {
        int value = source.number(8, 1, source.php() || source.seesAny("0123") ? 3 : 2);
        if (source.strict() && (!source.since(start).equals("\\0") || source.seesAny("89"))) {
            throw source.unsupported("with the flag u, the octal escape", start);
        }
        return value;
    }

    private int control(boolean inClass) {
        boolean lenient = inClass && source.dialect == PatternText.Dialect.LEGACY;
        return source.seesAny(LETTERS) || (lenient && source.seesAny("0123456789_")) ? source.next() % 32 : -1;
    }

    private int unicode() {
        if (source.dialect == PatternText.Dialect.LEGACY) {
            return source.number(16, 4, 4);
        }
        if (source.sees("{")) {
            return braced();
        }
        int high = source.number(16, 4, 4);
        int after = source.at;
        if (high >= 0 && Character.isHighSurrogate((char) high) && source.take("\\u")) {
            int low = source.number(16, 4, 4);
            if (low >= 0 && Character.isLowSurrogate((char) low)) {
                return Character.toCodePoint((char) high, (char) low);
            }
        }
        source.at = after;
        return high;
    }

    private int braced() {
        source.take("{");
        int value = source.number(16, 1, PatternNode.MANY);
        return source.take("}") && value <= Character.MAX_CODE_POINT ? value : -1;
    }
}
