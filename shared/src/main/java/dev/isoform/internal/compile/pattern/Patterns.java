package dev.isoform.internal.compile.pattern;

import dev.isoform.internal.compile.SyntaxException;
import dev.isoform.internal.compile.pattern.PatternText.Dialect;
import dev.isoform.internal.pattern.Program;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Compiles patterns to the JSON that {@link Program#read} takes. A bad pattern is a {@link SyntaxException}. */
public final class Patterns {
    /** The last two change nothing about whether a text matches. */
    private static final String JS_FLAGS = "imsuygd";

    private static final String PHP_FLAGS = "imsuxnADJUSX";
    private static final String OPENERS = "([{<";
    private static final String CLOSERS = ")]}>";

    /** How to spell each program that is in use. The programs are interned, so an entry lives as long as any copy. */
    private static final Map<String, Supplier<@Nullable String>> SOURCES =
            Collections.synchronizedMap(new WeakHashMap<>());

    private Patterns() {}

    /**
     * Returns a JavaScript pattern that, with the flag u alone, finds just what a program from this class matches. This is
     * what JSON Schema takes. It is null if there is no such pattern.
     */
    public static @Nullable String javaScript(String program) {
        Supplier<@Nullable String> source = SOURCES.get(program);
        return source == null ? null : source.get();
    }

    /** @param before what to put before the pattern: nothing, or an anchor; and {@code after} likewise */
    private static String remembered(
            String program, String before, String body, String after, Dialect dialect, String flags) {
        String shared = program.intern();
        SOURCES.putIfAbsent(shared, () -> {
            boolean asWritten = dialect == Dialect.UNICODE
                    && flags.matches("[uygd]*")
                    && !body.contains("\\u{")
                    && !body.contains("\\0");
            String source = asWritten
                    ? body
                    : JavaScriptSource.of(Parser.parse(body, 0, dialect, flags), dialect != Dialect.LEGACY);
            return source == null || before.isEmpty() ? source : before + "(?:" + source + ")" + after;
        });
        return shared;
    }

    /**
     * The {@code pattern} property: JavaScript syntax, bare or as {@code /.../flags}, that must match the whole value.
     * It is read with the flag u, or without where only that makes it valid.
     */
    public static Object whole(String text) {
        int end = text.lastIndexOf('/');
        // In "/api/users" the last part is text, not flags.
        boolean delimited =
                text.startsWith("/") && end > 0 && text.substring(end + 1).matches("[a-zA-Z]|[dgimsuvxyADU]*");
        String body = delimited ? text.substring(1, end) : text;
        String flags = delimited ? flags(text.substring(end + 1), JS_FLAGS, end + 1) : "";
        int origin = delimited ? 1 : 0;
        try {
            return whole(body, origin, Dialect.UNICODE, flags);
        } catch (SyntaxException e) {
            if (flags.contains("u") || String.valueOf(e.getMessage()).startsWith(Classes.UNKNOWN_PROPERTY)) {
                throw e;
            }
            return whole(body, origin, Dialect.LEGACY, flags);
        }
    }

    private static Object whole(String body, int origin, Dialect dialect, String flags) {
        PatternNode pattern = PatternNode.sequence(Parser.parse(body, origin, dialect, flags), PatternNode.Edge.END);
        return remembered(
                Emitter.program(Simplifier.anchored(pattern), dialect == Dialect.UNICODE),
                "^",
                body,
                "$",
                dialect,
                flags);
    }

    /** What {@code new RegExp(source, flags).test(value)} does in JavaScript. */
    public static Object search(String source, String flags) {
        Dialect dialect = flags(flags, JS_FLAGS, 0).contains("u") ? Dialect.UNICODE : Dialect.LEGACY;
        return search(source, 0, flags.contains("y"), dialect, flags);
    }

    private static Object search(String body, int origin, boolean anchored, Dialect dialect, String flags) {
        PatternNode pattern = Parser.parse(body, origin, dialect, flags);
        PatternNode simple = anchored ? Simplifier.anchored(pattern) : Simplifier.searching(pattern);
        return remembered(
                Emitter.program(simple, dialect != Dialect.LEGACY), anchored ? "^" : "", body, "", dialect, flags);
    }

    /** The {@code regex:} rule: what PHP's {@code preg_match} does, but always by character and never by byte. */
    public static Object php(String delimited) {
        String text = delimited.stripTrailing();
        int start = text.length() - text.stripLeading().length();
        char opener = text.isEmpty() ? '\\' : text.charAt(start);
        if (opener == '\\' || opener > '~' || Character.isLetterOrDigit(opener)) {
            throw new SyntaxException("a regex needs delimiters, as in /^[a-z]+$/i", start);
        }
        char closer = OPENERS.indexOf(opener) < 0 ? opener : CLOSERS.charAt(OPENERS.indexOf(opener));
        int end = text.lastIndexOf(closer);
        if (end <= start) {
            throw new SyntaxException(
                    "the regex starts with the delimiter \"" + opener + "\" but has no closing \"" + closer + "\"",
                    start);
        }
        String flags = flags(text.substring(end + 1), PHP_FLAGS, end + 1);
        return search(text.substring(start + 1, end), start + 1, flags.contains("A"), Dialect.PHP, flags);
    }

    private static String flags(String flags, String known, int origin) {
        for (int i = 0; i < flags.length(); i++) {
            if (known.indexOf(flags.charAt(i)) < 0) {
                throw new SyntaxException(
                        "the flag \"" + Character.toString(flags.codePointAt(i)) + "\" is not supported; the flags are "
                                + String.join(", ", known.split("", known.length())),
                        origin + i);
            }
        }
        return flags;
    }
}
