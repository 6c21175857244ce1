package dev.isoform.hydrate.internal.binding;

import dev.isoform.hydrate.internal.constraint.ActiveGroups;
import dev.isoform.hydrate.internal.context.Binding;
import dev.isoform.hydrate.internal.context.Bindings;
import dev.isoform.hydrate.internal.context.HydrationContext;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.jackson.Extraction;
import dev.isoform.hydrate.internal.jackson.Mappers;
import dev.isoform.hydrate.internal.reflect.RuntimeTypes;
import dev.isoform.hydrate.internal.reflect.TypeArgument;
import dev.isoform.hydrate.internal.step.HydratorSettings;
import dev.isoform.hydrate.internal.step.Pipeline;
import dev.isoform.hydrate.internal.step.Step;
import dev.isoform.hydrate.internal.step.StepCompiler;
import dev.isoform.hydrate.internal.step.StepDeclaration;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Type;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.std.StdConvertingDeserializer;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.node.NullNode;
import tools.jackson.databind.util.ClassUtil;

/** Chooses the binding for each type, from what Jackson would do with it, and remembers it. */
public final class BindingFactory implements Bindings {
    public final HydratorSettings settings;
    private final JsonMapper mapper;
    private final ObjectReader reader;
    private final Map<Type, Binding> roots = new ConcurrentHashMap<>();
    private final Map<Type, Binding> exact = new ConcurrentHashMap<>();
    private final Map<Class<?>, ObjectChecker> checkers = new ConcurrentHashMap<>();

    public BindingFactory(HydratorSettings settings, Consumer<JsonMapper.Builder> jackson) {
        this.settings = settings;
        this.mapper = Mappers.create(settings, jackson, new HydratingDeserializer.Modifier());
        this.reader = mapper.reader();
    }

    /** Starts one call of the hydrator. */
    public HydrationContext newCall(@Nullable Class<?> view, ActiveGroups groups, List<Object> contexts) {
        return new HydrationContext(
                this, settings.wording(), settings.maxDepth(), settings.clock(), view, groups, contexts);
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

    @Override
    public Binding exactly(JavaType declared, Class<?> actual) {
        boolean generic =
                actual.getTypeParameters().length > 0 && declared.getRawClass().isAssignableFrom(actual);
        return generic
                ? remembered(exact, mapper.getTypeFactory().constructSpecializedType(declared, actual, true), false)
                : exactly(actual);
    }

    /** The checker of a class, which knows its properties if Jackson reads it by them. */
    ObjectChecker checkerOf(Class<?> type) {
        ClassShape shape = ClassShape.of(exactly(type));
        return shape == null ? fieldCheckerOf(type) : shape.checker;
    }

    /** The checker of a class by its fields and getters alone, for an object that the application's code has made. */
    ObjectChecker fieldCheckerOf(Class<?> type) {
        ObjectChecker checker = checkers.get(type);
        if (checker == null) {
            JavaType declared = mapper.constructType(type);
            checker = new ObjectChecker(this, declared, List.of(), List.of(), definitions(declared), false);
            checkers.putIfAbsent(type, checker);
        }
        return checker;
    }

    /** Only names are wanted of these, so a class that Jackson could not read is no fault here. */
    private List<BeanPropertyDefinition> definitions(JavaType type) {
        try {
            return context(null).introspectBeanDescription(type).findProperties();
        } catch (JacksonException | IllegalArgumentException | IllegalStateException e) {
            return List.of();
        }
    }

    /** Checks a finished value of any type, and what it contains. {@code keyed} says whether its data had keys. */
    void checkAny(@Nullable Object value, ValueScope scope, boolean keyed) {
        if (value == null || value instanceof Enum || value instanceof JsonNode) {
            return;
        }
        if (Containers.isContainer(value)) {
            Containers.forEach(value, scope, (item, at) -> checkAny(item, at, true));
        }
        if (!ClassUtil.isJDKClass(value.getClass()) && !value.getClass().isArray()) {
            fieldCheckerOf(value.getClass()).checkFinished(value, scope, keyed);
        }
    }

    private Binding remembered(Map<Type, Binding> known, Type key, boolean subtypes) {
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
        return withArguments(
                choose(type, deserializer, property.getValueTypeDeserializer(), property, annotated, context),
                annotated,
                property.getName());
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
        return new StepCompiler(settings, where)
                .pipeline(withArguments(binding, annotated, where), StepDeclaration.ofTypeUse(annotated));
    }

    /** Adds the checks on the type arguments that the binding does not read one by one, to run on the finished value. */
    private Binding withArguments(Binding binding, @Nullable AnnotatedType annotated, String where) {
        JavaType type = binding.type();
        Binding own = binding;
        while (own instanceof Pipeline pipeline) {
            own = pipeline.inner;
        }
        boolean opened = (own instanceof ListBinding || own instanceof MapBinding || own instanceof OptionalBinding)
                && !type.isArrayType()
                && TypeArgument.of(type, annotated).stream()
                        .allMatch(argument -> argument.role() == TypeArgument.Role.KEYS
                                || argument.role() == TypeArgument.Role.CONTENT);
        ValueCheck check = opened ? null : new ValueCheck(this, where, type, annotated, List.of(), true);
        if (check == null || check.isEmpty()) {
            return binding;
        }
        if (check.hasStrategies()) {
            throw new IllegalStateException(where + ": @Rules cannot change the data for a type argument of "
                    + type.getRawClass().getSimpleName()
                    + ", which is read as a whole. Put the strategy on the class of the values");
        }
        return followedBy(binding, check::verify);
    }

    Binding withClassSteps(Binding binding) {
        return withSteps(
                binding, StepDeclaration.ofClass(settings, binding.type().getRawClass()));
    }

    Binding withSteps(Binding binding, List<StepDeclaration> declared) {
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
        if (type.hasRawClass(RuntimeTypes.Unknown.class)) {
            return new UnknownTypeBinding(type);
        }
        JacksonBinding jackson = new JacksonBinding(this, type, deserializer, subtypes);
        if (subtypes != null) {
            // The subtype that is chosen runs the checks that it inherits; a concrete base runs its own strategies.
            Binding whole = type.isAbstract() ? withClassSteps(jackson) : jackson;
            return whole instanceof Pipeline pipeline ? pipeline.withoutLateSteps() : whole;
        }
        // Jackson takes java.sql.Time for a bean.
        boolean dateBean = deserializer instanceof HydratingDeserializer
                && type.isTypeOrSubTypeOf(Date.class)
                && ClassUtil.isJDKClass(type.getRawClass());
        if (deserializer instanceof HydratingDeserializer bean && !dateBean) {
            return bean.binding(this);
        }
        boolean standard = deserializer.getClass().getName().startsWith("tools.jackson.")
                && !(deserializer instanceof StdConvertingDeserializer);
        Binding own =
                standard || dateBean ? new StandardBindings(this).of(jackson, property, annotated, context) : null;
        return withClassSteps(own == null ? jackson : withOwnMembers(own));
    }

    /** A collection or a map of the application's may have constraints of its own, beside those of its items. */
    private Binding withOwnMembers(Binding binding) {
        if (!isCustomContainer(binding)) {
            return binding;
        }
        return followedBy(binding, (value, scope) -> {
            if (binding.type().getRawClass().isInstance(value)) {
                fieldCheckerOf(Objects.requireNonNull(value).getClass()).checkFinished(value, scope, false);
            }
        });
    }

    static boolean isCustomContainer(Binding binding) {
        Class<?> raw = binding.type().getRawClass();
        return (binding instanceof ListBinding || binding instanceof MapBinding)
                && !raw.isArray()
                && !ClassUtil.isJDKClass(raw);
    }

    private static Binding followedBy(Binding binding, BiConsumer<@Nullable Object, ValueScope> check) {
        Step.Rule rule = (value, scope) -> {
            check.accept(value, scope);
            return true;
        };
        return new Pipeline(
                binding, List.of(new Step(StepDeclaration.of(List.of(), List.of()), rule, List.of())), null);
    }
}
