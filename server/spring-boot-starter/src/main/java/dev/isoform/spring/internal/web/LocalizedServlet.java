package dev.isoform.spring.internal.web;

import dev.isoform.servlet.IsoformServlet;
import dev.isoform.servlet.ServletHost;
import dev.isoform.spi.Caller;
import dev.isoform.spring.IsoformSupplier;
import dev.isoform.web.IsoformWeb;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;

/** Serves the forms in the language of the application's other pages. */
final class LocalizedServlet extends IsoformServlet {
    private static final long serialVersionUID = 1L;

    private final transient IsoformSupplier forms;
    private final transient ChosenLocale locale;

    LocalizedServlet(IsoformWeb web, ServletHost host, IsoformSupplier forms, ChosenLocale locale) {
        super(web, host);
        this.forms = forms;
        this.locale = locale;
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        // Spring's validator and a handler's own messages then speak the form's language.
        LocaleContext before = LocaleContextHolder.getLocaleContext();
        LocaleContextHolder.setLocaleContext(
                () -> forms.get().locale(Caller.guest().withLocales(locale.wantedBy(request))));
        try {
            super.service(locale.applyTo(request), response);
        } finally {
            LocaleContextHolder.setLocaleContext(before);
        }
    }
}
