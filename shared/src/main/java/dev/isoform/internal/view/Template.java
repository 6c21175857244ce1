package dev.isoform.internal.view;

import dev.isoform.internal.value.Values;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One node of a template as the theme compiler wrote it. One with no tag stands for its children. */
final class Template {
    private final String tag;
    private final String[] names;
    private final Phrase[] values;
    private final @Nullable Phrase condition;
    private final int loop;
    private final @Nullable Phrase text;
    private final boolean html;
    private final boolean holder;
    private final Template[] children;

    /** Whether it is the author's submit button. */
    final boolean submits;

    Template(@Nullable Object written) {
        Map<String, Object> json = Values.map(written);
        tag = Values.text(json.get("tag"));
        List<Object> attributes = Values.list(json.get("attributes"));
        names = new String[attributes.size() / 2];
        values = new Phrase[names.length];
        for (int i = 0; i < names.length; i++) {
            names[i] = Values.text(attributes.get(2 * i));
            values[i] = new Phrase(attributes.get(2 * i + 1));
        }
        condition = phrase(json.get("if"));
        loop = Values.integer(json.get("each"), -1);
        text = phrase(json.get("text"));
        html = Values.flag(json.get("html"));
        holder = Values.flag(json.get("holder"));
        submits = Values.flag(json.get("submits"));
        List<Object> inner = Values.list(json.get("children"));
        children = new Template[inner.size()];
        for (int i = 0; i < children.length; i++) {
            children[i] = new Template(inner.get(i));
        }
    }

    private static @Nullable Phrase phrase(@Nullable Object json) {
        return json == null ? null : new Phrase(json);
    }

    ViewNode fill(Slots slots) {
        @Nullable String[] filled = names.length == 0 ? names : new String[names.length];
        for (int i = 0; i < filled.length; i++) {
            filled[i] = values[i].fill(slots);
        }
        ViewNode node = new ViewNode(this, tag, names, filled);
        node.html = html;
        node.holder = holder;
        if (text != null) {
            slots.html = html;
            node.text = Values.text(text.fill(slots));
            slots.html = false;
        }
        node.first = fillChildren(slots, null);
        return node;
    }

    /** Nodes are made last to first, so that each can be linked to what follows it. */
    private @Nullable ViewNode fillChildren(Slots slots, @Nullable ViewNode rest) {
        for (int i = children.length - 1; i >= 0; i--) {
            Template child = children[i];
            if (child.loop < 0) {
                rest = child.prepend(slots, rest);
            } else {
                Item outer = slots.item;
                List<Item> items = slots.items(child.loop);
                for (int k = items.size() - 1; k >= 0; k--) {
                    Item item = items.get(k);
                    item.confirmation |= outer != null && outer.confirmation;
                    slots.item = item;
                    rest = child.prepend(slots, rest);
                }
                slots.item = outer;
            }
        }
        return rest;
    }

    private @Nullable ViewNode prepend(Slots slots, @Nullable ViewNode rest) {
        if (condition != null && condition.fill(slots) == null) {
            return rest;
        }
        if (tag.isEmpty()) {
            return fillChildren(slots, rest);
        }
        ViewNode node = fill(slots);
        node.next = rest;
        return node;
    }
}
