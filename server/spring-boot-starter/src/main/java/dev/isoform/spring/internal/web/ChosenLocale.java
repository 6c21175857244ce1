package dev.isoform.spring.internal.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.context.ApplicationContext;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.i18n.AcceptHeaderLocaleResolver;
import org.springframework.web.util.UriComponentsBuilder;

/** The language that the application's {@link LocaleResolver} has from a cookie, the session or a setting. */
final class ChosenLocale {
    private final Supplier<Optional<LocaleResolver>> resolver;

    ChosenLocale(ApplicationContext context) {
        String name = DispatcherServlet.LOCALE_RESOLVER_BEAN_NAME;
        this.resolver = SingletonSupplier.of(() -> context.containsBean(name)
                ? Optional.of(context.getBean(name, LocaleResolver.class))
                        .filter(own -> own.getClass() != AcceptHeaderLocaleResolver.class)
                : Optional.empty());
    }

    /** The address's {@code locale}, else the application's choice, else the browser's languages. */
    List<Locale> wantedBy(HttpServletRequest request) {
        String asked = UriComponentsBuilder.newInstance()
                .query(request.getQueryString())
                .build()
                .getQueryParams()
                .getFirst("locale");
        if (asked != null) {
            return List.of(Locale.forLanguageTag(asked.replace('_', '-')));
        }
        return resolver.get()
                .map(own -> List.of(own.resolveLocale(request)))
                .orElseGet(() -> request.getHeader("Accept-Language") == null
                        ? List.of()
                        : Collections.list(request.getLocales()));
    }

    /** The request as if the browser had asked for that language. A browser's own list of languages is left whole. */
    HttpServletRequest applyTo(HttpServletRequest request) {
        LocaleResolver own = resolver.get().orElse(null);
        if (own == null) {
            return request;
        }
        return new HttpServletRequestWrapper(request) {
            @Override
            public String getHeader(String name) {
                return name.equalsIgnoreCase("Accept-Language")
                        ? own.resolveLocale(request).toLanguageTag()
                        : super.getHeader(name);
            }
        };
    }
}
