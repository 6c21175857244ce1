package dev.isoform.jdbc.internal.table;

import dev.isoform.engine.internal.json.PlainJson;
import java.io.StringWriter;
import java.util.Map;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;

/** A submission's data as the JSON of its column, and back in the same order, with every number a BigDecimal. */
public final class StoredData {
    /** Input is bounded where it arrives. Whatever was accepted there must be readable here. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(Integer.MAX_VALUE)
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private StoredData() {}

    public static String write(Map<String, Object> data) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = JSON.createGenerator(ObjectWriteContext.empty(), text)) {
            PlainJson.write(out, data);
        }
        String json = text.toString();
        String stored = StoredText.escapeJson(json);
        if (stored.length() != json.length()) {
            // Jackson reads half a surrogate pair in a value, but not in a name. Better refused now than lost later.
            read("the data to store", stored);
        }
        return stored;
    }

    static Map<String, Object> read(String subject, String json) {
        try (JsonParser in = JSON.createParser(ObjectReadContext.empty(), json)) {
            Map<String, Object> data = in.nextToken() == JsonToken.START_OBJECT ? PlainJson.readObject(in) : null;
            if (data == null || in.nextToken() != null) {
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
}
