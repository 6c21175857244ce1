package dev.isoform.jdbc.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.json.JsonMapper;

/** A submission's data as the JSON of its column, and back with every digit and in the same order. */
public final class StoredData {
    /** Input is bounded where it arrives. Whatever was accepted there must be readable here. */
    private static final JsonMapper JSON = new JsonMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(Integer.MAX_VALUE)
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .build())
            .build());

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
        try (JsonParser parser = JSON.createParser(json)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw damaged(subject);
            }
            return object(parser);
        } catch (JacksonException e) {
            // Not chained: Jackson's message quotes the data.
            throw damaged(subject);
        }
    }

    private static IllegalStateException damaged(String subject) {
        return new IllegalStateException(subject + " cannot be read as a JSON object");
    }

    private static Map<String, Object> object(JsonParser parser) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            object.put(name, value(parser, parser.nextToken()));
        }
        return object;
    }

    private static List<@Nullable Object> list(JsonParser parser) {
        List<@Nullable Object> list = new ArrayList<>();
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            list.add(value(parser, token));
        }
        return list;
    }

    private static @Nullable Object value(JsonParser parser, JsonToken token) {
        return switch (token) {
            case START_OBJECT -> object(parser);
            case START_ARRAY -> list(parser);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDecimalValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_STRING -> parser.getString();
            default -> null;
        };
    }
}
