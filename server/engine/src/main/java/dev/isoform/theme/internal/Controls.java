package dev.isoform.theme.internal;

import dev.isoform.internal.compile.rule.JavaValues;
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
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The facts of a field's control. */
final class Controls {
    /** Inputs that hold a canonical value, and have limits of their own. */
    private static final Set<String> PICKERS = Set.of("date", "datetime-local", "month", "week", "time", "range");

    private static final Set<String> BUTTONS = Set.of("button", "submit", "reset", "image");
    private static final Set<String> LEFT_TO_RIGHT = Set.of("email", "url", "tel");

    private Controls() {}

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
        if (type.equals("checkbox") || type.equals("radio")) {
            return hasOptions(control) ? "choices" : "tick";
        }
        return BUTTONS.contains(type) ? "button" : type.equals("hidden") ? type : "field";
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

    static void describe(Facts facts, ElementView view, ElementView.Control control, boolean rightToLeft) {
        Presentation presentation = control.presentation();
        String type = type(view, control);
        String family = family(type, control);
        boolean masked = view.access() == Access.MASK
                || (type.equals("text") && presentation.type().equals("password"));
        boolean fixed = view.access() != Access.WRITE
                || (view.element() instanceof FieldElement field && field.compute() != null);
        for (String kind : List.of(
                "textarea", "select", "number", "range", "color", "file", "email", "radio", "image", "submit")) {
            facts.flag(kind, type.equals(kind));
        }
        // A number input drops what it cannot read, such as a decimal comma, so numbers are typed as text.
        facts.constant("input-type", type.equals("number") ? "text" : type)
                .flag("is-field", true)
                .flag("fixed", fixed)
                .flag("masked", masked)
                .flag("picker", PICKERS.contains(type))
                .flag("choices", family.equals("choices"))
                .flag("multiple", control.multiple())
                .flag("left-to-right", rightToLeft && LEFT_TO_RIGHT.contains(type))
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
        if (PICKERS.contains(type)) {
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

    private static void hints(Facts facts, ElementView view, ElementView.Control control, String type) {
        String autocomplete = control.presentation().autocomplete();
        Object inputmode = control.hints().get("inputmode");
        facts.text("accept-types", control.hints().get("accept"))
                .text("capture", control.hints().get("capture"))
                .constant(
                        "inputmode",
                        inputmode != null ? inputmode.toString() : type.equals("number") ? "decimal" : null)
                .constant(
                        "autocomplete",
                        autocomplete != null
                                ? autocomplete
                                : Autofill.guess(type, control.name(), view.isIn(Element.Type.REPEAT)));
    }

    private static void options(Facts facts, ElementView view, Population population, String type, String family) {
        boolean chooses = type.equals("select") || family.equals("choices");
        facts.text("sidecar", json(population.sidecar()))
                .flag(
                        "grouped",
                        population.isRemote() || population.options().stream().anyMatch(Option::isGroup))
                .flag("searchable", chooses && population.search() && !facts.has("fixed"))
                .flag(
                        "suggests",
                        family.equals("field")
                                && !chooses
                                && isFilled(population)
                                && !Set.of("textarea", "file", "password").contains(type));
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
