package dev.isoform.bind;

import dev.isoform.bind.FormPlace.FieldPlace;
import dev.isoform.bind.FormPlace.OmittedPlace;
import dev.isoform.engine.PlanField;
import dev.isoform.hydrate.Property;
import dev.isoform.internal.compile.rule.RuleCompiler;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The rules in a class's {@code @Rules} that the hydrator does not know. They are taken to be registered with the engine,
 * so only a form can run them, and nothing is bound from a form that does not.
 */
final class EngineRules {
    private static final Set<String> HYDRATORS = Set.of("present", "missing");

    private EngineRules() {}

    /**
     * Returns their names by the path of the field.
     *
     * @throws IllegalStateException if one is where no field can run it
     */
    static Map<String, List<String>> of(FormPlace root) {
        Map<String, List<String>> byField = new HashMap<>();
        root.forEach("", (path, place) -> {
            if (place instanceof OmittedPlace) {
                return;
            }
            List<String> all = new ArrayList<>(place.source().allRules());
            List<String> onField = new ArrayList<>(
                    place instanceof FieldPlace ? place.property().rules() : List.of());
            if (place instanceof FieldPlace && place.property().kind() == Property.Kind.LIST) {
                all.addAll(place.source().content().allRules());
            }
            for (String rule : all) {
                String name = BrowserRules.name(rule);
                if (RuleCompiler.names().contains(name) || HYDRATORS.contains(name)) {
                    continue;
                }
                if (!onField.contains(rule)) {
                    throw new IllegalStateException(unknown(root, path, name)
                            + ", and a rule of the engine must be on a property with one input, before any strategy."
                            + " Register it with Hydrator.builder().check");
                }
                byField.computeIfAbsent(path, key -> new ArrayList<>()).add(name);
            }
        });
        return byField;
    }

    /** @throws IllegalStateException if a form has the field of such a rule, and not the rule */
    static void requireIn(List<PlanField> fields, FormPlace root, Map<String, List<String>> byField) {
        for (PlanField field : fields) {
            for (String name : byField.getOrDefault(field.path(), List.of())) {
                if (!field.serverRules().contains(name)) {
                    throw new IllegalStateException(unknown(root, field.path(), name)
                            + ", and the form does not run it. Register it with the engine and add it to the field,"
                            + " or register it with Hydrator.builder().check");
                }
            }
        }
    }

    private static String unknown(FormPlace root, String path, String name) {
        return FormPlace.join(root.source().heldType().getRawClass().getSimpleName(), path)
                + ": the hydrator has no rule \"" + name + "\"";
    }
}
