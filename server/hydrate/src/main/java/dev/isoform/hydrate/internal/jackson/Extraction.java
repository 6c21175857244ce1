package dev.isoform.hydrate.internal.jackson;

import dev.isoform.hydrate.Strategies;
import dev.isoform.hydrate.Strategy;
import dev.isoform.hydrate.internal.context.HydrationContext;
import dev.isoform.hydrate.internal.context.Mark;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.data.DataKeys;
import dev.isoform.hydrate.internal.data.Optionals;
import dev.isoform.hydrate.internal.reflect.PropertyMembers;
import dev.isoform.hydrate.internal.step.HydratorSettings;
import dev.isoform.hydrate.internal.step.StepCompiler;
import dev.isoform.hydrate.internal.step.StepDeclaration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.ser.std.DelegatingSerializer;
import tools.jackson.databind.util.TokenBuffer;

/** Objects to plain data: Jackson writes them, through their strategies and to a bounded depth. */
public final class Extraction {
    private Extraction() {}

    public static @Nullable Object plain(@Nullable Object value, ValueScope scope) {
        return value == null ? null : read(tokens(value, scope), scope.context);
    }

    public static TokenBuffer tokens(Object value, ValueScope scope) {
        HydrationContext run = scope.context;
        ObjectWriter writer = run.bindings.mapper().writer().withAttribute(HydrationContext.class, run);
        ObjectWriter viewing = run.view == null ? writer : writer.withView(run.view);
        return record(scope, generator -> viewing.writeValue(generator, value));
    }

    private static TokenBuffer record(ValueScope scope, Consumer<JsonGenerator> writing) {
        HydrationContext run = scope.context;
        TokenBuffer buffer = TokenBuffer.forGeneration();
        int nesting = run.nesting;
        run.nesting = Math.max(nesting, scope.depth);
        try {
            writing.accept(new BoundedGenerator(buffer, scope));
            return buffer;
        } finally {
            run.nesting = nesting;
        }
    }

    private static @Nullable Object read(TokenBuffer tokens, HydrationContext run) {
        try (JsonParser parser = tokens.asParserOnFirstToken(run.jackson())) {
            return parser.hasToken(JsonToken.VALUE_NULL) ? null : run.jackson().readValue(parser, Object.class);
        }
    }

    private static ValueScope scope(String path, @Nullable String name, JavaType type, SerializationContext context) {
        ValueScope around = new ValueScope((HydrationContext) context.getAttribute(HydrationContext.class));
        ValueScope scope = path.isEmpty() ? around : around.inner(path);
        scope = name == null ? scope : scope.inner(name);
        scope.type = type;
        return scope;
    }

    /** Puts the strategies of classes and properties in Jackson's way. */
    static final class Modifier extends ValueSerializerModifier {
        private static final long serialVersionUID = 1L;

        private final transient HydratorSettings settings;

        Modifier(HydratorSettings settings) {
            this.settings = settings;
        }

        @Override
        public List<BeanPropertyWriter> changeProperties(
                SerializationConfig config, BeanDescription.Supplier description, List<BeanPropertyWriter> writers) {
            Class<?> owner = description.getBeanClass();
            for (int i = 0; i < writers.size(); i++) {
                BeanPropertyWriter writer = writers.get(i);
                PropertyMembers members =
                        PropertyMembers.of(owner, writer, description.get().findProperties());
                StepCompiler steps = new StepCompiler(settings, owner.getSimpleName() + "." + members.name());
                List<Strategy> strategies = new ArrayList<>(steps.ofContent(members.annotatedType()));
                strategies.addAll(
                        0, steps.strategies(StepDeclaration.ofProperty(settings, owner, writer.getName(), members)));
                if (!strategies.isEmpty() && !writer.isUnwrapping()) {
                    writers.set(i, new PropertyWriter(writer, writer.getFullName(), Strategies.chain(strategies)));
                }
            }
            return writers;
        }

        /** An object's class may be a subclass of the declared one, so the nearest strategies are taken. */
        @Override
        public ValueSerializer<?> modifySerializer(
                SerializationConfig config, BeanDescription.Supplier description, ValueSerializer<?> serializer) {
            ValueSerializer<?> nearest = serializer;
            for (Class<?> type : PropertyMembers.lineage(description.getBeanClass())) {
                List<Strategy> strategies = new StepCompiler(settings, type.getSimpleName())
                        .strategies(StepDeclaration.ofClass(settings, type));
                nearest = strategies.isEmpty() ? nearest : new ClassWriter(serializer, Strategies.chain(strategies));
            }
            return nearest;
        }
    }

    private static final class PropertyWriter extends BeanPropertyWriter {
        private final Strategy strategy;

        PropertyWriter(BeanPropertyWriter base, PropertyName name, Strategy strategy) {
            super(base, name);
            this.strategy = strategy;
        }

        @Override
        protected BeanPropertyWriter _new(PropertyName name) {
            return new PropertyWriter(this, name, strategy);
        }

        @Override
        public void serializeAsProperty(Object bean, JsonGenerator generator, SerializationContext context)
                throws Exception {
            Object value = get(bean);
            Object written = change(value, bean, generator, context);
            if (written == value) {
                super.serializeAsProperty(bean, generator, context);
            } else if (written != Mark.OMITTED && (written != null || !willSuppressNulls())) {
                context.defaultSerializeProperty(getName(), written, generator);
            }
        }

        @Override
        public void serializeAsElement(Object bean, JsonGenerator generator, SerializationContext context)
                throws Exception {
            Object written = change(get(bean), bean, generator, context);
            context.writeValue(generator, written == Mark.OMITTED ? null : written);
        }

        private @Nullable Object change(
                @Nullable Object value, Object bean, JsonGenerator generator, SerializationContext context) {
            Object held = Optionals.unwrap(value);
            if (held == null) {
                return value;
            }
            ValueScope scope =
                    scope(DataKeys.path(generator.streamWriteContext().getParent()), getName(), getType(), context);
            scope.owner = bean;
            Object written = strategy.extract(held, scope.published());
            return written == held ? value : written;
        }
    }

    private static final class ClassWriter extends DelegatingSerializer {
        private final Strategy strategy;

        ClassWriter(ValueSerializer<?> usual, Strategy strategy) {
            super(usual);
            this.strategy = strategy;
        }

        @Override
        protected ValueSerializer<Object> newDelegatingInstance(ValueSerializer<?> usual) {
            return new ClassWriter(usual, strategy);
        }

        @Override
        public void serialize(Object value, JsonGenerator generator, SerializationContext context) {
            serializeWithType(value, generator, context, null);
        }

        @Override
        public void serializeWithType(
                Object value,
                JsonGenerator generator,
                SerializationContext context,
                @Nullable TypeSerializer subtypes) {
            BiConsumer<Object, JsonGenerator> usual = subtypes == null
                    ? (object, target) -> _delegatee.serialize(object, target, context)
                    : (object, target) -> _delegatee.serializeWithType(object, target, context, subtypes);
            ValueScope scope = scope(
                    DataKeys.path(generator.streamWriteContext()),
                    null,
                    context.constructType(value.getClass()),
                    context);
            scope.extractor = object -> object.getClass() == value.getClass()
                    ? read(record(scope, target -> usual.accept(object, target)), scope.context)
                    : plain(object, scope);
            Object written = isUnwrappingSerializer() ? value : strategy.extract(value, scope.published());
            if (written != null && written.getClass() == value.getClass()) {
                usual.accept(written, generator);
            } else {
                context.writeValue(generator, written == Mark.OMITTED ? null : written);
            }
        }
    }
}
