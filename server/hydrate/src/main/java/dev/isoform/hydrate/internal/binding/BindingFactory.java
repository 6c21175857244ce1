package dev.isoform.hydrate.internal.binding;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.internal.context.Binding;
import dev.isoform.hydrate.internal.context.Bindings;
import dev.isoform.hydrate.internal.context.HydrationContext;
import dev.isoform.hydrate.internal.context.Kinds;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.data.DatePattern;
import dev.isoform.hydrate.internal.data.Scalar;
import dev.isoform.hydrate.internal.jackson.Extraction;
import dev.isoform.hydrate.internal.jackson.Mappers;
import dev.isoform.hydrate.internal.reflect.PropertyMembers;
import dev.isoform.hydrate.internal.step.HydratorSettings;
import dev.isoform.hydrate.internal.step.Pipeline;
import dev.isoform.hydrate.internal.step.StepCompiler;
import dev.isoform.hydrate.internal.step.StepDeclaration;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.std.ContainerDeserializerBase;
import tools.jackson.databind.deser.std.StdConvertingDeserializer;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.node.NullNode;

/** Chooses the binding for each type, from what Jackson would do with it, and remembers it. */
public final class BindingFactory implements Bindings {
    public final HydratorSettings settings;
    private final JsonMapper mapper;
    private final ObjectReader reader;
    private final Map<Type, Binding> roots = new ConcurrentHashMap<>();
    private final Map<Class<?>, Binding> exact = new ConcurrentHashMap<>();

    public BindingFactory(HydratorSettings settings, Consumer<JsonMapper.Builder> jackson) {
        this.settings = settings;
        this.mapper = Mappers.create(settings, jackson, new HydratingDeserializer.Modifier());
        this.reader = mapper.reader();
    }

    /** Starts one call of the hydrator. */
    public HydrationContext newCall(@Nullable Class<?> view, List<Object> contexts) {
        return new HydrationContext(this, settings.wording(), settings.maxDepth(), settings.clock(), view, contexts);
    }

    @Override
    public JsonMapper mapper() {
        return mapper;
    }

    @Override
    public @Nullable Object extract(@Nullable Object value, ValueScope scope) {
        return Extraction.plain(value, scope);
    }

    @Override
    public DeserializationContext context(@Nullable Class<?> view) {
        ObjectReader viewing = view == null ? reader : reader.withView(view);
        try (JsonParser parser = viewing.treeAsTokens(NullNode.getInstance())) {
            return (DeserializationContext) parser.objectReadContext();
        }
    }

    @Override
    public Binding of(Type type) {
        return remembered(roots, type, true);
    }

    @Override
    public Binding exactly(Class<?> type) {
        return remembered(exact, type, false);
    }

    private <K extends Type> Binding remembered(Map<K, Binding> known, K key, boolean subtypes) {
        Binding binding = known.get(key);
        if (binding == null) {
            DeserializationContext context = context(null);
            JavaType type = mapper.constructType(key);
            try {
                ValueDeserializer<?> deserializer = context.findContextualValueDeserializer(type, null);
                binding = choose(
                        type, deserializer, subtypes ? context.findTypeDeserializer(type) : null, null, null, context);
            } catch (InvalidDefinitionException e) {
                throw new IllegalStateException(type.toCanonical() + ": " + e.getOriginalMessage(), e);
            }
            known.putIfAbsent(key, binding);
        }
        return binding;
    }

    Binding property(SettableBeanProperty property, @Nullable AnnotatedType annotated, DeserializationContext context) {
        JavaType type = property.getType();
        ValueDeserializer<?> deserializer = property.hasValueDeserializer()
                ? property.getValueDeserializer()
                : context.findContextualValueDeserializer(type, property);
        return choose(type, deserializer, property.getValueTypeDeserializer(), property, annotated, context);
    }

    /** The binding of what a container holds, with the rules on its type argument. */
    Pipeline content(
            JavaType type,
            @Nullable ValueDeserializer<?> known,
            @Nullable BeanProperty property,
            @Nullable AnnotatedType annotated,
            DeserializationContext context) {
        ValueDeserializer<?> deserializer = known != null
                ? known
                : type.getValueHandler() instanceof ValueDeserializer<?> own
                        ? context.handleSecondaryContextualization(own, property, type)
                        : context.findContextualValueDeserializer(type, property);
        TypeDeserializer subtypes =
                type.getTypeHandler() instanceof TypeDeserializer own ? own : context.findTypeDeserializer(type);
        Binding binding = choose(type, deserializer, subtypes, property, annotated, context);
        String where = "the items of " + (property == null ? type.toCanonical() : property.getName());
        return new StepCompiler(settings, where).pipeline(binding, StepDeclaration.ofTypeUse(annotated));
    }

    Binding withClassSteps(Binding binding) {
        return withSteps(
                binding, StepDeclaration.ofClass(settings, binding.type().getRawClass()));
    }

    private Binding withSteps(Binding binding, List<StepDeclaration> declared) {
        String where = binding.type().getRawClass().getSimpleName();
        return declared.isEmpty() ? binding : new StepCompiler(settings, where).pipeline(binding, declared);
    }

    private Binding choose(
            JavaType type,
            ValueDeserializer<?> deserializer,
            @Nullable TypeDeserializer subtypes,
            @Nullable BeanProperty property,
            @Nullable AnnotatedType annotated,
            DeserializationContext context) {
        JacksonBinding jackson = new JacksonBinding(type, deserializer, subtypes);
        if (subtypes != null) {
            // The subtype that is chosen runs the checks that it inherits; a concrete base runs its own strategies.
            Binding whole = type.isAbstract() ? withClassSteps(jackson) : jackson;
            return whole instanceof Pipeline pipeline ? pipeline.withoutLateSteps() : whole;
        }
        if (deserializer instanceof HydratingDeserializer detour) {
            return detour.binding(this);
        }
        boolean standard = deserializer.getClass().getName().startsWith("tools.jackson.")
                && !(deserializer instanceof StdConvertingDeserializer);
        Binding own = standard ? standard(jackson, property, PropertyMembers.content(annotated), context) : null;
        return withClassSteps(own == null ? jackson : own);
    }

    /** Our own binding, where Jackson's would stop at the first problem or lose something. */
    private @Nullable Binding standard(
            JacksonBinding jackson,
            @Nullable BeanProperty property,
            @Nullable AnnotatedType annotated,
            DeserializationContext context) {
        JavaType type = jackson.type();
        Class<?> raw = type.getRawClass();
        JsonFormat.Value format = property == null
                ? context.getDefaultPropertyFormat(raw)
                : property.findPropertyFormat(context.getConfig(), raw);
        Scalar scalar = Scalar.of(raw, format);
        if (scalar != null) {
            boolean spelt = format.hasPattern() && DatePattern.supports(raw);
            return new ScalarBinding(type, scalar, spelt ? Property.Kind.OTHER : Kinds.of(raw));
        }
        if (raw == Object.class) {
            return new PlainBinding(type);
        }
        if (raw.isEnum()) {
            return new EnumBinding(jackson, newCall(null, List.of())::extract);
        }
        ValueDeserializer<?> held = jackson.deserializer() instanceof ContainerDeserializerBase<?> container
                ? container.getContentDeserializer()
                : null;
        Supplier<Pipeline> content = () -> content(type.getContentType(), held, property, annotated, context);
        if (raw == Optional.class) {
            return new OptionalBinding(type, content.get());
        }
        if (type.isMapLikeType()) {
            Function<HydrationContext, Map<Object, Object>> maker = maker(jackson, LinkedHashMap::new);
            return maker == null ? null : new MapBinding(type, keys(type, property, context), content.get(), maker);
        }
        Function<HydrationContext, Collection<Object>> maker = collectionMaker(jackson);
        Boolean single = format.getFeature(JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY);
        boolean wraps =
                single == null ? context.isEnabled(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY) : single;
        return maker == null ? null : new ListBinding(type, content.get(), maker, wraps);
    }

    private Binding keys(JavaType map, @Nullable BeanProperty property, DeserializationContext context) {
        JavaType type = map.getKeyType();
        Class<?> raw = type.getRawClass();
        boolean asValue = raw.isEnum() || raw == Object.class || Scalar.of(raw, JsonFormat.Value.empty()) != null;
        if (type.getValueHandler() instanceof KeyDeserializer own) {
            return new KeyBinding(type, own);
        }
        return asValue ? of(type) : new KeyBinding(type, context.findKeyDeserializer(type, property));
    }

    private static @Nullable Function<HydrationContext, Collection<Object>> collectionMaker(JacksonBinding jackson) {
        JavaType type = jackson.type();
        if (type.isArrayType()) {
            boolean text = type.hasRawClass(byte[].class) || type.hasRawClass(char[].class);
            return text ? null : run -> new ArrayList<>();
        }
        if (type.hasRawClass(EnumSet.class)) {
            return run -> cast(jackson.deserializer().getEmptyValue(run.jackson()));
        }
        boolean set = type.isTypeOrSubTypeOf(Set.class);
        return type.isCollectionLikeType() ? maker(jackson, set ? LinkedHashSet::new : ArrayList::new) : null;
    }

    /** Makes the usual container, which keeps the data's order, if the type takes it; else Jackson's. */
    private static <C> @Nullable Function<HydrationContext, C> maker(JacksonBinding jackson, Supplier<C> usual) {
        if (jackson.type().getRawClass().isInstance(usual.get())) {
            return run -> usual.get();
        }
        ValueInstantiator instantiator =
                jackson.deserializer() instanceof ValueInstantiator.Gettable own ? own.getValueInstantiator() : null;
        return instantiator == null || !instantiator.canCreateUsingDefault()
                ? null
                : run -> cast(instantiator.createUsingDefault(run.jackson()));
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Only values of the content type are put in.
    private static <C> C cast(Object container) {
        return (C) container;
    }
}
