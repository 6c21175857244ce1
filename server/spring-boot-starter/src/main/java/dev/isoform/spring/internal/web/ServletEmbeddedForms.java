package dev.isoform.spring.internal.web;

import dev.isoform.servlet.IsoformServlet;
import dev.isoform.spring.EmbeddedForms;
import dev.isoform.spring.IsoformSupplier;
import dev.isoform.submit.RefusedException;
import dev.isoform.web.FormMarkup;
import java.util.Objects;
import java.util.Optional;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Has the servlet draw a form for the request that this thread is answering. */
record ServletEmbeddedForms(IsoformServlet servlet, IsoformSupplier forms, ChosenLocale locale)
        implements EmbeddedForms {
    @Override
    public Optional<FormMarkup> markup(String form) {
        ServletRequestAttributes current = (ServletRequestAttributes) RequestContextHolder.currentRequestAttributes();
        String known = forms.get().form(form).name();
        try {
            return Optional.of(servlet.markup(
                    known, locale.applyTo(current.getRequest()), Objects.requireNonNull(current.getResponse())));
        } catch (RefusedException notForThisCaller) {
            return Optional.empty();
        }
    }
}
