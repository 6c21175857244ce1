package dev.isoform.javalin;

import dev.isoform.engine.Isoform;
import dev.isoform.spi.Caller;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.UnauthorizedResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Works out who makes a request, and which language and theme they want. */
final class Callers {
    static final String COOKIE = "isoform_token";

    private static final String ATTRIBUTE = Caller.class.getName();
    private static final String BEARER = "Bearer";
    private static final int MAX_LANGUAGES_LENGTH = 200;

    private final Supplier<Isoform> engine;
    private final RoleResolver resolver;
    private final @Nullable TokenVerifier tokens;

    Callers(Supplier<Isoform> engine, RoleResolver resolver, @Nullable TokenVerifier tokens) {
        this.engine = engine;
        this.resolver = resolver;
        this.tokens = tokens;
    }

    Caller of(Context context) {
        Caller caller = known(context);
        if (caller == null) {
            caller = identify(context);
            List<Locale> locales = locales(context);
            String theme = parameter(context, "theme");
            caller = locales.isEmpty() ? caller : caller.withLocales(locales);
            caller = theme != null && engine.get().themes().containsKey(theme) ? caller.withTheme(theme) : caller;
            context.attribute(ATTRIBUTE, caller);
        }
        return caller;
    }

    /** The caller, if the request has got as far as finding out. */
    static @Nullable Caller known(Context context) {
        return context.attribute(ATTRIBUTE);
    }

    private Caller identify(Context context) {
        String token = tokens == null ? null : token(context);
        if (tokens == null || token == null) {
            return resolver.resolve(context);
        }
        return tokens.verify(token)
                .orElseThrow(() -> new UnauthorizedResponse("The token is not valid, or has expired."));
    }

    private static @Nullable String token(Context context) {
        String header = context.header(Header.AUTHORIZATION);
        if (header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return header.substring(BEARER.length()).trim();
        }
        String cookie = context.cookie(COOKIE);
        return cookie == null || cookie.isEmpty() ? null : cookie;
    }

    /** The {@code locale} parameter, or else the browser's languages, best first. Nonsense is passed over. */
    static List<Locale> locales(Context context) {
        String asked = parameter(context, "locale");
        String header = context.header(Header.ACCEPT_LANGUAGE);
        if (asked == null && header == null) {
            return List.of();
        }
        List<Locale> locales = new ArrayList<>();
        if (asked != null) {
            locales.add(Locale.forLanguageTag(asked.replace('_', '-')));
        } else if (header != null && header.length() <= MAX_LANGUAGES_LENGTH) {
            try {
                Locale.LanguageRange.parse(header.replace('_', '-')).stream()
                        .filter(range -> range.getWeight() > 0)
                        .forEach(range -> locales.add(Locale.forLanguageTag(range.getRange())));
            } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
                return List.of();
            }
        }
        locales.removeIf(locale -> locale.getLanguage().isEmpty());
        return locales;
    }

    /** A query parameter; null if it is absent or empty. */
    static @Nullable String parameter(Context context, String name) {
        String value = context.queryString() == null ? null : context.queryParam(name);
        return value == null || value.isEmpty() ? null : value;
    }
}
