package dev.isoform.hydrate.internal.constraint;

import dev.isoform.hydrate.internal.reflect.PropertyMembers;
import dev.isoform.hydrate.internal.reflect.TypeArgument;
import java.lang.annotation.Annotation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.type.TypeBindings;
import tools.jackson.databind.type.TypeFactory;
import tools.jackson.databind.util.ClassUtil;

/**
 * A field or a getter that has annotations, and whose value is part of an object's state.
 *
 * @param name the property's name as a validator spells it: the field's, or the getter's without its prefix
 */
public record ConstrainedMember(
        String name, Member member, JavaType type, AnnotatedType annotatedType, List<Annotation> annotations) {
    private static final Pattern GETTER = Pattern.compile("(?:get|is|has)(.+)");

    /**
     * The members of a class and of all that it extends.
     *
     * @param accessors the names of the methods that Jackson reads properties by
     */
    static List<ConstrainedMember> of(JavaType owner, Set<String> accessors, TypeFactory types) {
        List<ConstrainedMember> members = new ArrayList<>();
        for (Class<?> declaring : PropertyMembers.lineage(owner.getRawClass())) {
            if (ClassUtil.isJDKClass(declaring)) {
                continue;
            }
            TypeBindings variables = Objects.requireNonNullElse(owner.findSuperType(declaring), owner)
                    .getBindings();
            for (Field field : declaring.getDeclaredFields()) {
                add(
                        field.getName(),
                        field,
                        field.getAnnotatedType(),
                        type -> types.resolveMemberType(type, variables),
                        members);
            }
            Stream.of(declaring.getDeclaredMethods())
                    .filter(method -> isGetter(method, accessors))
                    .sorted(Comparator.comparing(Method::getName))
                    .forEach(method -> add(
                            nameOf(method),
                            method,
                            method.getAnnotatedReturnType(),
                            type -> types.resolveMemberType(type, variables),
                            members));
        }
        return members;
    }

    private static <M extends AccessibleObject & Member> void add(
            String name,
            M member,
            AnnotatedType annotated,
            Function<Type, JavaType> resolve,
            List<ConstrainedMember> into) {
        List<Annotation> annotations = Stream.concat(
                        Stream.of(member.getDeclaredAnnotations()), TypeArgument.annotationsOf(annotated).stream())
                .distinct()
                .toList();
        // A record passes a component's annotations on to its field and to its accessor.
        boolean passedOn = member.getDeclaringClass().isRecord()
                && into.stream()
                        .anyMatch(other -> other.name.equals(name)
                                && other.annotations.containsAll(annotations)
                                && other.annotatedType.equals(annotated));
        if (!passedOn
                && (!annotations.isEmpty()
                        || TypeArgument.annotationsInside(annotated).findAny().isPresent())) {
            into.add(new ConstrainedMember(name, member, resolve.apply(annotated.getType()), annotated, annotations));
        }
    }

    /** Any other method's constraints are a contract for its callers, and say nothing of the object. */
    private static boolean isGetter(Method method, Set<String> accessors) {
        if (method.getParameterCount() > 0 || method.getReturnType() == void.class || method.isSynthetic()) {
            return false;
        }
        boolean asserts = ConstraintAnnotations.has(method.getAnnotations(), "constraints.AssertTrue")
                || ConstraintAnnotations.has(method.getAnnotations(), "constraints.AssertFalse");
        if (asserts || Modifier.isStatic(method.getModifiers())) {
            return asserts;
        }
        return !nameOf(method).equals(method.getName()) || accessors.contains(method.getName()) || isComponent(method);
    }

    private static boolean isComponent(Method method) {
        Class<?> owner = method.getDeclaringClass();
        return owner.isRecord()
                && Stream.of(owner.getRecordComponents())
                        .anyMatch(component -> component.getName().equals(method.getName()));
    }

    private static String nameOf(Method method) {
        Matcher getter = GETTER.matcher(method.getName());
        if (isComponent(method)
                || !getter.matches()
                || !(method.getName().startsWith("get") || method.getReturnType() == boolean.class)) {
            return method.getName();
        }
        String name = getter.group(1);
        return name.length() > 1 && Character.isUpperCase(name.charAt(0)) && Character.isUpperCase(name.charAt(1))
                ? name
                : Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }

    /** Its own annotations and those on its type arguments. */
    public List<Annotation> allAnnotations() {
        return Stream.concat(annotations.stream(), TypeArgument.annotationsInside(annotatedType))
                .toList();
    }

    /** Whether it is marked {@code @Valid}, itself or in a type argument. */
    public boolean cascades() {
        return ConstraintAnnotations.has(allAnnotations().toArray(Annotation[]::new), "Valid");
    }

    public String where() {
        return member.getDeclaringClass().getSimpleName() + "." + member.getName();
    }

    /** Returns its value in an object. The member must have been made accessible. */
    public @Nullable Object read(Object owner) throws InvocationTargetException {
        try {
            return member instanceof Field field ? field.get(owner) : ((Method) member).invoke(owner);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("cannot read " + where() + "; open its package to dev.isoform.hydrate", e);
        }
    }
}
