package dev.isoform.jdbc.internal.table;

import dev.isoform.engine.internal.json.PlainJson;
import dev.isoform.hydrate.internal.syntax.JsonReader;
import dev.isoform.hydrate.internal.syntax.Unreadable;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.Map;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** A submission's data as the JSON of its column, and back in the same order, with every number a BigDecimal. */
public final class StoredData {
    private static final JsonFactory JSON = new JsonFactory();

    private StoredData() {}

    public static String write(Map<String, Object> data) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = JSON.createGenerator(ObjectWriteContext.empty(), text)) {
            PlainJson.write(out, data);
        }
        String json = text.toString();
        String stored = TextColumn.escapeJson(json);
        if (stored.length() != json.length()) {
            // Jackson reads half a surrogate pair in a value, but not in a name. Better refused now than lost later.
            read("the data to store", stored);
        }
        return stored;
    }

    @SuppressWarnings("unchecked") // The keys of JSON are text.
    static Map<String, Object> read(String subject, String json) {
        try {
            if (new ExactNumbers(json).read() instanceof Map<?, ?> data) {
                return (Map<String, Object>) data;
            }
            throw damaged(subject);
        } catch (Unreadable e) {
            throw damaged(subject);
        }
    }

    private static IllegalStateException damaged(String subject) {
        return new IllegalStateException(subject + " cannot be read as a JSON object");
    }

    private static final class ExactNumbers extends JsonReader {
        ExactNumbers(String json) {
            super(json, Syntax.UNBOUNDED);
        }

        @Override
        protected Object number() {
            Object number = super.number();
            return number instanceof BigDecimal ? number : new BigDecimal(written());
        }
    }
}
