package dev.isoform.internal.expr;

/** What a node of an expression does. A plan names an op by its ordinal. */
@SuppressWarnings(
        "EnumOrdinal") // Ops are grouped by their order, and compareTo would pull reflection into the browser.
public enum Op {
    /** The result of the field that the constant names, as the author wrote it. */
    PATH,
    /** The sidecar of the option chosen in the field that the constant names. */
    SIDECAR,
    /** Whether the key that the constant names was posted; "" is the field itself. */
    PRESENT,
    // The references that a plan's paths are resolved to.
    FIELD,
    SIGNAL,
    VALID,
    ENTERED,
    SOUND,
    SETTLED,

    CONSTANT,
    /** The value under test. */
    VALUE,
    TODAY,
    NOW,
    AND,
    OR,
    IF,
    /** Whether the second argument holds with each item of the first as {@link #VALUE}. */
    ALL,
    LIST,
    // These four take any number of values or lists, and pass over what is empty.
    SUM,
    COUNT,
    MIN,
    MAX,

    // From here on, each op works on the values of its one or two arguments.
    NOT,
    EQ,
    NE,
    LT,
    LE,
    GT,
    GE,
    /** Whether the first argument, or any item of it, is among the items of the second. */
    IN,
    /** Adds numbers, adds days to a date, or joins text. */
    ADD,
    /** Subtracts numbers, days from a date, or one date from another. */
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    NEGATE,
    EMPTY,
    /** A number, and optionally how many places. */
    ROUND,
    /** The days from one date to another. */
    DAYS,
    /** A map's value by key, or a list's by index. */
    GET,
    /** Code points of text, or items of a list. */
    LENGTH,
    /** Whether the text matches the pattern program in the constant; empty if its budget runs out. */
    MATCH,
    /** A map that is true for each text that a list repeats, after {@link #TRANSLATE}; empty if there is none. */
    DUPLICATES,
    /** Text with each character in the constant's first half, which is sorted, changed to its twin in the second. */
    TRANSLATE,
    /** Text as a number. */
    NUMBER,
    /** A number as text, with the places that it was written with. */
    TEXT,
    /** Whether the text is JSON. */
    JSON,
    /** Text as an ISO date or time; the constant holds the layout and the words that it is written with. */
    DATE,
    /** An ISO date or time as seconds since 1970. */
    SECONDS,
    /** An ISO date or week as days since 1970. */
    EPOCH_DAY,
    /** An ISO date or month as months since 1970. */
    MONTHS,
    /** An ISO date, moved by a number of months. */
    SHIFT;

    /** Whether the {@link Context} supplies the value. */
    public boolean isReference() {
        return ordinal() < CONSTANT.ordinal();
    }

    /** Whether it needs nothing but the values of its one or two arguments. */
    boolean isPlain() {
        return ordinal() >= NOT.ordinal();
    }
}
