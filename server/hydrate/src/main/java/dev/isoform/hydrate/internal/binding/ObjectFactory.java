package dev.isoform.hydrate.internal.binding;

import com.fasterxml.jackson.annotation.Nulls;
import dev.isoform.hydrate.Scope;
import dev.isoform.hydrate.internal.context.FormSave;
import dev.isoform.hydrate.internal.context.Mark;
import dev.isoform.hydrate.internal.context.PendingWrites;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.data.DataKeys;
import dev.isoform.hydrate.internal.jackson.Construction;
import dev.isoform.hydrate.internal.step.Step;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.impl.MergingSettableBeanProperty;
import tools.jackson.databind.deser.impl.SetterlessProperty;
import tools.jackson.databind.exc.InvalidDefinitionException;

/** Makes the object of a {@link ObjectFrame}, or plans the changes to the existing one. */
record ObjectFactory(ObjectFrame frame) {
    /** What Lombok's {@code @NonNull} throws. The annotation itself cannot be seen at run time. */
    private static final Pattern LOMBOK_NULL = Pattern.compile("(\\S+) is marked (?:non-null|@NonNull) but is null");

    /** Makes a bean early, for its defaults and for {@link Scope#parent}. False if its constructor refuses. */
    boolean begin() {
        Construction construction = frame.shape.construction;
        if (construction.isBean()) {
            Object bean = guard(frame.scope, () -> construction.create(this::jackson, new Object[0]));
            frame.instance = bean == Mark.FAILED ? null : bean;
            return bean != Mark.FAILED;
        }
        return true;
    }

    Object finish() {
        Object existing = frame.existing;
        if (existing == null) {
            return make();
        }
        if (!changesInPlace()) {
            return remake(existing);
        }
        for (PropertySlot slot : frame.shape.slots) {
            Object value = frame.values[slot.index];
            if (frame.isGiven(slot) && (value == null || value != slot.members.read(existing))) {
                write(touched(slot, existing), () -> change(slot, existing));
            }
        }
        frame.others.forEach((key, value) -> write(List.of(existing), () -> setOther(existing, key, value)));
        return existing;
    }

    private void change(PropertySlot slot, Object existing) {
        if (FormSave.of(frame.scope.context) == null) {
            set(slot, existing);
        } else {
            Associations.set(slot, existing, value(slot), () -> set(slot, existing));
            Associations.link(slot, existing, value(slot));
        }
    }

    boolean changesInPlace() {
        return frame.shape.construction.isMutable()
                && frame.shape.slots.stream()
                        .filter(frame::isGiven)
                        .allMatch(slot -> Construction.hasSetter(slot.property));
    }

    /** Makes the object that takes the place of one which cannot be changed, with the state that is no property. */
    private Object remake(Object existing) {
        Object trial = make();
        if (trial.getClass() != existing.getClass()) {
            return trial;
        }
        UnboundFields unbound = new UnboundFields(existing.getClass(), frame.shape.slots);
        if (!unbound.differ(existing, trial)) {
            return trial;
        }

        int before = frame.scope.context.findings.count();
        Object control = new ObjectFactory(frame.unchanged()).make();
        frame.scope.context.findings.takeSince(before);
        Object made = make();
        return made == Mark.FAILED
                ? made
                : guard(
                        frame.scope,
                        () -> unbound.keep(
                                existing, trial, made.getClass().isInstance(control) ? control : null, made));
    }

    private Object make() {
        Construction construction = frame.shape.construction;
        Object existing = frame.existing;
        Object target = existing == null ? frame.instance : null;
        if (target == null) {
            target = guard(frame.scope, () -> construction.create(this::jackson, arguments()));
        }
        if (target == Mark.FAILED) {
            return target;
        }
        int before = frame.scope.context.findings.count();
        for (PropertySlot slot : frame.shape.slots) {
            if (slot.argument >= 0) {
                linkBack(slot, target);
            } else if (frame.isGiven(slot) || (existing != null && frame.values[slot.index] != null)) {
                target = set(slot, target);
            }
        }
        if (!frame.others.isEmpty() && construction.anyArgument() < 0) {
            for (Map.Entry<String, @Nullable Object> other : frame.others.entrySet()) {
                setOther(target, other.getKey(), other.getValue());
            }
        }
        if (frame.scope.context.findings.count() > before) {
            return Mark.FAILED;
        }
        Object filled = target;
        Object made = construction.needsFinishing()
                ? guard(frame.scope, () -> construction.finish(jackson(), filled))
                : filled;
        if (made != Mark.FAILED && FormSave.of(frame.scope.context) != null) {
            frame.shape.slots.forEach(slot -> Associations.link(slot, made, frame.valueOf(slot)));
        }
        return made;
    }

    private @Nullable Object[] arguments() {
        Construction construction = frame.shape.construction;
        @Nullable Object[] arguments = new Object[construction.arity()];
        for (PropertySlot slot : frame.shape.slots) {
            if (slot.argument >= 0) {
                arguments[slot.argument] = argument(slot);
            }
        }
        if (construction.anyArgument() >= 0) {
            Map<String, @Nullable Object> others = new LinkedHashMap<>(construction.othersOf(frame.existing));
            others.putAll(frame.others);
            arguments[construction.anyArgument()] = others;
        }
        return arguments;
    }

    private @Nullable Object argument(PropertySlot slot) {
        if (frame.existing != null && !frame.isGiven(slot) && !slot.members.isReadable()) {
            throw new IllegalStateException("a patch cannot keep " + slot.name + " of "
                    + frame.existing.getClass().getName() + "; give it a getter or a field of that name");
        }
        Object value = value(slot);
        if (value != null || frame.isGiven(slot)) {
            return value;
        }
        return Construction.absent(slot.property, jackson());
    }

    private @Nullable Object value(PropertySlot slot) {
        Object value = frame.valueOf(slot);
        return value == null && slot.nulls == Nulls.AS_EMPTY
                ? slot.property.getNullValueProvider().getNullValue(jackson())
                : value;
    }

    /** Gives the object to go on with, which a builder's method may change. */
    private Object set(PropertySlot slot, Object target) {
        // The merging is done, and Jackson's wrapper for it would pass over a null.
        SettableBeanProperty property =
                slot.property instanceof MergingSettableBeanProperty merging ? merging.getDelegate() : slot.property;
        try {
            if (!(property instanceof SetterlessProperty)) {
                return property.setAndReturn(jackson(), target, value(slot));
            }
            Object held = slot.members.read(target);
            if (held != value(slot) && !Associations.refill(held, value(slot))) {
                frame.scope.property(slot, frame).fail("invalid");
            }
            return target;
        } catch (RuntimeException e) {
            refuse(e, frame.scope.property(slot, frame));
            return target;
        }
    }

    private void setOther(Object target, String key, @Nullable Object value) {
        guard(frame.scope.inner(key), () -> {
            Objects.requireNonNull(frame.shape.construction.anySetter()).set(jackson(), target, key, value);
            return target;
        });
    }

    /** Jackson's setters link a child back to its parent; a creator's children are linked here. */
    private void linkBack(PropertySlot slot, Object parent) {
        String reference = slot.property.getManagedReferenceName();
        if (reference != null) {
            SettableBeanProperty back = slot.property.getValueDeserializer().findBackReference(reference);
            List<?> children = children(slot);
            write(children, () -> children.forEach(child -> back.set(jackson(), child, parent)));
        }
    }

    private List<Object> touched(PropertySlot slot, Object existing) {
        List<Object> touched = new ArrayList<>(List.of(existing));
        if (slot.property.getManagedReferenceName() != null) {
            touched.addAll(children(slot));
        }
        return touched;
    }

    private List<?> children(PropertySlot slot) {
        Object value = frame.valueOf(slot);
        Collection<?> items =
                value instanceof Map<?, ?> map ? map.values() : value == null ? null : DataKeys.items(value);
        return (items == null ? Stream.ofNullable(value) : items.stream().filter(Objects::nonNull)).toList();
    }

    private void write(List<?> targets, Runnable action) {
        PendingWrites writes = frame.scope.context.writes;
        if (writes == null || frame.existing == null) {
            action.run();
        } else {
            writes.add(targets, action);
        }
    }

    private Object guard(ValueScope scope, Supplier<Object> action) {
        try {
            return action.get();
        } catch (InvalidDefinitionException e) {
            throw new IllegalStateException(e.getOriginalMessage(), e);
        } catch (RuntimeException e) {
            return refuse(e, scope);
        }
    }

    /** Whatever a constructor or a setter throws, it has refused the data. */
    private Mark refuse(RuntimeException thrown, ValueScope scope) {
        Throwable cause = thrown instanceof JacksonException ? thrown.getCause() : thrown;
        if (cause == null) {
            return scope.fail("invalid");
        }
        Matcher absent = LOMBOK_NULL.matcher(String.valueOf(cause.getMessage()));
        PropertySlot slot = absent.matches() ? frame.shape.checker.scopes.slot(absent.group(1)) : null;
        return slot == null ? Step.refuse(cause, scope) : frame.scopeOf(slot).fail("required");
    }

    private DeserializationContext jackson() {
        return frame.scope.context.jackson();
    }
}
