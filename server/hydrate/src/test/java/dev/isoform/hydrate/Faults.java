package dev.isoform.hydrate;

import dev.isoform.hydrate.internal.data.Documents;
import dev.isoform.internal.value.Values;
import java.util.List;
import java.util.Map;

/** Short ways to write data and to read problems. */
public final class Faults {
    private Faults() {}

    /** Each problem as {@code path:rule}. */
    public static List<String> faults(Result<?> result) {
        return result.problems().stream()
                .map(problem -> problem.path() + ":" + problem.rule())
                .toList();
    }

    /** JSON with single quotes. */
    public static Map<String, Object> json(String text) {
        return Values.map(Documents.json(text.replace('\'', '"')));
    }
}
