package dev.isoform.hydrate.internal.jackson;

import dev.isoform.hydrate.internal.context.HydrationContext;
import dev.isoform.hydrate.internal.context.ValueScope;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.util.JsonGeneratorDelegate;

/** Stops Jackson at the hydrator's depth, which is also what ends a cycle. */
final class BoundedGenerator extends JsonGeneratorDelegate {
    private final ValueScope scope;

    BoundedGenerator(JsonGenerator target, ValueScope scope) {
        super(target, false);
        this.scope = scope;
    }

    @Override
    public JsonGenerator writeStartObject() {
        return writeStartObject(null, -1);
    }

    @Override
    public JsonGenerator writeStartObject(@Nullable Object value) {
        return writeStartObject(value, -1);
    }

    @Override
    public JsonGenerator writeStartObject(@Nullable Object value, int size) {
        open();
        return super.writeStartObject(value);
    }

    @Override
    public JsonGenerator writeStartArray() {
        return writeStartArray(null, -1);
    }

    @Override
    public JsonGenerator writeStartArray(@Nullable Object value) {
        return writeStartArray(value, -1);
    }

    @Override
    public JsonGenerator writeStartArray(@Nullable Object value, int size) {
        open();
        return super.writeStartArray(value);
    }

    @Override
    public JsonGenerator writeEndObject() {
        scope.context.nesting--;
        return super.writeEndObject();
    }

    @Override
    public JsonGenerator writeEndArray() {
        scope.context.nesting--;
        return super.writeEndArray();
    }

    /** For a serializer that writes a part of its value by the generator alone. */
    @Override
    public JsonGenerator writePOJO(@Nullable Object value) {
        if (value == null) {
            return writeNull();
        }
        Extraction.tokens(value, scope).serialize(this);
        return this;
    }

    private void open() {
        if (++scope.context.nesting > scope.context.maxDepth) {
            throw new HydrationContext.TooDeep(scope.path());
        }
    }
}
