package dev.isoform.hydrate.internal.step;

import dev.isoform.hydrate.Rules;
import dev.isoform.hydrate.internal.constraint.ConstraintAnnotations;
import dev.isoform.hydrate.internal.reflect.Annotations;
import dev.isoform.hydrate.internal.reflect.PropertyMembers;
import dev.isoform.hydrate.internal.reflect.TypeArgument;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.util.ClassUtil;

/**
 * Steps as an annotation or a mapping gives them.
 *
 * @param texts what is written as in {@link Rules#value()}
 * @param parts strategies, checks, Jakarta's constraints and {@link Using}
 */
public record StepDeclaration(
        List<String> texts,
        List<Object> parts,
        String code,
        String message,
        int priority,
        boolean blocker,
        List<Class<?>> views) {

    /** A class of strategy or check, and the annotation that its constructor may take. */
    record Using(Class<?> type, Annotation annotation) {}

    public static StepDeclaration of(List<String> texts, List<Object> parts) {
        return new StepDeclaration(texts, parts, "", "", 0, false, List.of());
    }

    public static StepDeclaration of(Object part) {
        return of(List.of(), List.of(part));
    }

    public static List<StepDeclaration> ofProperty(
            HydratorSettings settings, Class<?> owner, String name, PropertyMembers members) {
        List<ClassMapping> mappings = settings.mappingsOf(owner);
        List<StepDeclaration> declared = new ArrayList<>();
        mappings.forEach(mapping -> declared.addAll(mapping.each));
        declared.addAll(ofAnnotations(members.annotations()));
        mappings.forEach(mapping -> declared.addAll(mapping.properties.getOrDefault(name, List.of())));
        return declared;
    }

    public static List<StepDeclaration> ofTypeUse(@Nullable AnnotatedType type) {
        return type == null ? List.of() : ofAnnotations(TypeArgument.annotationsOf(type));
    }

    /** A class's own steps, and then the checks of all that it extends. */
    public static List<StepDeclaration> ofClass(HydratorSettings settings, Class<?> type) {
        ClassMapping own = settings.mappings().get(type.isPrimitive() ? ClassUtil.wrapperType(type) : type);
        List<StepDeclaration> declared = new ArrayList<>(own == null ? List.of() : own.before);
        declared.addAll(ofAnnotations(List.of(type.getDeclaredAnnotations())));
        for (Class<?> ancestor : PropertyMembers.lineage(type)) {
            if (ancestor != type) {
                for (StepDeclaration inherited : ofAnnotations(List.of(ancestor.getDeclaredAnnotations()))) {
                    new StepCompiler(settings, ancestor.getSimpleName())
                            .checks(inherited)
                            .forEach(check -> declared.add(inherited.with(List.of(), List.of(check))));
                }
            }
        }
        settings.mappingsOf(type).forEach(mapping -> declared.addAll(mapping.after));
        return declared;
    }

    public static List<StepDeclaration> ofAnnotations(List<Annotation> annotations) {
        List<StepDeclaration> declared = new ArrayList<>();
        for (Annotation annotation : annotations) {
            collect(annotation, annotation, new HashSet<>(), declared);
            ConstraintAnnotations.find(List.of(annotation)).forEach(constraint -> declared.add(of(constraint)));
        }
        return declared;
    }

    /** Adds what an annotation declares. {@code written} is what the author wrote, which it is or stands on. */
    private static void collect(
            Annotation annotation, Annotation written, Set<Class<?>> open, List<StepDeclaration> into) {
        List<Annotation> repeated = Annotations.repeated(annotation);
        if (annotation instanceof Rules rules) {
            into.add(of(rules, written));
        } else if (!repeated.isEmpty()) {
            repeated.forEach(each -> collect(each, annotation.equals(written) ? each : written, open, into));
        } else if (!ConstraintAnnotations.isConstraint(annotation) && open.add(annotation.annotationType())) {
            for (Annotation meta : annotation.annotationType().getAnnotations()) {
                collect(meta, annotation, open, into);
            }
            open.remove(annotation.annotationType());
        }
    }

    private static StepDeclaration of(Rules rules, Annotation written) {
        UnaryOperator<String> fill = text -> written instanceof Rules ? text : Annotations.fill(text, written);
        String message = written instanceof Rules ? "" : Annotations.message(written);
        return new StepDeclaration(
                Stream.of(rules.value()).map(fill).toList(),
                Stream.of(rules.using())
                        .<Object>map(type -> new Using(type, written))
                        .toList(),
                rules.code(),
                message.isEmpty() ? fill.apply(rules.message()) : message,
                rules.priority(),
                rules.blocker(),
                List.of(rules.views()));
    }

    StepDeclaration with(List<String> otherTexts, List<Object> otherParts) {
        return new StepDeclaration(otherTexts, otherParts, code, message, priority, blocker, views);
    }

    /** Whether it is one Jakarta constraint, and not steps of {@link Rules}. */
    public boolean isConstraint() {
        return parts.size() == 1 && parts.get(0) instanceof ConstraintAnnotations.Declared;
    }

    StepDeclaration withMessage(String other) {
        return new StepDeclaration(texts, parts, code, other, priority, blocker, views);
    }

    StepDeclaration blocking() {
        return new StepDeclaration(texts, parts, code, message, priority, true, views);
    }

    public boolean runsIn(@Nullable Class<?> view) {
        return views.isEmpty() || (view != null && views.stream().anyMatch(own -> own.isAssignableFrom(view)));
    }
}
