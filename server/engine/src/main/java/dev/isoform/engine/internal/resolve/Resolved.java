package dev.isoform.engine.internal.resolve;

import dev.isoform.model.Labels;
import java.util.List;
import java.util.Map;

/**
 * A finished plan.
 *
 * @param server the JSON of the copy that knows everything
 * @param browser the JSON of the copy that the caller may have
 * @param settles whether the browser needs outcomes from the server
 * @param fields in the order of the form
 * @param labels the form's own, with their placeholders marked
 * @param keys the texts that it asked the translator for, each with the part of the model that holds it
 */
public record Resolved(
        Map<String, Object> server,
        Map<String, Object> browser,
        boolean settles,
        boolean hasCaptcha,
        List<FieldInfo> fields,
        Labels labels,
        Map<String, Object> keys) {}
