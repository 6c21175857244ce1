package dev.isoform.engine.internal.resolve;

import dev.isoform.engine.internal.resolve.Placeholders.Origin;
import dev.isoform.internal.compile.message.Messages;
import dev.isoform.model.Form;
import dev.isoform.model.Labels;
import dev.isoform.model.Option;
import dev.isoform.model.Population;
import dev.isoform.model.Schema;
import dev.isoform.model.TextElement;
import dev.isoform.theme.internal.PlainText;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The texts of one plan: labels merged by precedence, all of them translated, and their placeholders marked. */
final class Wording {
    final Messages messages;

    /** Every key that was looked up, with the part of the model that asked for it first. */
    final Map<String, Object> asked = new LinkedHashMap<>();

    private final Schema schema;
    private final Form form;
    final Texts texts;
    private final Map<ResolvedElement, Labels> merged = new HashMap<>();

    /** Null where there are no answers, so that each placeholder becomes an ellipsis. */
    final @Nullable Placeholders placeholders;

    Wording(Schema schema, Form form, Texts texts, @Nullable Placeholders placeholders) {
        this.schema = schema;
        this.form = form;
        this.placeholders = placeholders;
        this.texts = texts;
        messages = texts.messages();
    }

    String text(String key, Object part) {
        if (!key.isBlank()) {
            asked.putIfAbsent(key, part);
        }
        return texts.text(key);
    }

    /** Translates a message of a field, or of a check that shows at it. */
    String message(String key, Origin origin) {
        return word(key, true, false, origin);
    }

    /** The label of one of a field's options, or of a group of them. */
    String option(ResolvedField slot, Option option) {
        String key = option.label();
        if (slot.offersOther() && key.equals(OtherAnswer.OPTION.label())) {
            return messages.format(key, Map.of());
        }
        Population population = slot.object.population();
        Origin origin = new Origin(slot.shape, slot, slot.object, "population");
        return word(key, population != null && population.translate(), false, origin);
    }

    /** The content of a static or html element. */
    String content(TextElement text, ResolvedScope shape) {
        return word(text.value(), text.translate(), text.isHtml(), new Origin(shape, null, text, "value"));
    }

    private String word(String key, boolean translated, boolean html, Origin origin) {
        String text = !translated ? key : isErrorList(key, origin) ? lines(key, origin) : text(key, origin.part());
        if (!form.interpolate()) {
            return text;
        }
        return placeholders == null
                ? Placeholders.blanked(text)
                : placeholders.mark(
                        text,
                        html,
                        origin,
                        text.equals(key) ? null : texts.locale().toLanguageTag());
    }

    /** An error that was written as a list has a key on each line, unless there is a translation of the whole. */
    private boolean isErrorList(String key, Origin origin) {
        return String.valueOf(origin.key()).endsWith(".error")
                && !key.endsWith("\n")
                && texts.text(key).equals(key);
    }

    private String lines(String keys, Origin origin) {
        return keys.lines().map(key -> text(key, origin.part())).collect(Collectors.joining("\n"));
    }

    /** The form's own labels. */
    Labels ofForm(ResolvedScope root) {
        Origin origin = new Origin(root, null, form, "labels");
        Labels labels = translate(form.labels(), kind -> origin);
        Placeholders marks = placeholders;
        return marks == null
                ? labels
                : ReferenceText.announce(form, labels, texts, text -> marks.mark(text, false, origin, null));
    }

    Labels labels(ResolvedElement placed) {
        return merged.computeIfAbsent(placed, this::merge);
    }

    private Labels merge(ResolvedElement placed) {
        ResolvedField slot = placed.slot;
        Labels own = placed.element.labels();
        if (slot == null || slot.row != null) {
            // What a repeat has before it is the caption of each row.
            ResolvedScope row = slot == null || slot.row == null ? placed.shape : slot.row;
            return translate(
                    own,
                    kind -> new Origin(
                            kind == Labels.Kind.BEFORE ? row : placed.shape, null, placed.element, "labels"));
        }
        Labels labels = translate(
                own.over(schema.labelsOf(slot.segment, slot.object)),
                kind -> new Origin(slot.shape, slot, own.sets(kind) ? placed.element : slot.object, "labels"));
        boolean unnamed = !labels.sets(Labels.Kind.HEADING) && labels.text(Labels.Kind.INNER) == null;
        if (unnamed && slot.otherOf != null) {
            return labels.with(Labels.Kind.HEADING, messages.format("ui.otherText", Map.of()));
        }
        return unnamed && !slot.isButton()
                ? labels.with(Labels.Kind.HEADING, texts.text(PlainText.ofName(slot.name)))
                : labels;
    }

    private Labels translate(Labels labels, Function<Labels.Kind, Origin> origins) {
        Labels translated = labels;
        for (Labels.Kind kind : Labels.Kind.values()) {
            String key = labels.text(kind);
            if (key != null) {
                Origin of = origins.apply(kind);
                Origin origin = new Origin(of.shape(), of.own(), of.part(), of.key() + "." + kind.key());
                translated = translated.with(kind, word(key, labels.isTranslated(kind), labels.isHtml(kind), origin));
            }
        }
        Labels confirm = labels.confirm();
        return confirm.isEmpty()
                ? translated
                : translated.withConfirm(translate(
                        confirm.translate() == null ? confirm.withTranslate(labels.translate()) : confirm, origins));
    }

    /** What messages call a field. */
    String label(ResolvedField slot) {
        if (slot.otherOf != null && slot.object.labels().isEmpty()) {
            return messages.format("ui.otherOf", Map.of("label", label(slot.otherOf)));
        }
        Labels labels = labels(slot.first());
        String label = PlainText.of(labels, Labels.Kind.HEADING);
        if (label == null && slot.isLoneCheckbox()) {
            label = PlainText.of(labels, Labels.Kind.INNER);
        }
        return label == null ? texts.text(PlainText.ofName(slot.name)) : label.replaceFirst("[\\s\\h:：*]+$", "");
    }
}
