package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.compile.message.Messages;
import dev.isoform.model.Labels;
import dev.isoform.model.Schema;
import dev.isoform.theme.internal.PlainText;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** The texts of one plan: labels merged by precedence, and all of them translated. */
final class Wording {
    final Messages messages;

    /** Every key that was looked up, with the part of the model that asked for it first. */
    final Map<String, Object> asked = new LinkedHashMap<>();

    private final Schema schema;
    private final Texts texts;
    private final Map<Placed, Labels> merged = new HashMap<>();

    Wording(Schema schema, Texts texts) {
        this.schema = schema;
        this.texts = texts;
        messages = texts.messages();
    }

    String text(String key, Object part) {
        if (!key.isBlank()) {
            asked.putIfAbsent(key, part);
        }
        return texts.text(key);
    }

    Labels labels(Placed placed) {
        return merged.computeIfAbsent(placed, this::merge);
    }

    private Labels merge(Placed placed) {
        Slot slot = placed.slot;
        Labels own = placed.element.labels();
        if (slot == null || slot.row != null) {
            return translate(own, placed.element);
        }
        Labels labels = translate(
                own.over(schema.labelsOf(slot.segment, slot.object)), own.isEmpty() ? slot.object : placed.element);
        boolean unnamed = !labels.sets(Labels.Kind.HEADING) && labels.text(Labels.Kind.INNER) == null;
        return unnamed && !slot.isButton()
                ? labels.with(Labels.Kind.HEADING, texts.text(PlainText.ofName(slot.name)))
                : labels;
    }

    Labels translate(Labels labels, Object part) {
        Labels translated = labels;
        for (Labels.Kind kind : Labels.Kind.values()) {
            String key = labels.text(kind);
            if (key != null && labels.isTranslated(kind)) {
                translated = translated.with(kind, text(key, part));
            }
        }
        Labels confirm = labels.confirm();
        return confirm.isEmpty()
                ? translated
                : translated.withConfirm(translate(
                        confirm.translate() == null ? confirm.withTranslate(labels.translate()) : confirm, part));
    }

    /** What messages call a field. */
    String label(Slot slot) {
        Labels labels = labels(slot.first());
        String label = PlainText.of(labels, Labels.Kind.HEADING);
        if (label == null && slot.isLoneCheckbox()) {
            label = PlainText.of(labels, Labels.Kind.INNER);
        }
        return label == null ? texts.text(PlainText.ofName(slot.name)) : label.replaceFirst("[\\s:*]+$", "");
    }
}
