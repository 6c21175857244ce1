package dev.isoform.engine.internal.record;

import dev.isoform.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises the hash of a password by its looks, since its field may since have become anything. */
public final class PasswordHashes {
    /** Its groups are the iterations, the salt and the hash. */
    public static final Pattern FORMAT =
            Pattern.compile("\\$pbkdf2-sha256\\$i=([1-9][0-9]{0,6})\\$([A-Za-z0-9+/]{22})\\$([A-Za-z0-9+/]{43})");

    private PasswordHashes() {}

    public static boolean isHash(@Nullable Object value) {
        return value instanceof String text
                && text.startsWith("$pbkdf2")
                && FORMAT.matcher(text).matches();
    }

    /** A copy of a record or of a part of one, with no hash at any depth. */
    public static Map<String, Object> removedFrom(Map<String, Object> data) {
        Map<String, Object> rest = new LinkedHashMap<>();
        data.forEach((key, value) -> Holders.putKey(rest, key, without(value)));
        return rest;
    }

    private static @Nullable Object without(@Nullable Object value) {
        if (value instanceof List) {
            return Values.each(value, PasswordHashes::without);
        }
        if (value instanceof Map) {
            Map<String, Object> rest = removedFrom(Values.map(value));
            return rest.isEmpty() ? null : rest;
        }
        return isHash(value) ? null : value;
    }
}
