package dev.isoform.jdbc.internal.table;

import java.math.BigDecimal;
import java.util.Map;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** A submission's data as the JSON of its column, and back in the same order, with every number a BigDecimal. */
public final class StoredData {
    /** Input is bounded where it arrives. Whatever was accepted there must be readable here. */
    private static final JsonMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNumberLength(Integer.MAX_VALUE)
                            .maxStringLength(Integer.MAX_VALUE)
                            .maxNameLength(Integer.MAX_VALUE)
                            .build())
                    .build())
            .addModule(new SimpleModule().addDeserializer(Number.class, new ExactNumbers()))
            .build();

    private static final ObjectReader READER = JSON.readerForMapOf(Object.class);

    private StoredData() {}

    public static String write(Map<String, Object> data) {
        String json = JSON.writeValueAsString(data);
        String stored = StoredText.escapeJson(json);
        if (stored.length() != json.length()) {
            // Jackson reads half a surrogate pair in a value, but not in a name. Better refused now than lost later.
            read("the data to store", stored);
        }
        return stored;
    }

    static Map<String, Object> read(String subject, String json) {
        try {
            Map<String, Object> data = READER.readValue(json);
            if (data == null) {
                throw damaged(subject);
            }
            return data;
        } catch (JacksonException e) {
            // Not chained: Jackson's message quotes the data.
            throw damaged(subject);
        }
    }

    private static IllegalStateException damaged(String subject) {
        return new IllegalStateException(subject + " cannot be read as a JSON object");
    }

    private static final class ExactNumbers extends ValueDeserializer<BigDecimal> {
        @Override
        public BigDecimal deserialize(JsonParser parser, DeserializationContext context) {
            return parser.getDecimalValue();
        }
    }
}
