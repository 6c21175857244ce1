package dev.isoform.hydrate.internal.binding;

import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.internal.context.Binding;
import dev.isoform.hydrate.internal.context.Mark;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.data.Optionals;
import dev.isoform.hydrate.internal.step.Pipeline;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;

/** An {@link Optional}, which is empty where any other type would be null. */
record OptionalBinding(JavaType type, Pipeline inner) implements Binding {
    @Override
    public Object read(Object data, @Nullable Object existing, ValueScope scope) {
        Object value = inner.read(Optionals.unwrap(data), Optionals.unwrap(existing), scope);
        if (value == Mark.FAILED && scope.rejected != null) {
            return scope.reject(Optional.of(scope.rejected));
        }
        return value instanceof Mark ? value : Optional.ofNullable(value);
    }

    @Override
    public void verify(Object value, ValueScope scope) {
        inner.keep(Optionals.unwrap(value), scope);
    }

    @Override
    public Object empty() {
        return Optional.empty();
    }

    @Override
    public @Nullable Object forRules(Object value) {
        Object held = Optionals.unwrap(value);
        return held == null ? null : inner.forRules(held);
    }

    @Override
    public Property.Kind kind() {
        return inner.kind();
    }

    @Override
    public @Nullable Binding content() {
        return inner.content();
    }

    @Override
    public Binding core() {
        return inner.core();
    }
}
