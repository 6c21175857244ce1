package dev.isoform.spring.internal.web;

import dev.isoform.servlet.IsoformServlet;
import dev.isoform.spring.EmbeddedForms;
import dev.isoform.spring.IsoformSupplier;
import dev.isoform.submit.RefusedException;
import dev.isoform.web.FormMarkup;
import jakarta.servlet.ServletConfig;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Has the servlet draw a form for the request that this thread is answering. */
record ServletEmbeddedForms(IsoformServlet servlet, IsoformSupplier forms, ChosenLocale locale)
        implements EmbeddedForms {
    @Override
    public Optional<FormMarkup> markup(String form) {
        ServletRequestAttributes current = (ServletRequestAttributes) RequestContextHolder.currentRequestAttributes();
        String known = forms.get().form(form).name();
        if (servlet.getServletConfig() == null) {
            startWithoutContainer(current.getRequest().getServletContext());
        }
        try {
            return Optional.of(servlet.markup(
                    known, locale.applyTo(current.getRequest()), Objects.requireNonNull(current.getResponse())));
        } catch (RefusedException notForThisCaller) {
            return Optional.empty();
        }
    }

    /** MockMvc draws the application's pages, but starts no servlet other than its own. */
    private void startWithoutContainer(ServletContext context) {
        try {
            servlet.init(new PlainConfig(context));
        } catch (ServletException e) {
            throw new IllegalStateException("The forms' servlet did not start", e);
        }
    }

    private record PlainConfig(ServletContext context) implements ServletConfig {
        @Override
        public String getServletName() {
            return WebConfiguration.SERVLET_NAME;
        }

        @Override
        public ServletContext getServletContext() {
            return context;
        }

        @Override
        public @Nullable String getInitParameter(String name) {
            return null;
        }

        @Override
        public Enumeration<String> getInitParameterNames() {
            return Collections.emptyEnumeration();
        }
    }
}
