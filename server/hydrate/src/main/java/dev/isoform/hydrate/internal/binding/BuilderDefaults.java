package dev.isoform.hydrate.internal.binding;

import dev.isoform.hydrate.internal.jackson.Construction;
import dev.isoform.hydrate.internal.reflect.PropertyMembers;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.util.ClassUtil;

/** Finds the properties that get a default from a builder, so that their value is known only once the object is built. */
final class BuilderDefaults {
    private BuilderDefaults() {}

    static Set<PropertySlot> of(
            Class<?> type, Construction construction, List<PropertySlot> slots, DeserializationContext context) {
        if (!construction.needsFinishing()) {
            return Set.of();
        }
        Set<String> methods = PropertyMembers.lineage(type).stream()
                .flatMap(ancestor -> Stream.of(ancestor.getDeclaredMethods()))
                .map(Method::getName)
                .collect(Collectors.toSet());
        Object fresh = construction.arity() == 0 && construction.byProperties()
                ? construction.create(() -> context, new Object[0])
                : null;
        // Lombok moves the initial value of a @Builder.Default field into such a method.
        return slots.stream()
                .filter(slot -> slot.argument < 0 && slot.members.isReadable())
                .filter(slot -> methods.contains("$default$" + slot.javaName()) || hasInitialValue(slot, fresh))
                .collect(Collectors.toSet());
    }

    private static boolean hasInitialValue(PropertySlot slot, @Nullable Object builder) {
        Field field = builder == null ? null : PropertyMembers.field(builder.getClass(), slot.javaName());
        if (builder == null || field == null || !field.trySetAccessible()) {
            return false;
        }
        // Lombok's @Singular starts from null, and builds an empty collection.
        if (Stream.of(builder.getClass().getMethods())
                .anyMatch(method -> method.getName().equalsIgnoreCase("clear" + slot.javaName()))) {
            return true;
        }
        Object value = PropertyMembers.get(field, builder);
        // A builder keeps a primitive in a wrapper so that it can tell when to use a default.
        return field.getType().isPrimitive()
                ? !Objects.equals(value, ClassUtil.defaultValue(field.getType()))
                : value != null || slot.pipeline.primitive;
    }
}
