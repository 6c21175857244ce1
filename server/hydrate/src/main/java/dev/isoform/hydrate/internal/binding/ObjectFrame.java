package dev.isoform.hydrate.internal.binding;

import com.fasterxml.jackson.annotation.Nulls;
import dev.isoform.hydrate.internal.context.BoundProperty;
import dev.isoform.hydrate.internal.context.EnclosingObject;
import dev.isoform.hydrate.internal.context.FormSave;
import dev.isoform.hydrate.internal.context.Mark;
import dev.isoform.hydrate.internal.context.ProblemCollector;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.data.DataKeys;
import dev.isoform.hydrate.internal.data.DottedKeys;
import dev.isoform.hydrate.internal.reflect.HibernateValues;
import dev.isoform.hydrate.internal.step.FormRuleStep;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.util.ClassUtil;

/** One object while it is read: its keys are sorted, its values converted and checked, and only then is it made. */
final class ObjectFrame implements EnclosingObject {
    final ClassShape shape;
    final ValueScope scope;

    /** What a patch merges into. */
    final @Nullable Object existing;

    /** The existing object, or a new bean with only its defaults. Null until a record is made. */
    @Nullable
    Object instance;

    /** By slot: the data, with null for an absent key. */
    private final @Nullable Object[] given;

    /** By slot: the converted value, or the kept one where the key is absent. */
    final @Nullable Object[] values;

    /** The values for a catch-all setter. */
    Map<String, @Nullable Object> others = Map.of();

    /** By slot: where the value is. */
    private final ValueScope[] scopes;

    private Map<?, ?> data = Map.of();
    private int converted;

    ObjectFrame(ClassShape shape, ValueScope scope, @Nullable Object existing) {
        this.shape = shape;
        this.scope = scope;
        this.existing = existing;
        this.instance = existing;
        this.given = new Object[shape.slots.size()];
        this.values = new Object[given.length];
        this.scopes = new ValueScope[given.length];
    }

    Object read(Map<?, ?> entries) {
        ProblemCollector findings = scope.context.findings;
        int before = findings.count();
        int writes = scope.context.pendingWrites();
        data = entries;
        ObjectFactory factory = new ObjectFactory(this);
        if (existing != null) {
            scope.context.firstCheck(existing);
        } else if (!factory.begin()) {
            return Mark.FAILED;
        }
        entries.forEach((key, value) -> sort(String.valueOf(key), value));
        List<ProblemCollector.Finding> ofKeys = findings.count() == before ? List.of() : findings.takeSince(before);
        convertAndCheck();
        findings.addAll(ofKeys);
        if (findings.count() == before && !shape.checker.hasWork(scope.context.groups) && shape.defaulted.isEmpty()) {
            return factory.finish();
        }
        return new ObjectCompletion(this, factory, before, writes).complete();
    }

    /** Checks an object that exists. {@code keyed} says whether its data has keys. */
    void verify(Object object, boolean keyed) {
        int before = scope.context.findings.count();
        convertAndCheck();
        if (shape.checker.hasWork(scope.context.groups)) {
            shape.checker.check(object, this, keyed, before, false);
        }
    }

    /** Returns the frame of a patch that changes nothing, as far as the old values can be read. */
    ObjectFrame unchanged() {
        ObjectFrame same = new ObjectFrame(shape, scope, existing);
        for (PropertySlot slot : shape.slots) {
            boolean readable = slot.members.isReadable();
            same.scopes[slot.index] = scopes[slot.index];
            same.given[slot.index] = readable ? null : given[slot.index];
            same.values[slot.index] =
                    readable ? slot.members.read(Objects.requireNonNull(existing)) : values[slot.index];
        }
        return same;
    }

    ValueScope scopeOf(PropertySlot slot) {
        return scopes[slot.index];
    }

    /** A property's converted or kept value, even if it breaks constraints; a mark if there is none. */
    @Nullable
    Object valueOf(PropertySlot slot) {
        return scopes[slot.index].orRejected(values[slot.index]);
    }

    boolean hasFailed(PropertySlot slot) {
        return values[slot.index] == Mark.FAILED;
    }

    boolean isGiven(PropertySlot slot) {
        return given[slot.index] != null;
    }

    private void sort(String key, @Nullable Object value) {
        PropertySlot slot = shape.slot(key);
        if (slot != null) {
            if (admits(slot, key) && !(value == null && slot.nulls == Nulls.SKIP)) {
                give(slot, "", value);
            }
        } else if ((slot = shape.slot(DataKeys.head(key))) != null) {
            if (admits(slot, key)) {
                give(slot, DataKeys.tail(key), value);
            }
        } else if ((slot = shape.unwrapping(key)) != null) {
            if (admits(slot, key)) {
                give(slot, Objects.requireNonNull(slot.unwrapper).reverse(key), value);
            }
        } else if (!confirms(key)) {
            sortOther(key, value);
        }
    }

    private boolean admits(PropertySlot slot, String key) {
        if (slot.takesData(scope.context.view)) {
            return true;
        }
        if (slot.gate != PropertySlot.Gate.IGNORED) {
            passOver(key);
        }
        return false;
    }

    private void give(PropertySlot slot, String within, @Nullable Object value) {
        Object old = given[slot.index];
        if (old == null && within.isEmpty()) {
            given[slot.index] = value == null ? Mark.NULL : value;
            return;
        }
        DottedKeys joined = DottedKeys.join(old, within, value);
        if (joined == null) {
            scope.property(slot, this).fail("duplicate");
        } else {
            given[slot.index] = joined;
        }
    }

    private boolean confirms(String key) {
        PropertySlot slot = key.endsWith(FormRuleStep.CONFIRMATION)
                ? shape.slot(key.substring(0, key.length() - FormRuleStep.CONFIRMATION.length()))
                : null;
        return slot != null && slot.pipeline.steps.stream().anyMatch(step -> step.portable.contains("confirmed"));
    }

    private void sortOther(String key, @Nullable Object value) {
        PropertySlot.Gate gate = shape.gate(key);
        if (gate == PropertySlot.Gate.OPEN && shape.others != null) {
            if (shape.otherKeys != null) {
                shape.otherKeys.verify(key, scope.inner(key));
            }
            Object read = shape.others.read(value, null, scope.inner(key));
            if (!(read instanceof Mark)) {
                others = others.isEmpty() ? new LinkedHashMap<>() : others;
                others.put(key, read);
            }
        } else if (gate != PropertySlot.Gate.IGNORED) {
            passOver(key);
        }
    }

    private void passOver(String key) {
        if (shape.strict) {
            scope.inner(key).fail("unknown");
        } else {
            scope.context.ignored.add(scope.inner(key).path());
        }
    }

    /** Holds each property's problems of type back until its rules have their turn, so that all come in order. */
    private void convertAndCheck() {
        ProblemCollector findings = scope.context.findings;
        List<List<ProblemCollector.Finding>> held = null;
        boolean delegates = shape.checker.delegatesAt(scope);
        int before = findings.count();
        for (; converted < scopes.length; converted++) {
            PropertySlot slot = shape.slots.get(converted);
            scopes[converted] = scope.property(slot, this);
            if (delegates) {
                shape.checker.markDelegated(slot, scope, scopes[converted]);
            }
            values[converted] = convert(slot, scopes[converted]);
            if (findings.count() > before) {
                held = held == null ? new ArrayList<>(Collections.nCopies(scopes.length, List.of())) : held;
                held.set(converted, findings.takeSince(before));
            }
        }
        for (int i = 0; i < scopes.length; i++) {
            PropertySlot slot = shape.slots.get(i);
            if (held != null) {
                findings.addAll(held.get(i));
            }
            check(slot, scopes[i]);
        }
    }

    private @Nullable Object convert(PropertySlot slot, ValueScope at) {
        if (given[slot.index] == null && existing == null && slot.takesData(scope.context.view)) {
            given[slot.index] = slot.unwrapper == null ? slot.defaultText : Map.of();
        }
        Object raw = given[slot.index];
        if (raw == Mark.NULL && slot.nulls == Nulls.FAIL) {
            return at.fail("required");
        }
        if (raw == Mark.NULL && slot.nulls == Nulls.AS_EMPTY) {
            return slot.property.getNullValueProvider().getNullValue(scope.context.jackson());
        }
        if (raw != null) {
            Object old = mergedInto(slot, at);
            Object value = slot.pipeline.convert(raw == Mark.NULL ? null : raw, old, at);
            if (value != Mark.OMITTED) {
                return value;
            }
        }
        return omit(slot, at);
    }

    /** The value that a property's data is added to. A form sends what the value is to be, so no annotation counts there. */
    private @Nullable Object mergedInto(PropertySlot slot, ValueScope at) {
        boolean annotated = (slot.merges || slot.replaces) && FormSave.of(scope.context) == null;
        at.appends = annotated && slot.merges;
        Object owner = !annotated ? existing : slot.merges ? instance : null;
        return owner == null ? null : slot.members.read(owner);
    }

    private @Nullable Object omit(PropertySlot slot, ValueScope at) {
        given[slot.index] = null;
        at.given = false;
        return instance == null ? null : slot.members.read(instance);
    }

    private void check(PropertySlot slot, ValueScope at) {
        Object value = values[slot.index];
        if (isGiven(slot)) {
            if (slot.pipeline.check(value, given[slot.index], at) == Mark.OMITTED) {
                values[slot.index] = omit(slot, at);
            }
        } else if (slot.isIn(scope.context.view)
                && !awaitsDefault(slot)
                && (existing == null || !HibernateValues.isUnloaded(value))) {
            checkKept(slot, value, at);
        }
    }

    /** Whether a property has no value yet, and gets one when its builder is finished. */
    boolean awaitsDefault(PropertySlot slot) {
        return !isGiven(slot) && existing == null && shape.defaulted.contains(slot);
    }

    /** Runs the steps of the properties that a builder has given their defaults. */
    void checkDefaults(Object made) {
        for (PropertySlot slot : shape.defaulted) {
            if (awaitsDefault(slot) && slot.isIn(scope.context.view)) {
                values[slot.index] = slot.members.read(made);
                slot.pipeline.keep(values[slot.index], scopes[slot.index]);
            }
        }
    }

    /** An absent primitive has to pass twice: as nothing, for {@code required}, and as the zero that it will be. */
    private void checkKept(PropertySlot slot, @Nullable Object value, ValueScope at) {
        Object zero = slot.pipeline.primitive && existing == null
                ? ClassUtil.defaultValue(slot.pipeline.type().getRawClass())
                : null;
        if (zero == null || (value != null && !value.equals(zero))) {
            slot.pipeline.keep(value, at);
            return;
        }
        int before = scope.context.findings.count();
        slot.pipeline.keep(null, at);
        if (scope.context.findings.count() > before) {
            return;
        }
        if (shape.requiresPrimitives
                && slot.takesData(scope.context.view)
                && slot.property.getInjectionDefinition() == null) {
            at.fail("required");
        } else {
            at.given = false;
            slot.pipeline.keep(zero, at);
        }
    }

    @Override
    public ValueScope scope() {
        return scope;
    }

    @Override
    public @Nullable Object existing() {
        return existing;
    }

    @Override
    public @Nullable Object instance() {
        return instance;
    }

    @Override
    public @Nullable BoundProperty property(String name) {
        return shape.slot(name);
    }

    @Override
    public @Nullable Object sibling(String name) {
        PropertySlot slot = shape.slot(name);
        Object value = slot == null ? data.get(name) : slot.index < converted ? values[slot.index] : given[slot.index];
        return value instanceof Mark ? null : value;
    }

    @Override
    public @Nullable Object sent(String name) {
        PropertySlot slot = shape.slot(name);
        Object value = slot == null ? data.get(name) : given[slot.index];
        return value instanceof Mark ? null : value;
    }

    @Override
    public boolean has(String name) {
        PropertySlot slot = shape.slot(name);
        return slot == null ? data.containsKey(name) : isGiven(slot) || (existing != null && sibling(name) != null);
    }
}
