package dev.isoform.web.internal.guard;

import dev.isoform.engine.Isoform;
import dev.isoform.spi.Caller;
import dev.isoform.web.WebException;
import dev.isoform.web.internal.http.Exchange;
import dev.isoform.web.internal.http.HttpStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Works out who makes a request, and which language and theme they want. */
public final class CallerResolver {
    public static final String COOKIE = "isoform_token";

    /** The parameter by which a caller agrees to be a guest if their token is refused. */
    public static final String GUEST = "guest";

    private static final String BEARER = "Bearer";
    private static final int MAX_LANGUAGES_LENGTH = 200;

    private final Supplier<Isoform> engine;

    private final @Nullable Function<String, Optional<Caller>> tokens;

    public CallerResolver(Supplier<Isoform> engine, @Nullable Function<String, Optional<Caller>> tokens) {
        this.engine = engine;

        this.tokens = tokens;
    }

    public Caller of(Exchange exchange) {
        Caller caller = exchange.knownCaller();
        if (caller == null) {
            caller = withLook(identify(exchange), exchange);
            exchange.remember(caller);
        }
        return caller;
    }

    /** Who the caller is without their token; null if they have sent none. */
    public @Nullable Caller withoutToken(Exchange exchange) {
        return tokens == null || token(exchange) == null
                ? null
                : withLook(exchange.request().caller(), exchange);
    }

    private Caller withLook(Caller known, Exchange exchange) {
        List<Locale> locales = locales(exchange);
        String theme = exchange.parameter("theme");
        Caller caller = locales.isEmpty() ? known : known.withLocales(locales);
        return theme != null && engine.get().themes().containsKey(theme) ? caller.withTheme(theme) : caller;
    }

    private Caller identify(Exchange exchange) {
        String token = tokens == null ? null : token(exchange);
        if (tokens == null || token == null) {
            return exchange.request().caller();
        }
        return tokens.apply(token)
                .or(() -> Optional.ofNullable(exchange.parameter(GUEST))
                        .map(agreed -> exchange.request().caller()))
                .orElseThrow(
                        () -> new WebException(HttpStatus.UNAUTHORIZED, "The token is not valid, or has expired."));
    }

    private static @Nullable String token(Exchange exchange) {
        String header = exchange.header("Authorization");
        if (header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return header.substring(BEARER.length()).trim();
        }
        String cookie = exchange.cookie(COOKIE);
        return cookie == null || cookie.isEmpty() ? null : cookie;
    }

    /** The {@code locale} parameter, or else the browser's languages, best first. Nonsense is passed over. */
    public static List<Locale> locales(Exchange exchange) {
        String asked = exchange.parameter("locale");
        String header = exchange.header("Accept-Language");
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
}
