package dev.isoform.describe;

import dev.isoform.hydrate.internal.syntax.Report;
import dev.isoform.hydrate.internal.syntax.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The parts of the OpenAPI document that are the same for every form, from {@code openapi.yaml}. */
final class OpenApiTemplate {
    private static final String NEEDS = "needs";
    private static final String FORM = "$FORM";
    private static final Map<?, ?> PARTS = load();

    private final String key;
    private final Set<String> features;

    private OpenApiTemplate(String key, Set<String> features) {
        this.key = key;
        this.features = features;
    }

    private static Map<?, ?> load() {
        try (InputStream in = Objects.requireNonNull(OpenApiTemplate.class.getResourceAsStream("openapi.yaml"))) {
            Source source = new Source("openapi.yaml", new String(in.readAllBytes(), StandardCharsets.UTF_8));
            return (Map<?, ?>)
                    Objects.requireNonNull(source.documents(new Report()).get(0).json());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A copy of a part that concerns no form. */
    static Map<String, Object> part(String name) {
        return new OpenApiTemplate("", Set.of()).filled(name);
    }

    /** The paths of one form, without those that are left with no operation. */
    static Map<String, Object> routes(String base, String key, Set<String> features) {
        Map<String, Object> routes = new LinkedHashMap<>();
        new OpenApiTemplate(key, features).filled("formPaths").forEach((path, operations) -> {
            if (!operations.equals(Map.of())) {
                routes.put(base + path, operations);
            }
        });
        return routes;
    }

    static Map<String, Object> formSchemas(String key, Set<String> features) {
        return new OpenApiTemplate(key, features).filled("formSchemas");
    }

    private Map<String, Object> filled(String name) {
        return mapping((Map<?, ?>) Objects.requireNonNull(PARTS.get(name)));
    }

    private Map<String, Object> mapping(Map<?, ?> written) {
        Map<String, Object> copy = new LinkedHashMap<>();
        written.forEach((name, value) -> {
            if (!name.equals(NEEDS) && isWanted(value)) {
                copy.put(name.toString().replace(FORM, key), value(value));
            }
        });
        return copy;
    }

    private Object value(Object written) {
        if (written instanceof Map<?, ?> map) {
            return mapping(map);
        }
        if (written instanceof List<?> list) {
            return list.stream().filter(this::isWanted).map(this::value).toList();
        }
        return written instanceof String text ? text.replace(FORM, key) : written;
    }

    private boolean isWanted(@Nullable Object written) {
        return !(written instanceof Map<?, ?> map && map.get(NEEDS) instanceof List<?> needs)
                || needs.stream().map(String::valueOf).allMatch(features::contains);
    }
}
