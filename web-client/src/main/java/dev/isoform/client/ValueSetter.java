package dev.isoform.client;

import dev.isoform.internal.plan.Field;
import dev.isoform.internal.rule.Spelling;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.Mode;
import dev.isoform.internal.state.Paths;
import dev.isoform.internal.value.Values;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives fields the values that a page sets. As in a PATCH, what is not named stays, and null clears. */
final class ValueSetter {
    private final LiveForm form;
    private boolean warns = true;

    ValueSetter(LiveForm form) {
        this.form = form;
    }

    /** Sets them twice, since the actions that one value triggers must not undo another that was given with it. */
    void apply(Map<String, Object> values) {
        for (int pass = 0; pass < 2; pass++) {
            assignAll("", values);
            form.editor.follow();
            warns = false;
        }
    }

    private void assignAll(String prefix, Map<String, Object> values) {
        for (Map.Entry<String, Object> entry : values.entrySet()) {
            assign(prefix + entry.getKey(), entry.getValue());
        }
    }

    private void assign(String path, @Nullable Object value) {
        FieldState field = form.state.field(path);
        FieldState confirmed = field == null && path.endsWith(Field.CONFIRMATION)
                ? form.state.field(path.substring(0, path.length() - Field.CONFIRMATION.length()))
                : null;
        if (confirmed != null) {
            form.editor.confirm(confirmed, value);
            showSecret(confirmed, path, value);
        } else if (field == null) {
            if (value instanceof Map) {
                assignAll(path + ".", Values.map(value));
            } else if (warns && !path.endsWith(Paths.ROW_ID) && !path.endsWith(Field.DISCARD)) {
                Js.warn("the form has no field " + path);
            }
        } else if (field.field.is(Field.REPEAT)) {
            assignRows(field, Values.list(value));
        } else if (!field.field.is(Field.LOCKED | Field.FILE)) {
            set(field, value);
        }
    }

    /** A page that hands back what it was given must not rewrite what is being typed, such as "2," or "Ada ". */
    private void set(FieldState field, @Nullable Object value) {
        Object read = field.field.rules.convert(value, Spelling.API).value();
        if (read == null || !Values.same(read, field.value())) {
            form.editor.set(field, read == null ? value : read);
            form.page.edited(field.element());
            showSecret(field, field.path(), value);
        }
    }

    /** Rows keep their places: the list is lengthened or cut at its end. */
    private void assignRows(FieldState repeat, List<Object> rows) {
        if (repeat.field.is(Field.LOCKED) || repeat.mode() == Mode.DISABLED || repeat.mode() == Mode.FIXED) {
            return;
        }
        for (int count = repeat.rows().size(); count < rows.size(); count++) {
            form.editor.addRow(repeat);
        }
        for (int count = repeat.rows().size(); count > rows.size(); count--) {
            form.editor.removeRow(repeat, count - 1);
        }
        for (int i = 0; i < rows.size(); i++) {
            assignAll(repeat.path() + "." + i + ".", Values.map(rows.get(i)));
        }
    }

    /** The view never carries a password, so its control is written here. */
    private void showSecret(FieldState field, String name, @Nullable Object value) {
        Dom element = field.field.is(Field.SECRET) ? form.drawing.domOf(field.element()) : null;
        Dom control = element == null ? null : Controls.named(element, name);
        if (control != null) {
            Controls.write(control, Values.text(value));
        }
    }
}
