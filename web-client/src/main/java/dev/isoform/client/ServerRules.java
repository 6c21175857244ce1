package dev.isoform.client;

import dev.isoform.internal.plan.Field;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.Mode;
import dev.isoform.internal.value.Values;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;

/** Has the server run the rules that only it can run: when typing pauses, and when a field is left. */
final class ServerRules {
    private static final int PAUSE_MILLIS = 500;

    private final LiveForm form;
    private int timer;

    /** The field that the timer will ask about. */
    private @Nullable FieldState due;

    ServerRules(LiveForm form) {
        this.form = form;
    }

    void typed(FieldState field) {
        if (field.field.is(Field.SERVER_CHECKED)) {
            form.page.waiting(field, false);
            Window.clearTimeout(timer);
            due = field;
            timer = Window.setTimeout(
                    () -> {
                        left(field);
                        form.refresh();
                    },
                    PAUSE_MILLIS);
        }
    }

    /** Asks at once, unless the browser already finds the value wrong. */
    void left(@Nullable FieldState field) {
        if (field != null && field.field.is(Field.SERVER_CHECKED)) {
            ask(field);
        }
    }

    private void ask(FieldState field) {
        boolean edited = field == due;
        if (edited) {
            due = null;
            Window.clearTimeout(timer);
        }
        if (field.mode() != Mode.EDITABLE
                || Values.isEmpty(field.value())
                || !field.violations().isEmpty()
                || form.routes.src.isEmpty()
                || form.submission.done
                || form.ignoresEvents()) {
            return;
        }
        // A value that has had its answer is asked about in silence, in case another field has changed the verdict.
        if (edited) {
            form.page.waiting(field, true);
        }
        String path = field.path();
        Object value = field.value();
        form.routes.ask("/state", "", FormSender.data(form), reply -> {
            boolean answered = form.lookups.accept(reply);
            if (Values.same(value, field.value())) {
                form.page.waiting(field, false);
                if (answered) {
                    form.page.remark(field, reply.message("path", path));
                }
                form.refresh();
            }
        });
    }
}
