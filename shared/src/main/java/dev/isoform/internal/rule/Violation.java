package dev.isoform.internal.rule;

/** One rule that a value breaks. */
public final class Violation {
    private final String rule;
    private final String message;

    /** What the message calls the field, if it is worded once and kept. */
    final String label;

    public Violation(String rule, String message) {
        this(rule, message, "");
    }

    Violation(String rule, String message, String label) {
        this.label = label;
        this.rule = rule;
        this.message = message;
    }

    /** The rule's stable code, such as {@code min}. */
    public String rule() {
        return rule;
    }

    /** What the person should do about it. */
    public String message() {
        return message;
    }
}
