package dev.isoform.engine.internal.record;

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
}
