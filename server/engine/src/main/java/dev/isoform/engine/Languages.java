package dev.isoform.engine;

import dev.isoform.engine.internal.resolve.Texts;
import dev.isoform.internal.compile.message.Messages;
import dev.isoform.spi.Translator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The translations that there are, and which locale a caller gets. */
final class Languages {
    private final Translator translator;
    private final Locale fallback;
    private final Set<Locale> translated = new LinkedHashSet<>();
    private final Set<Locale> supported = new LinkedHashSet<>();
    private final Set<String> languages = new HashSet<>();

    /** Whether a translator may know locales that nobody has listed. */
    private final boolean open;

    Languages(Map<Locale, Map<String, String>> files, @Nullable Translator own, Locale fallback, List<Locale> offered) {
        this.fallback = fallback;
        translator = (key, locale) -> {
            String text = own == null ? null : own.translate(key, locale);
            return text == null ? files.getOrDefault(locale, Map.of()).get(key) : text;
        };
        Set<Locale> known = own == null ? Set.of() : own.locales();
        open = own != null && known.isEmpty() && offered.isEmpty();
        translated.addAll(offered.isEmpty() ? files.keySet() : offered);
        supported.add(fallback);
        supported.addAll(translated);
        if (offered.isEmpty()) {
            supported.addAll(known);
            Messages.LANGUAGES.forEach(language -> supported.add(Locale.forLanguageTag(language)));
        }
        supported.forEach(locale -> languages.add(locale.getLanguage()));
    }

    Locale fallback() {
        return fallback;
    }

    List<Locale> supported() {
        return List.copyOf(supported);
    }

    /** The locales that the application means to have its own texts in. */
    Set<Locale> translated() {
        return translated;
    }

    Texts texts(Locale locale) {
        return new Texts(translator, locale, fallback);
    }

    /** The first wanted locale whose language is on offer. It keeps its region, which decides how numbers are typed. */
    Locale choose(List<Locale> wanted) {
        for (Locale locale : wanted) {
            String language = locale.getLanguage();
            if (languages.contains(language) || (open && !language.isEmpty())) {
                return nearest(locale.getVariant().isEmpty() ? locale.stripExtensions() : new Locale(language));
            }
        }
        return fallback;
    }

    /** Someone who asks for {@code pt} is better served by {@code pt-BR} than by the default. */
    private Locale nearest(Locale locale) {
        if (open || supported.contains(locale) || Texts.chain(locale).stream().anyMatch(supported::contains)) {
            return locale;
        }
        return supported.stream()
                .filter(other -> other.getLanguage().equals(locale.getLanguage()))
                .findFirst()
                .orElse(fallback);
    }
}
