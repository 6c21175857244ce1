package dev.isoform.theme.internal;

import dev.isoform.model.Labels;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the definition decides about one element, under the names that templates read. */
final class TemplateVariables {
    /** A text that differs from one element to the next, so it stands beside the template and not in it. */
    record Text(String text, boolean html) {
        String plain() {
            return html ? PlainText.of(text) : text;
        }
    }

    /** A fact that is made of other names. */
    record Formula(List<Piece> pieces) {}

    private final Map<String, Object> values = new HashMap<>();

    /** What holds inside a loop over {@code confirmation}. */
    TemplateVariables confirmation = this;

    /** What holds for each item of a loop over {@code columns}. */
    List<TemplateVariables> columns = List.of();

    /** What the view reads directly as the element's first text: a caption, or the purposes of options. */
    @Nullable
    Object first;

    /** A String, a Text or a Formula; null when it is unset. */
    @Nullable
    Object get(String name) {
        return values.get(name);
    }

    boolean has(String name) {
        return values.containsKey(name);
    }

    /** A text that is flagged as HTML; null for any other fact. */
    @Nullable
    Text markup(String name) {
        return get(name) instanceof Text text && text.html() ? text : null;
    }

    TemplateVariables flag(String name, boolean set) {
        return put(name, set ? "" : null);
    }

    /** A value that many elements share, which is written into the template. */
    TemplateVariables constant(String name, @Nullable String value) {
        return put(name, value == null || value.isEmpty() ? null : value);
    }

    TemplateVariables text(String name, @Nullable Object value) {
        return put(name, value == null ? null : new Text(value.toString(), false));
    }

    TemplateVariables formula(String name, String text) {
        return put(name, new Formula(Piece.parse(text)));
    }

    TemplateVariables labels(Labels labels) {
        for (Labels.Kind kind : Labels.Kind.values()) {
            String text = labels.text(kind);
            Text label = text == null || text.isEmpty() ? null : new Text(text, labels.isHtml(kind));
            if (kind == Labels.Kind.ERROR) {
                // The rules carry this label as text. Only its markup is for the view to add.
                put("error-markup", labels.isHtml(kind) ? label : null);
            } else {
                put(kind.key(), label);
            }
        }
        return this;
    }

    /** Adds a unit to the label {@code before} or {@code after}, on the side that is next to the control. */
    TemplateVariables unit(String side, @Nullable Object unit) {
        if (unit == null || !(get(side) instanceof Text own)) {
            return unit == null ? this : text(side, unit);
        }
        String added = own.html() ? HtmlWriter.escape(unit.toString()) : unit.toString();
        return put(
                side,
                new Text(side.equals("before") ? own.text() + " " + added : added + " " + own.text(), own.html()));
    }

    /** Sets a text to the first of some others that is set, else to a fallback. */
    TemplateVariables firstOf(String name, String fallback, String... others) {
        for (String other : others) {
            if (has(other)) {
                return put(name, get(other));
            }
        }
        return text(name, fallback);
    }

    /** Gives a step or a row the caption that the view also needs for the progress list and the error summary. */
    TemplateVariables captionedBy(String label, String fallback) {
        first = get(label) instanceof Text text ? text.plain() : fallback;
        return firstOf("caption", fallback, label);
    }

    TemplateVariables put(String name, @Nullable Object value) {
        if (!TemplateNames.FACTS.contains(name)) {
            throw new IllegalArgumentException(name + " is not among the names of facts");
        }
        if (value == null) {
            values.remove(name);
        } else {
            values.put(name, value);
        }
        return this;
    }

    /** These facts, and the other's for the rest. */
    TemplateVariables over(TemplateVariables other) {
        TemplateVariables both = other.copy();
        both.values.putAll(values);
        return both;
    }

    TemplateVariables copy() {
        TemplateVariables copy = new TemplateVariables();
        copy.values.putAll(values);
        return copy;
    }
}
