package dev.isoform.hydrate.internal.constraint;

import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A Jakarta validator, behind types that load with no Jakarta jar. */
public interface ExternalValidator {
    /**
     * One step of a violation's path.
     *
     * @param property a property's name in Java; null if the step leads only into a container
     * @param inContainer whether the step first takes an element of the value so far
     * @param key that element's index or key; null in a set
     */
    record Node(
            @Nullable String property,
            boolean inContainer,
            @Nullable Object key) {}

    /**
     * A constraint that was broken.
     *
     * @param message empty if the validator could not write it
     * @param bean the innermost object on the path; null if a lone value was validated
     */
    record BrokenConstraint(
            Annotation constraint,
            String message,
            List<Node> path,
            @Nullable Object bean,
            @Nullable Object value) {
        /** The first property on the path; empty for a constraint on the class. */
        public String property() {
            return path.isEmpty() ? "" : Objects.requireNonNullElse(path.get(0).property, "");
        }
    }

    /** Validates an object, and the objects that it marks as {@code @Valid}. */
    List<BrokenConstraint> validate(Object object, ActiveGroups groups);

    List<BrokenConstraint> validateProperty(Object object, String property, ActiveGroups groups);

    /** Validates a value for a property of an object that could not be made. */
    List<BrokenConstraint> validateValue(Class<?> type, String property, @Nullable Object value, ActiveGroups groups);

    /** Returns the text that it has for a key of a message, with the attributes not filled in; null if it has none. */
    @Nullable
    String text(String key, Locale locale);

    /** The constraints that it would run on a class, by property; those of the class itself are under the empty name. */
    Map<String, List<Annotation>> constraintsOf(Class<?> type);
}
