package dev.isoform.hydrate.internal.binding;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.internal.context.Binding;
import dev.isoform.hydrate.internal.context.HydrationContext;
import dev.isoform.hydrate.internal.context.Mark;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.data.DataKeys;
import dev.isoform.hydrate.internal.data.SubtypeData;
import dev.isoform.hydrate.internal.jackson.Extraction;
import dev.isoform.hydrate.internal.step.Step;
import java.time.DateTimeException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.exc.InvalidTypeIdException;
import tools.jackson.databind.exc.ValueInstantiationException;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.jsontype.impl.AsDeductionTypeDeserializer;
import tools.jackson.databind.util.ClassUtil;

/**
 * Whatever Jackson reads as it is: subtypes, types with a deserializer of their own, and the JDK's rarer classes. The
 * objects that Jackson meets inside come back through {@link HydratingDeserializer}, so their rules run as anywhere else.
 */
record JacksonBinding(
        BindingFactory bindings,
        JavaType type,
        ValueDeserializer<?> deserializer,
        @Nullable TypeDeserializer subtypes) implements Binding {

    /** What Jackson has been sent to read. */
    record ReadRequest(
            JacksonBinding binding,
            ValueScope scope,
            @Nullable Object existing) {}

    @Override
    public @Nullable Object read(Object data, @Nullable Object existing, ValueScope scope) {
        if (!DataKeys.isPlain(data) && type.getRawClass().isInstance(data)) {
            verify(data, scope);
            return data;
        }

        if (data instanceof SubtypeData chosen) {
            return bindings.exactly(type, chosen.type).read(data, chosen.merges ? existing : null, scope);
        }
        if (subtypes != null && existing != null && data instanceof Map<?, ?> map && keepsSubtype(subtypes, map)) {
            return bindings.exactly(type, existing.getClass()).read(data, existing, scope);
        }
        if (subtypes != null && namesClasses(subtypes)) {
            return scope.fail("type");
        }
        int before = scope.context.findings.count();
        Object value = deserialize(data, existing, scope);
        // A subtype that is a record or a bean has come back through its own binding.
        if (value != null
                && value != Mark.FAILED
                && (subtypes == null
                        || ClassUtil.isJDKClass(value.getClass())
                        || ClassShape.of(bindings.exactly(type, value.getClass())) == null)) {
            bindings.checkAny(value, scope, data instanceof Map);
        }
        return scope.settle(value, before);
    }

    /** Returns what Jackson makes of the data, unchecked. */
    @Nullable
    Object deserialize(Object data, @Nullable Object existing, ValueScope scope) {
        if (subtypes == null && ClassUtil.isJacksonStdImpl(deserializer) && "".equals(data)) {
            return null;
        }
        HydrationContext run = scope.context;
        Object outer = run.jackson().getAttribute(ReadRequest.class);
        int before = run.findings.count();
        run.jackson().setAttribute(ReadRequest.class, new ReadRequest(this, scope, existing));
        try {
            return parse(data, scope);
        } catch (JacksonException | HydratingDeserializer.Refused | IllegalArgumentException | DateTimeException e) {
            return run.findings.count() > before ? Mark.FAILED : explain(e, scope);
        } finally {
            run.jackson().setAttribute(ReadRequest.class, outer);
        }
    }

    private @Nullable Object parse(Object data, ValueScope scope) {
        DeserializationContext context = scope.context.jackson();

        try (JsonParser parser = Extraction.tokens(data, scope).asParserOnFirstToken(context)) {
            return subtypes == null
                    ? deserializer.deserialize(parser, context)
                    : deserializer.deserializeWithType(parser, context, subtypes);
        }
    }

    /** Jackson's own messages quote the data and speak of Java, so they are never shown. */
    private Mark explain(RuntimeException thrown, ValueScope scope) {
        if (thrown instanceof ValueInstantiationException && thrown.getCause() != null) {
            return Step.refuse(thrown.getCause(), scope);
        }
        if (thrown instanceof InvalidTypeIdException || subtypes instanceof AsDeductionTypeDeserializer) {
            return scope.fail("type");
        }
        if (thrown instanceof InvalidDefinitionException) {
            return scope.fail("ambiguous");
        }
        return scope.fail(subtypes != null || deserializer instanceof BeanDeserializerBase ? "object" : "invalid");
    }

    private static boolean keepsSubtype(TypeDeserializer subtypes, Map<?, ?> changes) {
        String key = subtypes.getPropertyName();
        return subtypes.getTypeInclusion() != JsonTypeInfo.As.WRAPPER_OBJECT
                && (key == null || !changes.containsKey(key));
    }

    private static boolean namesClasses(TypeDeserializer subtypes) {
        JsonTypeInfo.Id mechanism = subtypes.getTypeIdResolver() == null
                ? null
                : subtypes.getTypeIdResolver().getMechanism();
        return !(subtypes instanceof AsDeductionTypeDeserializer)
                && (mechanism == JsonTypeInfo.Id.CLASS || mechanism == JsonTypeInfo.Id.MINIMAL_CLASS);
    }

    @Override
    public void verify(Object value, ValueScope scope) {
        boolean open = subtypes != null || (type.isAbstract() && !ClassUtil.isJDKClass(type.getRawClass()));
        Binding actual = open && !(value instanceof JsonNode) ? bindings.exactly(type, value.getClass()) : null;
        if (actual != null && ClassShape.of(actual) != null) {
            actual.verify(value, scope);
        } else {
            bindings.checkAny(value, scope, false);
        }
    }

    @Override
    public Property.Kind kind() {
        boolean open = subtypes != null || type.isContainerType() || type.isTypeOrSubTypeOf(JsonNode.class);
        return open ? Property.Kind.ANY : Property.Kind.OTHER;
    }
}
