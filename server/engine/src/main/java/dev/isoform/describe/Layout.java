package dev.isoform.describe;

import dev.isoform.engine.PlanField;
import dev.isoform.model.Access;
import dev.isoform.model.Action;
import dev.isoform.model.Element;
import dev.isoform.model.FieldElement;
import dev.isoform.model.Form;
import dev.isoform.model.RepeatElement;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a form's elements, and not their objects, say about its fields. */
final class Layout {
    static final String ANY_ROW = ".*.";

    private static final Set<String> BUTTONS = Set.of("button", "submit", "reset", "image");

    private final Map<String, RepeatElement> repeats = new HashMap<>();
    private final Set<String> computed = new HashSet<>();
    private boolean enables;

    Layout(Form form) {
        add(form.elements(), "", form.useSegment());
    }

    private void add(List<Element> elements, String prefix, @Nullable String segment) {
        for (Element element : elements) {
            enables |= element instanceof FieldElement source
                    && source.triggers().stream()
                            .flatMap(trigger -> trigger.actions().stream())
                            .anyMatch(action -> action.subject() == Action.Subject.ENABLE);
            if (element instanceof RepeatElement repeat) {
                repeats.put(prefix + repeat.name(), repeat);
                add(repeat.elements(), prefix + repeat.name() + ANY_ROW, repeat.segment());
            } else if (element instanceof FieldElement field && field.compute() != null) {
                boolean atTop = segment != null && field.object().startsWith(segment + ".");
                computed.add(
                        prefix + field.object().substring(atTop ? field.object().indexOf('.') + 1 : 0));
            } else {
                add(element.elements(), prefix, segment);
            }
        }
    }

    /** Whether any trigger enables or disables something, which may be an option. */
    boolean hasEnableActions() {
        return enables;
    }

    RepeatElement repeat(PlanField field) {
        return Objects.requireNonNull(repeats.get(field.path()));
    }

    /** Whether a posted value can count. A field that starts disabled or readonly is, since a trigger may free it. */
    boolean isWritable(PlanField field) {
        return field.access() == Access.WRITE && !computed.contains(field.path()) && !BUTTONS.contains(field.type());
    }
}
