package dev.isoform.client;

import dev.isoform.internal.plan.Field;
import dev.isoform.internal.state.FieldState;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.file.File;

/**
 * Reads and writes what inputs hold. Each control carries a record of what the state knows of it: a text control in a
 * property, a tick or an option in its attribute. So text is never written over with itself, which would move the
 * caret, and a change that came without an event can be found.
 */
final class Controls {
    static final String ALL = "input[name],select[name],textarea[name]";

    private static final String OF_FIELDS = ":is(" + ALL + "):not([name^=_search],[name*=':'])";

    /** Stands for half a date, which the browser reports as empty. No date or number reads it, so it is an error. */
    private static final String UNFINISHED = "?";

    private Controls() {}

    /** Whether the control holds something that the state has not been told. */
    static boolean hasUnsyncedValue(Dom control) {
        if (control.getLocalName().equals("select")) {
            Dom.Several options = control.querySelectorAll("option");
            boolean ahead = false;
            for (int i = 0; i < options.getLength(); i++) {
                ahead |= options.get(i).isSelected() != options.get(i).hasAttribute("selected");
            }
            return ahead;
        }
        if (isTick(control)) {
            return control.isChecked() != control.hasAttribute("checked");
        }
        String text = text(control);
        if (text.equals(known(control))) {
            return false;
        }
        // A control tidies what it is given: an empty range shows its middle, and an empty colour is black.
        Dom untouched = control.cloneNode();
        untouched.setValue(control.getType().equals("file") ? "" : known(control));
        return !text.equals(untouched.getValue())
                || (!known(control).isEmpty() && control.getType().equals("file"));
    }

    /** What is entered in a control, or in all the controls of that name within an element. */
    static @Nullable Object read(Dom control, Dom within, @Nullable FieldState field, ChosenFiles files) {
        String type = control.getType();
        boolean multiple = field != null && field.field.rules.multiple();
        if (type.equals("checkbox") && field != null && !field.field.is(Field.CHOICE)) {
            return control.isChecked();
        }
        List<Object> values = new ArrayList<>();
        if (type.equals("file")) {
            remember(control, control.getValue());
            return field == null ? null : files.read(control, field);
        }
        if (control == within) {
            // A hidden input is an element all by itself.
            remember(control, control.getValue());
            return control.getValue();
        }
        Dom.Several controls = within.querySelectorAll(ALL + ",option");
        for (int i = 0; i < controls.getLength(); i++) {
            Dom other = controls.get(i);
            if (other.matches("option,select")) {
                if (other.matches("option:checked") && control.contains(other)) {
                    values.add(other.getValue());
                }
            } else if (other.getName().equals(control.getName()) && (!isTick(other) || other.isChecked())) {
                String text = text(other);
                remember(other, text);
                values.add(text);
            }
        }
        boolean list =
                values.size() > 1 || (multiple && (values.isEmpty() || control.matches("select,[type=checkbox]")));
        return list ? values : values.isEmpty() ? null : values.get(0);
    }

    /** Makes a text control show the state's text, unless that is what it was last seen to hold. */
    static void write(Dom control, String text) {
        if (!text.equals(known(control))) {
            control.setValue(text);
            remember(control, text);
        }
    }

    /** The control that stands for a field: the given one if it is the field's, else one that is ticked, else any. */
    static @Nullable Dom primaryControl(Dom element, @Nullable Dom preferred) {
        if (preferred != null && element.contains(preferred)) {
            return preferred;
        }
        Dom ticked = element.querySelector("input:checked" + OF_FIELDS);
        return ticked != null ? ticked : element.matches(ALL) ? element : element.querySelector(OF_FIELDS);
    }

    @JSBody(
            params = {"element", "name"},
            script = "return element.querySelector('[name=' + CSS.escape(name) + ']');")
    static native @Nullable Dom named(Dom element, String name);

    static boolean isTick(Dom control) {
        return control.getType().equals("checkbox") || control.getType().equals("radio");
    }

    private static String text(Dom control) {
        return isUnfinished(control) ? UNFINISHED : control.getValue();
    }

    @JSBody(
            params = {"control", "text"},
            script = "control.isoText = text;")
    static native void remember(Dom control, String text);

    @JSBody(params = "control", script = "return control.isoText || '';")
    private static native String known(Dom control);

    @JSBody(params = "control", script = "return control.validity.badInput;")
    private static native boolean isUnfinished(Dom control);

    @JSBody(params = "control", script = "return control.files.length;")
    static native int fileCount(Dom control);

    @JSBody(
            params = {"control", "index"},
            script = "return control.files[index];")
    static native File file(Dom control, int index);
}
