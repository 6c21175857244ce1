package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Tests.VALUE;
import static dev.isoform.internal.compile.rule.Tests.matches;

import dev.isoform.internal.compile.pattern.Patterns;
import dev.isoform.internal.expr.Expr;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The shapes of text that rules know by name. Each is compiled once, when a rule first needs it. */
enum Format {
    NUMERIC(() -> "[+\\-]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][+\\-]?\\d+)?"),
    INTEGER(() -> "[+\\-]?(?:0|[1-9]\\d*)"),
    ALPHA(() -> "[\\p{L}\\p{M}]+"),
    ALPHA_NUM(() -> "[\\p{L}\\p{M}\\p{N}]+"),
    ALPHA_DASH(() -> "[\\p{L}\\p{M}\\p{N}_\\-]+"),
    ASCII_ALPHA(() -> "[a-zA-Z]+"),
    ASCII_ALPHA_NUM(() -> "[a-zA-Z0-9]+"),
    ASCII_ALPHA_DASH(() -> "[\\w\\-]+"),
    ASCII(() -> "[\\t\\n\\r -~]*"),
    LOWERCASE(() -> Casing.unchangedBy(text -> text.toLowerCase(Locale.ROOT))),
    UPPERCASE(() -> Casing.unchangedBy(text -> text.toUpperCase(Locale.ROOT))),
    UUID(() -> "[\\da-fA-F]{8}(?:-[\\da-fA-F]{4}){3}-[\\da-fA-F]{12}"),
    ULID(() -> "[0-7][\\dA-HJKMNP-TV-Za-hjkmnp-tv-z]{25}"),
    HEX_COLOR(() -> "#(?:(?:[\\da-fA-F]{3}){1,2}|(?:[\\da-fA-F]{4}){1,2})"),
    HTML_COLOR(() -> "#[\\da-fA-F]{6}"),
    MAC_ADDRESS(() -> "[\\da-fA-F]{2}(?:(?::[\\da-fA-F]{2}){5}|(?:-[\\da-fA-F]{2}){5})"
            + "|[\\da-fA-F]{4}(?:\\.[\\da-fA-F]{4}){2}"),
    IPV4(() -> Addresses.IPV4),
    IPV6(Addresses::ipv6),
    IP(() -> Addresses.IPV4 + "|" + Addresses.ipv6()),
    HTML_EMAIL(() -> Addresses.HTML_EMAIL),
    RFC_EMAIL(Addresses::rfcEmail),
    PLAIN_EMAIL(() -> Addresses.PLAIN_EMAIL),
    STRICT_EMAIL(Addresses::strictEmail),
    FILTER_EMAIL(() -> Addresses.filterEmail(false)),
    FILTER_UNICODE_EMAIL(() -> Addresses.filterEmail(true)),
    HTML_URL(Addresses::htmlUrl),
    URL(() -> Addresses.url(Addresses.SCHEMES));

    private static final Map<Format, Object> PROGRAMS = new ConcurrentHashMap<>();

    /** A pattern that is written out only when it is wanted. */
    @SuppressWarnings("ImmutableEnumChecker") // Each is a lambda that captures nothing.
    private final Supplier<String> source;

    Format(Supplier<String> source) {
        this.source = source;
    }

    Object program() {
        return PROGRAMS.computeIfAbsent(this, format -> whole(format.source.get()));
    }

    static Object whole(String source) {
        return Patterns.search("^(?:" + source + ")$", "u");
    }

    /** Whether the value under test has this shape. */
    Expr test() {
        return matches(program(), VALUE);
    }
}
