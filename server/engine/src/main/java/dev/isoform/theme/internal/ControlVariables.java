package dev.isoform.theme.internal;

import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.question.QuestionType;
import dev.isoform.internal.question.QuestionTypes;
import dev.isoform.internal.question.Trait;
import dev.isoform.internal.value.Json;
import dev.isoform.model.Access;
import dev.isoform.model.Element;
import dev.isoform.model.FieldElement;
import dev.isoform.model.Option;
import dev.isoform.model.Population;
import dev.isoform.model.Presentation;
import dev.isoform.model.Show;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The facts of a field's control. */
final class ControlVariables {
    /** The types that a template can ask for by name. Any other has a template of its own, or is a plain input. */
    private static final List<String> NAMED_TYPES =
            List.of("textarea", "select", "number", "range", "color", "file", "email", "radio", "image", "submit");

    private ControlVariables() {}

    /** The presentation type that the caller gets. */
    static String type(ElementView view, ElementView.Control control) {
        String type = control.presentation().type();
        if (view.access() == Access.HIDE || type.equals("hidden")) {
            return "hidden";
        }
        return view.access() == Access.MASK || (type.equals("password") && view.access() == Access.VIEW)
                ? "text"
                : type;
    }

    /** The built-in template for a type. */
    static String family(String type, ElementView.Control control) {
        if (QuestionTypes.has(type, Trait.BOXES)) {
            return hasOptions(control) ? "choices" : "tick";
        }
        return QuestionTypes.has(type, Trait.BUTTON) ? "button" : type.equals("hidden") ? type : "field";
    }

    /** The scope of {@code show} that applies to a family. */
    static Show scoped(Show show, String family) {
        return show.scoped(
                switch (family) {
                    case "choices", "tick" -> "check";
                    case "button" -> "button";
                    default -> "select";
                });
    }

    static void describe(TemplateVariables facts, ElementView view, ElementView.Control control, boolean rightToLeft) {
        Presentation presentation = control.presentation();
        String type = type(view, control);
        String family = family(type, control);
        boolean masked = view.access() == Access.MASK
                || (type.equals("text") && presentation.type().equals("password"));
        boolean fixed = view.access() != Access.WRITE
                || (view.element() instanceof FieldElement field && field.compute() != null);
        QuestionType question = QuestionTypes.get(type);
        NAMED_TYPES.forEach(name -> facts.flag(name, type.equals(name)));
        facts.constant("input-type", question.inputType())
                .flag("is-field", true)
                .flag("fixed", fixed)
                .flag("masked", masked)
                .flag("picker", question.has(Trait.PICKER))
                .flag("choices", family.equals("choices"))
                .flag("multiple", control.multiple())
                .flag("left-to-right", rightToLeft && question.has(Trait.LEFT_TO_RIGHT))
                .flag("addons", family.equals("field") && (facts.has("before") || facts.has("after")))
                .firstOf("mask", "*****", "mask")
                .flag("rich", masked && facts.markup("mask") != null)
                .text("label", control.label());
        if (type.equals("textarea")) {
            facts.text("characters", presentation.cols())
                    .text("rows", presentation.rows() == null ? 4 : presentation.rows());
        } else if (type.equals("select")) {
            facts.text("rows", presentation.rows());
        }
        if (question.has(Trait.PICKER)) {
            List.of("min", "max", "step")
                    .forEach(limit -> facts.text(limit, control.hints().get(limit)));
        }
        if (!fixed) {
            hints(facts, view, control, type);
        }
        if (control.population() != null && !masked) {
            options(facts, view, control.population(), type, family);
        }
    }

    private static void hints(TemplateVariables facts, ElementView view, ElementView.Control control, String type) {
        String autocomplete = control.presentation().autocomplete();
        Object inputmode = control.hints().get("inputmode");
        facts.text("accept-types", control.hints().get("accept"))
                .text("capture", control.hints().get("capture"))
                .constant(
                        "inputmode",
                        inputmode != null
                                ? inputmode.toString()
                                : QuestionTypes.get(type).isOfKind("number") && !QuestionTypes.has(type, Trait.PICKER)
                                        ? "decimal"
                                        : null)
                .constant(
                        "autocomplete",
                        autocomplete != null
                                ? autocomplete
                                : Autofill.guess(type, control.name(), view.isIn(Element.Type.REPEAT)));
    }

    private static void options(
            TemplateVariables facts, ElementView view, Population population, String type, String family) {
        boolean chooses = QuestionTypes.has(type, Trait.CHOICE) && !family.equals("tick");
        facts.text("sidecar", json(population.sidecar()))
                .flag("pictures", population.choices().stream().anyMatch(option -> option.image() != null))
                .flag(
                        "grouped",
                        population.isRemote() || population.options().stream().anyMatch(Option::isGroup))
                .flag("searchable", chooses && population.search() && !facts.has("fixed"))
                .flag(
                        "suggests",
                        family.equals("field")
                                && !chooses
                                && isFilled(population)
                                && !QuestionTypes.has(type, Trait.NO_SUGGESTIONS));
        if (population.choices().stream().anyMatch(option -> !option.show().isEmpty())) {
            Show inherited = view.show().scoped("check").scoped("option");
            List<Object> purposes = new ArrayList<>();
            population
                    .choices()
                    .forEach(option -> purposes.add(
                            option.show().scoped("option").over(inherited).purpose()));
            facts.first = purposes;
            facts.formula("purpose", "{item-purpose}");
        }
    }

    private static boolean hasOptions(ElementView.Control control) {
        return control.population() != null && isFilled(control.population());
    }

    private static boolean isFilled(Population population) {
        return population.isRemote() || !population.options().isEmpty();
    }

    private static @Nullable String json(@Nullable Object value) {
        return value == null ? null : Json.write(JavaValues.in(value));
    }
}
