package dev.isoform.hydrate.internal.binding;

import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.internal.context.Binding;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.data.Scalar;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;

/** Text, numbers, booleans and dates, which are read exactly or not at all. */
record ScalarBinding(JavaType type, Scalar scalar, Property.Kind kind) implements Binding {
    @Override
    public @Nullable Object read(Object data, @Nullable Object existing, ValueScope scope) {
        if (kind != Property.Kind.TEXT && data instanceof String text && text.isBlank()) {
            return null;
        }
        Object value = scalar.reader().apply(data);
        if (value == Scalar.OUT_OF_RANGE) {
            return scope.fail("range");
        }
        return value == null ? scope.fail(scalar.rule(), Map.of("example", scalar.example())) : value;
    }
}
