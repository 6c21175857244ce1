package dev.isoform.hydrate.internal.binding;

import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.internal.context.Binding;
import dev.isoform.hydrate.internal.context.ValueScope;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;

/** A type argument that a patched object does not show. Any guess would put a value of the wrong class in it. */
record UnknownTypeBinding(JavaType type) implements Binding {
    @Override
    public Object read(Object data, @Nullable Object existing, ValueScope scope) {
        throw new IllegalStateException(scope.path()
                + ": its type is a type argument of the patched object, which contains no value to tell it by."
                + " Pass the type: patch(target, changes, new TypeReference<…>() {})");
    }

    @Override
    public Property.Kind kind() {
        return Property.Kind.ANY;
    }
}
