package dev.isoform.internal.question;

import static dev.isoform.internal.question.QuestionType.type;
import static dev.isoform.internal.question.Trait.ACTIONS;
import static dev.isoform.internal.question.Trait.ASKED_ONCE;
import static dev.isoform.internal.question.Trait.BOXES;
import static dev.isoform.internal.question.Trait.BUTTON;
import static dev.isoform.internal.question.Trait.CANONICAL_NUMBERS;
import static dev.isoform.internal.question.Trait.CHOICE;
import static dev.isoform.internal.question.Trait.CHOOSES_SEVERAL;
import static dev.isoform.internal.question.Trait.DIGITS_AS_TEXT;
import static dev.isoform.internal.question.Trait.LABELLED_ENDS;
import static dev.isoform.internal.question.Trait.LEFT_TO_RIGHT;
import static dev.isoform.internal.question.Trait.MASKABLE;
import static dev.isoform.internal.question.Trait.MULTILINE;
import static dev.isoform.internal.question.Trait.MULTIPLE_ATTRIBUTE;
import static dev.isoform.internal.question.Trait.NO_OPTIONS;
import static dev.isoform.internal.question.Trait.NO_SUGGESTIONS;
import static dev.isoform.internal.question.Trait.PICKER;
import static dev.isoform.internal.question.Trait.RANKS;
import static dev.isoform.internal.question.Trait.SINGLE;
import static dev.isoform.internal.question.Trait.TYPED_LIST;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every question type. A type is one row here and, unless a plain input will do, one template of its name. */
public final class QuestionTypes {
    private static final List<QuestionType> ALL = List.of(
            type("button", BUTTON).withKind("scalar"),
            type("checkbox", CHOICE, BOXES, CHOOSES_SEVERAL).withKind("boolean"),
            type("color").implying("color"),
            type("date", PICKER).withKind("date"),
            type("datetime-local", PICKER).withKind("datetime-local"),
            type("email", TYPED_LIST, MULTIPLE_ATTRIBUTE, LEFT_TO_RIGHT).implying("email"),
            type("file", MULTIPLE_ATTRIBUTE, NO_SUGGESTIONS).withKind("file"),
            type("hidden", TYPED_LIST, CANONICAL_NUMBERS),
            type("image", BUTTON).withKind("scalar"),
            type("money", SINGLE).withKind("number").withInputType("text").implying("money"),
            type("month", PICKER).withKind("month"),
            // A number input drops what it cannot read, such as a decimal comma, so numbers are typed as text.
            type("number").withKind("number").withInputType("text"),
            type("password", NO_SUGGESTIONS).withKind("password"),
            type("radio", CHOICE, BOXES).withKind("scalar"),
            type("range", PICKER, CANONICAL_NUMBERS).withKind("number").implying("range"),
            type("ranking", CHOICE, CHOOSES_SEVERAL, RANKS, ASKED_ONCE, LABELLED_ENDS, ACTIONS)
                    .withKind("scalar"),
            type("rating", CANONICAL_NUMBERS, SINGLE, NO_OPTIONS, LABELLED_ENDS)
                    .withKind("number")
                    .implying("rating"),
            type("reset", BUTTON).withKind("scalar"),
            type("search", TYPED_LIST, MASKABLE),
            type("select", CHOICE, MULTIPLE_ATTRIBUTE).withKind("scalar"),
            type("signature", SINGLE, NO_OPTIONS, ASKED_ONCE).withKind("file").implying("signature"),
            type("submit", BUTTON).withKind("scalar"),
            type("tel", TYPED_LIST, DIGITS_AS_TEXT, LEFT_TO_RIGHT, MASKABLE),
            type("text", TYPED_LIST, MASKABLE),
            type("textarea", TYPED_LIST, MULTILINE, NO_SUGGESTIONS),
            type("time", PICKER).withKind("time"),
            type("url", TYPED_LIST, LEFT_TO_RIGHT).implying("url"),
            type("week", PICKER).withKind("week"));

    /** Values that have rules and no control: a repeat's rows, and what the hydrator checks. */
    private static final List<QuestionType> WITHOUT_CONTROL = List.of(
            type("repeat").withKind("rows"),
            type("boolean").withKind("boolean"),
            type("list").withKind("scalar"),
            type("any").withKind("scalar"));

    private static final List<String> NAMES =
            ALL.stream().map(QuestionType::name).toList();

    private static final Map<String, QuestionType> BY_NAME = Stream.concat(ALL.stream(), WITHOUT_CONTROL.stream())
            .collect(Collectors.toUnmodifiableMap(QuestionType::name, Function.identity()));

    private QuestionTypes() {}

    /** The names that a presentation may give. */
    public static List<String> names() {
        return NAMES;
    }

    /**
     * Returns the type of this name.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static QuestionType get(String name) {
        QuestionType type = BY_NAME.get(name);
        if (type == null) {
            throw new IllegalArgumentException("there is no question type \"" + name + "\"");
        }
        return type;
    }

    /** Whether the type of this name has a trait. */
    public static boolean has(String name, Trait trait) {
        return get(name).has(trait);
    }
}
