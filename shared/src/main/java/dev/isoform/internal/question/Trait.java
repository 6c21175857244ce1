package dev.isoform.internal.question;

/** One way in which some question types differ from a text input. Code asks for a trait, and not for a type's name. */
public enum Trait {
    /** Its value must be among its options. On other types, options are suggestions. */
    CHOICE,
    /** It is drawn as one box for each option, or as a single box if there are none. */
    BOXES,
    /** With options, its value is always a list. */
    CHOOSES_SEVERAL,
    /** It is a button, and has no value to enter. */
    BUTTON,
    /** Its control takes only the canonical spelling, and has {@code min}, {@code max} and {@code step} of its own. */
    PICKER,
    /** It posts numbers in their canonical spelling, in every locale. */
    CANONICAL_NUMBERS,
    /** With {@code multiple}, a list is typed into its one control. */
    TYPED_LIST,
    /** Its control has HTML's {@code multiple} attribute. */
    MULTIPLE_ATTRIBUTE,
    /** Its control can show a line break. */
    MULTILINE,
    /** Its digits stay text under a numeric rule, so that a leading zero or plus is kept. */
    DIGITS_AS_TEXT,
    /** It runs from left to right in every language. */
    LEFT_TO_RIGHT,
    /** Its control cannot have a list of suggestions. */
    NO_SUGGESTIONS,
    /** It has no use for options at all. */
    NO_OPTIONS,
    /** Its value is never a list. */
    SINGLE,
    /** It cannot have a confirmation. */
    ASKED_ONCE,
    /** It can have an input mask. */
    MASKABLE,
    /** Its value lists every option once, and the order counts. */
    RANKS,
    /** The labels {@code before} and {@code after} name its two ends, and are no units. */
    LABELLED_ENDS,
    /** It has buttons that post the form when scripts are off. */
    ACTIONS
}
