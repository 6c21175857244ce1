package dev.isoform.web.internal.page;

import dev.isoform.engine.Isoform;
import dev.isoform.engine.Plan;
import dev.isoform.spi.Caller;
import dev.isoform.web.internal.WebContext;
import dev.isoform.web.internal.guard.CallerResolver;
import dev.isoform.web.internal.http.Exchange;
import java.text.Bidi;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;

/** A page's own texts, in one locale. */
record PageTexts(Locale locale, BiFunction<String, Map<String, ?>, String> texts) {

    static PageTexts of(Plan plan) {
        return new PageTexts(plan.locale(), plan::message);
    }

    /** For a page that shows no form. It never asks who the caller is, since that may be what has failed. */
    static PageTexts of(Exchange exchange, WebContext web) {
        Isoform isoform = web.engine.get();
        Locale locale = isoform.locale(Caller.guest().withLocales(CallerResolver.locales(exchange)));
        return new PageTexts(locale, (key, parameters) -> isoform.message(locale, key, parameters));
    }

    String get(String key) {
        return texts.apply(key, Map.of());
    }

    String get(String key, String parameter, String value) {
        return texts.apply(key, Map.of(parameter, value));
    }

    /** A language's own name for itself is written in its own script. */
    String direction() {
        return new Bidi(locale.getDisplayLanguage(locale), Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight()
                ? "ltr"
                : "rtl";
    }

    /** The variables of a {@code time} element. In UTC, since the reader's time zone is not known without a script. */
    Map<String, String> time(Instant instant) {
        DateTimeFormatter format = DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
                .withLocale(locale)
                .withZone(ZoneOffset.UTC);
        return Map.of(
                "instant", instant.truncatedTo(ChronoUnit.SECONDS).toString(), "text", format.format(instant) + " UTC");
    }
}
