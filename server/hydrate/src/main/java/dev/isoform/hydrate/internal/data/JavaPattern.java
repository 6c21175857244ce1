package dev.isoform.hydrate.internal.data;

import dev.isoform.internal.compile.SyntaxException;
import dev.isoform.internal.compile.pattern.Patterns;
import dev.isoform.internal.pattern.Program;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A pattern in Java's syntax. Where JavaScript's says the same, it runs on the matcher of forms, which has a budget and
 * runs in the browser too.
 */
public final class JavaPattern {
    private static final Map<String, Integer> FLAGS = Map.of(
            "UNIX_LINES", Pattern.UNIX_LINES,
            "CASE_INSENSITIVE", Pattern.CASE_INSENSITIVE,
            "COMMENTS", Pattern.COMMENTS,
            "MULTILINE", Pattern.MULTILINE,
            "DOTALL", Pattern.DOTALL,
            "UNICODE_CASE", Pattern.UNICODE_CASE,
            "CANON_EQ", Pattern.CANON_EQ);

    private static final Map<String, String> SHARED_FLAGS =
            Map.of("CASE_INSENSITIVE", "i", "MULTILINE", "m", "DOTALL", "s");

    /** An escape that both syntaxes read alike. */
    private static final Pattern SHARED_ESCAPE =
            Pattern.compile("\\\\(?:[dDwWsSbBtnrf\\p{Punct}]|[pP]\\{[LMNPSZ][a-z]?}|u\\p{XDigit}{4}|x\\p{XDigit}{2})");

    /** Once those are gone: any other escape, a class in a class, an intersection, or an inline flag. */
    private static final Pattern JAVA_ONLY = Pattern.compile("\\\\|\\[[^]]*(?:\\[|&&)|\\[\\^?]|\\(\\?[a-zA-Z>-]");

    private final Pattern java;
    private @Nullable String portable;
    private @Nullable Program program;

    public JavaPattern(String source, List<String> flags) {
        java = Pattern.compile(
                source,
                flags.stream().mapToInt(flag -> FLAGS.getOrDefault(flag, 0)).reduce(0, (a, b) -> a | b));
        if (SHARED_FLAGS.keySet().containsAll(flags)
                && !JAVA_ONLY
                        .matcher(SHARED_ESCAPE.matcher(source).replaceAll("_"))
                        .find()) {
            translate(source, flags);
        }
    }

    private void translate(String source, List<String> flags) {
        // Under the u flag JavaScript refuses needless escapes, such as \@, which Java allows.
        String spelt = Pattern.compile("\\\\(\\p{Punct})|/").matcher(source).replaceAll(found -> {
            char sign = found.group().charAt(found.group().length() - 1);
            return Matcher.quoteReplacement(
                    "^$\\.*+?()[]{}|/".indexOf(sign) >= 0 ? "\\" + sign : "\\x" + Integer.toHexString(sign));
        });
        String text = "/" + spelt + "/u"
                + flags.stream().distinct().map(SHARED_FLAGS::get).collect(Collectors.joining());
        try {
            program = Program.read(Patterns.whole(text));
            portable = text;
        } catch (SyntaxException e) {
            // Such as a possessive quantifier: it stays Java's.
        }
    }

    /** The same pattern as a form's {@code pattern} takes it, or null. */
    public @Nullable String portable() {
        return portable;
    }

    /** Beyond printable ASCII the two syntaxes differ, in what a space or a line's end is, so there Java decides. */
    public boolean matches(String text) {
        if (program != null && isPrintableAscii(text)) {
            return program.test(text);
        }
        try {
            return java.matcher(new LimitedReads(text)).matches();
        } catch (StackOverflowError | LimitedReads.Spent e) {
            // Java's matcher recurses on a repeated group and backtracks without limit, so long text can exhaust it.
            return program != null && program.test(text);
        }
    }

    private static boolean isPrintableAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    /** Text that can be read only so often. */
    private static final class LimitedReads implements CharSequence {
        private static final class Spent extends RuntimeException {
            private static final long serialVersionUID = 1L;

            Spent() {
                super(null, null, false, false);
            }
        }

        private final String text;
        private long reads;

        LimitedReads(String text) {
            this.text = text;
            this.reads = 5_000_000L + 100L * text.length();
        }

        @Override
        public char charAt(int index) {
            if (--reads < 0) {
                throw new Spent();
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
