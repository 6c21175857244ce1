package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.compile.message.Messages;
import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.value.Values;
import dev.isoform.spi.Translator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An application's translations for one locale, falling back from {@code de-CH} to {@code de} to the default. */
public record Texts(Translator translator, Locale locale, Locale fallback) {
    /** The translation, else the key as it is. */
    public String text(String key) {
        String text = find(key, locale);
        text = text == null ? find(key, fallback) : text;
        return text == null ? key : text;
    }

    /** Whether there is a translation without falling back to the default locale. */
    public boolean has(String key) {
        return find(key, locale) != null;
    }

    /** The built-in messages. In a language that has its own, they come before the default locale's overrides. */
    public Messages messages() {
        boolean builtIn = Messages.LANGUAGES.contains(locale.getLanguage());
        return Messages.of(locale, key -> {
            String text = find(key, locale);
            return text != null || builtIn ? text : find(key, fallback);
        });
    }

    /** The application's text, else the built-in one, else the key, with its places filled. */
    public String format(String key, Map<String, ?> parameters) {
        String text = messages().format(key, Values.map(JavaValues.in(parameters)));
        return text.equals(key) ? text(key) : text;
    }

    /** A locale and each wider one, down to its language. */
    public static List<Locale> chain(Locale locale) {
        List<Locale> chain = new ArrayList<>();
        for (String tag = locale.toLanguageTag(); !tag.isEmpty(); ) {
            chain.add(Locale.forLanguageTag(tag));
            tag = tag.substring(0, Math.max(0, tag.lastIndexOf('-')));
        }
        return chain;
    }

    private @Nullable String find(String key, Locale wanted) {
        for (Locale each : chain(wanted)) {
            String text = translator.translate(key, each);
            if (text != null) {
                return text;
            }
        }
        return null;
    }
}
