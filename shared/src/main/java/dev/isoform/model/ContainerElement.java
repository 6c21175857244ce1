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
}
