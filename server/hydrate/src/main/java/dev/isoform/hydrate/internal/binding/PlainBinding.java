package dev.isoform.hydrate.internal.binding;

import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.internal.context.Binding;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.data.DataKeys;
import dev.isoform.hydrate.internal.data.DottedKeys;
import dev.isoform.hydrate.internal.step.Pipeline;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;

/** A property of type {@code Object}: it takes a copy of the data as it is. */
final class PlainBinding implements Binding {
    private final JavaType type;
    private final Binding lists;
    private final Binding maps;
    private final BindingFactory bindings;

    PlainBinding(BindingFactory bindings, JavaType type) {
        this.bindings = bindings;
        this.type = type;
        Pipeline content = new Pipeline(this, List.of(), null);
        this.lists = new ListBinding(type, content, run -> new ArrayList<>(), false, NullItems.KEPT);
        this.maps = new MapBinding(type, this, content, run -> new LinkedHashMap<>(), NullItems.KEPT);
    }

    @Override
    public @Nullable Object read(Object data, @Nullable Object existing, ValueScope scope) {
        if (data instanceof Collection || (data instanceof DottedKeys dotted && DataKeys.indexed(dotted) != null)) {
            return lists.read(data, existing, scope);
        }
        if (data instanceof Map) {
            return maps.read(data, existing, scope);
        }
        if (!DataKeys.isScalar(data)) {
            verify(data, scope);
        }
        return data;
    }

    @Override
    public void verify(Object value, ValueScope scope) {
        bindings.checkAny(value, scope, true);
    }

    @Override
    public JavaType type() {
        return type;
    }

    @Override
    public Property.Kind kind() {
        return Property.Kind.ANY;
    }
}
