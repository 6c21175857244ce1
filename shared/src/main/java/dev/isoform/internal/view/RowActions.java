package dev.isoform.internal.view;

import dev.isoform.internal.plan.Field;
import dev.isoform.internal.state.Editor;
import dev.isoform.internal.state.ElementState;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.Mode;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.FileValue;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the buttons of rows and files do. An action that the page would not have offered does nothing. */
final class RowActions {
    private RowActions() {}

    /** @param target a field's path and, for every verb but {@code add}, a dot and a place from 0 */
    static void apply(Page page, Editor editor, String verb, String target) {
        boolean adds = verb.equals("add");
        int dot = adds ? target.length() : Math.max(0, target.lastIndexOf('.'));
        FieldState field = editor.state.field(target.substring(0, dot));
        if (field == null || field.mode() != Mode.EDITABLE) {
            return;
        }
        int index = adds ? -1 : Values.integer(Decimal.parse(target.substring(dot + 1)), -1);
        int count = field.rows().size();
        String id = page.id(field.element());
        if (adds) {
            if (field.field.is(Field.REPEAT) && count < field.field.max) {
                ElementState row = editor.addRow(field).element;
                ElementState first = firstEditable(row);
                page.respond("added", page.id(first == null ? row : first));
            }
        } else if (field.field.is(Field.RANKED)) {
            Ranking.apply(page, editor, field, verb, index);
        } else if (verb.equals("discard")) {
            List<Object> files = new ArrayList<>(Values.items(field.entered()));
            if (field.field.is(Field.FILE) && index >= 0 && index < files.size()) {
                // A file that was chosen in place of a stored one gives that back.
                boolean replaced = files.remove(index) instanceof FileValue && !field.field.rules.multiple();
                editor.set(field, replaced ? Values.items(field.stored) : files);
                page.errors.forget(field.element());
                page.respond("removed", id);
            }
        } else if (index >= 0 && index < count) {
            move(page, editor, field, verb, index);
        }
        editor.follow();
    }

    private static void move(Page page, Editor editor, FieldState repeat, String verb, int index) {
        int last = repeat.rows().size() - 1;
        int to = verb.equals("up") ? index - 1 : verb.equals("down") ? index + 1 : -1;
        if (verb.equals("remove")) {
            editor.removeRow(repeat, index);
            respond(page, "removed", page.id(repeat.element()) + "-add", repeat.element());
        } else if (to >= 0 && to <= last) {
            ElementState row = repeat.rows().get(index).element;
            editor.moveRow(repeat, index, to);
            // A row that has reached an end has only the opposite button.
            respond(page, "moved", page.id(row) + "-" + (to == 0 ? "down" : to == last ? "up" : verb), row);
        }
    }

    /** Without scripts nothing can stop a held or doubled Enter, so the focus goes to no button. */
    private static void respond(Page page, String word, String control, ElementState around) {
        page.respond(word, page.posted ? page.id(around) : control);
    }

    private static @Nullable ElementState firstEditable(ElementState element) {
        if (element.field != null && element.field.mode() == Mode.EDITABLE) {
            return element;
        }
        for (ElementState child : element.children()) {
            ElementState found = firstEditable(child);
            if (found != null) {
                return found;
            }
        }
        return null;
    }
}
