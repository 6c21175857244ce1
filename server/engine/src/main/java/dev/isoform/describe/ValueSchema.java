package dev.isoform.describe;

import dev.isoform.engine.PlanField;
import dev.isoform.model.Option;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The schema of one field's value. */
final class ValueSchema {
    private static final String TIME = "[0-9]{2}:[0-9]{2}(:[0-9]{2}(\\.[0-9]+)?)?";
    private static final Map<String, String> ISO_PATTERNS = Map.of(
            "month",
            "^[0-9]{4,}-[0-9]{2}$",
            "week",
            "^[0-9]{4,}-W[0-9]{2}$",
            "time",
            "^" + TIME + "$",
            "datetime-local",
            "^[0-9]{4,}-[0-9]{2}-[0-9]{2}T" + TIME + "$");

    private final PlanField field;
    private final Limits limits;

    /** Whether the value is one that the rules will judge. */
    private final boolean posted;

    ValueSchema(PlanField field, boolean posted) {
        this.field = field;
        this.posted = posted;
        this.limits = new Limits(field);
    }

    boolean isConfirmed() {
        return field.object().presentation().confirm() || limits.has("confirmed");
    }

    Map<String, Object> schema() {
        Map<String, Object> item = item();
        if (!field.multiple()) {
            return item;
        }
        Map<String, Object> list = new LinkedHashMap<>();
        list.put("type", "array");
        if (posted) {
            limits.ofList(list);
        }
        list.put("items", item);
        return list;
    }

    private Map<String, Object> item() {
        Map<String, Object> schema = new LinkedHashMap<>();
        switch (field.kind()) {
            case "number" -> number(schema);
            case "boolean" -> {
                schema.put("type", "boolean");
                if (posted && field.type().equals("checkbox") && (field.required() || limits.has("accepted"))) {
                    schema.put("enum", List.of(true));
                }
            }
            case "scalar" -> choice(schema);
            case "file" -> file(schema);
            case "text", "password" -> text(schema);
            default -> moment(schema);
        }
        return schema;
    }

    private void number(Map<String, Object> schema) {
        boolean whole =
                limits.has("integer") || "int".equals(field.object().store().type());
        schema.put("type", posted && whole ? "integer" : "number");
        if (posted) {
            limits.ofNumber(schema);
        }
    }

    private void text(Map<String, Object> schema) {
        schema.put("type", "string");
        if (posted) {
            limits.ofText(schema);
        }
        if (field.kind().equals("password")) {
            schema.put("format", "password");
            schema.put("writeOnly", true);
        }
    }

    /** A text input with the date rule may hold a time too, so it has no format. */
    private void moment(Map<String, Object> schema) {
        schema.put("type", "string");
        String pattern = ISO_PATTERNS.get(field.kind());
        if (pattern != null) {
            schema.put("pattern", pattern);
        } else if (field.type().equals("date")
                || "date".equals(field.object().store().type())) {
            schema.put("format", "date");
        }
    }

    /** An option whose value is empty, such as "Choose one", is no answer. */
    private void choice(Map<String, Object> schema) {
        List<Object> values = field.options().stream()
                .map(Option::value)
                .filter(value -> !value.equals(""))
                .distinct()
                .toList();
        List<String> types = values.isEmpty()
                ? List.of("string", "number", "boolean")
                : values.stream()
                        .map(value -> value instanceof Boolean
                                ? "boolean"
                                : value instanceof BigDecimal ? "number" : "string")
                        .distinct()
                        .toList();
        schema.put("type", types.size() == 1 ? types.get(0) : types);
        if (posted && !values.isEmpty()) {
            schema.put("enum", values);
        }
    }

    private static void file(Map<String, Object> schema) {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (String key : List.of("id", "name", "size", "type")) {
            properties.put(key, Map.of("type", key.equals("size") ? "integer" : "string"));
        }
        schema.put("type", "object");
        schema.put("description", "A stored file. A new one is sent as a part of a multipart body.");
        schema.put("properties", properties);
    }
}
