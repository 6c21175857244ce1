package dev.isoform.hydrate.internal.binding;

import dev.isoform.hydrate.internal.data.DataKeys;
import dev.isoform.hydrate.internal.reflect.PropertyMembers;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.util.ClassUtil;

/**
 * The fields of a class that are no properties. When a patch has to make a new object, one such as a random id must keep
 * its old value, and one such as a full name must follow the new properties. Making the object from both the old and the
 * new properties tells the two apart.
 */
final class UnboundFields {
    private static final int DEEPEST = 4;

    private final List<Field> fields;

    UnboundFields(Class<?> type, List<PropertySlot> slots) {
        this.fields = PropertyMembers.fields(type).stream()
                .filter(field -> !field.isSynthetic()
                        && slots.stream().noneMatch(slot -> field.equals(slot.members.field()))
                        && field.trySetAccessible())
                .toList();
    }

    boolean differ(Object old, Object made) {
        return fields.stream().anyMatch(field -> !agree(field, old, made, 0));
    }

    /**
     * Gives the new object the old one's values in the fields that do not follow from the changed properties.
     *
     * @param trial made as {@code made} was, and before {@code control}, so that a clock's tick cannot pass for a change
     * @param control made from the old properties; null if its creator refuses them now
     * @return {@code made}, or its copy if it is a record
     */
    Object keep(Object old, Object trial, @Nullable Object control, Object made) {
        Stream.of(trial, control, made).filter(Objects::nonNull).forEach(UnboundFields::fillCaches);
        List<Field> kept = new ArrayList<>();
        for (Field field : fields) {
            boolean follows = agree(field, trial, made, 0) && (control == null || !agree(field, control, made, 0));
            Object value = PropertyMembers.get(field, made);
            if (!follows && !refersTo(value, made)) {
                kept.add(field);
            } else if (control != null) {
                keepEntries(PropertyMembers.get(field, old), PropertyMembers.get(field, control), value);
            }
        }
        if (made.getClass().isRecord()) {
            return copy(made, old, kept);
        }
        kept.forEach(field -> PropertyMembers.set(field, made, PropertyMembers.get(field, old)));
        return made;
    }

    /** The map of a catch-all setter has only the keys of the patch so far. */
    @SuppressWarnings("unchecked") // All are values of one field.
    private static void keepEntries(@Nullable Object old, @Nullable Object control, @Nullable Object made) {
        if (old instanceof Map<?, ?> entries
                && control instanceof Map<?, ?> reproduced
                && reproduced.isEmpty()
                && made instanceof Map<?, ?> map) {
            entries.forEach((key, value) -> {
                if (!map.containsKey(key)) {
                    ((Map<Object, Object>) map).put(key, value);
                }
            });
        }
    }

    /** A field that is filled on first use follows from the properties too, which shows only after that use. */
    private static void fillCaches(Object object) {
        for (Method method : object.getClass().getMethods()) {
            if (method.getParameterCount() == 0
                    && !Modifier.isStatic(method.getModifiers())
                    && method.getName().matches("(get|is)\\p{Lu}.*|hashCode|toString")
                    && method.trySetAccessible()) {
                try {
                    method.invoke(object);
                } catch (ReflectiveOperationException e) {
                    // A getter that throws has cached nothing.
                }
            }
        }
    }

    /** Whether a value is a lambda or a helper that works on its owner, and so is of no use to another. */
    private static boolean refersTo(@Nullable Object value, Object owner) {
        return value == owner
                || (value != null
                        && !ClassUtil.isJDKClass(value.getClass())
                        && PropertyMembers.fields(value.getClass()).stream()
                                .anyMatch(field ->
                                        field.trySetAccessible() && PropertyMembers.get(field, value) == owner));
    }

    /** Compares a field of two objects, also where its class has no {@code equals}. */
    private static boolean agree(Field field, Object first, Object second, int depth) {
        return agree(PropertyMembers.get(field, first), PropertyMembers.get(field, second), depth);
    }

    private static boolean agree(@Nullable Object one, @Nullable Object other, int depth) {
        if (Objects.equals(one, other)) {
            return true;
        }
        if (one == null || other == null || one.getClass() != other.getClass() || depth == DEEPEST) {
            return false;
        }
        List<?> items = itemsOf(one);
        List<?> others = itemsOf(other);
        if (items != null && others != null) {
            return items.size() == others.size()
                    && IntStream.range(0, items.size()).allMatch(i -> agree(items.get(i), others.get(i), depth + 1));
        }
        if (ClassUtil.isJDKClass(one.getClass())) {
            return one.toString().equals(other.toString());
        }
        return PropertyMembers.fields(one.getClass()).stream()
                .allMatch(inner -> inner.trySetAccessible() && agree(inner, one, other, depth + 1));
    }

    private static @Nullable List<?> itemsOf(Object value) {
        return value instanceof Map<?, ?> map
                ? Stream.concat(map.keySet().stream(), map.values().stream()).toList()
                : DataKeys.items(value);
    }

    private static Object copy(Object record, Object old, List<Field> kept) {
        RecordComponent[] components = record.getClass().getRecordComponents();
        Object[] values = Stream.of(components)
                .map(component -> Objects.requireNonNull(PropertyMembers.field(record.getClass(), component.getName())))
                .map(field -> {
                    field.setAccessible(true);
                    return PropertyMembers.get(field, kept.contains(field) ? old : record);
                })
                .toArray();
        try {
            Constructor<?> canonical = record.getClass()
                    .getDeclaredConstructor(
                            Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
            canonical.setAccessible(true);
            return canonical.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(
                    e.getCause() == null ? null : e.getCause().getMessage(), e);
        }
    }
}
