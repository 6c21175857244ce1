package dev.isoform.e2e.bench;

import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import dev.isoform.internal.value.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The form that every contender draws: a question, a group of ten fields that it reveals, and many other fields. */
record CommonForm(int size) {
    static final int EXTRAS = 10;

    private static final List<String> KINDS = List.of("text", "email", "number", "select", "checkbox");
    private static final List<String> CHOICES = List.of("North", "East", "South", "West", "Centre");
    private static final Map<String, String> RULES =
            Map.of("text", "required|max:50", "email", "email", "number", "between:1,100");

    private record Field(String name, String label, String kind) {
        String help() {
            return "What to enter for " + label;
        }

        Map<String, Object> neutral() {
            return Map.of("name", name, "label", label, "help", help(), "kind", kind, "choices", CHOICES);
        }

        Map<String, Object> object() {
            Map<String, Object> labels = Map.of("heading", label, "help", help());
            return kind.equals("select")
                    ? Map.of("name", name, "labels", labels, "presentation", kind, "population", listOf(CHOICES))
                    : Map.of("name", name, "labels", labels, "presentation", kind, "validation", rules());
        }

        private Object rules() {
            return RULES.containsKey(kind) ? RULES.get(kind) : Map.of();
        }
    }

    /** What the peers' adapters are given. */
    String json() {
        return Json.write(Map.of(
                "fields", fields("field", size).stream().map(Field::neutral).toList(),
                "extras", fields("extra", EXTRAS).stream().map(Field::neutral).toList()));
    }

    /** What Isoform's server would send. */
    String plan() {
        List<Object> objects = new ArrayList<>();
        objects.add(Map.of(
                "name",
                "more",
                "labels",
                "Show more?",
                "presentation",
                "radio",
                "population",
                listOf(List.of("Yes", "No"))));
        fields("extra", EXTRAS).forEach(field -> objects.add(field.object()));
        fields("field", size).forEach(field -> objects.add(field.object()));

        List<String> extras = fields("extra", EXTRAS).stream().map(Field::name).toList();
        List<Object> elements = new ArrayList<>();
        elements.add(Map.of("object", "more", "default", "No"));
        elements.add(Map.of("type", "section", "labels", "More", "when", "more == 'Yes'", "elements", extras));
        fields("field", size).forEach(field -> elements.add(field.name()));

        List<Object> segments = List.of(Map.of("name", "all", "objects", objects));
        String definition = Json.write(Map.of("useSegment", "all", "segments", segments, "elements", elements));
        return Isoform.of(Definitions.parse("common.json", definition))
                .plan("common")
                .json();
    }

    private static Map<String, Object> listOf(List<String> options) {
        return Map.of("list", options);
    }

    private static List<Field> fields(String stem, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(n -> new Field(stem + n, stem + " " + n, KINDS.get((n - 1) % KINDS.size())))
                .toList();
    }
}
