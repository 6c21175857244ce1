package dev.isoform.hydrate.internal.binding;

import dev.isoform.hydrate.internal.context.HydrationContext;
import dev.isoform.hydrate.internal.data.Optionals;
import dev.isoform.internal.value.Values;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JacksonSerializable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.BeanPropertyWriter;

/** Reads one property of an object, and calls no other getter. So a cycle or a lazy association elsewhere does no harm. */
final class PropertyReader {
    /** A way to get Jackson's context for writing, which it gives only to what it writes. */
    @FunctionalInterface
    private interface Writing extends JacksonSerializable {
        void write(JsonGenerator generator, SerializationContext context) throws Exception;

        @Override
        default void serialize(JsonGenerator generator, SerializationContext context) {
            try {
                generator.writeStartObject();
                write(generator, context);
                generator.writeEndObject();
            } catch (RuntimeException e) {
                throw e;
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        }

        @Override
        default void serializeWithType(JsonGenerator generator, SerializationContext context, TypeSerializer types) {
            serialize(generator, context);
        }
    }

    private final PropertyDescription property;
    private final PropertySlot slot;

    /** The class that has the property. */
    final JavaType declaring;

    /** How Jackson writes it; null if it never does. */
    final @Nullable BeanPropertyWriter writer;

    /** Whether the class is written as a whole, so that Jackson does not say which of its properties may be seen. */
    private final boolean writtenWhole;

    /** @param outer the property that holds the owner, whose annotations may hide this one */
    PropertyReader(PropertyDescription property, JavaType owner, @Nullable BeanProperty outer) {
        this.property = property;
        this.slot = Objects.requireNonNull(property.slot);
        this.declaring = property.holders.isEmpty()
                ? owner
                : property.holders
                        .get(property.holders.size() - 1)
                        .pipeline
                        .core()
                        .type();
        Map<String, BeanPropertyWriter> writers = new HashMap<>();
        boolean[] whole = {false};
        extract(property, (Writing) (generator, context) -> {
            whole[0] = context.introspectBeanDescription(declaring).findJsonValueAccessor() != null;
            context.findPrimaryPropertySerializer(declaring, outer).properties().forEachRemaining(found -> {
                if (found instanceof BeanPropertyWriter own) {
                    writers.put(own.getName(), own);
                }
            });
        });
        // Jackson writes Kotlin's "isActive" as "active", whatever it is read as.
        String bare = slot.name.matches("is\\p{Lu}.*")
                ? Character.toLowerCase(slot.name.charAt(2)) + slot.name.substring(3)
                : slot.name;
        this.writer = Stream.of(slot.name, slot.javaName(), bare)
                .map(writers::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        this.writtenWhole = whole[0];
    }

    boolean isShown() {
        return writer != null || (writtenWhole && slot.members.getter() != null);
    }

    boolean isReadable() {
        return slot.members.isReadable();
    }

    @Nullable
    Object value(Object owner) {
        Object holder = holder(owner);
        return holder == null ? null : Optionals.unwrap(slot.members.read(holder));
    }

    /** The value as data, in the property's format and through its strategies. */
    @Nullable
    Object data(Object owner) {
        Object holder = holder(owner);
        BeanPropertyWriter own = writer;
        if (holder == null || own == null) {
            return extract(property, value(owner));
        }
        Map<String, Object> written = Values.map(extract(
                property, (Writing) (generator, context) -> own.serializeAsProperty(holder, generator, context)));
        // Jackson leaves out a zero or a default if it is told to, and a form still has to show it.
        boolean suppressed = written.isEmpty() && property.steps.stream().allMatch(step -> step.strategy == null);
        return suppressed ? extract(property, value(owner)) : written.get(own.getName());
    }

    /** Returns a value as data, in a call of its own, since a binder is shared by threads. */
    static @Nullable Object extract(PropertyDescription property, @Nullable Object value) {
        HydrationContext run = property.run;
        return ((BindingFactory) run.bindings)
                .newCall(run.view, run.groups, run.contexts)
                .extract(value);
    }

    private @Nullable Object holder(Object owner) {
        Object holder = owner;
        for (PropertySlot unwrapped : property.holders) {
            holder = holder == null ? null : Optionals.unwrap(unwrapped.members.read(holder));
        }
        return holder;
    }
}
