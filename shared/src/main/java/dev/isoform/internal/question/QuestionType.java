package dev.isoform.internal.question;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that sets one presentation type apart, except its markup. {@link QuestionTypes} has one for each type.
 *
 * @param name what a presentation calls it
 * @param kind what its value is, as {@code Rules.kind()} names it; null if its rules and its store decide
 * @param inputType the {@code type} attribute of its control
 * @param impliedRule the row of {@code ImpliedRules} that every value must pass, if any
 */
public record QuestionType(
        String name,
        @Nullable String kind,
        String inputType,
        @Nullable String impliedRule,
        Set<Trait> traits) {

    static QuestionType type(String name, Trait... traits) {
        return new QuestionType(name, null, name, null, Set.of(traits));
    }

    QuestionType withKind(String valueKind) {
        return new QuestionType(name, valueKind, inputType, impliedRule, traits);
    }

    QuestionType withInputType(String attribute) {
        return new QuestionType(name, kind, attribute, impliedRule, traits);
    }

    QuestionType implying(String rule) {
        return new QuestionType(name, kind, inputType, rule, traits);
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** Whether its value is of this kind whatever the rules say. */
    public boolean isOfKind(String valueKind) {
        return valueKind.equals(kind);
    }
}
