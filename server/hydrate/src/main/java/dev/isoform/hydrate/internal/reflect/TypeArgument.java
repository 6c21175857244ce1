package dev.isoform.hydrate.internal.reflect;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;

/**
 * One argument of a generic type, such as the {@code @Positive Integer} of a list, and where an object keeps its values.
 *
 * @param fields for {@link Role#FIELDS}: the fields that have the argument as their type
 */
public record TypeArgument(Role role, JavaType type, AnnotatedType annotated, List<Field> fields) {
    /** Where the values are. */
    public enum Role {
        KEYS,
        /** The items of an iterable, the values of a map, or the content of an optional. */
        CONTENT,
        FIELDS,
        UNKNOWN
    }

    /** The arguments of a type, as it was declared. */
    public static List<TypeArgument> of(JavaType type, @Nullable AnnotatedType annotated) {
        if (annotated instanceof AnnotatedWildcardType wildcard) {
            return of(type, wildcard.getAnnotatedUpperBounds()[0]);
        }
        if (annotated instanceof AnnotatedArrayType array && type.isArrayType()) {
            // An annotation before an array's name is the whole array's, so only the component's own arguments count.
            return of(type.getContentType(), array.getAnnotatedGenericComponentType())
                            .isEmpty()
                    ? List.of()
                    : List.of(new TypeArgument(
                            Role.CONTENT, type.getContentType(), array.getAnnotatedGenericComponentType(), List.of()));
        }
        if (!(annotated instanceof AnnotatedParameterizedType generic)) {
            return List.of();
        }
        Class<?> raw = (Class<?>) ((ParameterizedType) generic.getType()).getRawType();
        JavaType declared = Objects.requireNonNullElse(type.findSuperType(raw), type);
        AnnotatedType[] arguments = generic.getAnnotatedActualTypeArguments();
        return IntStream.range(0, arguments.length)
                .mapToObj(index -> at(declared, raw, index, arguments[index]))
                .toList();
    }

    /** The annotated argument that has a role, or null. */
    public static @Nullable AnnotatedType find(JavaType type, @Nullable AnnotatedType annotated, Role role) {
        return type.isArrayType()
                ? null
                : of(type, annotated).stream()
                        .filter(argument -> argument.role == role)
                        .map(TypeArgument::annotated)
                        .findFirst()
                        .orElse(null);
    }

    /** The annotations on a type, or on the bound of a wildcard. */
    public static List<Annotation> annotationsOf(AnnotatedType type) {
        Stream<AnnotatedType> bounds = type instanceof AnnotatedWildcardType wildcard
                ? Stream.of(wildcard.getAnnotatedUpperBounds())
                : type instanceof AnnotatedArrayType array
                        ? Stream.of(array.getAnnotatedGenericComponentType())
                        : Stream.empty();
        return Stream.concat(Stream.of(type), bounds)
                .flatMap(each -> Stream.of(each.getAnnotations()))
                .distinct()
                .toList();
    }

    /** The annotations on all arguments of a type, at any depth. */
    public static Stream<Annotation> annotationsInside(@Nullable AnnotatedType type) {
        if (type instanceof AnnotatedParameterizedType generic) {
            return Stream.of(generic.getAnnotatedActualTypeArguments())
                    .flatMap(argument -> Stream.concat(annotationsOf(argument).stream(), annotationsInside(argument)));
        }
        if (type instanceof AnnotatedWildcardType wildcard) {
            return annotationsInside(wildcard.getAnnotatedUpperBounds()[0]);
        }
        return type instanceof AnnotatedArrayType array
                ? annotationsInside(array.getAnnotatedGenericComponentType())
                : Stream.empty();
    }

    private static TypeArgument at(JavaType declared, Class<?> raw, int index, AnnotatedType annotated) {
        JavaType type = declared.containedTypeOrUnknown(index);
        TypeVariable<?> variable = raw.getTypeParameters()[index];
        if (passes(raw, variable, Map.class, 0)) {
            return new TypeArgument(Role.KEYS, type, annotated, List.of());
        }
        if (passes(raw, variable, Map.class, 1)
                || passes(raw, variable, Iterable.class, 0)
                || raw == Optional.class
                || raw == AtomicReference.class) {
            return new TypeArgument(Role.CONTENT, type, annotated, List.of());
        }
        List<Field> mentioning = Stream.of(raw.getDeclaredFields())
                .filter(field -> mentions(field.getGenericType(), variable))
                .toList();
        boolean direct = !mentioning.isEmpty()
                && mentioning.stream()
                        .allMatch(field -> field.getGenericType().equals(variable) && field.trySetAccessible());
        return new TypeArgument(direct ? Role.FIELDS : Role.UNKNOWN, type, annotated, direct ? mentioning : List.of());
    }

    /** Whether a class hands its type variable on to an ancestor, as that one's argument at an index. */
    private static boolean passes(Class<?> raw, Type variable, Class<?> ancestor, int index) {
        if (raw == ancestor) {
            return raw.getTypeParameters()[index].equals(variable);
        }
        for (Type parent : Stream.concat(
                        Stream.ofNullable(raw.getGenericSuperclass()), Stream.of(raw.getGenericInterfaces()))
                .toList()) {
            if (parent instanceof ParameterizedType generic
                    && generic.getRawType() instanceof Class<?> above
                    && ancestor.isAssignableFrom(above)) {
                int position = List.of(generic.getActualTypeArguments()).indexOf(variable);
                return position >= 0 && passes(above, above.getTypeParameters()[position], ancestor, index);
            }
        }
        return false;
    }

    /** Whether a type is a variable, or has it anywhere inside. */
    public static boolean mentions(Type type, TypeVariable<?> variable) {
        Type[] inner = type instanceof ParameterizedType generic
                ? generic.getActualTypeArguments()
                : type instanceof WildcardType wildcard
                        ? wildcard.getUpperBounds()
                        : type instanceof GenericArrayType array
                                ? new Type[] {array.getGenericComponentType()}
                                : new Type[0];
        return type.equals(variable) || Stream.of(inner).anyMatch(each -> mentions(each, variable));
    }
}
