package dev.isoform.internal.view;

import dev.isoform.internal.plan.Field;
import dev.isoform.internal.state.ElementState;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers a template's questions about what an earlier version of the form has left: stored values, and open pages. */
final class StoredSlots {
    private StoredSlots() {}

    static @Nullable String get(int slot, ElementState element) {
        FieldState field = element.field;
        if (field == null || field.scope.stored == null) {
            return null;
        }
        return switch (slot) {
            case Slot.OLD_ERROR -> field.note();
            case Slot.UNSHOWN -> Slots.flag(field.misfits() || joinsLines(field));
            case Slot.MISFIT -> Slots.flag(field.misfits());
            case Slot.DISCARDED -> Slots.flag(field.isDiscarded());
            case Slot.INACTIVE ->
                Slots.flag(field.field.is(Field.TICKED) && (!element.enabled() || element.readonly()));
            default -> throw Slot.unknown();
        };
    }

    private static boolean joinsLines(FieldState field) {
        return field.isKept()
                && field.stored instanceof String text
                && text.indexOf('\n') >= 0
                && !field.field.is(Field.MULTILINE | Field.CHOICE);
    }

    static List<Item> changes(Page page) {
        List<Item> items = new ArrayList<>();
        for (int i = 1; i < page.changes.size(); i++) {
            items.add(new Item(Values.text(page.changes.get(i)), ""));
        }
        return items;
    }

    static List<Item> unshown(FieldState field, @Nullable String files) {
        List<Item> items = new ArrayList<>();
        for (Object value : Values.items(field.stored)) {
            Item item = new Item(StoredText.of(value), "");
            item.link = files != null && Values.isFile(value)
                    ? files + Values.text(Values.map(value).get("id"))
                    : null;
            items.add(item);
        }
        return items;
    }
}
