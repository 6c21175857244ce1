package dev.isoform.model;

import java.util.Map;

/** A section, a cell or a step. */
public final class ContainerElement extends ElementPart<ContainerElement> implements Element {
    ContainerElement(Map<String, Object> properties) {
        super(properties);
    }

    @Override
    ContainerElement copy(Map<String, Object> changed) {
        return new ContainerElement(changed);
    }

    /** Whether a section's questions are shuffled for each visit, written as {@code order: random}. */
    public boolean randomOrder() {
        return get("randomOrder", false);
    }

    public ContainerElement withRandomOrder(boolean random) {
        if (random && type() != Element.Type.SECTION) {
            throw new IllegalArgumentException("only a section can have a random order; put the questions into one");
        }
        return set("randomOrder", random, false);
    }
}
