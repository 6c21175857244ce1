package dev.isoform.describe;

import dev.isoform.definition.internal.write.JsonText;
import dev.isoform.engine.Plan;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A form's data as JSON Schema 2020-12.
 *
 * <p>It describes values as replies spell them (numbers as numbers, ISO dates, segments nested), although the server
 * reads other spellings too. So spelled, it takes all that the server takes, and has each fixed limit on one field that
 * validators agree on. Data that fits it may still break a condition or a rule across fields. Fields that are masked or absent for the plan's caller are left out.
 */
public final class DataSchema {
    private DataSchema() {}

    /** The schema of what is posted to create a record, as JSON text. */
    public static String of(Plan plan) {
        Map<String, Object> schema = new LinkedHashMap<>();
        schema.put("$schema", "https://json-schema.org/draft/2020-12/schema");
        schema.putAll(FormSchema.of(plan, FormSchema.Use.CREATE));
        return JsonText.of(schema);
    }
}
