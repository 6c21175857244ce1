package dev.isoform.spi;

import dev.isoform.annotation.Beta;
import java.util.Locale;
import java.util.Set;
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

    /**
     * Returns the locales that this translator has texts for. They are offered beside the built-in languages and those
     * with a message file. The default is empty, which means that they are unknown, so that every locale is offered.
     */
    @Beta
    default Set<Locale> locales() {
        return Set.of();
    }
}
