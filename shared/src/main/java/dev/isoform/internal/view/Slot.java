package dev.isoform.internal.view;

/**
 * The numbers by which a compiled template asks for what only the state knows. A slot holds text, or null when it is
 * unset; one that is only a yes or a no holds "" for yes. Themes use each constant's name in lower case with dashes.
 */
public final class Slot {
    // Of any element.
    public static final int ID = 0;
    public static final int HIDDEN = 1;
    public static final int DISABLED = 2;
    public static final int READONLY = 3;
    public static final int ERROR = 4;
    /** The id of the form, which every other id starts with. */
    public static final int FORM_ID = 5;
    /** Whether the form has no steps or shows its last. */
    public static final int LAST_STEP = 6;
    /** Whether the error is one of the element's own texts, and so its {@code error} label. */
    public static final int OWN_ERROR = 7;
    /** Whether the form shows a stored record. */
    public static final int EDITING = 8;
    /** Whether the page is only for reading, so that no button would work. */
    public static final int INERT = 9;

    // Of a field or a repeat.
    public static final int NAME = 10;
    /** The value as the page's locale spells it. */
    public static final int VALUE = 11;
    /** The value in its canonical spelling, which pickers and sliders need. */
    public static final int CANONICAL = 12;

    public static final int CHECKED = 13;
    public static final int REQUIRED = 14;
    /** Whether it has been left with a good value. */
    public static final int ACCEPTED = 15;

    public static final int SEARCH = 16;
    /** Whether a remote list has more options than it shows. */
    public static final int MORE = 17;

    public static final int NO_OPTIONS = 18;
    /** Whether a repeat has its most rows. */
    public static final int FULL = 19;

    // Of a row.
    public static final int ROW_PATH = 20;
    public static final int ROW_ID = 21;
    public static final int ROW_NUMBER = 22;
    public static final int LAST_ROW = 23;
    public static final int FIRST_ROW = 24;
    public static final int REMOVABLE = 25;

    // Of the item that a loop has reached.
    /** An option's own purpose, from the list that is then the field's first text. */
    public static final int ITEM_PURPOSE = 29;

    public static final int ITEM_ID = 30;
    public static final int ITEM_LABEL = 31;
    public static final int ITEM_VALUE = 32;
    public static final int ITEM_SIDECAR = 33;
    public static final int ITEM_SELECTED = 34;
    public static final int ITEM_DISABLED = 35;
    public static final int ITEM_HIDDEN = 36;
    public static final int ITEM_GROUP = 37;
    public static final int ITEM_LINK = 38;
    public static final int ITEM_INDEX = 39;

    // Of the form.
    public static final int ACTION = 40;
    public static final int KEY = 41;
    public static final int ETAG = 42;
    public static final int TITLED = 43;
    public static final int BUSY = 44;
    public static final int SENT = 45;
    public static final int SAVED = 46;
    /** Set when a request has failed; it says what to do about it. */
    public static final int FAILURE = 47;

    public static final int ANNOUNCEMENT = 48;
    public static final int HAS_PROBLEMS = 49;
    /** Whether the page was posted without scripts and shows a password or a file, which cannot be filled in again. */
    public static final int ENTER_AGAIN = 50;

    public static final int QUESTION = 51;
    public static final int TOKEN = 52;
    public static final int ANSWER = 53;
    /** The current step's place among all steps, from 0. */
    public static final int STEP_INDEX = 54;
    /** The current step's place among those that are not skipped, from 1. */
    public static final int STEP_NUMBER = 55;

    public static final int STEP_COUNT = 56;
    public static final int FIRST_STEP = 57;
    public static final int STEP_HAS_SUBMIT = 58;
    /** Says which request has failed. */
    public static final int FAILURE_TITLE = 59;

    // Lists to loop over.
    /** A field's options, or inside an option group, the group's. */
    public static final int OPTIONS = 60;

    public static final int VALUES = 61;
    public static final int FILES = 62;
    public static final int STEPS = 63;
    public static final int PROBLEMS = 64;
    /** One item, inside which a field's slots are those of its confirmation. */
    public static final int CONFIRMATION = 65;
    /** The links and buttons that help after a failure. */
    public static final int REMEDIES = 66;

    // Of a field of a stored record.
    /** An error that the record already has, which does not stop a save. */
    public static final int OLD_ERROR = 70;

    /** Whether its control cannot show the stored value, which then appears beside it. */
    public static final int UNSHOWN = 71;

    /** The list of what that value has: one item, or one for each of its files or rows. */
    public static final int UNSHOWN_VALUES = 72;

    /** Whether the stored value no longer fits the field. */
    public static final int MISFIT = 73;

    /** Whether the save is to remove that value. */
    public static final int DISCARDED = 74;

    /** Whether its boxes are disabled for now, so that a page posts none of them. */
    public static final int INACTIVE = 75;

    // Of the form's version.
    public static final int VERSION = 76;

    /** Set if the form has changed since the page was drawn; it says that nothing was stored. */
    public static final int OUTDATED = 77;

    /** The list of what has changed. */
    public static final int CHANGES = 78;

    /** From here on, slots are the element's own texts, which follow the template's number in its view. */
    public static final int TEXTS = 80;

    private Slot() {}
}
