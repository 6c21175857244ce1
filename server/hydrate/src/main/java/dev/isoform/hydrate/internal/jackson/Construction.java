package dev.isoform.hydrate.internal.jackson;

import com.fasterxml.jackson.annotation.JacksonInject;
import dev.isoform.hydrate.internal.reflect.PropertyMembers;
import dev.isoform.internal.value.Values;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Parameter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.CreatorProperty;
import tools.jackson.databind.deser.SettableAnyProperty;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.bean.BeanDeserializer;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.deser.bean.BuilderBasedDeserializer;
import tools.jackson.databind.deser.impl.ObjectIdValueProperty;
import tools.jackson.databind.deser.impl.ValueInjector;
import tools.jackson.databind.deser.std.StdValueInstantiator;
import tools.jackson.databind.util.ClassUtil;

/** How Jackson makes one class: by its creator, setters, builder and injection. */
public final class Construction {
    private final Parts parts;
    private final @Nullable ExposedBuilderDeserializer building;
    private final ValueInstantiator instantiator;
    private final List<SettableBeanProperty> properties;
    private final int arity;

    /** The creator, if it is a plain constructor. Calling it directly takes a fraction of the time that Jackson does. */
    private final @Nullable Constructor<?> constructor;

    public Construction(BeanDeserializerBase deserializer, DeserializationContext context) {
        building = deserializer instanceof BuilderBasedDeserializer builder
                ? new ExposedBuilderDeserializer(builder)
                : null;
        instantiator = deserializer.getValueInstantiator();
        parts = building == null
                ? new ExposedBeanDeserializer((BeanDeserializer) deserializer).parts()
                : building.parts();
        List<SettableBeanProperty> arguments = instantiator.canCreateFromObjectWith()
                ? List.of(instantiator.getFromObjectArguments(context.getConfig()))
                : List.of();
        arity = arguments.size();
        constructor = arity > 0
                        && instantiator.getClass() == StdValueInstantiator.class
                        && instantiator.getWithArgsCreator().getMember() instanceof Constructor<?> plain
                        && plain.trySetAccessible()
                ? plain
                : null;
        Map<String, SettableBeanProperty> byName = new LinkedHashMap<>();
        deserializer.properties().forEachRemaining(property -> byName.put(property.getName(), property));
        arguments.forEach(argument -> byName.putIfAbsent(argument.getName(), argument));
        if (anyArgument() >= 0) {
            byName.remove(arguments.get(anyArgument()).getName());
        }
        byName.values().removeIf(ObjectIdValueProperty.class::isInstance);
        properties = List.copyOf(byName.values());
    }

    /** The type that is made, which for a builder is not the builder's. */
    public static JavaType typeOf(BeanDeserializerBase deserializer) {
        return deserializer instanceof BuilderBasedDeserializer builder
                ? new ExposedBuilderDeserializer(builder).target()
                : deserializer.getValueType();
    }

    public List<SettableBeanProperty> properties() {
        return properties;
    }

    /** Whether it can be made from its properties' values alone, with no help from the rest of the document. */
    public boolean byProperties() {
        return (arity > 0 || instantiator.canCreateUsingDefault())
                && !instantiator.canCreateUsingDelegate()
                && !parts.needsDocument;
    }

    /** The type of the one value that it is made from, as a wrapper is; null if it has no such creator. */
    public @Nullable JavaType wrappedType(DeserializationContext context) {
        if (instantiator.canCreateUsingDelegate()) {
            return instantiator.getDelegateType(context.getConfig());
        }
        if (instantiator.canCreateUsingArrayDelegate()) {
            return instantiator.getArrayDelegateType(context.getConfig());
        }
        return Stream.of(
                        Map.entry(String.class, instantiator.canCreateFromString()),
                        Map.entry(BigDecimal.class, instantiator.canCreateFromBigDecimal()),
                        Map.entry(Double.class, instantiator.canCreateFromDouble()),
                        Map.entry(BigInteger.class, instantiator.canCreateFromBigInteger()),
                        Map.entry(Long.class, instantiator.canCreateFromLong()),
                        Map.entry(Integer.class, instantiator.canCreateFromInt()),
                        Map.entry(Boolean.class, instantiator.canCreateFromBoolean()))
                .filter(Map.Entry::getValue)
                .map(creator -> context.constructType(creator.getKey()))
                .findFirst()
                .orElse(null);
    }

    /** Whether it starts empty and is then filled. */
    public boolean isBean() {
        return arity == 0 && building == null;
    }

    public boolean isMutable() {
        return building == null && !parts.type.isRecord();
    }

    public int arity() {
        return arity;
    }

    public boolean ignoresUnknown() {
        return parts.ignoresUnknown;
    }

    public boolean ignores(String key) {
        return parts.ignored != null && parts.ignored.contains(key);
    }

    public boolean ignores(SettableBeanProperty property) {
        return property.isInjectionOnly()
                || ignores(property.getName())
                || (property.isIgnorable() && includes(property.getName()));
    }

    public boolean includes(String key) {
        Set<String> included = parts.included;
        return included == null || included.contains(key);
    }

    public @Nullable SettableAnyProperty anySetter() {
        return parts.anySetter;
    }

    /** The parameter of the catch-all method that takes the value, or the creator's that takes the map; else null. */
    public @Nullable Parameter anyValueParameter() {
        SettableAnyProperty any = anySetter();
        return any != null && any.getProperty().getMember().getMember() instanceof Executable method
                ? method.getParameters()[anyArgument() < 0 ? 1 : anyArgument()]
                : null;
    }

    /** The parameter of the catch-all method that takes the key; else null. */
    public @Nullable Parameter anyKeyParameter() {
        Parameter value = anyValueParameter();
        return value == null || anyArgument() >= 0
                ? null
                : value.getDeclaringExecutable().getParameters()[0];
    }

    /** The type of the catch-all's values, with its annotations. */
    public @Nullable AnnotatedType anyValueType() {
        SettableAnyProperty any = anySetter();
        Parameter parameter = anyValueParameter();
        if (parameter != null) {
            return anyArgument() < 0
                    ? parameter.getAnnotatedType()
                    : PropertyMembers.content(parameter.getAnnotatedType());
        }
        return any != null && any.getProperty().getMember().getMember() instanceof Field field
                ? PropertyMembers.content(field.getAnnotatedType())
                : null;
    }

    /** The position of a catch-all among the creator's arguments, or -1. */
    public int anyArgument() {
        SettableAnyProperty any = anySetter();
        return any == null ? -1 : any.getParameterIndex();
    }

    /** What an object holds in the catch-all argument of its creator. */
    public Map<String, Object> othersOf(@Nullable Object existing) {
        SettableAnyProperty any = anySetter();
        if (existing == null || any == null) {
            return Map.of();
        }
        Parameter parameter = Objects.requireNonNull(anyValueParameter());
        return Values.map(PropertyMembers.valueOf(existing, parameter.getName()));
    }

    public static boolean hasSetter(SettableBeanProperty property) {
        if (property instanceof SettableBeanProperty.Delegating wrapper) {
            return hasSetter(wrapper.getDelegate());
        }
        return !(property instanceof CreatorProperty argument) || new OpenedArgument(argument).hasSetter();
    }

    /** The deserializer that a catch-all's annotation names, if any. Jackson 3.1 has no getter for it. */
    public static @Nullable ValueDeserializer<?> declaredDeserializer(
            SettableAnyProperty any, DeserializationContext context) {
        BeanProperty property = any.getProperty();
        Object named = context.getAnnotationIntrospector().findDeserializer(context.getConfig(), property.getMember());
        return named == null
                ? null
                : context.handleSecondaryContextualization(
                        context.deserializerInstance(property.getMember(), named), property, any.getType());
    }

    /** A creator's argument for which there is no value. */
    public static @Nullable Object absent(SettableBeanProperty argument, DeserializationContext context) {
        JacksonInject.Value injection = argument.getInjectionDefinition();
        if (injection != null) {
            return context.findInjectableValue(
                    injection.getId(), argument, null, injection.getOptional(), injection.getUseInput());
        }
        Class<?> type = argument.getType().getRawClass();
        if (type.isPrimitive()) {
            return ClassUtil.defaultValue(type);
        }
        return argument.hasValueDeserializer() ? argument.getValueDeserializer().getAbsentValue(context) : null;
    }

    /** The object, or its builder, ready for setters. */
    public Object create(Supplier<DeserializationContext> context, @Nullable Object[] arguments) {
        Object target = constructor != null
                ? construct(constructor, arguments)
                : arity == 0
                        ? instantiator.createUsingDefault(context.get())
                        : instantiator.createFromObjectWith(context.get(), arguments);
        for (int i = 0; i < parts.injectors.size(); i++) {
            parts.injectors.get(i).inject(context.get(), target);
        }
        return target;
    }

    private static Object construct(Constructor<?> constructor, @Nullable Object[] arguments) {
        try {
            return constructor.newInstance(arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalArgumentException(e.getTargetException().getMessage(), e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot call " + constructor, e);
        }
    }

    public boolean needsFinishing() {
        return building != null;
    }

    public Object finish(DeserializationContext context, Object target) {
        return building == null ? target : building.finish(context, target);
    }

    private static List<ValueInjector> listed(ValueInjector @Nullable [] injectors) {
        return injectors == null ? List.of() : List.of(injectors);
    }

    private record Parts(
            Class<?> type,
            @Nullable SettableAnyProperty anySetter,
            @Nullable Set<String> ignored,
            @Nullable Set<String> included,
            boolean ignoresUnknown,
            List<ValueInjector> injectors,
            boolean needsDocument) {}

    /** Jackson shows a deserializer's parts only to a subclass. */
    private static final class ExposedBeanDeserializer extends BeanDeserializer {
        ExposedBeanDeserializer(BeanDeserializer original) {
            super(original);
        }

        Parts parts() {
            boolean needsDocument = _objectIdReader != null || _externalTypeIdHandler != null;
            return new Parts(
                    handledType(),
                    _anySetter,
                    _ignorableProps,
                    _includableProps,
                    _ignoreAllUnknown,
                    listed(_injectables),
                    needsDocument);
        }
    }

    private static final class ExposedBuilderDeserializer extends BuilderBasedDeserializer {
        ExposedBuilderDeserializer(BuilderBasedDeserializer original) {
            super(original);
        }

        Parts parts() {
            return new Parts(
                    handledType(),
                    _anySetter,
                    _ignorableProps,
                    _includableProps,
                    _ignoreAllUnknown,
                    listed(_injectables),
                    false);
        }

        JavaType target() {
            return _targetType;
        }

        Object finish(DeserializationContext context, Object builder) {
            return finishBuild(context, builder);
        }
    }

    /** Jackson 3.1 shows only to a subclass whether a creator's argument also has a setter. */
    private static final class OpenedArgument extends CreatorProperty {
        OpenedArgument(CreatorProperty argument) {
            super(argument, argument.getValueTypeDeserializer());
        }

        boolean hasSetter() {
            return _fallbackSetter != null;
        }
    }
}
