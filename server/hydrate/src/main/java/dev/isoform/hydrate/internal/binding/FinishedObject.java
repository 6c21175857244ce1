package dev.isoform.hydrate.internal.binding;

import dev.isoform.hydrate.internal.context.BoundProperty;
import dev.isoform.hydrate.internal.context.EnclosingObject;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.reflect.PropertyMembers;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** An object that was not read key by key, as the rules on its fields see it. */
record FinishedObject(Object existing, ValueScope scope) implements EnclosingObject {
    @Override
    public Object instance() {
        return existing;
    }

    @Override
    public @Nullable BoundProperty property(String name) {
        return null;
    }

    @Override
    public @Nullable Object sibling(String name) {
        Field field = PropertyMembers.field(existing.getClass(), name);
        return field != null && field.trySetAccessible() ? PropertyMembers.get(field, existing) : null;
    }

    @Override
    public @Nullable Object sent(String name) {
        return sibling(name);
    }

    @Override
    public boolean has(String name) {
        return sibling(name) != null;
    }
}
