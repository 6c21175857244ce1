package dev.isoform.hydrate.internal.binding;

import dev.isoform.hydrate.internal.reflect.Annotations;
import dev.isoform.hydrate.internal.reflect.PropertyMembers;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a property as JPA needs it: a collection stays the same object, and a child knows its parent. */
final class Associations {
    private Associations() {}

    /**
     * Gives a property a value, and keeps the collection or map that its field holds if that can be changed. The setter
     * still runs, since it may check or link the items.
     */
    static void set(PropertySlot slot, Object owner, @Nullable Object value, Runnable setter) {
        Field field = slot.members.field();
        Object held = field == null ? null : PropertyMembers.get(field, owner);
        if (held instanceof List<?> old && value instanceof List<?> items && hasSameItems(old, items)) {
            return;
        }
        if (slot.property.getMember().getMember() instanceof Method getter && getter.getParameterCount() == 0) {
            refill(slot.members.read(owner), value);
            return;
        }
        setter.run();
        Object now = field == null ? null : PropertyMembers.get(field, owner);
        if (field != null && now != held && refill(held, now)) {
            assign(field, owner, held);
        }
    }

    /** Sets the field that {@code mappedBy} names in each child that has no parent yet. */
    static void link(PropertySlot slot, Object parent, @Nullable Object value) {
        String name = mappedBy(slot);
        if (name.isEmpty()) {
            return;
        }
        Collection<?> children = value instanceof Map<?, ?> map
                ? map.values()
                : value instanceof Collection<?> items ? items : Collections.singleton(value);
        for (Object child : children) {
            Field back = child == null ? null : PropertyMembers.field(child.getClass(), name);
            if (child != null
                    && back != null
                    && back.getType().isInstance(parent)
                    && !Modifier.isFinal(back.getModifiers())
                    && back.trySetAccessible()
                    && PropertyMembers.get(back, child) == null) {
                assign(back, child, parent);
            }
        }
    }

    /** Returns the name of the field by which a property's objects refer to its owner; empty if there is none. */
    static String mappedBy(PropertySlot slot) {
        return slot.members.annotations().stream()
                .filter(found ->
                        found.annotationType().getName().matches("(jakarta|javax)\\.persistence\\.OneTo(Many|One)"))
                .map(found -> String.valueOf(Annotations.attribute(found, "mappedBy")))
                .findFirst()
                .orElse("");
    }

    private static boolean hasSameItems(List<?> old, List<?> items) {
        return old.size() == items.size() && IntStream.range(0, old.size()).allMatch(i -> old.get(i) == items.get(i));
    }

    @SuppressWarnings("unchecked") // Both are values of one property.
    static boolean refill(@Nullable Object container, @Nullable Object contents) {
        try {
            if (container instanceof Collection<?> old && contents instanceof Collection<?> items) {
                List<?> copy = new ArrayList<>(items);
                old.clear();
                ((Collection<Object>) old).addAll(copy);
                return true;
            }
            if (container instanceof Map<?, ?> old && contents instanceof Map<?, ?> entries) {
                Map<?, ?> copy = new LinkedHashMap<>(entries);
                old.clear();
                ((Map<Object, Object>) old).putAll(copy);
                return true;
            }
            return false;
        } catch (UnsupportedOperationException e) {
            return false;
        }
    }

    private static void assign(Field field, Object owner, @Nullable Object value) {
        try {
            field.set(owner, value);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("cannot set " + field, e);
        }
    }
}
