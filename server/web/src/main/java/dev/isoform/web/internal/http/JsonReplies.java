package dev.isoform.web.internal.http;

import dev.isoform.engine.internal.json.PlainJson;
import dev.isoform.hydrate.Problem;
import java.io.ByteArrayOutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;

/** Writes JSON replies, whatever the host application has made of its own mapper. */
public final class JsonReplies {
    public static final String JSON = "application/json";
    public static final String PROBLEM = "application/problem+json";

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    private JsonReplies() {}

    public static void json(Exchange exchange, Object body) {
        exchange.contentType(JSON).send(bytes(body));
    }

    /** An RFC 9457 problem. */
    public static void problem(Exchange exchange, String detail, List<Problem> errors, Map<String, Object> more) {
        Map<String, @Nullable Object> body = members(exchange.statusCode(), detail, errors);
        body.putAll(more);
        exchange.contentType(PROBLEM).send(bytes(body));
    }

    public static byte[] problem(int status, String detail, List<Problem> errors) {
        return bytes(members(status, detail, errors));
    }

    private static Map<String, @Nullable Object> members(int status, String detail, List<Problem> errors) {
        Map<String, @Nullable Object> body =
                object("type", "about:blank", "title", HttpStatus.title(status), "status", status, "detail", detail);
        if (!errors.isEmpty()) {
            body.put("errors", errors);
        }
        return body;
    }

    private static byte[] bytes(Object body) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(256);
        try (JsonGenerator out = FACTORY.createGenerator(ObjectWriteContext.empty(), bytes)) {
            PlainJson.write(out, body);
        }
        return bytes.toByteArray();
    }

    /** An object that keeps its order, from keys and values in turn. */
    public static Map<String, @Nullable Object> object(@Nullable Object... keysAndValues) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put(String.valueOf(keysAndValues[i]), keysAndValues[i + 1]);
        }
        return object;
    }
}
