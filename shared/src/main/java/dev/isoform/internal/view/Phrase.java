package dev.isoform.internal.view;

import dev.isoform.internal.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An attribute's value, a node's text or a node's condition. In the plan it is literal text, a {@link Slot}'s number,
 * a list of phrases to join, or {@code [wanted, slot, phrases...]}, which counts only if the slot is set or, where
 * {@code wanted} is false, unset.
 */
final class Phrase {
    private final @Nullable String literal;
    private final Phrase @Nullable [] parts;
    private final int slot;
    private final boolean wanted;

    Phrase(@Nullable Object json) {
        List<Object> list = Values.list(json);
        boolean guarded = !list.isEmpty() && list.get(0) instanceof Boolean;
        literal = json instanceof String text ? text : null;
        slot = Values.integer(guarded ? list.get(1) : json, -1);
        wanted = guarded && Values.flag(list.get(0));
        int from = guarded ? 2 : 0;
        Phrase[] read = new Phrase[list.size() - from];
        for (int i = 0; i < read.length; i++) {
            read[i] = new Phrase(list.get(from + i));
        }
        parts = json instanceof List ? read : null;
    }

    /** Null when nothing in it is set. */
    @Nullable
    String fill(Slots slots) {
        if (parts == null) {
            return slot < 0 ? literal : slots.get(slot);
        }
        String joined = null;
        if (slot < 0 || (slots.get(slot) != null) == wanted) {
            for (Phrase part : parts) {
                String text = part.fill(slots);
                if (text != null) {
                    joined = joined == null ? text : joined + text;
                }
            }
        }
        return joined;
    }
}
