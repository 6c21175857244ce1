package dev.isoform.hydrate.internal.binding;

import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.internal.context.Binding;
import dev.isoform.hydrate.internal.context.Bindings;
import dev.isoform.hydrate.internal.context.Kinds;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.data.Optionals;
import dev.isoform.internal.compile.rule.JavaValues;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;

/** Tells rules what a value is that the application's own code has made. It reads no data. */
record FinishedValueBinding(JavaType type, Property.Kind kind) implements Binding {
    static Binding of(Bindings bindings, JavaType type) {
        JavaType held = type.hasRawClass(Optional.class) ? type.containedTypeOrUnknown(0) : type;
        if (type.isEnumType()) {
            return bindings.of(type).core();
        }
        Property.Kind kind = held.isMapLikeType()
                ? Property.Kind.MAP
                : held.isContainerType()
                        ? Property.Kind.LIST
                        : held.isJavaLangObject() ? Property.Kind.ANY : Kinds.of(held.getRawClass());
        return new FinishedValueBinding(type, kind);
    }

    @Override
    public Object read(Object data, @Nullable Object existing, ValueScope scope) {
        return data;
    }

    @Override
    public @Nullable Object forRules(Object value) {
        return JavaValues.in(Optionals.unwrapAny(value));
    }
}
