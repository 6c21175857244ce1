package dev.isoform.hydrate.internal.constraint;

import dev.isoform.hydrate.Rules;
import dev.isoform.hydrate.internal.reflect.PropertyMembers;
import dev.isoform.hydrate.internal.reflect.TypeArgument;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Modifier;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.type.TypeFactory;

/**
 * Every constraint that a class declares, sorted into those that the hydrator runs and those that a validator runs.
 * Making one fails if a constraint would be run by neither.
 */
public final class ClassConstraints {
    /** A creator, a setter or one of their parameters, whose constraints a validator does not run on an object. */
    public record Input(
            String property,
            JavaType type,
            AnnotatedElement element,
            @Nullable AnnotatedType annotatedType) {}

    private record DelegatedAnnotation(String where, String property, Annotation annotation) {}

    private static final String ADD_VALIDATOR =
            "needs a Jakarta Validator, and there is none. Add org.hibernate.validator:hibernate-validator to the class path, or pass a Validator to Hydrator.Builder.validator";

    private final Class<?> type;
    private final ConstraintPolicy policy;
    private final List<ConstrainedMember> members;

    /** By property, or the empty name for the class: the types of the violations that need no report, and that do. */
    private final Map<String, Set<Class<?>>> own = new HashMap<>();

    private final Map<String, Set<Class<?>>> delegated = new LinkedHashMap<>();
    private final Set<String> cascading = new HashSet<>();

    /** The properties whose nested objects only a validator can judge, as it converts their groups or finds them. */
    private final Set<String> handedOver = new HashSet<>();

    private final List<DelegatedAnnotation> needs = new ArrayList<>();
    private final Map<String, List<Class<?>>> declared = new HashMap<>();
    private boolean sequenced;
    private volatile @Nullable ExternalValidator validator;

    /**
     * Reads a class.
     *
     * @param accessors the names of the methods that Jackson reads properties by
     * @throws UnenforcedConstraintException if nothing can enforce one of its constraints
     */
    public ClassConstraints(
            JavaType owner, List<Input> inputs, Set<String> accessors, ConstraintPolicy policy, TypeFactory types) {
        this.type = owner.getRawClass();
        this.policy = policy;
        this.members = ConstrainedMember.of(owner, accessors, types);
        for (Class<?> ancestor : PropertyMembers.lineage(type)) {
            sort(ancestor.getSimpleName(), "", List.of(ancestor.getDeclaredAnnotations()), owner, true);
            refuseInHeader(ancestor);
            for (Annotation annotation : ancestor.getDeclaredAnnotations()) {
                Class<?> kind = annotation.annotationType();
                if ((ConstraintAnnotations.is(kind, "GroupSequence")
                                || kind.getSimpleName().equals("GroupSequenceProvider"))
                        && !ancestor.isInterface()
                        && !policy.ignores(kind)) {
                    sequenced = true;
                    needs.add(new DelegatedAnnotation(ancestor.getSimpleName(), "", annotation));
                }
            }
        }
        for (ConstrainedMember member : members) {
            boolean reachable = !Modifier.isStatic(member.member().getModifiers());
            sort(member.where(), member.name(), member.annotations(), member.type(), reachable);
            sortArguments(member.where(), member.name(), member.type(), member.annotatedType(), reachable);
            if (member.cascades()) {
                cascading.add(member.name());
            }
        }
        inputs.forEach(this::sortInput);
        connect();
    }

    /** Nothing runs a constraint in {@code extends List<@NotBlank String>} or in {@code <T extends @NotBlank String>}. */
    private void refuseInHeader(Class<?> declaring) {
        List<AnnotatedType> types = new ArrayList<>(List.of(declaring.getAnnotatedInterfaces()));
        List<Annotation> annotations = new ArrayList<>();
        Stream.ofNullable(declaring.getAnnotatedSuperclass()).forEach(types::add);
        for (TypeVariable<?> variable : declaring.getTypeParameters()) {
            types.addAll(List.of(variable.getAnnotatedBounds()));
            annotations.addAll(List.of(variable.getAnnotations()));
        }
        for (AnnotatedType each : types) {
            annotations.addAll(TypeArgument.annotationsOf(each));
            TypeArgument.annotationsInside(each).forEach(annotations::add);
        }
        for (ConstraintAnnotations.Declared found : ConstraintAnnotations.find(annotations)) {
            if (!policy.ignores(found)) {
                throw new UnenforcedConstraintException(
                        declaring.getSimpleName(),
                        found.constraint().annotationType(),
                        "is on a supertype or a type parameter, where Bean Validation gives it no meaning. Move it to a field or a getter");
            }
        }
    }

    private void sortInput(Input input) {
        String where = type.getSimpleName() + (input.property.isEmpty() ? "" : "." + input.property);
        List<Annotation> onMembers = members.stream()
                .filter(member -> member.name().equals(input.property))
                .flatMap(member -> member.allAnnotations().stream())
                .toList();
        unrun(input, policy)
                .filter(found -> !onMembers.contains(found.written())
                        && ConstraintAnnotations.find(onMembers).stream().noneMatch(found::equals))
                .findFirst()
                .ifPresent(found -> {
                    throw new UnenforcedConstraintException(
                            where,
                            found.constraint().annotationType(),
                            "is on a creator, a setter or a parameter, where a Validator does not run it. Move it to the field, the getter or the class");
                });
    }

    /** The constraints of an input that are not the hydrator's own. */
    private static Stream<ConstraintAnnotations.Declared> unrun(Input input, ConstraintPolicy policy) {
        Stream<ConstraintAnnotations.Declared> direct =
                ConstraintAnnotations.find(List.of(input.element.getDeclaredAnnotations())).stream()
                        .filter(found -> policy.ownParts(found, input.type) == null);
        return Stream.concat(direct, unrunInside(input.type, input.annotatedType, true, policy));
    }

    private static Stream<ConstraintAnnotations.Declared> unrunInside(
            JavaType type, @Nullable AnnotatedType annotated, boolean reachable, ConstraintPolicy policy) {
        return TypeArgument.of(type, annotated).stream().flatMap(argument -> {
            boolean open = reachable && argument.role() != TypeArgument.Role.UNKNOWN;
            return Stream.concat(
                    ConstraintAnnotations.find(annotationsOf(type, argument)).stream()
                            .filter(found -> !policy.ignores(found)
                                    && (!open || policy.ownParts(found, argument.type()) == null)),
                    unrunInside(argument.type(), argument.annotated(), open, policy));
        });
    }

    private void sortArguments(
            String where, String property, JavaType container, AnnotatedType annotated, boolean reachable) {
        for (TypeArgument argument : TypeArgument.of(container, annotated)) {
            boolean open = reachable && argument.role() != TypeArgument.Role.UNKNOWN;
            sort(where, property, annotationsOf(container, argument), argument.type(), open);
            sortArguments(where, property, argument.type(), argument.annotated(), open);
        }
    }

    /** What is written before an array's name has been sorted as the array's. */
    private static List<Annotation> annotationsOf(JavaType container, TypeArgument argument) {
        return container.isArrayType() ? List.of() : TypeArgument.annotationsOf(argument.annotated());
    }

    /** Sorts the annotations of one place, which is {@code reachable} if the hydrator can get at its values. */
    private void sort(
            String where, String property, List<Annotation> annotations, JavaType valueType, boolean reachable) {
        for (ConstraintAnnotations.Declared found : ConstraintAnnotations.find(annotations)) {
            boolean ours = policy.ignores(found) || (reachable && policy.ownParts(found, valueType) != null);
            (ours ? own : delegated)
                    .computeIfAbsent(property, name -> new HashSet<>())
                    .addAll(ConstraintAnnotations.reportedAs(found.constraint()));
            if (!ours) {
                needs.add(new DelegatedAnnotation(where, property, found.constraint()));
            }
        }
        ConstraintAnnotations.unpacked(annotations).forEach(annotation -> {
            Class<?> kind = annotation.annotationType();
            declared.computeIfAbsent(property, name -> new ArrayList<>()).add(kind);
            if (kind.getAnnotationsByType(Rules.class).length > 0) {
                own.computeIfAbsent(property, name -> new HashSet<>()).add(kind);
            }
            if (ConstraintAnnotations.is(kind, "groups.ConvertGroup") && !policy.ignores(kind)) {
                handedOver.add(property);
                needs.add(new DelegatedAnnotation(where, property, annotation));
            }
        });
    }

    /** Finds the validator if anything needs it, and makes sure that it sees all that is left to it. */
    private void connect() {
        ExternalValidator chosen = needs.isEmpty() ? policy.givenValidator() : policy.validator();
        for (DelegatedAnnotation need : needs) {
            if (ConstraintAnnotations.isLegacy(need.annotation)
                    || need.annotation.annotationType().getName().startsWith("javax.")) {
                throw new UnenforcedConstraintException(
                        need.where,
                        need.annotation.annotationType(),
                        "is written for javax.validation, which a Jakarta Validator does not read. Move it to jakarta.validation");
            }
            if (chosen == null) {
                throw new UnenforcedConstraintException(need.where, need.annotation.annotationType(), ADD_VALIDATOR);
            }
        }
        if (chosen == null) {
            return;
        }
        Map<String, List<Annotation>> known = knownTo(chosen);
        for (DelegatedAnnotation need : needs) {
            Class<?> kind = need.annotation.annotationType();
            if (ConstraintAnnotations.isConstraint(need.annotation)
                    && known.getOrDefault(need.property, List.of()).stream().noneMatch(kind::isInstance)) {
                throw new UnenforcedConstraintException(
                        need.where,
                        kind,
                        "is where the Validator does not look for it. Write it directly on the class, or on a field or a getter (get… or is…) that is not static");
            }
        }
        // What the validator knows beyond the annotations comes from XML or from code.
        known.forEach((property, constraints) -> {
            List<Class<?>> written = new ArrayList<>(declared.getOrDefault(property, List.of()));
            constraints.stream()
                    .filter(constraint -> !written.remove(constraint.annotationType())
                            && !policy.ignores(constraint.annotationType()))
                    .forEach(constraint -> delegated
                            .computeIfAbsent(property, name -> new HashSet<>())
                            .addAll(ConstraintAnnotations.reportedAs(constraint)));
        });
        validator = chosen;
    }

    private Map<String, List<Annotation>> knownTo(ExternalValidator chosen) {
        try {
            return chosen.constraintsOf(type);
        } catch (RuntimeException e) {
            if (needs.isEmpty()) {
                return Map.of();
            }
            DelegatedAnnotation first = needs.get(0);
            UnenforcedConstraintException failure = new UnenforcedConstraintException(
                    first.where,
                    first.annotation.annotationType(),
                    "needs the Validator, which refuses " + type.getSimpleName() + ". Fix what it reports: "
                            + e.getMessage());
            failure.initCause(e);
            throw failure;
        }
    }

    public List<ConstrainedMember> members() {
        return members;
    }

    /** The properties that have constraints for the validator; the empty name stands for the class. */
    public Set<String> delegatedProperties() {
        return delegated.keySet();
    }

    /** Whether the validator must be given the whole object, and not only single properties. */
    public boolean needsWholeObject() {
        return sequenced || !handedOver.isEmpty() || delegated.containsKey("");
    }

    /** Whether the validator runs all of the class's constraints, since a sequence decides which of them count. */
    public boolean isWhollyDelegated(ActiveGroups groups) {
        return sequenced || (groups.needValidator() && !(own.isEmpty() && delegated.isEmpty() && cascading.isEmpty()));
    }

    /** Whether the validator follows a property into its objects. */
    public boolean cascades(String property) {
        return cascading.contains(property);
    }

    /** Whether the objects in a property are left to the validator's call for this class. */
    public boolean handsOver(String property, ActiveGroups groups) {
        return handedOver.contains(property) || (groups.needValidator() && cascades(property));
    }

    /** Whether the hydrator runs or ignores a constraint of this type on a property. */
    public boolean isOwn(String property, Class<?> constraint) {
        return own.getOrDefault(property, Set.of()).contains(constraint);
    }

    public boolean isDelegated(String property, Class<?> constraint) {
        return delegatedOn(property).contains(constraint);
    }

    /** The types of the constraints on a property that the validator runs, with those of their parts. */
    public Set<Class<?>> delegatedOn(String property) {
        return delegated.getOrDefault(property, Set.of());
    }

    /** Returns the validator, which a class with only the hydrator's constraints still needs for a group sequence. */
    public ExternalValidator validator(ActiveGroups groups) {
        ExternalValidator known = validator == null ? policy.validator() : validator;
        if (known == null) {
            throw new IllegalStateException(type.getSimpleName() + ": the group "
                    + groups.named().stream().map(Class::getSimpleName).collect(Collectors.joining(", "))
                    + " is a @GroupSequence or has constraints of its own, so it " + ADD_VALIDATOR + ".");
        }
        validator = known;
        return known;
    }
}
