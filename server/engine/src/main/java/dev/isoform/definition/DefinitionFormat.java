package dev.isoform.definition;

import dev.isoform.definition.internal.write.FormWriter;
import dev.isoform.definition.internal.write.JsonText;
import dev.isoform.definition.internal.write.SchemaWriter;
import dev.isoform.definition.internal.write.YamlText;
import dev.isoform.model.Form;
import dev.isoform.model.Schema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes a model as the text of a definition file, which loads to an equal model. It uses each shorthand that fits,
 * leaves out what is the default, and ends with a line end. A model has no comments or anchors, so none are written.
 */
public enum DefinitionFormat {
    JSON,
    YAML;

    public String write(Schema schema) {
        return text(List.of(SchemaWriter.schema(schema)));
    }

    public String write(Form form) {
        return text(List.of(FormWriter.form(form)));
    }

    /** One document that is both a schema and a form. */
    public String write(Schema schema, Form form) {
        return text(List.of(both(schema, form)));
    }

    /**
     * The schema, if there is one, and the forms; not the translations or option files. In YAML each form after the
     * first is a document of its own.
     *
     * @throws IllegalArgumentException for several forms in JSON, where a file is one document
     */
    public String write(Definitions definitions) {
        Schema schema = definitions.schema();
        List<Form> forms = definitions.forms();
        if (forms.isEmpty()) {
            return write(schema);
        }
        if (forms.size() > 1 && this == JSON) {
            throw new IllegalArgumentException("a JSON file holds one form, and there are " + forms.size()
                    + "; write YAML, or one form at a time");
        }
        List<Map<String, ?>> documents = new ArrayList<>();
        forms.forEach(form -> documents.add(FormWriter.form(form)));
        if (!schema.equals(Schema.of())) {
            documents.set(0, both(schema, forms.get(0)));
        }
        return text(documents);
    }

    /** The form's own keys come first and its elements last, as people read it. */
    private static Map<String, ?> both(Schema schema, Form form) {
        Map<String, Object> document = new LinkedHashMap<>(FormWriter.form(form));
        Object elements = document.remove("elements");
        document.putAll(SchemaWriter.schema(schema));
        document.put("elements", elements);
        return document;
    }

    private String text(List<Map<String, ?>> documents) {
        return this == JSON ? JsonText.of(documents.get(0)) : YamlText.of(documents);
    }
}
