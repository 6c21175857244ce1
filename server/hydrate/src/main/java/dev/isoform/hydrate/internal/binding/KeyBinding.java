package dev.isoform.hydrate.internal.binding;

import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.internal.context.Binding;
import dev.isoform.hydrate.internal.context.Mark;
import dev.isoform.hydrate.internal.context.ValueScope;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;

/** A map's key that is no scalar or enum, which Jackson reads from its text. */
record KeyBinding(BindingFactory bindings, JavaType type, KeyDeserializer deserializer) implements Binding {
    @Override
    public @Nullable Object read(Object data, @Nullable Object existing, ValueScope scope) {
        Object key = convert(data, scope);
        if (key != null && key != Mark.FAILED) {
            verify(key, scope);
        }
        return key;
    }

    @Override
    public void verify(Object value, ValueScope scope) {
        bindings.checkAny(value, scope, false);
    }

    private @Nullable Object convert(Object data, ValueScope scope) {
        if (!(data instanceof String) && type.getRawClass().isInstance(data)) {
            return data;
        }
        try {
            return deserializer.deserializeKey(data.toString(), scope.context.jackson());
        } catch (JacksonException | IllegalArgumentException e) {
            return scope.fail("invalid");
        }
    }

    @Override
    public Property.Kind kind() {
        return Property.Kind.OTHER;
    }
}
