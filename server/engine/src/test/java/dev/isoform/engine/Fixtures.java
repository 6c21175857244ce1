package dev.isoform.engine;

import dev.isoform.definition.DefinitionProblem;
import dev.isoform.definition.Definitions;
import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import dev.isoform.spi.Caller;
import java.util.List;
import java.util.Map;

/** Short ways to write definitions and data in tests. */
final class Fixtures {
    private Fixtures() {}

    static Isoform.Builder builder(String yaml) {
        return Isoform.builder().definitions(Definitions.parse("form.yaml", yaml));
    }

    static Plan plan(String yaml, String... roles) {
        return builder(yaml).build().plan("form", roles.length == 0 ? Caller.guest() : Caller.of("someone", roles));
    }

    static List<String> problems(String yaml) {
        return builder(yaml).problems().stream()
                .map(DefinitionProblem::toString)
                .toList();
    }

    /** JSON with single quotes, as the maps that the engine takes and gives. */
    static Map<String, Object> json(String text) {
        return Values.map(JavaValues.out(Json.parse(text.replace('\'', '"'))));
    }

    /** Each error as path:rule. */
    static List<String> errors(Verdict verdict) {
        return verdict.errors().stream()
                .map(error -> error.path() + ":" + error.rule())
                .toList();
    }
}
