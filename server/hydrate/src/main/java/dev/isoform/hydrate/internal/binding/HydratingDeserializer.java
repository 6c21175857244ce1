package dev.isoform.hydrate.internal.binding;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.isoform.hydrate.internal.context.Binding;
import dev.isoform.hydrate.internal.context.HydrationContext;
import dev.isoform.hydrate.internal.context.Mark;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.data.DataKeys;
import dev.isoform.hydrate.internal.jackson.Construction;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.bean.BeanDeserializer;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.deser.bean.BuilderBasedDeserializer;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.util.NameTransformer;

/** Stands in for Jackson's deserializer of a record or bean, and hands the object's data to its {@link BeanBinding}. */
final class HydratingDeserializer extends DelegatingDeserializer {
    /** Stops Jackson once the problems are reported. */
    static final class Refused extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Refused() {
            super(null, null, false, false);
        }
    }

    /** Whether the data is a list of the properties' values. */
    private final boolean positional;

    private volatile @Nullable Binding binding;

    HydratingDeserializer(ValueDeserializer<?> bean, boolean positional) {
        super(bean);
        this.positional = positional;
    }

    Binding binding(BindingFactory bindings) {
        Binding known = binding;
        if (known == null) {
            BeanDeserializerBase bean = (BeanDeserializerBase) _delegatee;
            known = bindings.withClassSteps(new BeanBinding(bindings, Construction.typeOf(bean), bean, positional));
            binding = known;
        }
        return known;
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {

        JacksonBinding.ReadRequest request =
                (JacksonBinding.ReadRequest) context.getAttribute(JacksonBinding.ReadRequest.class);
        HydrationContext run = request.scope().context;
        ValueScope scope = request.scope().inner(pathWithin(request, parser));
        Binding target = binding(request.binding().bindings());
        Object existing = request.existing();
        boolean merges = request.binding().subtypes() != null
                && existing != null
                && target.type().hasRawClass(existing.getClass());
        Object data = context.readValue(parser, Object.class);
        int before = run.findings.count();
        Object value = data == null ? null : target.read(data, merges ? existing : null, scope);
        if (run.findings.count() > before) {
            if (request.binding().subtypes() != null
                    && request.binding().type().getRawClass().isInstance(scope.rejected)) {
                request.scope().rejected = scope.rejected;
            }
            throw new Refused();
        }
        return value instanceof Mark ? null : value;
    }

    private @Nullable String pathWithin(JacksonBinding.ReadRequest request, JsonParser parser) {
        TypeDeserializer subtypes = request.binding().subtypes();
        boolean nested = subtypes == null || subtypes.getTypeInclusion() == JsonTypeInfo.As.WRAPPER_OBJECT;
        String path = nested && parser.isExpectedStartObjectToken()
                ? DataKeys.path(parser.streamReadContext().getParent())
                : "";
        return path.isEmpty() ? null : withExternalKey(path, request);
    }

    /** For a type id that is beside its object, Jackson reads the two as an array, and the object's key is lost. */
    private String withExternalKey(String path, JacksonBinding.ReadRequest request) {
        if (!DataKeys.head(path).equals("1") || !(request.binding().deserializer() instanceof BeanDeserializerBase)) {
            return path;
        }
        Class<?> made = Construction.typeOf((BeanDeserializerBase) _delegatee).getRawClass();
        DeserializationContext context = request.scope().context.jackson();
        for (BeanPropertyDefinition property :
                context.introspectBeanDescription(request.binding().type()).findProperties()) {
            AnnotatedMember member = property.getPrimaryMember();
            JsonTypeInfo typing = member == null ? null : member.getAnnotation(JsonTypeInfo.class);
            if (typing != null
                    && typing.include() == JsonTypeInfo.As.EXTERNAL_PROPERTY
                    && property.getRawPrimaryType().isAssignableFrom(made)) {
                return property.getName() + path.substring(1);
            }
        }
        return path;
    }

    /** Leaves an unwrapped object among its owner's properties, where {@link ClassShape} finds it. */
    @Override
    public ValueDeserializer<Object> unwrappingDeserializer(DeserializationContext context, NameTransformer names) {
        return this;
    }

    @Override
    protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> bean) {
        boolean byName = bean instanceof BeanDeserializer || bean instanceof BuilderBasedDeserializer;
        return byName ? new HydratingDeserializer(bean, false) : new HydratingDeserializer(_delegatee, true);
    }

    /** Puts one of these in place of each deserializer of a record or bean. */
    static final class Modifier extends ValueDeserializerModifier {
        private static final long serialVersionUID = 1L;

        @Override
        public ValueDeserializer<?> modifyDeserializer(
                DeserializationConfig config, BeanDescription.Supplier description, ValueDeserializer<?> deserializer) {
            return deserializer instanceof BeanDeserializerBase
                    ? new HydratingDeserializer(deserializer, false)
                    : deserializer;
        }
    }
}
