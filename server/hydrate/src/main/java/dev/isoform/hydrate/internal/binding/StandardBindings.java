package dev.isoform.hydrate.internal.binding;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.internal.constraint.ActiveGroups;
import dev.isoform.hydrate.internal.context.Binding;
import dev.isoform.hydrate.internal.context.HydrationContext;
import dev.isoform.hydrate.internal.context.Kinds;
import dev.isoform.hydrate.internal.data.DatePattern;
import dev.isoform.hydrate.internal.data.LenientTypes;
import dev.isoform.hydrate.internal.data.Scalar;
import dev.isoform.hydrate.internal.reflect.TypeArgument;
import dev.isoform.hydrate.internal.step.Pipeline;
import dev.isoform.hydrate.internal.step.StepDeclaration;
import java.lang.reflect.AnnotatedType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.std.ContainerDeserializerBase;

/** The bindings of the JDK's own scalars and containers, and of enums. */
record StandardBindings(BindingFactory bindings) {
    /** Our own binding, where Jackson's would stop at the first problem or lose something. */
    @Nullable
    Binding of(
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
        LenientTypes.Guard guard = LenientTypes.guard(raw, format, context.getConfig());
        if (guard != null) {
            return new GuardedBinding(jackson, guard);
        }
        if (raw == Object.class) {
            return new PlainBinding(bindings, type);
        }
        if (raw.isEnum()) {
            return new EnumBinding(jackson, bindings.newCall(null, ActiveGroups.DEFAULT, List.of())::extract);
        }
        ValueDeserializer<?> held = jackson.deserializer() instanceof ContainerDeserializerBase<?> container
                ? container.getContentDeserializer()
                : null;
        Supplier<Pipeline> content = () -> bindings.content(
                raw == Iterable.class ? type.containedTypeOrUnknown(0) : type.getContentType(),
                held,
                property,
                TypeArgument.find(type, annotated, TypeArgument.Role.CONTENT),
                context);
        if (raw == Optional.class) {
            return new OptionalBinding(type, content.get());
        }
        if (type.isMapLikeType()) {
            Function<HydrationContext, Map<Object, Object>> maker = maker(jackson, LinkedHashMap::new);
            List<StepDeclaration> onKeys =
                    StepDeclaration.ofTypeUse(TypeArgument.find(type, annotated, TypeArgument.Role.KEYS));
            return maker == null
                    ? null
                    : new MapBinding(
                            type,
                            bindings.withSteps(keys(type, property, context), onKeys),
                            content.get(),
                            maker,
                            NullItems.of(property, context));
        }
        Function<HydrationContext, Collection<Object>> maker = collectionMaker(jackson);
        Boolean single = format.getFeature(JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY);
        boolean wraps =
                single == null ? context.isEnabled(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY) : single;
        return maker == null
                ? null
                : new ListBinding(type, content.get(), maker, wraps, NullItems.of(property, context));
    }

    private Binding keys(JavaType map, @Nullable BeanProperty property, DeserializationContext context) {
        JavaType type = map.getKeyType();
        Class<?> raw = type.getRawClass();
        boolean asValue = raw.isEnum()
                || raw == Object.class
                || Scalar.of(raw, JsonFormat.Value.empty()) != null
                || LenientTypes.guard(raw, JsonFormat.Value.empty(), context.getConfig()) != null;
        if (type.getValueHandler() instanceof KeyDeserializer own) {
            return new KeyBinding(bindings, type, own);
        }
        return asValue
                ? bindings.of(type)
                : new KeyBinding(bindings, type, context.findKeyDeserializer(type, property));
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
        return type.isCollectionLikeType() || type.hasRawClass(Iterable.class)
                ? maker(jackson, set ? LinkedHashSet::new : ArrayList::new)
                : null;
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
