package dev.isoform.hydrate.internal.binding;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.isoform.hydrate.Rules;
import dev.isoform.hydrate.Secret;
import dev.isoform.hydrate.internal.constraint.ConstrainedMember;
import dev.isoform.hydrate.internal.constraint.ConstraintAnnotations;
import dev.isoform.hydrate.internal.context.Binding;
import dev.isoform.hydrate.internal.reflect.PropertyMembers;
import dev.isoform.hydrate.internal.reflect.TypeArgument;
import dev.isoform.hydrate.internal.step.StepDeclaration;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The checks on the fields and getters of a class, compiled and matched with its properties. */
final class MemberChecks {
    /**
     * One field or getter.
     *
     * @param constraints the Jakarta constraints on it and on its type arguments
     * @param foreseen whether its property's steps have run the same constraints on the value from the data
     * @param field reads it if it is a field, which is much faster than reflection for a final one
     */
    record Checked(
            ConstrainedMember member,
            ValueCheck check,
            Set<Annotation> constraints,
            boolean foreseen,
            boolean secret,
            @Nullable MethodHandle field) {
        /** Returns its value in an object, or {@code ifThrown} if its getter throws. */
        @Nullable
        Object read(Object owner, @Nullable Object ifThrown) {
            try {
                return field == null ? member.read(owner) : (Object) field.invokeExact(owner);
            } catch (InvocationTargetException e) {
                return ifThrown;
            } catch (RuntimeException | Error e) {
                throw e;
            } catch (Throwable e) {
                throw new IllegalStateException(e);
            }
        }
    }

    /**
     * The members of one property.
     *
     * @param mayBeContainer false spares the slow test of a value for an interface
     */
    record OfProperty(PropertySlot slot, List<Checked> members, boolean mayBeContainer) {
        OfProperty(PropertySlot slot, List<Checked> members) {
            this(
                    slot,
                    members,
                    !(slot.pipeline.core() instanceof ScalarBinding || slot.pipeline.core() instanceof BeanBinding));
        }
    }

    final List<OfProperty> ofProperties = new ArrayList<>();

    /** The members that no key of the data sets, such as {@code isOrdered()}. */
    final List<Checked> others = new ArrayList<>();

    /** The properties whose constraints, if they have any, are on no field and no getter. */
    final List<PropertySlot> onParameterOnly = new ArrayList<>();

    private final List<ConstrainedMember> all;
    private final boolean allSecret;

    MemberChecks(BindingFactory bindings, Class<?> owner, List<ConstrainedMember> members, List<PropertySlot> slots) {
        this.all = members;
        this.allSecret =
                PropertyMembers.lineage(owner).stream().anyMatch(type -> type.isAnnotationPresent(Secret.class));
        Map<PropertySlot, List<Checked>> linked = new LinkedHashMap<>();
        for (ConstrainedMember member : members) {
            List<StepDeclaration> declared = StepDeclaration.ofAnnotations(member.annotations());
            PropertySlot slot = slots.stream()
                    .filter(each -> each.members.elements().contains((AnnotatedElement) member.member()))
                    .findFirst()
                    .orElse(null);
            boolean withRules = slot == null && !takesNoData(owner, member.name());
            ValueCheck check = new ValueCheck(
                    bindings, member.where(), member.type(), member.annotatedType(), declared, withRules);
            if (Modifier.isStatic(member.member().getModifiers()) || (check.isEmpty() && !member.cascades())) {
                continue;
            }
            if (member.member() instanceof Field
                    && check.hasStrategies()
                    && !isCatchAll(member.name())
                    && slots.stream().anyMatch(each -> each.members.field() == null)) {
                throw new IllegalStateException(
                        member.where()
                                + ": its @Rules change the data, but nothing says which key fills this field. Give it the name of its property, or move @Rules to the parameter or the setter");
            }
            ((AccessibleObject) member.member()).trySetAccessible();
            Set<Annotation> constraints = ConstraintAnnotations.find(member.allAnnotations()).stream()
                    .map(ConstraintAnnotations.Declared::constraint)
                    .collect(Collectors.toSet());
            boolean secret = isSecret(member.name());
            Checked checked = new Checked(
                    member, check, constraints, slot != null && foresees(slot, member), secret, fieldReader(member));
            (slot == null ? others : linked.computeIfAbsent(slot, key -> new ArrayList<>())).add(checked);
        }
        slots.stream().filter(slot -> !linked.containsKey(slot)).forEach(onParameterOnly::add);
        linked.forEach((slot, checked) -> ofProperties.add(new OfProperty(slot, List.copyOf(checked))));
    }

    private static @Nullable MethodHandle fieldReader(ConstrainedMember member) {
        try {
            return member.member() instanceof Field field
                    ? MethodHandles.lookup().unreflectGetter(field).asType(MethodType.genericMethodType(1))
                    : null;
        } catch (IllegalAccessException e) {
            // Reading it by reflection then says which package to open.
            return null;
        }
    }

    private static boolean foresees(PropertySlot slot, ConstrainedMember member) {
        List<Annotation> inside =
                TypeArgument.annotationsInside(member.annotatedType()).toList();
        return slot.gate != PropertySlot.Gate.IGNORED
                && slot.pipeline.type().hasRawClass(member.type().getRawClass())
                && (inside.isEmpty()
                        || inside.equals(TypeArgument.annotationsInside(slot.members.annotatedType())
                                .toList()));
    }

    /** The steps of {@link Rules} are for data, and a field that is closed to data gets none. */
    private boolean takesNoData(Class<?> owner, String name) {
        return PropertyMembers.field(owner, name) != null
                && has(
                        name,
                        annotation -> annotation instanceof JsonIgnore
                                || (annotation instanceof JsonProperty property
                                        && property.access() == JsonProperty.Access.READ_ONLY));
    }

    /** Whether a member is marked as the map of the keys that are no properties. */
    boolean isCatchAll(String name) {
        return has(name, annotation -> annotation instanceof JsonAnySetter || annotation instanceof JsonAnyGetter);
    }

    boolean isSecret(String name) {
        return allSecret
                || has(name, Secret.class::isInstance)
                || all.stream().anyMatch(member -> member.name().equals(name) && Binding.isSecret(member.type()));
    }

    boolean isBackReference(String name) {
        return has(name, JsonBackReference.class::isInstance);
    }

    private boolean has(String name, Predicate<Annotation> test) {
        return all.stream()
                .filter(member -> member.name().equals(name))
                .anyMatch(member -> member.annotations().stream().anyMatch(test));
    }
}
