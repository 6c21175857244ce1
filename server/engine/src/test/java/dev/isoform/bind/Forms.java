package dev.isoform.bind;

import dev.isoform.engine.Isoform;
import dev.isoform.engine.Plan;
import dev.isoform.hydrate.Problem;
import dev.isoform.hydrate.internal.data.Documents;
import dev.isoform.internal.value.Values;
import java.util.List;
import java.util.Map;

/** Short ways to get a plan, write data and read problems. */
final class Forms {
    private Forms() {}

    static Plan plan(Binder<?> binder) {
        return Isoform.of(binder.definitions()).plan(binder.form().name());
    }

    /** JSON with single quotes. */
    static Map<String, Object> json(String text) {
        return Values.map(Documents.json(text.replace('\'', '"')));
    }

    /** Each problem as {@code path:rule}. */
    static List<String> faults(List<Problem> problems) {
        return problems.stream()
                .map(problem -> problem.path() + ":" + problem.rule())
                .toList();
    }
}
