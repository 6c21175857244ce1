package dev.isoform.javalin;

import dev.isoform.hydrate.Problem;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/** Writes JSON with a mapper of our own, whatever the host application has made of its. */
final class Replies {
    static final String JSON = "application/json";
    static final String PROBLEM = "application/problem+json";

    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    private Replies() {}

    static void json(Context context, Object body) {
        context.contentType(JSON).result(bytes(body));
    }

    /** An RFC 9457 problem. */
    static void problem(Context context, String detail, List<Problem> errors) {
        context.contentType(PROBLEM).result(problem(context.statusCode(), detail, errors));
    }

    static byte[] problem(int status, String detail, List<Problem> errors) {
        Map<String, @Nullable Object> body = object(
                "type",
                "about:blank",
                "title",
                HttpStatus.forStatus(status).getMessage(),
                "status",
                status,
                "detail",
                detail);
        if (!errors.isEmpty()) {
            body.put("errors", errors);
        }
        return bytes(body);
    }

    private static byte[] bytes(Object body) {
        return MAPPER.writeValueAsBytes(body);
    }

    /** An object that keeps its order, from keys and values in turn. */
    static Map<String, @Nullable Object> object(@Nullable Object... keysAndValues) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put(String.valueOf(keysAndValues[i]), keysAndValues[i + 1]);
        }
        return object;
    }
}
