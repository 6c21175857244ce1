package dev.isoform.hydrate.internal.binding;

import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.internal.context.Binding;
import dev.isoform.hydrate.internal.context.BoundProperty;
import dev.isoform.hydrate.internal.context.Mark;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.data.DataKeys;
import dev.isoform.hydrate.internal.reflect.HibernateValues;
import dev.isoform.hydrate.internal.strategy.ReshapingStrategies;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;

/** A record or a bean, made by Jackson's creators and setters from values that have passed. */
final class BeanBinding implements Binding {
    private final BindingFactory bindings;
    private final JavaType type;
    private final BeanDeserializerBase deserializer;
    private final boolean positional;

    /** Worked out on first use, since a class may hold its own kind. */
    private volatile @Nullable ClassShape shape;

    BeanBinding(BindingFactory bindings, JavaType type, BeanDeserializerBase deserializer, boolean positional) {
        this.positional = positional;
        this.bindings = bindings;
        this.type = type;
        this.deserializer = deserializer;
    }

    @Override
    public @Nullable Object read(Object data, @Nullable Object existing, ValueScope scope) {
        Object entity = existing == null ? null : HibernateValues.unproxy(existing);
        if (entity != existing) {
            Object changed = read(data, entity, scope);
            return changed == entity ? existing : changed;
        }
        if (data instanceof Map<?, ?> map) {
            ClassShape actual = existing == null ? shape() : shapeOf(existing);
            if (existing == null ? actual.construction.byProperties() : !actual.slots.isEmpty()) {
                return new ObjectFrame(actual, scope, existing).read(map);
            }
        } else if (type.getRawClass().isInstance(data)) {
            verify(data, scope);
            return data;
        } else if (!DataKeys.isPlain(data)) {
            Object plain = scope.context.extract(data, scope);
            return plain == null || !DataKeys.isPlain(plain) ? scope.fail("object") : read(plain, existing, scope);
        } else if (positional) {
            return unpack(data, scope);
        }
        return readByJackson(data, scope);
    }

    /** For a creator that takes the data whole, and for object ids. The rules then run on what it made. */
    private @Nullable Object readByJackson(Object data, ValueScope scope) {
        int before = scope.context.findings.count();
        shape().creators.check(data, scope);
        Object value = scope.context.findings.count() > before
                ? Mark.FAILED
                : new JacksonBinding(bindings, type, deserializer, null).deserialize(data, null, scope);
        if (value == Mark.FAILED && holdsSecret(new HashSet<>())) {
            scope.context.findings.conceal(data);
        } else if (value != null && value != Mark.FAILED) {
            verify(value, scope, data instanceof Map);
        }
        return scope.settle(value, before);
    }

    private @Nullable Object unpack(Object data, ValueScope scope) {
        List<String> names = shape().slots.stream().map(slot -> slot.name).toList();
        Object named = ReshapingStrategies.unpack(names).hydrate(data, scope.published());
        if (named instanceof Map<?, ?> map) {
            return new ObjectFrame(shape(), scope, null).read(map);
        }
        return named == Mark.FAILED ? named : scope.fail("array");
    }

    @Override
    public void verify(Object value, ValueScope scope) {
        verify(value, scope, false);
    }

    /** Checks a finished object. {@code keyed} says that its data had keys, even if the class takes the data whole. */
    void verify(Object value, ValueScope scope, boolean keyed) {
        if (scope.context.firstCheck(value)) {
            ClassShape actual = shapeOf(value);
            new ObjectFrame(actual, scope, value).verify(value, keyed || actual.construction.byProperties());
        }
    }

    private ClassShape shapeOf(Object value) {
        ClassShape subclass =
                type.hasRawClass(value.getClass()) ? null : ClassShape.of(bindings.exactly(type, value.getClass()));
        return subclass == null ? shape() : subclass;
    }

    @Override
    public @Nullable BoundProperty property(String name) {
        return shape().slot(name);
    }

    @Override
    public boolean isMadeFromProperties() {
        return shape().construction.byProperties();
    }

    @Override
    public boolean holdsSecret(Set<Binding> seen) {
        return seen.add(this)
                && shape().slots.stream()
                        .anyMatch(slot -> slot.secret || slot.pipeline.core().holdsSecret(seen));
    }

    ClassShape shape() {
        ClassShape known = shape;
        return known == null ? workOutShape() : known;
    }

    private synchronized ClassShape workOutShape() {
        ClassShape known = shape;
        if (known == null) {
            known = new ClassShape(bindings, type, deserializer);
            shape = known;
        }
        return known;
    }

    /** All that rules can tell of an object is that it is there. */
    @Override
    public Object forRules(Object value) {
        return "object";
    }

    @Override
    public JavaType type() {
        return type;
    }

    @Override
    public Property.Kind kind() {
        return Property.Kind.OBJECT;
    }
}
