package dev.isoform.e2e.proof;

import static dev.isoform.e2e.proof.Dice.map;

import dev.isoform.definition.Definitions;
import dev.isoform.e2e.proof.Question.AnswerType;
import dev.isoform.engine.Isoform;
import dev.isoform.internal.value.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A generated form that {@link FormChanges} can change. Its conditions and formulas are simple enough for a test to
 * know what follows from a save without asking the evaluator.
 */
final class Questionnaire {
    /** The rows of the option file that no change removes. */
    static final List<String> ALWAYS_PRICED = List.of("ink", "pen");

    final String name;
    final Question form = new Question(0, null, AnswerType.OBJECT);

    /** Every question that it has ever had, by id. */
    final List<Question> everAsked = new ArrayList<>(List.of(form));

    final Map<String, Integer> prices = new LinkedHashMap<>();

    Questionnaire(String name) {
        this.name = name;
        prices.put("ink", 4);
        prices.put("pen", 7);
        prices.put("map", 9);
    }

    /** Today's questions in the order of the form. */
    List<Question> questions() {
        return form.tree().skip(1).toList();
    }

    Isoform load() {
        Definitions definitions = Definitions.parse(name + ".json", json());
        boolean priced = questions().stream().anyMatch(question -> question.type == AnswerType.PRICED);
        return Isoform.of(priced ? definitions.plus(Definitions.parse("prices.csv", priceList())) : definitions);
    }

    String priceList() {
        return prices.entrySet().stream()
                .map(row -> row.getKey() + "," + row.getValue() + "\n")
                .collect(Collectors.joining("", "value,sidecar.price\n", ""));
    }

    String json() {
        List<Object> segments = form.tree()
                .filter(question -> question.type.isContainer())
                .<Object>map(container -> map(
                        "name",
                        "s" + container.id,
                        "objects",
                        container.children.stream()
                                .filter(child -> child.type != AnswerType.REPEAT)
                                .map(Questionnaire::object)
                                .toList()))
                .toList();
        Object access = map("create", List.of("*"), "read", List.of("*"), "update", List.of("*"));
        return Json.write(map(
                "name", name, "useSegment", "s0", "access", access, "segments", segments, "elements", elements(form)));
    }

    private static Map<String, Object> object(Question question) {
        Map<String, Object> object = withNamesAndRoles(question, map("name", question.name()));
        if (question.type == AnswerType.OBJECT) {
            object.put("segment", "s" + question.id);
            return object;
        }
        object.put(
                "presentation",
                switch (question.type) {
                    case BOX, CHOICES -> "checkbox";
                    case CHOICE -> question.id % 2 == 0 ? "radio" : "select";
                    case PRICED -> "select";
                    default -> question.type.name().toLowerCase(Locale.ROOT);
                });
        if (question.type == AnswerType.PRICED) {
            object.put("population", map("query", "prices"));
        } else if (question.type == AnswerType.CHOICE || question.type == AnswerType.CHOICES) {
            object.put(
                    "population",
                    question.options.stream()
                            .map(values -> map("value", values.get(0), "formerly", values.subList(1, values.size())))
                            .toList());
        }
        Map<String, Object> validation = map("required", question.required);
        if (question.limited && question.type == AnswerType.TEXT) {
            validation.put("maxLength", 10);
        } else if (question.limited && question.type == AnswerType.NUMBER) {
            validation.put("maxValue", 700_000_000);
        }
        object.put("validation", validation);
        return object;
    }

    private static Map<String, Object> withNamesAndRoles(Question question, Map<String, Object> json) {
        json.put("formerly", question.names.subList(1, question.names.size()));
        if (!question.roles.isEmpty()) {
            json.put("roles", question.roles);
        }
        return json;
    }

    private static List<Object> elements(Question container) {
        return container.children.stream().<Object>map(Questionnaire::element).toList();
    }

    private static Map<String, Object> element(Question question) {
        Map<String, Object> element = switch (question.type) {
            case OBJECT -> map("type", "section", "elements", elements(question));
            case REPEAT ->
                withNamesAndRoles(
                        question,
                        map(
                                "type",
                                "repeat",
                                "name",
                                question.path(),
                                "segment",
                                "s" + question.id,
                                "min",
                                question.required ? 1 : 0,
                                "max",
                                question.limited ? 1 : 5,
                                "elements",
                                elements(question)));
            default -> map("object", question.path());
        };
        if (question.gate != null) {
            String answered = question.gate.type == AnswerType.BOX
                    ? question.gate.path()
                    : "!empty(" + question.gate.path() + ")";
            element.put("when", question.whenAnswered ? answered : "!(" + answered + ")");
        }
        if (question.isComputed()) {
            element.put(
                    "compute",
                    question.terms.stream()
                            .map(term -> term(question, term))
                            .collect(Collectors.joining(" + ", "(", ") * " + question.factor)));
        } else if (question.hasDefault && question.type.compareTo(AnswerType.PRICED) < 0) {
            element.put("default", question.answer(5));
        }
        return element;
    }

    private static String term(Question reader, Question term) {
        if (term.type == AnswerType.PRICED) {
            return "sidecar(" + term.path() + ").price";
        }
        return canRead(reader, term) ? term.path() : "sum(" + term.scope().path() + ".*." + term.path() + ")";
    }

    /** Whether a question has one value where the reader is, and not one for each row. */
    static boolean canRead(Question reader, Question other) {
        Question scope = other.scope();
        return scope.parent == null || reader.lineage().skip(1).anyMatch(outer -> outer == scope);
    }
}
