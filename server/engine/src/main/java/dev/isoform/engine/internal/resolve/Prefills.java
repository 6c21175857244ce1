package dev.isoform.engine.internal.resolve;

import dev.isoform.model.Access;
import dev.isoform.model.FieldElement;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The fields whose first value may come from the page's address or from the host. */
final class Prefills {
    private Prefills() {}

    static void check(Outline outline, Findings findings) {
        for (ResolvedElement placed : outline.elements) {
            ResolvedField slot = placed.slot;
            if (slot == null || !isPrefilled(placed)) {
                continue;
            }
            if (slot.isComputed() || Set.of("password", "file").contains(slot.kind())) {
                String what = slot.isComputed() ? "a computed field" : "a " + slot.kind();
                findings.error(placed.element, "prefill", what + " cannot have \"prefill\"; remove it");
            } else if (slot.shape.repeat != null) {
                findings.error(placed.element, "prefill", "a field in a repeat cannot have \"prefill\"; remove it");
            }
        }
    }

    /** The paths of those that the caller may write. */
    static List<String> paths(Outline outline) {
        return outline.elements.stream()
                .filter(Prefills::isPrefilled)
                .map(placed -> Objects.requireNonNull(placed.slot))
                .filter(slot -> slot.access == Access.WRITE)
                .distinct()
                .map(ResolvedField::path)
                .toList();
    }

    private static boolean isPrefilled(ResolvedElement placed) {
        return placed.element instanceof FieldElement field
                && placed.slot != null
                && placed.slot.otherOf == null
                && field.prefill();
    }
}
