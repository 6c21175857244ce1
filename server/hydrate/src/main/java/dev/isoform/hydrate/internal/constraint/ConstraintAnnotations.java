package dev.isoform.hydrate.internal.constraint;

import dev.isoform.hydrate.Rules;
import dev.isoform.hydrate.internal.reflect.Annotations;
import java.lang.annotation.Annotation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Recognises Jakarta's annotations by name, so that no Jakarta jar is needed to read a class. */
public final class ConstraintAnnotations {
    /**
     * One constraint on an element.
     *
     * @param written what the author wrote there: the constraint itself, or an annotation that carries it
     */
    public record Declared(Annotation constraint, Annotation written) {}

    private static final Set<String> BUILT_IN = Set.of(
            "jakarta.validation.constraints", "javax.validation.constraints", "org.hibernate.validator.constraints");

    private ConstraintAnnotations() {}

    /** Whether the type is {@code name} of Bean Validation, such as {@code groups.Default}, under jakarta or javax. */
    public static boolean is(Class<?> type, String name) {
        return type.getName().equals("jakarta.validation." + name)
                || type.getName().equals("javax.validation." + name);
    }

    public static boolean has(Annotation[] annotations, String name) {
        return unpacked(List.of(annotations)).anyMatch(annotation -> is(annotation.annotationType(), name));
    }

    /** Whether it is a constraint that has not been given another meaning by {@link Rules}. */
    public static boolean isConstraint(Annotation annotation) {
        Class<?> type = annotation.annotationType();
        return has(type.getAnnotations(), "Constraint") && type.getAnnotationsByType(Rules.class).length == 0;
    }

    static boolean isBuiltIn(Annotation annotation) {
        return BUILT_IN.contains(annotation.annotationType().getPackageName());
    }

    /** Whether it is written for {@code javax.validation}, which a Jakarta validator does not see. */
    static boolean isLegacy(Annotation annotation) {
        return Stream.of(annotation.annotationType().getAnnotations())
                .anyMatch(meta -> meta.annotationType().getName().equals("javax.validation.Constraint"));
    }

    /** The constraints among some annotations, with those that are repeated or that other annotations carry. */
    public static List<Declared> find(List<Annotation> annotations) {
        List<Declared> found = new ArrayList<>();
        unpacked(annotations).forEach(written -> find(written, written, new HashSet<>(), found));
        return found;
    }

    private static void find(Annotation annotation, Annotation written, Set<Class<?>> seen, List<Declared> into) {
        if (isConstraint(annotation)) {
            into.add(new Declared(annotation, written));
        } else if (seen.add(annotation.annotationType())) {
            unpacked(List.of(annotation.annotationType().getAnnotations()))
                    .forEach(meta -> find(meta, written, seen, into));
        }
    }

    /** The constraints of which a constraint is composed. */
    static List<Annotation> parts(Annotation constraint) {
        return unpacked(List.of(constraint.annotationType().getAnnotations()))
                .filter(meta -> has(meta.annotationType().getAnnotations(), "Constraint"))
                .toList();
    }

    /** The types under which a validator may report a constraint: its own, and those of its parts at any depth. */
    public static Set<Class<?>> reportedAs(Annotation constraint) {
        Set<Class<?>> types = new HashSet<>();
        Deque<Annotation> pending = new ArrayDeque<>(List.of(constraint));
        while (!pending.isEmpty()) {
            Annotation next = pending.pop();
            if (types.add(next.annotationType())) {
                pending.addAll(parts(next));
            }
        }
        return types;
    }

    /** The groups that a constraint names; none stands for the default group. */
    public static List<Class<?>> groups(Declared declared) {
        Object own = Annotations.attribute(declared.written, "groups");
        return (own == null ? Annotations.attribute(declared.constraint, "groups") : own) instanceof Class<?>[] named
                ? List.of(named)
                : List.of();
    }

    /** The annotations, with each container of repeated ones replaced by its content. */
    static Stream<Annotation> unpacked(List<Annotation> annotations) {
        return annotations.stream().flatMap(annotation -> {
            List<Annotation> repeated = Annotations.repeated(annotation);
            return repeated.isEmpty() ? Stream.of(annotation) : repeated.stream();
        });
    }
}
