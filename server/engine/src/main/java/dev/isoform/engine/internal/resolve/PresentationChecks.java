package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.question.QuestionType;
import dev.isoform.internal.question.Trait;
import dev.isoform.model.Population;
import dev.isoform.model.Presentation;
import org.jspecify.annotations.Nullable;

/** Finds the settings that a field's type could only ignore. */
final class PresentationChecks {
    private PresentationChecks() {}

    static void check(ResolvedField slot, Findings findings) {
        String fault = slot.repeat == null ? fault(slot) : null;
        if (fault != null) {
            findings.error(slot.object, "presentation", fault);
        }
    }

    private static @Nullable String fault(ResolvedField slot) {
        Presentation presentation = slot.object.presentation();
        QuestionType type = slot.questionType();
        Population population = slot.object.population();
        String named = "\"" + type.name() + "\"";
        boolean confirmed = slot.rules().compiled.confirmed();
        if (presentation.currency() != null && !type.name().equals("money")) {
            return "a currency needs the type \"money\", not " + named;
        }
        if (presentation.format() != null && (!type.has(Trait.MASKABLE) || slot.isMultiple())) {
            return "a format needs one value of the type \"text\", \"tel\" or \"search\"";
        }
        if (presentation.widget() != null
                && (type.isOfKind("file") || slot.isButton() || type.name().equals("hidden") || confirmed)) {
            return "a widget cannot take the place of a file, a button, a hidden field or one that is entered twice";
        }
        if (type.has(Trait.SINGLE) && slot.isMultiple()) {
            return "the type " + named + " has one value; put it in a repeat to ask for several";
        }
        if (type.has(Trait.ASKED_ONCE) && confirmed) {
            return "the type " + named + " cannot be entered twice";
        }
        if (type.has(Trait.NO_OPTIONS) && population != null) {
            return "the type " + named + " takes no options";
        }
        if (type.has(Trait.RANKS)
                && (population == null
                        || population.isRemote()
                        || population.options().size() < 2
                        || population.options().stream().anyMatch(option -> option.isGroup() || option.exclusive())
                        || population.other())) {
            return "a ranking needs a list of two or more options, with no group, no \"other\" and none that is exclusive";
        }
        return null;
    }
}
