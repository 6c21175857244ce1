package dev.isoform.client;

import dev.isoform.internal.plan.Blueprint;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.Results;
import java.util.LinkedHashMap;
import java.util.Map;
import org.teavm.jso.JSBody;

/** What a draft lacks, on its way from one drawing of a form to the next: passwords, chosen files and clean values. */
final class Handover {
    private final Map<String, Object> passwords = new LinkedHashMap<>();
    private final Dom.Several files;

    /** Another language spells them in its own way. Another version of the form gets its values from the server. */
    private final Map<String, Object> values;

    Handover(LiveForm before, Blueprint next) {
        values = next.version.equals(before.state.plan.version)
                ? Results.data(before.state.root, Results.POST)
                : new LinkedHashMap<>();
        files = before.host.querySelectorAll("[type=file][name]");
        for (FieldState field : before.state.fields()) {
            if (field.field.is(Field.SECRET) && field.entered() != null) {
                passwords.put(field.path(), field.entered());
                if (field.confirmation() != null) {
                    passwords.put(field.path() + Field.CONFIRMATION, field.confirmation());
                }
            }
        }
    }

    void giveTo(LiveForm form) {
        for (Map.Entry<String, Object> password : passwords.entrySet()) {
            // Its field may have become one that shows its text.
            Dom control = Controls.named(form.host, password.getKey());
            if (control != null && control.getType().equals("password")) {
                values.put(password.getKey(), password.getValue());
            }
        }
        for (int i = 0; i < files.getLength(); i++) {
            Dom control = Controls.named(form.host, files.get(i).getName());
            if (control != null) {
                copyFiles(files.get(i), control);
            }
        }
        form.catchUp();
        form.assign(values);
    }

    @JSBody(
            params = {"from", "to"},
            script = "to.files = from.files;")
    private static native void copyFiles(Dom from, Dom to);
}
