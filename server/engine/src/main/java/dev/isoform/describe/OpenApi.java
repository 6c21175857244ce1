package dev.isoform.describe;

import dev.isoform.definition.internal.write.JsonText;
import dev.isoform.engine.Plan;
import dev.isoform.engine.PlanField;
import dev.isoform.model.Access;
import dev.isoform.model.Permissions.Operation;
import dev.isoform.model.Population;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Writes the OpenAPI 3.1 document of the HTTP API for one caller: add the forms that they may know of, then take
 * {@link #json()}. It serves one request, on one thread. The engine caches each form's part.
 */
public final class OpenApi {
    /** The name of one form's part of the document in the engine's cache. */
    private record Piece(String section, String key, Set<Operation> allowed) {}

    private final String serverUrl;
    private final PackedObject paths = new PackedObject("  ", OpenApiTemplate.part("paths"));
    private final PackedObject schemas = new PackedObject("    ", OpenApiTemplate.part("schemas"));
    private final List<Object> tags = new ArrayList<>();
    private final Set<String> keys = new HashSet<>();

    private OpenApi(String serverUrl) {
        this.serverUrl = serverUrl.isEmpty() ? "/" : serverUrl;
    }

    /** Starts a document for the address that stands before {@code /api/forms}, which may be relative or empty. */
    public static OpenApi at(String serverUrl) {
        return new OpenApi(serverUrl);
    }

    /** Adds a form as its plan's caller sees it, with the routes of what they may do to its records. */
    public OpenApi add(Plan plan, Set<Operation> allowed) {
        String key = key(plan.name());
        Set<Operation> operations = Set.copyOf(allowed);
        paths.add(plan.cached(new Piece("paths", key, operations), () -> paths.pack(routes(plan, key, operations))));
        schemas.add(
                plan.cached(new Piece("schemas", key, operations), () -> schemas.pack(schemas(plan, key, operations))));
        Map<String, Object> tag = new LinkedHashMap<>();
        tag.put("name", key);
        tag.put("description", FormSchema.title(plan));
        tags.add(tag);
        return this;
    }

    private static Map<String, Object> routes(Plan plan, String key, Set<Operation> allowed) {
        String encoded = URLEncoder.encode(plan.name(), StandardCharsets.UTF_8).replace("+", "%20");
        return OpenApiTemplate.routes("/api/forms/" + encoded, key, features(plan, allowed));
    }

    private static Map<String, Object> schemas(Plan plan, String key, Set<Operation> allowed) {
        Map<String, Object> own = new LinkedHashMap<>();
        own.put(key + ".New", FormSchema.of(plan, FormSchema.Use.CREATE));
        if (allowed.contains(Operation.UPDATE)) {
            own.put(key + ".Patch", FormSchema.of(plan, FormSchema.Use.PATCH));
        }
        own.put(key + ".Data", FormSchema.of(plan, FormSchema.Use.REPLY));
        own.putAll(OpenApiTemplate.formSchemas(key, features(plan, allowed)));
        return own;
    }

    /** The document, as JSON text. */
    public String json() {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try {
            writeTo(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString(StandardCharsets.UTF_8);
    }

    /** Writes the document in UTF-8 without holding all its text, and leaves the stream open. */
    public void writeTo(OutputStream out) throws IOException {
        Map<String, Object> head = OpenApiTemplate.part("head");
        head.put("servers", List.of(Map.of("url", serverUrl)));
        head.put("tags", tags);
        write(out, "{\n" + JsonText.members(head, "  ") + ",\n  \"paths\": ");
        paths.writeTo(out);
        String components = JsonText.members(OpenApiTemplate.part("components"), "    ");
        write(out, ",\n  \"components\": {\n" + components + ",\n    \"schemas\": ");
        schemas.writeTo(out);
        write(out, "\n  }\n}\n");
    }

    private static void write(OutputStream out, String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    /** A form's name in the few characters that a component's name may have. */
    private String key(String name) {
        String plain = name.replaceAll("[^A-Za-z0-9_-]", "_");
        String key = plain;
        for (int number = 2; !keys.add(key); number++) {
            key = plain + "_" + number;
        }
        return key;
    }

    /** The words that the template's {@code needs} ask for. */
    private static Set<String> features(Plan plan, Set<Operation> allowed) {
        Set<String> features = new HashSet<>();
        allowed.forEach(operation -> features.add(operation.name().toLowerCase(Locale.ROOT)));
        if (plan.form().reference() != null) {
            features.add("reference");
        }
        if (plan.form().resume()) {
            features.add("resume");
        }
        if (plan.hasPrefill()) {
            features.add("prefill");
        }
        if (plan.hasCaptcha()) {
            features.add("captcha");
        }
        for (PlanField field : plan.fields()) {
            Population population = field.object().population();
            if (field.access() == Access.WRITE && population != null && population.isRemote()) {
                features.add("options");
            }
            if (field.access().revealsValue() && field.kind().equals("file")) {
                features.add("files");
            }
        }
        return features;
    }
}
