package dev.isoform.engine.internal.record;

import dev.isoform.definition.DefinitionFormat;
import dev.isoform.definition.Definitions;
import dev.isoform.definition.internal.write.Digest;
import dev.isoform.engine.internal.resolve.RecordField;
import dev.isoform.engine.internal.resolve.RecordLayout;
import dev.isoform.engine.internal.resolve.WithoutLooks;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import dev.isoform.model.Form;
import dev.isoform.model.Labels;
import dev.isoform.model.Permissions;
import dev.isoform.model.Schema;
import dev.isoform.model.Show;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * All of one form's definition that bears on its answers, as a store keeps it. Its text is a stored format: a JSON
 * object whose {@code definition} is the text of a definition file.
 *
 * @param schema only the objects that the form uses
 * @param optionFiles a digest of each option file that the form asks, by its query
 * @param hasPolicy whether the application's own code had a say in the access to its fields
 * @param hasTransforms whether the application's own code changed it for each caller
 */
public record DefinitionSnapshot(
        Schema schema, Form form, Map<String, Object> optionFiles, boolean hasPolicy, boolean hasTransforms) {

    /** The same without looks, authors' notes, the form's own texts and the roles of its routes. */
    public DefinitionSnapshot withoutLooks() {
        Schema plainSchema = schema.withSegments(schema.segments().stream()
                .map(segment -> segment.withObjects(
                        segment.objects().stream().map(WithoutLooks::of).toList()))
                .toList());
        Form plainForm = form.withShow(Show.empty())
                .withLabels(Labels.empty())
                .withAccess(Permissions.defaults())
                .withDraft(false)
                .withElements(WithoutLooks.of(form.elements()));
        return new DefinitionSnapshot(plainSchema, plainForm, optionFiles, hasPolicy, hasTransforms);
    }

    public Set<String> passwordPaths() {
        return new RecordLayout(schema, form)
                .all().stream()
                        .filter(RecordField::isPassword)
                        .map(field -> field.pattern)
                        .collect(Collectors.toSet());
    }

    public String text() {
        return Json.write(json(DefinitionFormat.JSON.write(schema, form)));
    }

    /** The same on every server that has this definition, in whatever order its maps were filled. */
    public String version() {
        return Digest.of(Json.write(sorted(json(Json.parse(DefinitionFormat.JSON.write(schema, form))))));
    }

    private Map<String, @Nullable Object> json(@Nullable Object definition) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("definition", definition);
        json.put("optionFiles", optionFiles);
        json.put("hasPolicy", hasPolicy);
        json.put("hasTransforms", hasTransforms);
        return json;
    }

    private static @Nullable Object sorted(@Nullable Object value) {
        if (value instanceof Map) {
            Map<String, @Nullable Object> sorted = new TreeMap<>();
            Values.map(value).forEach((key, inner) -> sorted.put(key, sorted(inner)));
            return sorted;
        }
        return value instanceof List ? Values.each(value, DefinitionSnapshot::sorted) : value;
    }

    /** Reads what {@link #text()} wrote; empty if it cannot be read, as when a later release wrote it. */
    public static Optional<DefinitionSnapshot> read(String text) {
        Map<String, Object> json;
        try {
            json = Values.map(Json.parse(text));
        } catch (IllegalArgumentException notJson) {
            return Optional.empty();
        }
        Definitions read = Definitions.parse("kept.json", Values.text(json.get("definition")));
        return read.hasErrors() || read.forms().size() != 1
                ? Optional.empty()
                : Optional.of(new DefinitionSnapshot(
                        read.schema(),
                        read.forms().get(0),
                        Values.map(json.get("optionFiles")),
                        Values.flag(json.get("hasPolicy")),
                        Values.flag(json.get("hasTransforms"))));
    }
}
