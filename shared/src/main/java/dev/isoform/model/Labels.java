package dev.isoform.model;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The texts around a field or another element. Each is unset (and so inherited), a text, or set to no label. */
public final class Labels extends Part<Labels> {
    /** Where a text stands. */
    public enum Kind {
        /** The title. */
        HEADING,
        /** Advice on what to enter. */
        HELP,
        /** A placeholder, or a button's text. */
        INNER,
        /** Just before the input, such as a currency sign. */
        BEFORE,
        /** Just after the input, such as a unit. */
        AFTER,
        /** Shown in place of the rules' own messages. */
        ERROR,
        /** Shown when the value is valid; on a form, when it has been submitted. */
        ACCEPT,
        /** Shown in place of a masked value. */
        MASK;

        /** The key in a definition. */
        public String key() {
            return Words.word(this);
        }
    }

    /** Held in place of a text that is set to null. */
    private static final Boolean NO_LABEL = false;

    private Labels(Map<String, Object> properties) {
        super(properties);
    }

    public static Labels empty() {
        return new Labels(Map.of());
    }

    /** Just a heading. */
    public static Labels of(String heading) {
        return empty().with(Kind.HEADING, heading);
    }

    @Override
    Labels copy(Map<String, Object> changed) {
        return new Labels(changed);
    }

    public boolean isEmpty() {
        return held().isEmpty();
    }

    /** The text, or null if it is unset or set to no label. */
    public @Nullable String text(Kind kind) {
        return held().get(kind.key()) instanceof String text ? text : null;
    }

    /** Whether the label is given here, be it as null, so that an inherited one does not apply. */
    public boolean sets(Kind kind) {
        return held().containsKey(kind.key());
    }

    /** Sets a text; null means no label, even where one would be inherited. */
    public Labels with(Kind kind, @Nullable String text) {
        return set(kind.key(), text == null ? NO_LABEL : text);
    }

    /** Unsets a text and its flags. */
    public Labels without(Kind kind) {
        return set(kind.key(), null).withHtml(kind, false).withTranslate(kind, null);
    }

    /** Whether the text is raw HTML. */
    public boolean isHtml(Kind kind) {
        return get(kind.key() + ".html", false);
    }

    public Labels withHtml(Kind kind, boolean html) {
        return set(kind.key() + ".html", html, false);
    }

    /** Whether the text goes through the translator: by its own flag, else the flag for all, else it does. */
    public boolean isTranslated(Kind kind) {
        return get(kind.key() + ".translate", get("translate", true));
    }

    /** The flag for all these texts, or null if it is inherited. */
    public @Nullable Boolean translate() {
        return find("translate", Boolean.class);
    }

    public Labels withTranslate(@Nullable Boolean translate) {
        return set("translate", translate);
    }

    /** The flag for one text, or null if that for all applies. */
    public @Nullable Boolean translate(Kind kind) {
        return find(kind.key() + ".translate", Boolean.class);
    }

    public Labels withTranslate(Kind kind, @Nullable Boolean translate) {
        return set(kind.key() + ".translate", translate);
    }

    /** What differs on the second input of a field that is typed twice. */
    public Labels confirm() {
        return get("confirm", empty());
    }

    public Labels withConfirm(Labels confirm) {
        if (!confirm.confirm().isEmpty()) {
            throw new IllegalArgumentException("confirm labels cannot have confirm labels of their own");
        }
        return set("confirm", confirm);
    }

    /** The whole labels of that second input. */
    public Labels forConfirmation() {
        return confirm().over(withConfirm(empty()));
    }

    /**
     * These labels, with each that is unset taken from the lower ones. A text keeps its own flags, so plain text never
     * becomes HTML by replacing HTML; labels that hold flags and no text apply them to what they inherit.
     */
    public Labels over(Labels lower) {
        if (lower.isEmpty()) {
            return this;
        }
        boolean onlyFlags = translate() != null && Arrays.stream(Kind.values()).noneMatch(this::sets);
        Labels merged = translate() == null ? withTranslate(lower.translate()) : this;
        for (Kind kind : Kind.values()) {
            if (sets(kind) || !lower.sets(kind)) {
                continue;
            }
            merged = merged.with(kind, lower.text(kind)).withHtml(kind, isHtml(kind) || lower.isHtml(kind));
            if (!onlyFlags && translate(kind) == null && merged.isTranslated(kind) != lower.isTranslated(kind)) {
                merged = merged.withTranslate(kind, lower.isTranslated(kind));
            }
        }
        return merged.withConfirm(confirm().over(lower.confirm()));
    }

    /** Each asterisk replaced by an object's name, as {@code autoLabels} asks. */
    Labels named(String name) {
        Labels named = confirm().isEmpty() ? this : withConfirm(confirm().named(name));
        for (Kind kind : Kind.values()) {
            String text = text(kind);
            named = text == null ? named : named.with(kind, text.replace("*", name));
        }
        return named;
    }
}
