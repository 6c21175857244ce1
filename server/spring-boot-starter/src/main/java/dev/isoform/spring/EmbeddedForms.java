package dev.isoform.spring;

import dev.isoform.annotation.Beta;
import dev.isoform.web.FormMarkup;
import java.util.Optional;

/** The bean that draws a form for a page of the application's own. Thymeleaf's {@code <isoform:form>} uses it. */
@Beta
@FunctionalInterface
public interface EmbeddedForms {
    /**
     * Returns a blank form for the current request's caller, with the CSRF token. It is empty if the caller may not fill
     * the form in.
     *
     * @throws IllegalArgumentException if there is no such form
     * @throws IllegalStateException outside a request
     */
    Optional<FormMarkup> markup(String form);
}
