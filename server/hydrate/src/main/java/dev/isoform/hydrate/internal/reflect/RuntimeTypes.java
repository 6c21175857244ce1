package dev.isoform.hydrate.internal.reflect;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.isoform.hydrate.internal.data.DataKeys;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TimeZone;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.type.TypeFactory;
import tools.jackson.databind.util.ClassUtil;

/** Works out the type arguments of a generic object, which Java has erased, from the values that it contains. */
public record RuntimeTypes(TypeFactory types) {
    /** The argument of which an object contains no value. */
    public interface Unknown {}

    private static final int DEEPEST = 8;

    /** Returns the object's class, with arguments if it takes any. A map or list of plain data stays plain. */
    public Type of(Object object) {
        Class<?> raw = object.getClass();
        return raw.getTypeParameters().length == 0 || isPlainData(object, 0) ? raw : common(List.of(object), 0);
    }

    private JavaType common(List<Object> values, int depth) {
        if (values.isEmpty() || depth > DEEPEST) {
            return types.constructType(Unknown.class);
        }
        if (values.stream().allMatch(value -> value instanceof Map && isPlainData(value, 0))) {
            return types.constructMapType(Map.class, Object.class, Object.class);
        }
        Class<?> raw = commonClass(values);
        JavaType[] arguments = IntStream.range(0, raw.getTypeParameters().length)
                .mapToObj(index -> common(
                        values.stream()
                                .flatMap(value -> valuesOf(raw, index, value, depth))
                                .toList(),
                        depth + 1))
                .toArray(JavaType[]::new);
        return arguments.length == 0 ? types.constructType(raw) : types.constructParametricType(raw, arguments);
    }

    /** The base of Jackson's subtypes if they have one, and else the nearest class. */
    private static Class<?> commonClass(List<Object> values) {
        Object first = values.get(0);
        Class<?> own = first instanceof Enum<?> constant ? constant.getDeclaringClass() : first.getClass();
        List<Class<?>> candidates = new ArrayList<>();
        PropertyMembers.lineage(own).stream()
                .filter(type -> type.isAnnotationPresent(JsonTypeInfo.class))
                .forEach(candidates::add);
        if (ClassUtil.isJDKClass(own)) {
            candidates.addAll(List.of(
                    List.class,
                    Set.class,
                    Collection.class,
                    Map.class,
                    Path.class,
                    TimeZone.class,
                    ZoneId.class,
                    Charset.class));
        }
        Stream.<Class<?>>iterate(own, Objects::nonNull, Class::getSuperclass).forEach(candidates::add);
        return candidates.stream()
                .filter(type -> values.stream().allMatch(type::isInstance))
                .findFirst()
                .orElse(Object.class);
    }

    /** The values that an object has for one type argument of a class. */
    private Stream<Object> valuesOf(Class<?> raw, int index, @Nullable Object object, int depth) {
        if (object == null || depth > DEEPEST) {
            return Stream.empty();
        }
        if (ClassUtil.isJDKClass(raw)) {
            return contents(object, index).filter(Objects::nonNull).map(Object.class::cast);
        }

        Stream.Builder<Object> found = Stream.builder();
        TypeVariable<?> variable = raw.getTypeParameters()[index];
        for (Field field : raw.getDeclaredFields()) {
            if (TypeArgument.mentions(field.getGenericType(), variable) && field.trySetAccessible()) {
                within(field.getGenericType(), variable, PropertyMembers.get(field, object), depth)
                        .forEach(found);
            }
        }
        if (raw.getGenericSuperclass() != null) {
            within(raw.getGenericSuperclass(), variable, object, depth).forEach(found);
        }
        return found.build();
    }

    /** The values of a variable inside a value of a declared type. */
    private Stream<Object> within(Type declared, TypeVariable<?> variable, @Nullable Object value, int depth) {
        if (value == null || !TypeArgument.mentions(declared, variable)) {
            return Stream.empty();
        }
        if (declared instanceof WildcardType wildcard) {
            return within(wildcard.getUpperBounds()[0], variable, value, depth);
        }
        if (declared instanceof GenericArrayType array) {
            return contents(value, 0).flatMap(item -> within(array.getGenericComponentType(), variable, item, depth));
        }
        if (declared instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return IntStream.range(0, arguments.length)
                    .boxed()
                    .flatMap(index -> valuesOf((Class<?>) generic.getRawType(), index, value, depth + 1)
                            .flatMap(inner -> within(arguments[index], variable, inner, depth + 1)));
        }
        return Stream.of(value);
    }

    private static Stream<?> contents(Object container, int index) {
        if (container instanceof Map<?, ?> map) {
            return (index == 0 ? map.keySet() : map.values()).stream();
        }
        if (container instanceof Optional<?> optional) {
            return optional.stream();
        }
        if (container instanceof AtomicReference<?> reference) {
            return Stream.ofNullable(reference.get());
        }
        List<?> items = DataKeys.items(container);
        return items == null ? Stream.empty() : items.stream();
    }

    private static boolean isPlainData(@Nullable Object value, int depth) {
        return value == null
                || DataKeys.isScalar(value)
                || (DataKeys.isPlain(value)
                        && (depth > DEEPEST || contents(value, 1).allMatch(item -> isPlainData(item, depth + 1))));
    }
}
