package dev.isoform.internal.compile.pattern;

import dev.isoform.internal.compile.SyntaxException;
import org.jspecify.annotations.Nullable;

/** A pattern's text, the place reached in it, and the dialect and flags that hold there. */
final class PatternText {
    enum Dialect {
        /** JavaScript with the flag u. */
        UNICODE,
        /** JavaScript without it: lenient, and by UTF-16 unit. */
        LEGACY,
        /** PCRE, as PHP runs it. */
        PHP
    }

    final Dialect dialect;
    private final String text;
    private final int origin;

    int at;
    String flags;

    /** {@code origin} is where the text starts in what the author wrote. */
    PatternText(String text, int origin, Dialect dialect, String flags) {
        this.text = text;
        this.origin = origin;
        this.dialect = dialect;
        this.flags = flags;
    }

    boolean php() {
        return dialect == Dialect.PHP;
    }

    boolean strict() {
        return dialect == Dialect.UNICODE;
    }

    boolean has(char flag) {
        return flags.indexOf(flag) >= 0;
    }

    @Nullable
    Folding folding() {
        return !has('i') ? null : strict() || has('u') ? Folding.SIMPLE : Folding.UPPER;
    }

    /** The set with its other cases, where case is ignored. */
    CodePoints cased(CodePoints set) {
        Folding folding = folding();
        return folding == null ? set : folding.close(set);
    }

    boolean ended() {
        return at >= text.length();
    }

    /** The next character, or -1 at the end. */
    int peek() {
        return ended() ? -1 : dialect == Dialect.LEGACY ? text.charAt(at) : text.codePointAt(at);
    }

    int next() {
        int character = peek();
        at += ended() ? 0 : Character.charCount(character);
        return character;
    }

    boolean sees(String expected) {
        return text.startsWith(expected, at);
    }

    boolean seesAny(String characters) {
        return !ended() && characters.indexOf(peek()) >= 0;
    }

    boolean hasAhead(String expected) {
        return text.indexOf(expected, at) >= 0;
    }

    boolean take(String expected) {
        boolean seen = sees(expected);
        at += seen ? expected.length() : 0;
        return seen;
    }

    /** Takes the text up to and including the closer, and gives what stood before it. */
    String until(String closer, int start) {
        int end = text.indexOf(closer, at);
        if (end < 0) {
            throw error("\"" + since(start) + "\" is not closed; add \"" + closer + "\"", start);
        }
        String inside = text.substring(at, end);
        at = end + closer.length();
        return inside;
    }

    /** Takes up to {@code most} ASCII digits. With fewer than {@code least} it takes nothing and gives -1. */
    int number(int radix, int least, int most) {
        int start = at;
        long value = 0;
        while (at - start < most && peek() < 128 && Character.digit(peek(), radix) >= 0) {
            value = Math.min(PatternNode.MANY, value * radix + Character.digit(next(), radix));
        }
        if (at - start < least) {
            at = start;
            return -1;
        }
        return (int) value;
    }

    int decimal() {
        return number(10, 1, PatternNode.MANY);
    }

    String since(int start) {
        return text.substring(start, at);
    }

    SyntaxException error(String message, int place) {
        return new SyntaxException(message, origin + place);
    }

    SyntaxException unsupported(String what, int start) {
        return error(what + " \"" + since(start) + "\" is not supported", start);
    }
}
