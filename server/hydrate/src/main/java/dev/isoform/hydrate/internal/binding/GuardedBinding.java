package dev.isoform.hydrate.internal.binding;

import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.internal.context.Binding;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.data.LenientTypes;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;

/** One of the {@link LenientTypes}, which Jackson reads only from data that it would not have to bend. */
record GuardedBinding(JacksonBinding jackson, LenientTypes.Guard guard) implements Binding {
    @Override
    public @Nullable Object read(Object data, @Nullable Object existing, ValueScope scope) {
        return guard.accepts().test(data)
                ? jackson.read(data, existing, scope)
                : scope.fail(guard.rule(), Map.of("example", guard.example()));
    }

    @Override
    public JavaType type() {
        return jackson.type();
    }

    @Override
    public Property.Kind kind() {
        return jackson.kind();
    }
}
