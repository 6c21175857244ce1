package dev.isoform.model;

import java.util.List;
import java.util.Map;

/** A button. Its text is its {@code inner} label. */
public final class ButtonElement extends ElementPart<ButtonElement> implements Element {
    ButtonElement(Map<String, Object> properties) {
        super(properties);
    }

    @Override
    ButtonElement copy(Map<String, Object> changed) {
        return new ButtonElement(changed);
    }

    /** {@code submit}, {@code reset}, or {@code button} for one that a page's script listens to. */
    public String function() {
        return get("function", "button");
    }

    public ButtonElement withFunction(String function) {
        return set(
                "function", Words.oneOf("button function", function, List.of("submit", "reset", "button")), "button");
    }
}
