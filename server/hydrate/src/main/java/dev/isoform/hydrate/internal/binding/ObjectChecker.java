package dev.isoform.hydrate.internal.binding;

import dev.isoform.hydrate.Problem;
import dev.isoform.hydrate.internal.constraint.ActiveGroups;
import dev.isoform.hydrate.internal.constraint.ClassConstraints;
import dev.isoform.hydrate.internal.constraint.ConstrainedMember;
import dev.isoform.hydrate.internal.context.EnclosingObject;
import dev.isoform.hydrate.internal.context.HydrationContext;
import dev.isoform.hydrate.internal.context.Mark;
import dev.isoform.hydrate.internal.context.ProblemCollector;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.data.Optionals;
import dev.isoform.hydrate.internal.reflect.HibernateValues;
import dev.isoform.hydrate.internal.reflect.PropertyMembers;
import dev.isoform.hydrate.internal.reflect.TypeArgument;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.util.ClassUtil;

/**
 * Judges an object once it is made, as Bean Validation does: by what its fields and getters then contain. The steps of
 * its properties have judged the values from the data, and their verdict stands wherever the object kept those.
 */
final class ObjectChecker {
    final ClassConstraints constraints;
    final MemberChecks checks;
    final MemberScopes scopes;
    private final BindingFactory bindings;
    private final ValidatorRun validation;

    /** The fields of a generic class whose type is one of its arguments; filled only if Jackson does not read them. */
    private final List<Field> contents = new ArrayList<>();

    /**
     * Reads a class.
     *
     * @param slots its properties; none if a deserializer of its own makes it
     */
    ObjectChecker(
            BindingFactory bindings,
            JavaType type,
            List<PropertySlot> slots,
            List<ClassConstraints.Input> inputs,
            List<BeanPropertyDefinition> definitions,
            boolean takesOtherKeys) {
        Class<?> raw = type.getRawClass();
        Set<String> accessors = slots.stream()
                .map(slot -> slot.members.getter())
                .filter(Objects::nonNull)
                .map(Method::getName)
                .collect(Collectors.toSet());
        this.bindings = bindings;
        this.constraints = new ClassConstraints(
                type,
                inputs,
                accessors,
                bindings.settings.constraints(),
                bindings.mapper().getTypeFactory());
        this.checks = new MemberChecks(bindings, raw, constraints.members(), slots);
        this.scopes = new MemberScopes(slots, definitions, checks, constraints.members(), takesOtherKeys);
        this.validation = new ValidatorRun(bindings, raw, this);
        for (Field field : slots.isEmpty() ? raw.getDeclaredFields() : new Field[0]) {
            if (Stream.of(raw.getTypeParameters())
                            .anyMatch(variable -> TypeArgument.mentions(field.getGenericType(), variable))
                    && field.trySetAccessible()) {
                contents.add(field);
            }
        }
    }

    boolean hasWork(ActiveGroups groups) {
        return !checks.ofProperties.isEmpty()
                || !contents.isEmpty()
                || needsObject(groups)
                || !constraints.delegatedProperties().isEmpty();
    }

    /** Whether some constraint can be run on nothing less than the finished object. */
    boolean needsObject(ActiveGroups groups) {
        return !checks.others.isEmpty() || constraints.needsWholeObject() || constraints.isWhollyDelegated(groups);
    }

    /** Whether the validator takes over anything that the steps of this object's properties would do. */
    boolean delegatesAt(ValueScope scope) {
        return scope.handedOver || scope.context.groups.needValidator() || constraints.needsWholeObject();
    }

    /** Tells the scope of a property what the validator takes over. */
    void markDelegated(PropertySlot slot, ValueScope owner, ValueScope property) {
        // A validator does not see constraints that are only on a parameter.
        constraints.members().stream()
                .filter(member -> scopes.slot(member.name()) == slot)
                .forEach(member -> markDelegated(member.name(), owner, property));
    }

    private void markDelegated(String name, ValueScope owner, ValueScope member) {
        ActiveGroups groups = owner.context.groups;
        member.constraintsDelegated = owner.handedOver || constraints.isWhollyDelegated(groups);
        member.handedOver = (owner.handedOver && constraints.cascades(name)) || constraints.handsOver(name, groups);
    }

    /** Judges an object that was not read key by key. {@code keyed} says whether its data had keys. */
    void checkFinished(Object object, ValueScope scope, boolean keyed) {
        if (!hasWork(scope.context.groups) || !scope.context.firstCheck(object)) {
            return;
        }
        FinishedObject owner = new FinishedObject(object, scope);
        int before = scope.context.findings.count();
        for (MemberChecks.Checked other : checks.others) {
            checkOther(other, object, owner, keyed, before);
        }
        contents.forEach(field -> bindings.checkAny(
                PropertyMembers.get(field, object),
                scope.member(keyed ? field.getName() : null, scope.label, false, owner),
                keyed));
        validation.ofObject(object, owner, keyed, before, Set.of());
    }

    /**
     * Judges the object of a frame.
     *
     * @param before how many problems there were before the object's own
     * @param valuesValidated whether {@link #checkValues} has passed
     */
    void check(Object object, ObjectFrame frame, boolean keyed, int before, boolean valuesValidated) {
        Set<String> settled = valuesValidated
                ? frame.shape.slots.stream().flatMap(scopes::namesOf).collect(Collectors.toSet())
                : Set.of();
        // A lazy proxy of JPA has the fields of its class, but never fills them.
        if (!object.getClass().getName().contains("$HibernateProxy")) {
            for (int i = 0; i < checks.ofProperties.size(); i++) {
                recheck(checks.ofProperties.get(i), object, frame, before);
            }
            for (int i = 0; i < checks.others.size(); i++) {
                checkOther(checks.others.get(i), object, frame, keyed, before);
            }
            if (valuesValidated) {
                settled.removeIf(name -> !isUnchanged(
                        valueOf(name, object), frame.valueOf(Objects.requireNonNull(scopes.slot(name))), null));
            }
            validation.ofObject(object, frame, keyed, before, settled);
        }
    }

    /** Runs the validator on the single values of an object that is not made, or not yet changed. */
    void checkValues(ObjectFrame frame, int before) {
        validation.ofValues(frame, before);
    }

    private void recheck(MemberChecks.OfProperty property, Object object, ObjectFrame frame, int before) {
        PropertySlot slot = property.slot();
        HydrationContext context = frame.scope.context;
        Object given = frame.valueOf(slot);
        boolean inView = slot.isIn(context.view);
        // A constructor may have changed a collection in place, and no step has looked into an empty optional.
        boolean stands = inView
                && !(given instanceof Optional<?> optional && optional.isEmpty())
                && !(property.mayBeContainer()
                        && (given instanceof Collection || given instanceof Map)
                        && !hasProblems(slot, frame, before));
        for (int i = 0; stands && i < property.members().size(); i++) {
            MemberChecks.Checked checked = property.members().get(i);
            stands = checked.foreseen()
                    && isUnchanged(
                            checked.read(object, given), given, checked.member().type());
        }
        if (stands
                || HibernateValues.isUnloaded(given)
                || isUnlinkedYet(slot.javaName(), slot.gate == PropertySlot.Gate.IGNORED, frame)) {
            return;
        }
        ValueScope scope = frame.scopeOf(slot);
        if (context.findings.count() > before && !(frame.hasFailed(slot) && slot.pipeline.hasOwnChecks())) {
            context.findings
                    .since(before)
                    .removeIf(finding -> finding.scope().frame == frame
                            && finding.scope().isWithin(scope)
                            && property.members().stream()
                                    .anyMatch(checked -> checked.constraints().contains(finding.constraint())));
        }
        ActiveGroups groups = context.groups;
        context.groups = inView ? groups : groups.withoutDefault();
        try {
            for (MemberChecks.Checked checked : property.members()) {
                Object value = checked.read(object, given);
                checked.check().verify(value, scope);
                if (inView
                        && !isUnchanged(value, given, null)
                        && checked.member().cascades()) {
                    bindings.checkAny(value, scope, true);
                }
            }
        } finally {
            context.groups = groups;
        }
    }

    private static boolean hasProblems(PropertySlot slot, ObjectFrame frame, int before) {
        ProblemCollector findings = frame.scope.context.findings;
        if (findings.count() == before) {
            return false;
        }
        ValueScope scope = frame.scopeOf(slot);
        return findings.since(before).stream().anyMatch(found -> found.scope().isWithin(scope));
    }

    /** A getter such as {@code isOrdered()} is no box that someone could tick, which the usual message asks for. */
    private static void rewordAsCondition(ValueScope scope, int before) {
        HydrationContext context = scope.context;
        if (context.findings.count() == before + 1) {
            Problem problem = context.findings.since(before).get(0).problem();
            if (Set.of("accepted", "declined").contains(problem.rule())
                    && problem.message().equals(context.wording.say(problem.rule(), scope.label, Map.of()))) {
                context.findings.reword(before, "", context.wording.say("data.condition", scope.label, Map.of()));
            }
        }
    }

    private void checkOther(
            MemberChecks.Checked checked, Object object, EnclosingObject owner, boolean keyed, int before) {
        String name = checked.member().name();
        if (isUnlinkedYet(name, true, owner)) {
            return;
        }
        Object value = checked.read(object, Mark.FAILED);
        if (HibernateValues.isUnloaded(value)) {
            return;
        }
        ValueScope scope = scopes.of(name, value, checked.secret(), owner, keyed);
        if (value == Mark.FAILED) {
            // A getter may count on the constraints of the values that it reads.
            if (scope.context.findings.count() == before) {
                scope.fail("invalid");
            }
            return;
        }
        markDelegated(name, owner.scope(), scope);
        int found = scope.context.findings.count();
        checked.check().verify(value, scope);
        rewordAsCondition(scope, found);
        boolean read = owner instanceof ObjectFrame frame
                && frame.shape.slots.stream().anyMatch(slot -> frame.valueOf(slot) == value);
        if (checked.member().cascades() && !read) {
            bindings.checkAny(value, scope, keyed);
        }
    }

    /** Whether a member is a link to the parent, which is set only after the child is made. */
    boolean isUnlinkedYet(String name, boolean takesNoData, EnclosingObject owner) {
        return takesNoData && owner.scope().frame != null && checks.isBackReference(name);
    }

    /** The value of a property by its name in Java; null if it cannot be read. */
    @Nullable
    Object valueOf(String name, Object object) {
        for (ConstrainedMember member : constraints.members()) {
            if (member.name().equals(name) && ((AccessibleObject) member.member()).trySetAccessible()) {
                try {
                    return member.read(object);
                } catch (InvocationTargetException e) {
                    return null;
                }
            }
        }
        PropertySlot slot = scopes.slot(name);
        return slot == null ? null : slot.members.read(object);
    }

    /** The steps have judged an absent value as what stands for it: an empty optional number, or a primitive's zero. */
    private static boolean isUnchanged(@Nullable Object stored, @Nullable Object given, @Nullable JavaType type) {
        if (stored == given) {
            return true;
        }
        if (given == null) {
            return (Optionals.unwrapAny(stored) == null && !(stored instanceof Optional))
                    || (type != null
                            && type.isPrimitive()
                            && ClassUtil.defaultValue(type.getRawClass()).equals(stored));
        }
        return stored != null
                && (stored instanceof Number || ClassUtil.isJDKClass(stored.getClass()))
                && stored.equals(given);
    }
}
