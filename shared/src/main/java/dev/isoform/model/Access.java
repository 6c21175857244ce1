package dev.isoform.model;

/** How much of a field a role gets, least first. */
public enum Access {
    /** The field is not on the form, and neither its name nor its labels leave the server. */
    NONE,
    /** A hidden input carries the value. */
    HIDE,
    /** The field is shown with a mask in place of its value. */
    MASK,
    /** The value is shown and cannot be changed. */
    VIEW,
    /** The value is shown and can be changed. */
    WRITE;

    /** The level that a definition spells as {@code none}, {@code hide} and so on. */
    public static Access parse(String word) {
        return Words.constant("access level", word, values());
    }

    /** Whether the value may be sent to the browser. A hidden input carries it; a masked one does not. */
    public boolean revealsValue() {
        return this != NONE && this != MASK;
    }
}
