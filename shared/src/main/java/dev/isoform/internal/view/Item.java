package dev.isoform.internal.view;

import dev.isoform.internal.plan.Choice;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.state.DraftFiles;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.value.FileValue;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a template's loop goes over: an option or a group of them, a value, a stored file, a step or a problem. */
final class Item {
    final String label;
    final String value;
    int index;

    /** Whether it is the first option that can be chosen, which takes the field's own id. */
    boolean anchor;

    @Nullable
    Object sidecar;

    @Nullable
    Object image;

    @Nullable
    String link;

    @Nullable
    List<Item> group;

    boolean selected;
    boolean disabled;
    boolean hidden;
    boolean unlisted;
    boolean last;
    boolean confirmation;

    Item(String label, String value) {
        this.label = label;
        this.value = value;
    }

    @Nullable
    String get(int slot, String fieldId) {
        return switch (slot) {
            case Slot.ITEM_ID -> anchor ? fieldId : fieldId + "_" + index;
            case Slot.ITEM_LABEL -> label;
            case Slot.ITEM_VALUE -> value;
            case Slot.ITEM_SIDECAR -> sidecar == null ? null : Json.write(sidecar);
            case Slot.ITEM_SELECTED -> Slots.flag(selected);
            case Slot.ITEM_DISABLED -> Slots.flag(disabled);
            case Slot.ITEM_HIDDEN -> Slots.flag(hidden);
            case Slot.ITEM_GROUP -> Slots.flag(group != null);
            case Slot.ITEM_INDEX -> "" + index;
            case Slot.ITEM_LINK -> link;
            case Slot.ITEM_IMAGE -> image == null ? null : Values.text(image);
            case Slot.ITEM_UNLISTED -> Slots.flag(unlisted);
            case Slot.ITEM_FIRST -> Slots.flag(index == 0);
            case Slot.ITEM_LAST -> Slots.flag(last);
            default -> throw Slot.unknown();
        };
    }

    /**
     * What is chosen is always listed and can always be changed, even when it is no longer on offer: a page posts only
     * what its enabled controls hold, so saving would otherwise drop a stored choice.
     */
    static List<Item> options(FieldState field, List<Choice> options, @Nullable Object entered) {
        List<Item> items = new ArrayList<>();
        List<Object> unlisted = new ArrayList<>(Values.items(entered));
        List<Item> into = items;
        String group = "";
        int index = 0;
        boolean anchored = false;
        for (Choice option : options) {
            if (!option.group.equals(group)) {
                group = option.group;
                into = items;
                if (!group.isEmpty()) {
                    Item heading = new Item(field.fill(group), "");
                    heading.sidecar = option.groupSidecar;
                    into = new ArrayList<>();
                    heading.group = into;
                    items.add(heading);
                }
            }
            Item item = new Item(field.fill(option.label), Values.text(option.value));
            int chosen = Values.indexOf(unlisted, option.value);
            if (chosen >= 0) {
                unlisted.remove(chosen);
                item.selected = true;
            } else {
                item.disabled = !option.enabled(field.scope);
                item.hidden = !option.displayed(field.scope);
            }
            item.sidecar = option.sidecar;
            item.anchor = !(anchored || item.disabled || item.hidden);
            anchored |= item.anchor;
            item.image = option.image;
            item.index = options == field.options() ? index : field.options().indexOf(option);
            index++;
            into.add(item);
        }
        for (Object value : unlisted) {
            if (field.field.is(Field.CHOICE)
                    && (field.field.is(Field.REMOTE) || Values.indexOf(Values.items(field.stored), value) >= 0)) {
                Item item = new Item(Values.text(value), Values.text(value));
                item.selected = true;
                item.unlisted = true;
                item.index = index++;
                items.add(item);
            }
        }
        return items;
    }

    /** The stored files that are still kept, and as selected items those that a browser has yet to send. */
    static List<Item> files(FieldState field, @Nullable String address) {
        List<Item> items = new ArrayList<>();
        List<Object> entered = Values.items(field.entered());
        for (int i = 0; i < entered.size(); i++) {
            Object entry = entered.get(i);
            if (entry instanceof FileValue chosen && chosen.id().isEmpty()) {
                Item item = new Item(chosen.name(), "");
                item.index = i;
                item.selected = true;
                items.add(item);
            }
            String id = DraftFiles.idOf(entry);
            for (Object stored : DraftFiles.andStored(field)) {
                Map<String, Object> file = Values.map(stored);
                if (id.equals(file.get("id"))) {
                    Item item = new Item(Values.text(file.get("name")), id);
                    item.index = i;
                    item.link = address == null ? null : address + id;
                    items.add(item);
                }
            }
        }
        return items;
    }

    /** The one item inside which a field's slots are those of its confirmation. */
    static List<Item> confirmation() {
        List<Item> items = new ArrayList<>();
        items.add(new Item("", ""));
        items.get(0).confirmation = true;
        return items;
    }

    /** What has been entered, as far as it may be written into a page. */
    static List<Item> values(FieldState field) {
        List<Item> items = new ArrayList<>();
        if (!field.field.is(Field.SECRET | Field.CONCEALED | Field.FILE)) {
            for (Object value : Values.items(field.entered())) {
                items.add(new Item("", Values.text(value)));
            }
        }
        return items;
    }
}
