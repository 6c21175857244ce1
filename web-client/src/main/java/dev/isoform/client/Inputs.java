package dev.isoform.client;

import dev.isoform.internal.plan.Field;
import dev.isoform.internal.state.ElementState;
import dev.isoform.internal.state.ExclusiveOptions;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.EventListener;

/** Turns what a person does in the {@code <form>} into edits and actions. */
final class Inputs {
    private static final String SEARCH = "_search.";

    /** The properties of the several kinds of event that are heard here. */
    private interface FormEvent extends SecondPress.Press {
        @JSProperty
        @Nullable
        Dom getRelatedTarget();
    }

    private final LiveForm form;

    /** The control in which an input method is at work. Until it is done, its text is no answer. */
    private @Nullable Dom composing;

    Inputs(LiveForm form) {
        this.form = form;
    }

    void listen(Dom dom) {
        Pointer.watch();
        on(dom, "input", event -> {
            SecondPress.forget();
            composing = isComposing(event) ? event.getControl() : null;
            edit(event.getControl());
        });
        on(dom, "compositionend", event -> {
            composing = null;
            take(event.getControl());
        });
        // The element has its own change and submit events, so the browser's go no further than the form.
        on(dom, "change", event -> {
            event.stopPropagation();
            take(event.getControl());
        });
        on(dom, "submit", event -> {
            event.stopPropagation();
            // Enter in a search box is meant for the search, which is under way already.
            if (dom.querySelector("[name^='" + SEARCH + "']:focus") != null) {
                event.preventDefault();
                return;
            }
            if (!ServerDraft.takes(actionOf(event), form)) {
                event.preventDefault();
                form.act(actionOf(event));
            }
            SecondPress.acted(form.host);
        });
        on(dom, "reset", event -> {
            event.preventDefault();
            form.element.reset();
        });
        on(dom, "focusout", event -> leave(event.getControl(), event.getRelatedTarget()));
        on(dom, "focusin", event -> {
            ElementState element = form.drawing.elementAt(event.getControl());
            if (element != null && !form.ignoresEvents()) {
                form.lookups.fetchIfWanted(element);
            }
        });
        on(dom, "keydown", SecondPress::key);
        on(dom, "click", this::click);
    }

    private void on(Dom dom, String type, EventListener<FormEvent> listener) {
        dom.addEventListener(type, listener);
    }

    /** Reads every control before any is patched, since autofill and scripts write several at once. */
    void catchUp() {
        Dom.Several controls = form.host.querySelectorAll(Controls.ALL);
        Map<String, FieldState> changed = new LinkedHashMap<>();
        for (int i = 0; i < controls.getLength(); i++) {
            Dom control = controls.get(i);
            FieldState field = Controls.hasUnsyncedValue(control) ? read(control) : null;
            if (field != null) {
                changed.put(field.path(), field);
            }
        }
        if (!changed.isEmpty()) {
            commit();
            for (FieldState field : changed.values()) {
                announce(field);
            }
        }
    }

    private void take(Dom control) {
        if (control.matches(Controls.ALL) && Controls.hasUnsyncedValue(control)) {
            edit(control);
        }
    }

    /** Finishes an edit that an {@link Enhancement} has made in the state. */
    void changed(FieldState field) {
        form.frozen = false;
        commit();
        announce(field);
    }

    void edit(Dom control) {
        if (!control.matches(Controls.ALL)) {
            return;
        }
        form.frozen = false;
        form.lastEdited = control;
        FieldState field = read(control);
        commit();
        if (field != null) {
            announce(field);
        }
    }

    /** Tells the state what a control holds, and gives the field if that has changed it. */
    private @Nullable FieldState read(Dom control) {
        ElementState element = form.drawing.elementAt(control);
        Dom within = element == null ? null : form.drawing.domOf(element);
        if (element == null || within == null || control == composing) {
            return null;
        }
        FieldState field = element.field;
        String name = control.getName();
        Object raw = Controls.read(control, within, field, form.files);
        if (field == null) {
            if (name.equals("_captcha")) {
                form.page.captchaAnswer = Values.text(raw);
                form.page.edited(element);
            }
        } else if (name.startsWith(SEARCH)) {
            form.lookups.search(field, control.getValue());
        } else if (name.endsWith(Field.DISCARD)) {
            form.editor.discard(field, control.isChecked());
            form.page.edited(element);
            return field;
        } else if (name.equals(field.path() + Field.CONFIRMATION)) {
            form.editor.confirm(field, raw);
            form.page.edited(element);
            return field;
        } else if (name.equals(field.path()) && !(Values.isEmpty(raw) && Values.isEmpty(field.entered()))) {
            form.editor.set(field, field.field.is(Field.EXCLUSIVE) ? ExclusiveOptions.apply(field, raw) : raw);
            form.page.edited(element);
            form.serverRules.typed(field);
            if (field.field.is(Field.FILE)) {
                // A pick is a finished answer, so its error need not wait until the field is left.
                form.page.leave(element, name);
            }
            return field;
        }
        return null;
    }

    private void commit() {
        form.editor.follow();
        form.refresh();
        form.draft.save(form);
    }

    private void announce(FieldState field) {
        form.submission.unsent.put(field.path(), field.value() == null ? field.entered() : field.value());
        Map<String, @Nullable Object> detail = new LinkedHashMap<>();
        detail.put("path", field.path());
        detail.put("value", field.field.is(Field.SECRET) ? null : field.value());
        Js.emit(form.host, "change", Js.of(detail));
    }

    private void leave(Dom control, @Nullable Dom next) {
        // A control also loses the focus when it is patched away, and when another window comes to the front.
        if (form.ignoresEvents() || !control.matches(Controls.ALL) || isStillActive(control)) {
            return;
        }
        composing = null;
        take(control);
        ElementState element = form.drawing.elementAt(control);
        boolean staysInGroup = next != null && control.getName().equals(next.getAttribute("name"));
        if (element != null && !staysInGroup) {
            leave(element, control.getName());
        }
    }

    /** Shows the error of the control with this name. */
    void leave(ElementState element, String name) {
        if (Pointer.isDown()) {
            // An error that appeared now would move what is being clicked from under the pointer.
            form.frozen = true;
            Pointer.afterClick(() -> {
                form.frozen = false;
                form.refresh();
            });
        }
        form.editor.setToday(Js.today(form.state.plan.zone));
        form.page.leave(element, name);
        form.serverRules.left(element.field);
        form.refresh();
    }

    /** The error summary's links lead to controls that may be on another step, and a stored file's needs the token. */
    private void click(FormEvent event) {
        Dom link = event.getControl().closest("a,.iso-remedies button");
        if (!SecondPress.click(event, form.host) || link == null) {
            return;
        }
        String address = Values.text(link.getAttribute("href"));
        if (link.matches("button")) {
            form.remedy(link.getValue());
        } else if (address.startsWith("#" + form.page.prefix + "-")) {
            event.preventDefault();
            form.frozen = false;
            form.page.open(address.substring(1));
            form.refresh();
            SecondPress.acted(form.host);
        } else if (form.routes.hasToken() && form.page.files != null && address.startsWith(form.page.files)) {
            event.preventDefault();
            form.routes.download(address, link.getTextContent());
        }
    }

    @JSBody(params = "event", script = "return !!event.isComposing;")
    static native boolean isComposing(Event event);

    @JSBody(params = "event", script = "return event.submitter ? event.submitter.value : '';")
    private static native String actionOf(Event event);

    @JSBody(params = "control", script = "return control.getRootNode().activeElement == control;")
    static native boolean isStillActive(Dom control);
}
