package dev.isoform.internal.state;

/** How a field stands, least open first. A field that is shown twice takes the more open of the two. */
public final class Mode {
    /** Not displayed, or excluded by a rule: empty and not validated. */
    public static final int ABSENT = 0;

    /** The stored value, not validated. */
    public static final int DISABLED = 1;

    /** Readonly, computed, or not writable for the role. Only a computed value is validated. */
    public static final int FIXED = 2;

    /** What was entered counts, and is validated. */
    public static final int EDITABLE = 3;

    private Mode() {}
}
