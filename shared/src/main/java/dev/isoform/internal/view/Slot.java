package dev.isoform.internal.view;

/**
 * The numbers by which a compiled template asks for what only the state knows. A slot contains text, or null when it is
 * unset; one that is only a yes or a no contains "" for yes. Themes use each public constant's name in lower case with
 * dashes.
 *
 * <p>These are not an enum, which would add kilobytes to the script. To add one, take the next free number of its group
 * and give it a case in that group's switch. {@code SlotTest} fails for a number that is used twice or has no case.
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

    /** Whether the script is drawing the form, so that what needs it works. */
    public static final int LIVE = 15;

    // Of a field or a repeat.
    static final int OF_FIELD = 16;
    public static final int NAME = 16;
    /** The value as the page's locale spells it. */
    public static final int VALUE = 17;
    /** The value in its canonical spelling, which pickers and sliders need. */
    public static final int CANONICAL = 18;

    public static final int CHECKED = 19;
    public static final int REQUIRED = 20;
    /** Whether it has been left with a good value. */
    public static final int ACCEPTED = 21;

    public static final int SEARCH = 22;
    /** Whether a remote list has more options than it shows. */
    public static final int MORE = 23;

    public static final int NO_OPTIONS = 24;
    /** Whether a repeat has its most rows. */
    public static final int FULL = 25;

    /** Whether the server is being asked about its value. */
    public static final int WAITING = 38;

    /** Set while its {@code initial} gives its value; a page without scripts posts it back. */
    public static final int INITIAL = 39;

    /** Whether the page has defined the custom element that is its widget. */
    public static final int UPGRADED = 30;

    /** Whether a ranking has options without a rank. */
    public static final int UNRANKED = 31;

    public static final int DAY = 32;
    public static final int MONTH = 33;
    public static final int YEAR = 34;

    // Of a field of a stored record.
    static final int OF_STORED = 40;
    /** An error that the record already has, which does not stop a save. */
    public static final int OLD_ERROR = 40;

    /** Whether its control cannot show the stored value, which then appears beside it. */
    public static final int UNSHOWN = 41;

    /** Whether the stored value no longer fits the field. */
    public static final int MISFIT = 42;

    /** Whether the save is to remove that value. */
    public static final int DISCARDED = 43;

    /** Whether its boxes are disabled for now, so that a page posts none of them. */
    public static final int INACTIVE = 44;

    // Of a row.
    static final int OF_ROW = 48;
    public static final int ROW_PATH = 48;
    public static final int ROW_ID = 49;
    public static final int ROW_NUMBER = 50;
    public static final int LAST_ROW = 51;
    public static final int FIRST_ROW = 52;
    public static final int REMOVABLE = 53;

    // Of the item that a loop has reached.
    static final int OF_ITEM = 56;
    /** An option's own purpose, from the list that is then the field's first text. */
    public static final int ITEM_PURPOSE = 56;

    public static final int ITEM_ID = 57;
    public static final int ITEM_LABEL = 58;
    public static final int ITEM_VALUE = 59;
    public static final int ITEM_SIDECAR = 60;
    public static final int ITEM_SELECTED = 61;
    public static final int ITEM_DISABLED = 62;
    public static final int ITEM_HIDDEN = 63;
    public static final int ITEM_GROUP = 64;
    public static final int ITEM_LINK = 65;
    public static final int ITEM_INDEX = 66;

    /** The address of an option's picture. */
    public static final int ITEM_IMAGE = 74;

    /** Whether it is a stored choice that the field no longer has among its options. */
    public static final int ITEM_UNLISTED = 75;

    public static final int ITEM_FIRST = 72;

    /** Whether it is the last option of a ranking. */
    public static final int ITEM_LAST = 73;

    // Of the form.
    static final int OF_FORM = 76;
    public static final int ACTION = 76;
    public static final int KEY = 77;
    public static final int ETAG = 78;
    public static final int TITLED = 79;
    public static final int BUSY = 80;
    public static final int SENT = 81;
    public static final int SAVED = 82;
    /** Set when a request has failed; it says what to do about it. */
    public static final int FAILURE = 83;

    public static final int ANNOUNCEMENT = 84;
    public static final int HAS_PROBLEMS = 85;
    /** Whether the page was posted without scripts and shows a password or a file, which cannot be filled in again. */
    public static final int ENTER_AGAIN = 86;

    public static final int QUESTION = 87;
    public static final int TOKEN = 88;
    public static final int ANSWER = 89;
    /** The current step's place among all steps, from 0. */
    public static final int STEP_INDEX = 90;
    /** A step's place among those that are not skipped, from 1. Of any other element, the current step's. */
    public static final int STEP_NUMBER = 91;

    public static final int STEP_COUNT = 92;
    public static final int FIRST_STEP = 93;
    public static final int STEP_HAS_SUBMIT = 94;
    /** Says which request has failed. */
    public static final int FAILURE_TITLE = 95;

    public static final int VERSION = 96;

    /** Set if the form has changed since the page was drawn; it says that nothing was stored. */
    public static final int OUTDATED = 97;

    /** The seed of the visit's random order. */
    public static final int ORDER = 119;

    /** From here on, slots are the element's own texts, which follow the template's number in its view. */
    public static final int TEXTS = 120;

    private Slot() {}

    /** What every switch over slots ends with. */
    static IllegalArgumentException unknown() {
        return new IllegalArgumentException("slot");
    }
}
