package dev.isoform.hydrate.internal.binding;

import dev.isoform.hydrate.internal.constraint.ConstrainedMember;
import dev.isoform.hydrate.internal.context.EnclosingObject;
import dev.isoform.hydrate.internal.context.ProblemMessages;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.reflect.PropertyMembers;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.introspect.BeanPropertyDefinition;

/** Finds the place in the data of a field or getter, which Java and a validator know by another name. */
final class MemberScopes {
    private final List<PropertySlot> slots;
    private final Map<String, PropertySlot> byJavaName = new HashMap<>();

    /** The keys under which Jackson writes the members that it does not read. */
    private final Map<String, String> keys = new HashMap<>();

    private final Set<String> catchAlls = new HashSet<>();
    private final Map<String, String> labels = new ConcurrentHashMap<>();

    MemberScopes(
            List<PropertySlot> slots,
            List<BeanPropertyDefinition> definitions,
            MemberChecks checks,
            List<ConstrainedMember> members,
            boolean takesOtherKeys) {
        this.slots = slots;
        definitions.forEach(definition -> keys.put(definition.getInternalName(), definition.getName()));
        for (PropertySlot slot : slots) {
            byJavaName.put(slot.members.name(), slot);
            byJavaName.put(slot.javaName(), slot);
        }
        for (ConstrainedMember member : members) {
            slots.stream()
                    .filter(slot -> slot.members.elements().contains((AnnotatedElement) member.member()))
                    .forEach(slot -> byJavaName.put(member.name(), slot));
            boolean unnamedMap = takesOtherKeys && member.type().isMapLikeType() && !keys.containsKey(member.name());
            if (!byJavaName.containsKey(member.name()) && (unnamedMap || checks.isCatchAll(member.name()))) {
                catchAlls.add(member.name());
            }
        }
    }

    @Nullable
    PropertySlot slot(String javaName) {
        return byJavaName.get(javaName);
    }

    /** The names in Java of a property's members. */
    Stream<String> namesOf(PropertySlot slot) {
        return byJavaName.entrySet().stream()
                .filter(entry -> entry.getValue() == slot)
                .map(Map.Entry::getKey);
    }

    /**
     * Returns the scope of a member of an object.
     *
     * @param value the member's value, by which it may be traced to a key of another name
     * @param keyed false if the object's data has no keys, so that its members' problems are its own
     */
    ValueScope of(String javaName, @Nullable Object value, boolean secret, EnclosingObject owner, boolean keyed) {
        ValueScope around = owner.scope();
        PropertySlot slot = byJavaName.get(javaName);
        if (owner instanceof ObjectFrame frame) {
            slot = slot == null ? sourceOf(javaName, value, frame) : slot;
            if (slot != null) {
                return frame.scopeOf(slot);
            }
        } else if (slot != null) {
            return around.property(slot, owner);
        }
        String key = keyed && !catchAlls.contains(javaName) ? keys.getOrDefault(javaName, javaName) : null;
        return around.member(
                key,
                labels.computeIfAbsent(javaName, name -> ProblemMessages.label(keys.getOrDefault(name, name))),
                secret,
                owner);
    }

    /** The property that has no field of its own name, and so has filled this one: by its value, or else by its type. */
    private @Nullable PropertySlot sourceOf(String javaName, @Nullable Object value, ObjectFrame frame) {
        Field field = PropertyMembers.field(frame.shape.type.getRawClass(), javaName);
        if (field == null || catchAlls.contains(javaName)) {
            return null;
        }
        List<PropertySlot> fitting = slots.stream()
                .filter(slot -> slot.members.field() == null
                        && field.getType().isAssignableFrom(slot.pipeline.type().getRawClass()))
                .toList();
        List<PropertySlot> same =
                fitting.stream().filter(slot -> frame.valueOf(slot) == value).toList();
        return !same.isEmpty() ? same.get(0) : fitting.size() == 1 ? fitting.get(0) : null;
    }
}
