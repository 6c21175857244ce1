package dev.isoform.engine.internal.resolve;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is wrong with a form, each tied to the part of the model that is at fault so that its line can be found. */
public final class Findings {
    /**
     * One error or warning.
     *
     * @param key the property of the part, or null for the part itself
     * @param offset how far into the property's text the fault is
     */
    public record Finding(
            boolean error, Object part, @Nullable String key, int offset, String message) {}

    private final List<Finding> all = new ArrayList<>();

    public List<Finding> all() {
        return all;
    }

    void add(Finding finding) {
        all.add(finding);
    }

    void error(Object part, @Nullable String key, String message) {
        error(part, key, 0, message);
    }

    void error(Object part, @Nullable String key, int offset, String message) {
        all.add(new Finding(true, part, key, offset, message));
    }

    void warning(Object part, @Nullable String key, String message) {
        all.add(new Finding(false, part, key, 0, message));
    }
}
