package dev.isoform.internal.expr;

/** What a node of an expression does. Its family says which class evaluates it; the order here has no meaning. */
public enum Op {
    /** The result of the field that the constant names, as the author wrote it. */
    PATH(Family.REFERENCE),
    /** The sidecar of the option chosen in the field that the constant names. */
    SIDECAR(Family.REFERENCE),
    /** The label of the option chosen in the field that the constant names. */
    LABEL(Family.REFERENCE),
    /** The value that the field which the constant names had before this save. */
    STORED(Family.REFERENCE),
    /** Whether the key that the constant names was posted; "" is the field itself. */
    PRESENT(Family.REFERENCE),
    /** Whether the field that the constant names comes from a page, which posts every key, even with no answer. */
    FROM_PAGE(Family.REFERENCE),
    // The references that a plan's paths are resolved to.
    FIELD(Family.REFERENCE),
    SIGNAL(Family.REFERENCE),
    VALID(Family.REFERENCE),
    ENTERED(Family.REFERENCE),
    SOUND(Family.REFERENCE),
    SETTLED(Family.REFERENCE),

    CONSTANT(Family.CONTROL),
    /** The value under test. */
    VALUE(Family.CONTROL),
    TODAY(Family.CONTROL),
    NOW(Family.CONTROL),
    /** <code>record.reference</code> in a text. */
    RECORD_REFERENCE(Family.CONTROL),
    AND(Family.CONTROL),
    OR(Family.CONTROL),
    IF(Family.CONTROL),
    /** Whether the second argument holds with each item of the first as {@link #VALUE}. */
    ALL(Family.CONTROL),
    /** An application's function. The constant has its name, and then the indexes of the arguments that it needs. */
    CALL(Family.CONTROL),
    LIST(Family.AGGREGATE),
    // These five take any number of values or lists, and pass over what is empty.
    SUM(Family.AGGREGATE),
    AVERAGE(Family.AGGREGATE),
    COUNT(Family.AGGREGATE),
    MIN(Family.AGGREGATE),
    MAX(Family.AGGREGATE),

    NOT(Family.PLAIN),
    EQ(Family.PLAIN),
    NE(Family.PLAIN),
    LT(Family.PLAIN),
    LE(Family.PLAIN),
    GT(Family.PLAIN),
    GE(Family.PLAIN),
    /** Whether the first argument, or any item of it, is among the items of the second. */
    IN(Family.PLAIN),
    /** Adds numbers, adds days to a date, or joins text. */
    ADD(Family.PLAIN),
    /** Subtracts numbers, days from a date, or one date from another. */
    SUBTRACT(Family.PLAIN),
    MULTIPLY(Family.PLAIN),
    DIVIDE(Family.PLAIN),
    REMAINDER(Family.PLAIN),
    NEGATE(Family.PLAIN),
    EMPTY(Family.PLAIN),
    /** A number, and optionally how many places. */
    ROUND(Family.PLAIN),
    /** The days from one date to another. */
    DAYS(Family.PLAIN),
    /** A map's value by key, or a list's by index. */
    GET(Family.PLAIN),
    /** Code points of text, or items of a list. */
    LENGTH(Family.PLAIN),
    /** Whether the text matches the pattern program in the constant; empty if its budget runs out. */
    MATCH(Family.PLAIN),
    /** A map that is true for each text that a list repeats, after {@link #TRANSLATE}; empty if there is none. */
    DUPLICATES(Family.PLAIN),
    /** Text with each character in the constant's first half, which is sorted, changed to its twin in the second. */
    TRANSLATE(Family.PLAIN),
    /** Text as a number. */
    NUMBER(Family.PLAIN),
    /** A number as text, with the places that it was written with. */
    TEXT(Family.PLAIN),
    /** Whether the text is JSON. */
    JSON(Family.PLAIN),
    /** Text as an ISO date or time; the constant holds the layout and the words that it is written with. */
    DATE(Family.PLAIN),
    /** An ISO date or time as seconds since 1970. */
    SECONDS(Family.PLAIN),
    /** An ISO date or week as days since 1970. */
    EPOCH_DAY(Family.PLAIN),
    /** An ISO date or month as months since 1970. */
    MONTHS(Family.PLAIN),
    /** An ISO date, moved by a number of months. */
    SHIFT(Family.PLAIN),

    // The ops of the next three families are the functions of these names in docs/expressions.md.
    CONCAT(Family.TEXT),
    JOIN(Family.TEXT),
    TRIM(Family.TEXT),
    CONTAINS(Family.TEXT),
    STARTS_WITH(Family.TEXT),
    ENDS_WITH(Family.TEXT),
    INDEX_OF(Family.TEXT),
    CHAR_AT(Family.TEXT),
    SUBSTRING(Family.TEXT),
    SPLIT(Family.TEXT),
    REPLACE(Family.TEXT),

    ABS(Family.NUMBER),
    FLOOR(Family.NUMBER),
    CEIL(Family.NUMBER),
    /** {@code int}. */
    TRUNCATE(Family.NUMBER),

    YEAR(Family.DATE),
    MONTH(Family.DATE),
    DAY(Family.DATE),
    WEEKDAY(Family.DATE),
    YEARS(Family.DATE),
    ADD_MONTHS(Family.DATE),

    /** Whether the second argument is true for any item of the first. */
    EXISTS(Family.MACRO),
    /** Whether the second argument is true for every item of the first. */
    EVERY(Family.MACRO),
    /** The third argument for each item of the first for which the second is true. */
    MAP(Family.MACRO),
    /** The item of a macro. The argument says how many macros further out that is. */
    ITEM(Family.MACRO),
    /** The numbers from 0, one for each item of a list. */
    INDEXES(Family.MACRO);

    /** Ops that are evaluated alike. */
    public enum Family {
        /** The {@link Context} supplies the value. */
        REFERENCE,
        /** {@link Expr} evaluates it, and only those of its arguments that it needs. */
        CONTROL,
        /** Works on the values of any number of arguments. */
        AGGREGATE,
        /** Works on the values of one or two arguments. */
        PLAIN,
        TEXT,
        NUMBER,
        DATE,
        /** Evaluates its body once for each item of a list. */
        MACRO
    }

    public final Family family;

    Op(Family family) {
        this.family = family;
    }

    /** Whether the {@link Context} supplies the value. */
    public boolean isReference() {
        return family == Family.REFERENCE;
    }

    /** What a switch throws for an op that it has no case for. {@code OpTest} evaluates every op. */
    public IllegalArgumentException unhandled() {
        return new IllegalArgumentException(name());
    }
}
