package dev.isoform.hydrate.internal.binding;

import com.fasterxml.jackson.annotation.Nulls;
import dev.isoform.hydrate.internal.context.Mark;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.step.Pipeline;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;

/** Reads the items of a list or the values of a map, and treats null as {@code @JsonSetter(contentNulls)} says. */
record NullItems(@Nullable Nulls policy) {
    static final NullItems KEPT = new NullItems(null);

    static NullItems of(@Nullable BeanProperty property, DeserializationContext context) {
        return new NullItems(
                property == null
                        ? context.getConfig().getDefaultNullHandling().getContentNulls()
                        : property.getMetadata().getContentNulls());
    }

    /** Returns the item, even if it breaks constraints, or a mark. */
    @Nullable
    Object read(Pipeline content, @Nullable Object data, @Nullable Object existing, ValueScope scope) {
        if (data == null && policy == Nulls.FAIL) {
            return scope.fail("required");
        }
        if (data == null && policy == Nulls.SKIP) {
            return Mark.OMITTED;
        }
        if (data == null && policy == Nulls.AS_EMPTY) {
            return empty(content, scope);
        }
        return scope.orRejected(content.read(data, existing, scope));
    }

    /** Returns Jackson's empty value of a type, which its rules judge like any other. */
    private static @Nullable Object empty(Pipeline type, ValueScope scope) {
        DeserializationContext jackson = scope.context.jackson();
        Object empty =
                jackson.findContextualValueDeserializer(type.type(), null).getEmptyValue(jackson);
        type.keep(empty, scope);
        return empty;
    }
}
