package dev.isoform.client;

import dev.isoform.internal.rule.ValueRules;
import dev.isoform.internal.rule.Violation;
import dev.isoform.internal.state.ElementState;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.Mode;
import dev.isoform.internal.state.Results;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.FileValue;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.file.File;

/**
 * The files that have been chosen and not yet sent. The state has the list, since a browser forgets one pick at the next.
 * Each input is then made to contain the same files, which is where sending and the host's page find them.
 */
final class ChosenFiles {
    /** Lets a value contain a JavaScript object without TeaVM's general wrapper. */
    private static final class Handle {
        final File file;

        Handle(File file) {
            this.file = file;
        }
    }

    /** The rules that one file can break only because others are yet to come. */
    private static final String LOWER_LIMITS = "min size between gt gte";

    private final LiveForm form;

    /** Whether a file has ever been chosen. Until then there is nothing to do. */
    private boolean used;

    private @Nullable FieldState refused;
    private Decimal bytesBefore = Decimal.ZERO;

    ChosenFiles(LiveForm form) {
        this.form = form;
    }

    /**
     * Returns a field's files after a pick. In a field for one file it replaces the stored one. In a field for several it
     * is added, and replaces only the files that the field has refused.
     */
    List<Object> read(Dom control, FieldState field) {
        used = true;
        int count = Controls.fileCount(control);
        boolean multiple = field.field.rules.multiple();
        List<Object> before = new ArrayList<>();
        for (Object item : Values.items(multiple ? field.entered() : count == 0 ? field.stored : null)) {
            if (count == 0 || !isRefused(item, field)) {
                before.add(item);
            }
        }
        List<Object> files = new ArrayList<>(before);
        for (int i = 0; i < count; i++) {
            File file = Controls.file(control, i);
            if (indexOf(before, file) < 0) {
                files.add(new FileValue("", file.getName(), number(size(file)), file.getType(), new Handle(file)));
            }
        }
        return files;
    }

    private boolean isRefused(Object item, FieldState field) {
        if (item instanceof FileValue) {
            ValueRules rules = field.field.ownRules;
            for (Violation violation : rules.check(rules.convert(item, form.state.spelling), field.scope, false, "")) {
                if (!LOWER_LIMITS.contains(violation.rule())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Takes a file off its field's list. */
    void remove(Dom control, File file) {
        FieldState field = form.state.field(control.getName());
        int index = field == null ? -1 : indexOf(Values.items(field.entered()), file);
        form.page.act("discard:" + control.getName() + "." + index);
    }

    /** Brings the inputs up to date, and refuses the field with which the files come to more than the server takes. */
    void follow() {
        if (used) {
            fillControls();
        }
    }

    private void fillControls() {
        Map<String, Object> limits = form.routes.uploadLimits;
        Decimal bytes = Decimal.ZERO;
        int count = 0;
        FieldState over = null;
        String message = null;
        Dom.Several controls = form.host.querySelectorAll("[type=file][name]");
        for (int i = 0; i < controls.getLength(); i++) {
            Dom control = controls.get(i);
            // The name in the DOM may be about to change, when rows have moved.
            ElementState element = form.drawing.elementAt(control);
            FieldState field = element == null || !element.scope.isAttached() ? null : element.field;
            if (field == null || field.mode() != Mode.EDITABLE) {
                continue;
            }
            JSObject list = newList();
            for (Object item : Values.items(field.entered())) {
                if (item instanceof FileValue file && file.content instanceof Handle handle) {
                    add(list, handle.file);
                    bytes = bytes.add(file.size());
                    count++;
                }
            }
            fill(control, list);
            boolean large = limits.get("bytes") instanceof Decimal most && bytes.compareTo(most) > 0;
            if (over == null && (large || count > Values.integer(limits.get("files"), count))) {
                over = field;
                message = form.page
                        .word(large ? "ui.files.tooLarge" : "ui.files.tooMany")
                        .replace("{limit}", Values.text(limits.get(large ? "megabytes" : "files")));
            }
        }
        form.page.uploadError =
                over == null || message == null ? null : Results.error(over.path(), new Violation("file", message));
        if (refused != null && refused != over) {
            form.page.remark(refused, null);
        }
        if (over != null && (over != refused || !bytes.equals(bytesBefore))) {
            form.page.remark(over, message);
        }
        refused = over;
        bytesBefore = bytes;
    }

    private static int indexOf(List<Object> files, File wanted) {
        for (int i = 0; i < files.size(); i++) {
            if (files.get(i) instanceof FileValue file
                    && file.content instanceof Handle handle
                    && isSame(handle.file, wanted)) {
                return i;
            }
        }
        return -1;
    }

    private static Decimal number(String text) {
        Decimal number = Decimal.parse(text);
        return number == null ? Decimal.ZERO : number;
    }

    /** A file that is picked again is another object. */
    @JSBody(
            params = {"a", "b"},
            script = "return a.name == b.name && a.size == b.size && a.lastModified == b.lastModified;")
    private static native boolean isSame(File a, File b);

    /** As text, since a file can outgrow an int. */
    @JSBody(params = "file", script = "return String(file.size);")
    private static native String size(File file);

    @JSBody(script = "return new DataTransfer();")
    private static native JSObject newList();

    @JSBody(
            params = {"list", "file"},
            script = "list.items.add(file);")
    private static native void add(JSObject list, File file);

    /** An input that a script has filled without an event keeps its files until they are read. */
    @JSBody(
            params = {"control", "list"},
            script = """
            if (control.value == (control.isoText || '')) {
              control.files = list.files;
              control.isoText = control.value;
            }""")
    private static native void fill(Dom control, JSObject list);
}
