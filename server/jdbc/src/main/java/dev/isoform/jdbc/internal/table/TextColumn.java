package dev.isoform.jdbc.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes any Java string fit for a text column. PostgreSQL refuses NUL, and both drivers turn half a surrogate pair into
 * a question mark, which would give one caller another's records; so those are written as JSON writes them.
 */
final class TextColumn {
    private static final Pattern HALF_PAIR = Pattern.compile("\\p{Cs}");
    private static final Pattern UNFIT = Pattern.compile("[\\x00\\\\\\p{Cs}]");
    private static final Pattern ESCAPE = Pattern.compile("\\\\u([0-9a-f]{4})");

    private TextColumn() {}

    static String escape(String text) {
        return escape(UNFIT, text);
    }

    /** JSON has its backslashes and NULs escaped already. */
    static String escapeJson(String json) {
        return json.chars().anyMatch(c -> Character.isSurrogate((char) c)) ? escape(HALF_PAIR, json) : json;
    }

    static String unescape(String stored) {
        return ESCAPE.matcher(stored)
                .replaceAll(
                        found -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
    }

    /** A key of fixed length for texts of any length, which an index could not hold. */
    static String digest(String... parts) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (String part : parts) {
                digest.update(escape(part).getBytes(UTF_8));
                digest.update((byte) 0);
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("this Java runtime lacks SHA-256", e);
        }
    }

    private static String escape(Pattern characters, String text) {
        return characters
                .matcher(text)
                .replaceAll(found ->
                        "\\\\u" + HexFormat.of().toHexDigits(found.group().charAt(0)));
    }
}
