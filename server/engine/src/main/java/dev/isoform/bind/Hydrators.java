package dev.isoform.bind;

import dev.isoform.hydrate.Hydrator;
import dev.isoform.hydrate.Problem;
import dev.isoform.hydrate.internal.binding.BinderAccess;
import dev.isoform.hydrate.internal.context.FormSave;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** A binder's hydrator, in the language of each page. Thread-safe. */
final class Hydrators {
    final Hydrator own;

    /** A plan has one of the locales that the engine offers, so this stays small. */
    private final Map<Locale, Hydrator> translated = new ConcurrentHashMap<>();

    Hydrators(Hydrator given) {
        // The form runs the engine's rules, and EngineRules sees to it that it does.
        own = BinderAccess.get().withRules(given, rule -> (value, scope) -> {});
    }

    /** A hydrator that was built for another language than English keeps it. */
    Hydrator in(Locale locale) {
        return locale.equals(Locale.ENGLISH) || !own.locale().equals(Locale.ENGLISH)
                ? own
                : translated.computeIfAbsent(locale, key -> BinderAccess.get().withLocale(own, key));
    }

    /** @param tolerated picks the problems that do not count */
    Hydrator saving(Locale locale, ObjectData data, Predicate<Problem> tolerated) {
        return in(locale).withContext(new FormSave(tolerated.or(data.origins::isSetLater)));
    }
}
