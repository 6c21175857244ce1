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

    /** A form over one segment, from its objects and its elements as YAML's flow lists without the brackets. */
    static String form(String objects, String elements) {
        return form(objects, "", elements);
    }

    /** The same, with a second segment "rows". */
    static String form(String objects, String rowObjects, String elements) {
        return "useSegment: s\nsegments: [{name: s, objects: [" + objects + "]}, {name: rows, objects: [" + rowObjects
                + "]}]\nelements: [" + elements + "]";
    }

    static Verdict save(Plan plan, String stored, String patch) {
        return plan.validate(Input.of(json(patch)).withStored(json(stored)));
    }

    static Verdict saveFromPage(Plan plan, String stored, String post) {
        return plan.validate(Input.of(json(post)).withStored(json(stored)).asHtmlPost());
    }
}
