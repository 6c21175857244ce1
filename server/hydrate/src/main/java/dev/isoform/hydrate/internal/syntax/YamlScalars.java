package dev.isoform.hydrate.internal.syntax;

import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What YAML 1.2's core schema makes of a scalar with no quotes. Numbers are exact, so there is no infinity. */
public final class YamlScalars {
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
    private static final Set<String> BOOLEANS = Set.of("true", "True", "TRUE", "false", "False", "FALSE");
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\.[0-9]+|[0-9]++(\\.[0-9]*)?)([eE][-+]?[0-9]+)?|0x[0-9a-fA-F]+|0o[0-7]+");

    private YamlScalars() {}

    public static boolean isText(String plain) {
        return !NULLS.contains(plain)
                && !BOOLEANS.contains(plain)
                && !NUMBER.matcher(plain).matches();
    }

    /**
     * Returns a value for the hydrator. A number that would not be spelled the same again, such as 01234, stays text: a
     * numeric type still reads it.
     */
    static @Nullable Object data(Place place, String plain) {
        if (!NUMBER.matcher(plain).matches()) {
            return value(place, plain);
        }
        if (plain.matches("0x[0-9a-fA-F]{1,15}|0o[0-7]{1,20}")) {
            return Long.valueOf(plain.substring(2), plain.charAt(1) == 'x' ? 16 : 8);
        }
        try {
            Object number = new JsonReader(plain, JsonReader.Syntax.STRICT).read();
            return plain.equals(String.valueOf(number)) ? number : plain;
        } catch (Unreadable e) {
            return plain;
        }
    }

    static @Nullable Object value(Place place, String plain) {
        if (isText(plain)) {
            return plain;
        }
        if (NULLS.contains(plain)) {
            return null;
        }
        if (BOOLEANS.contains(plain)) {
            return Boolean.valueOf(plain);
        }
        int radix = plain.startsWith("0x") ? 16 : plain.startsWith("0o") ? 8 : 10;
        return Budget.number(place, radix == 10 ? plain : plain.substring(2), radix);
    }
}
