package dev.isoform.spi;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Translates labels and messages. It is asked before the message files, and its answers are cached in plans. */
@FunctionalInterface
public interface Translator {
    /**
     * The text for a key in exactly this locale, or null. The engine falls back by itself, from {@code de-CH} to
     * {@code de} to the default locale, and last to the key as written.
     */
    @Nullable
    String translate(String key, Locale locale);
}
