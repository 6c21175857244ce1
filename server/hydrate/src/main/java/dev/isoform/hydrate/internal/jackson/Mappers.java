package dev.isoform.hydrate.internal.jackson;

import dev.isoform.hydrate.internal.step.HydratorSettings;
import java.util.List;
import java.util.function.Consumer;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DatabindContext;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.PolymorphicTypeValidator;
import tools.jackson.databind.module.SimpleModule;

/** Sets Jackson up so that it loses nothing, loads no class that data names, and hands objects to the hydrator. */
public final class Mappers {
    private Mappers() {}

    public static JsonMapper create(
            HydratorSettings settings, Consumer<JsonMapper.Builder> changes, ValueDeserializerModifier beans) {
        JsonMapper.Builder builder = JsonMapper.builder()
                .disable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
                .disable(EnumFeature.READ_ENUMS_USING_TO_STRING, EnumFeature.WRITE_ENUMS_USING_TO_STRING)
                .enable(DateTimeFeature.WRITE_DATES_WITH_ZONE_ID)
                .disable(DateTimeFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE);
        changes.accept(builder);
        SimpleModule module = new SimpleModule("isoform-hydrate")
                .setDeserializerModifier(beans)
                .setSerializerModifier(new Extraction.Modifier(settings));
        for (Class<?> naming : List.of(Class.class, JavaType.class)) {
            refuse(module, naming);
        }
        return builder.addModule(module)
                .polymorphicTypeValidator(new NoClassNames())
                .deactivateDefaultTyping()
                .disable(DeserializationFeature.WRAP_EXCEPTIONS)
                .disable(SerializationFeature.WRAP_EXCEPTIONS, SerializationFeature.FAIL_ON_SELF_REFERENCES)
                .build();
    }

    private static <T> void refuse(SimpleModule module, Class<T> type) {
        module.addDeserializer(type, new ValueDeserializer<T>() {
            @Override
            public T deserialize(JsonParser parser, DeserializationContext context) {
                throw new IllegalArgumentException("data may not name a class");
            }
        });
        module.addKeyDeserializer(type, new KeyDeserializer() {
            @Override
            public Object deserializeKey(String key, DeserializationContext context) {
                throw new IllegalArgumentException("data may not name a class");
            }
        });
    }

    /** Refuses by name, before the class would be loaded. Deduction asks by name too, but for a declared subtype. */
    private static final class NoClassNames extends PolymorphicTypeValidator.Base {
        private static final long serialVersionUID = 1L;

        @Override
        public Validity validateSubClassName(DatabindContext context, JavaType base, String name) {
            MapperConfig<?> config = context.getConfig();
            AnnotatedClass annotated = config.classIntrospectorInstance().introspectClassAnnotations(base);
            boolean declared = config.getSubtypeResolver().collectAndResolveSubtypesByTypeId(config, annotated).stream()
                    .anyMatch(subtype -> subtype.getType().getName().equals(name));
            return declared ? Validity.ALLOWED : Validity.DENIED;
        }
    }
}
