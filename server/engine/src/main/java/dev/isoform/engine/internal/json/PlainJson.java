package dev.isoform.engine.internal.json;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;

/**
 * Writes maps, lists and scalars with Jackson's streaming API. A mapper would need a later {@code
 * jackson-annotations} than some hosts allow, such as Spring Boot 3.4.
 */
public final class PlainJson {
    private static final ClassValue<RecordComponent[]> COMPONENTS = new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
            return type.getRecordComponents();
        }
    };

    private PlainJson() {}

    /** Writes a public record as an object, and anything unknown as its text. */
    public static void write(JsonGenerator out, @Nullable Object value) {
        if (value == null) {
            out.writeNull();
        } else if (value instanceof String text) {
            out.writeString(text);
        } else if (value instanceof Boolean flag) {
            out.writeBoolean(flag);
        } else if (value instanceof Number number) {
            out.writeNumber(number instanceof BigDecimal exact ? exact : new BigDecimal(number.toString()));
        } else if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            map.forEach((key, item) -> write(out.writeName(String.valueOf(key)), item));
            out.writeEndObject();
        } else if (value instanceof Iterable<?> items) {
            out.writeStartArray();
            items.forEach(item -> write(out, item));
            out.writeEndArray();
        } else if (value instanceof Record record) {
            writeComponents(out, record);
        } else {
            out.writeString(value.toString());
        }
    }

    private static void writeComponents(JsonGenerator out, Record record) {
        out.writeStartObject();
        for (RecordComponent component : COMPONENTS.get(record.getClass())) {
            try {
                write(
                        out.writeName(component.getName()),
                        component.getAccessor().invoke(record));
            } catch (ReflectiveOperationException e) {
                throw new IllegalArgumentException("cannot read " + component + " of " + record.getClass(), e);
            }
        }
        out.writeEndObject();
    }
}
