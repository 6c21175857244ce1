package dev.isoform.internal.view;

import dev.isoform.internal.state.Editor;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.List;

/** The list of a ranking, and what its buttons do. The order in which it is first shown is no answer. */
final class Ranking {
    private Ranking() {}

    /** The options that have a rank, in order and selected, and then those that are still to get one. */
    static List<Item> items(Page page, FieldState field) {
        List<Item> options = Item.options(field, page.inOrder(field.element(), field.options()), field.entered());
        List<Item> items = new ArrayList<>();
        for (Object value : Values.items(field.entered())) {
            for (Item option : options) {
                if (option.selected && Values.same(value, option.value) && !items.contains(option)) {
                    items.add(option);
                }
            }
        }
        for (Item option : options) {
            if (!(option.selected || option.hidden || option.disabled)) {
                items.add(option);
            }
        }
        for (int i = 0; i < items.size(); i++) {
            items.get(i).index = i;
            items.get(i).last = i == items.size() - 1;
        }
        return items;
    }

    static boolean isUnfinished(Page page, FieldState field) {
        List<Item> items = items(page, field);
        return !items.isEmpty() && !items.get(items.size() - 1).selected;
    }

    /** Any verb but {@code clear} makes the order that is then shown the answer. */
    static void apply(Page page, Editor editor, FieldState field, String verb, int index) {
        List<Item> items = items(page, field);
        int to = verb.equals("up") ? index - 1 : verb.equals("down") ? index + 1 : -1;
        String id = page.id(field.element());
        page.edited(field.element());
        if (Math.min(index, to) >= 0 && Math.max(index, to) < items.size()) {
            items.add(to, items.remove(index));
            // An option that has reached an end has only the opposite button.
            String button = to == 0 ? "down" : to == items.size() - 1 ? "up" : verb;
            page.tell(
                    items.get(to).label + ": " + (to + 1) + " / " + items.size(),
                    page.posted ? id : id + "-" + button + to);
        } else {
            page.respond(verb.equals("clear") ? "removed" : "ranked", id);
        }
        List<Object> values = new ArrayList<>();
        for (Item item : items) {
            values.add(item.value);
        }
        editor.set(field, verb.equals("clear") ? null : values);
    }
}
