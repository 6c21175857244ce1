package dev.isoform.spring.internal.handler;

import dev.isoform.spring.FormHandler;
import dev.isoform.spring.IsoformSupplier;
import dev.isoform.submit.RefusedException;
import dev.isoform.submit.SubmitHandler;
import dev.isoform.submit.Submitted;
import dev.isoform.web.WebException;
import dev.isoform.web.WebOptions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.ApplicationContext;

/** Hands a submission to its form's {@link FormHandler} methods, and then to every {@link SubmitHandler} bean. */
public final class SubmissionDispatcher {
    private static final Logger LOG = LoggerFactory.getLogger(SubmissionDispatcher.class);

    private final IsoformSupplier forms;
    private final FormHandlerMethods methods;
    private final ObjectProvider<SubmitHandler> handlers;
    private final boolean hasHandlerBeans;
    private final boolean hasStore;

    public SubmissionDispatcher(
            IsoformSupplier forms, FormHandlerMethods methods, ApplicationContext context, boolean hasStore) {
        this.forms = forms;
        this.methods = methods;
        this.handlers = context.getBeanProvider(SubmitHandler.class);
        this.hasHandlerBeans = context.getBeanNamesForType(SubmitHandler.class).length > 0;
        this.hasStore = hasStore;
    }

    /** Sets the handlers that are needed, and warns of forms whose submissions have nowhere to go. */
    public void addTo(WebOptions options) {
        methods.all().forEach(method -> method.requireFormIn(forms.get()));
        LOG.info("Serving the forms {}", forms.get().forms());
        List<String> untaken =
                forms.get().forms().stream().filter(form -> !isTaken(form)).toList();
        if (!untaken.isEmpty()) {
            LOG.warn(
                    "Nothing takes the submissions of {}. Add a DataSource, a @FormHandler method or a SubmitHandler bean.",
                    untaken);
        }
        if (hasHandlerBeans || !methods.all().isEmpty()) {
            options.onSubmit(this::submit);
        }
        if (!methods.all().isEmpty()) {
            options.onChange(submitted -> call(FormHandler.On.CHANGE, submitted));
        }
    }

    private boolean isTaken(String form) {
        return hasStore
                || hasHandlerBeans
                || methods.of(form).stream().anyMatch(method -> method.takes(FormHandler.On.SUBMIT));
    }

    private void submit(Submitted submitted) throws Exception {
        if (!isTaken(submitted.form())) {
            throw new WebException(
                    RefusedException.Reason.UNSUPPORTED.status(),
                    "This server has neither a store nor a submit handler for this form.");
        }
        call(FormHandler.On.SUBMIT, submitted);
        for (SubmitHandler handler : handlers.orderedStream().toList()) {
            handler.handle(submitted);
        }
    }

    /** No method runs until every record of the form is valid, also one whose method is for the other event. */
    private void call(FormHandler.On event, Submitted submitted) throws Exception {
        Map<FormHandlerMethod, @Nullable Object[]> calls = new LinkedHashMap<>();
        methods.of(submitted.form()).forEach(method -> calls.put(method, method.arguments(submitted)));
        for (Map.Entry<FormHandlerMethod, @Nullable Object[]> call : calls.entrySet()) {
            if (call.getKey().takes(event)) {
                call.getKey().call(call.getValue());
            }
        }
    }
}
