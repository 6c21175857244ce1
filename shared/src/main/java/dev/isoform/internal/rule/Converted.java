package dev.isoform.internal.rule;

import org.jspecify.annotations.Nullable;

/** What was entered, as a value of the field's kind, or why it is none. */
public final class Converted {
    /** It is of another JSON type, or spells no value of this kind. */
    public static final String UNREADABLE = "unreadable";

    /** It spells two values, and no locale decides. */
    public static final String AMBIGUOUS = "ambiguous";

    /** It is a number with more digits than a value holds. */
    public static final String TOO_LONG = "digits";

    /** It holds NUL or half of a surrogate pair, which databases refuse or change. */
    public static final String CHARACTERS = "characters";

    /** It is one value where a list belongs. */
    public static final String NO_LIST = "array";

    /** It is a list of email addresses with an empty place, which HTML refuses. */
    public static final String GAP = "gap";

    /** It is a date in parts, of which one is missing. */
    public static final String INCOMPLETE = "incomplete";

    /** It is a date in parts, which make no date together. */
    public static final String NO_DATE = "parts";

    private final @Nullable Object value;
    private final @Nullable String failure;

    private Converted(@Nullable Object value, @Nullable String failure) {
        this.value = value;
        this.failure = failure;
    }

    public static Converted of(@Nullable Object value) {
        return new Converted(value, null);
    }

    public static Converted failed(String failure) {
        return new Converted(null, failure);
    }

    /** Null when it is empty or could not be read. */
    public @Nullable Object value() {
        return value;
    }

    /** One of this class's constants, or null when it was read. */
    public @Nullable String failure() {
        return failure;
    }
}
