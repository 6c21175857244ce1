package dev.isoform.client;

import dev.isoform.internal.plan.Field;
import dev.isoform.internal.rule.Violation;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.Mode;
import dev.isoform.internal.state.Paths;
import dev.isoform.internal.state.Results;
import dev.isoform.internal.state.ScopeState;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.ajax.FormData;
import org.teavm.jso.ajax.XMLHttpRequest;
import org.teavm.jso.browser.TimerHandler;
import org.teavm.jso.file.File;

/** Sends a form that is valid, and shows what the server says. */
final class FormSender {
    private interface FileAction {
        void apply(Dom control, File file);
    }

    private final LiveForm form;

    /** The same for every try, so that a request whose reply was lost does not make a second record or a conflict. */
    String key;

    /** Whether a new record has been made, or the person has signed out. Only a reset starts another. */
    boolean done;

    /** What has been entered since the data was last sent, by path. */
    final Map<String, @Nullable Object> unsent = new LinkedHashMap<>();

    /** @param key the key of the page that the server wrote, or empty */
    FormSender(LiveForm form, String key) {
        this.form = form;
        this.key = key.isEmpty() ? Js.randomKey() : key;
    }

    /** What the form posts as JSON. Of the files it names only the stored ones that are kept. */
    static Map<String, Object> data(LiveForm form) {
        Map<String, Object> data = Results.data(form.state.root, Results.POST);
        dropNewFiles(form.state.root, data);
        data.put(Paths.VERSION, form.state.plan.version);
        return data;
    }

    private static void dropNewFiles(ScopeState scope, Map<String, Object> data) {
        for (FieldState field : scope.fields) {
            Object value = field.field.is(Field.FILE | Field.REPEAT) ? Paths.get(data, field.field) : null;
            List<Object> items = Values.items(value);
            List<Object> kept = new ArrayList<>();
            for (int i = 0; i < items.size(); i++) {
                Map<String, Object> item = Values.map(items.get(i));
                if (field.field.is(Field.REPEAT)) {
                    dropNewFiles(field.enteredRows().get(i), item);
                } else if (!Values.isEmpty(item.get("id"))) {
                    kept.add(item);
                }
            }
            if (field.field.is(Field.FILE) && kept.size() < items.size()) {
                Paths.holder(data, field.field).put(field.field.name, kept);
            }
        }
    }

    void send() {
        Map<String, Object> detail = new LinkedHashMap<>();
        detail.put("data", Results.data(form.state.root, Results.DATA));
        if (!Js.emit(form.host, "submit", Js.of(detail)) || form.routes.src.isEmpty() || form.ignoresEvents()) {
            return;
        }
        Map<String, Object> data = data(form);
        if (form.lookups.captchaToken != null) {
            data.put("_captcha", Values.text(form.page.captchaAnswer));
            data.put("_captcha_token", form.lookups.captchaToken);
        }
        boolean creates = form.routes.record.isEmpty();
        XMLHttpRequest request = form.routes.open(creates ? "POST" : "PATCH", form.routes.submission(), "", this::show);
        String etag = Values.text(form.record.get("etag"));
        request.setRequestHeader("Idempotency-Key", key);
        if (!etag.isEmpty()) {
            request.setRequestHeader("If-Match", etag);
        }
        FormData parts = new FormData();
        parts.append("_data", Json.write(data));
        if (eachFile((control, file) -> parts.append(control.getName(), file))) {
            request.send(parts);
        } else {
            Routes.sendJson(request, data);
        }
        unsent.clear();
        form.page.busy(true);
        form.refresh();
    }

    /** Goes over the chosen files that are to be sent, and returns whether there are any. */
    private boolean eachFile(FileAction action) {
        boolean any = false;
        Dom.Several controls = form.host.querySelectorAll("[type=file][name]");
        for (int i = 0; i < controls.getLength(); i++) {
            Dom control = controls.get(i);
            FieldState field = form.state.field(control.getName());
            for (int k = 0; field != null && field.mode() == Mode.EDITABLE && k < Controls.fileCount(control); k++) {
                action.apply(control, Controls.file(control, k));
                any = true;
            }
        }
        return any;
    }

    private void show(Routes.Reply reply) {
        if (reply.isOk()) {
            succeed(reply);
            return;
        }
        List<Object> errors = reply.errors();
        if (!errors.isEmpty()) {
            form.page.reject(errors);
        } else {
            Failures.show(form, reply, false);
        }
        // A browser gives up a request whose file it can no longer read, and does not say so.
        if (reply.status == 0) {
            List<Object> lost = new ArrayList<>();
            eachFile((control, file) -> ifUnreadable(file, () -> askAgain(control, file, lost)));
        }
        // A question allows one guess, and no answer is no guess.
        if (reply.message("path", "_captcha") != null
                && (form.lookups.captchaToken == null || !Values.isEmpty(form.page.captchaAnswer))) {
            form.lookups.renewCaptcha();
        }
        if (reply.message("rule", "version") != null) {
            form.element.update();
        }
        // An earlier try did arrive, with other answers. Now that the server has said so, these may follow it.
        if (reply.message("rule", "idempotency") != null) {
            key = Js.randomKey();
            form.draft.save(form);
        }
        form.refresh();
        Js.emit(form.host, "error", Js.of(reply.toProblem()));
    }

    private void askAgain(Dom control, File file, List<Object> lost) {
        form.files.remove(control, file);
        lost.add(Results.error(control.getName(), new Violation("file", form.page.word("ui.fileGone"))));
        form.page.fail(null);
        form.page.reject(lost);
        form.refresh();
    }

    @JSBody(
            params = {"file", "action"},
            script = "file.slice(0, 1).text().then(null, action);")
    private static native void ifUnreadable(File file, TimerHandler action);

    /** A saved record is drawn afresh, since its rows and files now have their ids and its ETag is new. */
    private void succeed(Routes.Reply reply) {
        form.draft.clear();
        form.editor.setReference(Values.text(reply.body.get("reference")));
        done |= form.routes.record.isEmpty();
        LiveForm shown = form;
        if (!done && !form.ignoresEvents()) {
            shown = form.element.restart(form, LiveForm.recordOf(reply));
            shown.page.step(form.page.step());
            shown.assign(unsent);
        }
        if (done || unsent.isEmpty()) {
            shown.page.succeed();
        }
        shown.refresh();
        Js.emit(form.host, "success", Js.of(reply.body));
    }
}
