package dev.isoform.internal.view;

/** The numbers of the lists that a template's {@code each} can go over. They are named and tested as {@link Slot}'s are. */
public final class Loop {
    /** A field's options, or inside an option group, the group's. */
    public static final int OPTIONS = 0;

    public static final int VALUES = 1;
    public static final int FILES = 2;
    public static final int STEPS = 3;
    public static final int PROBLEMS = 4;
    /** One item, inside which a field's slots are those of its confirmation. */
    public static final int CONFIRMATION = 5;
    /** The links and buttons that help after a failure. */
    public static final int REMEDIES = 6;
    /** What a stored value that its control cannot show has: one item, or one for each of its files or rows. */
    public static final int UNSHOWN_VALUES = 7;
    /** What has changed in the form since the page was drawn. */
    public static final int CHANGES = 8;

    /** The options of a ranking, in their present order. */
    public static final int RANKS = 16;

    private Loop() {}
}
