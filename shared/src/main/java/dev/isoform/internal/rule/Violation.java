package dev.isoform.internal.rule;

/** One rule that a value breaks. */
public final class Violation {
    private final String rule;
    private final String message;

    public Violation(String rule, String message) {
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
