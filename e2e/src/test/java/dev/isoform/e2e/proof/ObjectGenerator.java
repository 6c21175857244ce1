package dev.isoform.e2e.proof;

import static dev.isoform.e2e.proof.Dice.map;

import dev.isoform.e2e.proof.Sample.Field;
import dev.isoform.e2e.proof.Sample.Sort;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The schema objects of a generated form. */
final class ObjectGenerator {
    /** The query of every remote list. */
    static final String QUERY = "letters";

    /** Each line is a schema object, its sort, and values that it accepts or only just refuses. */
    private static final List<String> KINDS =
            Corpus.resource("fields.jsonl").lines().toList();

    private static final List<Object> LETTERS = List.of("a", "b", "ç");

    /** An object that has no name yet, and likely values for it. */
    record Kind(Sort sort, Map<String, Object> object, List<Object> good, List<String> optionNames) {
        boolean confirmed() {
            return Json.write(object).contains("confirm");
        }
    }

    private final Dice dice;

    ObjectGenerator(Dice dice) {
        this.dice = dice;
    }

    /**
     * An object without roles.
     *
     * @param served whether a server will take it as JSON: it may then have a remote list, but no upload or slow hash
     */
    Kind open(String name, boolean served, List<Field> readable) {
        if (served && dice.chance(12)) {
            return remote(readable);
        }
        Kind kind = dice.chance(22) ? choice(name) : dice.chance(10) ? tickBox() : listed();
        return served && (kind.sort == Sort.PASSWORD || kind.sort == Sort.FILE) ? choice(name) : kind;
    }

    private Kind listed() {
        Map<String, Object> line = Values.map(Json.parse(dice.pick(KINDS)));
        Sort sort = Sort.valueOf(Values.text(line.get("sort")).toUpperCase(Locale.ROOT));
        return new Kind(sort, Values.map(line.get("object")), Values.list(line.get("good")), List.of());
    }

    static boolean isDateInParts(Object value) {
        return value instanceof List<?> parts && parts.size() == 3 && "2024".equals(parts.get(2));
    }

    private static Kind tickBox() {
        return new Kind(Sort.FLAG, map("presentation", "checkbox"), List.of(true, false, "on"), List.of());
    }

    private Kind choice(String name) {
        List<Object> values =
                dice.pick(List.<List<Object>>of(LETTERS, LETTERS, List.of(0, 1, 2), List.of(false, true)));
        List<String> names = new ArrayList<>();
        List<Object> options = new ArrayList<>();
        for (Object value : values) {
            String option = name + "o" + names.size();
            names.add(option);
            options.add(map(
                    "label", "Option " + value, "value", value, "name", option, "sidecar", map("fee", dice.below(50))));
        }
        String type = values.equals(LETTERS) ? dice.word("radio select checkbox") : dice.word("radio select");
        if (dice.chance(15)) {
            List<Object> reversed = new ArrayList<>(values);
            Collections.reverse(reversed);
            Map<String, Object> ranking = map("presentation", "ranking", "population", map("list", options));
            return new Kind(Sort.CHOICES, ranking, List.of(values, reversed, reversed, values.subList(0, 2)), names);
        }
        boolean several = type.equals("checkbox") || (type.equals("select") && dice.chance(25));
        boolean other = values.equals(LETTERS) && dice.chance(30);
        if (several && dice.chance(40)) {
            Values.map(options.get(1)).put("exclusive", true);
        }
        if (other) {
            values = List.of(values.get(0), "other", values.get(1));
        }
        Map<String, Object> object = map(
                "presentation",
                type,
                "population",
                map("list", options, "other", other, "order", dice.word("written written random")));
        object.put("validation", type.equals("select") ? map("multiple", several) : map());
        return several
                ? new Kind(
                        Sort.CHOICES,
                        object,
                        List.of(values.subList(0, 1), values.subList(0, 2), values.subList(1, 2)),
                        names)
                : new Kind(Sort.CHOICE, object, values, names);
    }

    private Kind remote(List<Field> readable) {
        List<String> paths = readable.stream()
                .filter(field -> field.sort().isPlain() && !field.path().contains("*"))
                .map(Field::path)
                .toList();
        List<String> parameters = paths.isEmpty() ? paths : List.of(dice.pick(paths));
        Object population = map("source", "remote", "query", QUERY, "parameters", parameters);
        return new Kind(Sort.TEXT, map("presentation", "select", "population", population), LETTERS, List.of());
    }

    /** An object with roles. Its values are its own, so that finding one in a reply proves a leak. */
    Kind guarded(long number) {
        String type = dice.word("text text number date select");
        List<Object> good = new ArrayList<>();
        for (int i = 1; i <= 4; i++) {
            good.add(
                    switch (type) {
                        case "number" -> 730_000_000 + number * 10 + i;
                        case "date" ->
                            LocalDate.of(2200, 1, 1).plusDays(number * 4 + i).toString();
                        default -> "hush" + number + "q" + i;
                    });
        }
        Map<String, Object> object = map("presentation", type, "roles", roles("none none mask mask hide view write"));
        if (type.equals("select")) {
            object.put("population", map("list", good));
        }
        Sort sort = type.equals("select") ? Sort.CHOICE : Sort.valueOf(type.toUpperCase(Locale.ROOT));
        return new Kind(sort, object, good, List.of());
    }

    Map<String, Object> roles(String levels) {
        return map("*", dice.word(levels), "clerk", dice.word(levels), "admin", "write");
    }

    /** Names the object, and adds rules that read other fields. */
    Map<String, Object> finish(Kind kind, String name, List<Field> readable) {
        Map<String, Object> object = kind.object;
        object.put("name", name);
        object.putIfAbsent("labels", dice.pick("Name ", "Größe ", "{名前} ", "<i>'الاسم' ") + name);
        Object own = object.get("validation");
        Map<String, Object> validation = own instanceof String rules ? map("rules", rules) : Values.map(own);
        ExpressionGenerator expressions = new ExpressionGenerator(dice, readable);
        if (kind.sort.isPlain() && dice.chance(30)) {
            validation.put("required", dice.chance(25) ? "=" + expressions.condition() : true);
        }
        if (!kind.optionNames.isEmpty() && dice.chance(20)) {
            Object option =
                    dice.pick(Values.list(Values.map(object.get("population")).get("list")));
            Values.map(option)
                    .putAll(
                            dice.chance(50)
                                    ? map("when", expressions.condition())
                                    : map("enabled", "=" + expressions.condition()));
        }
        if (dice.chance(kind.sort == Sort.FLAG ? 50 : 25)) {
            Object before = validation.get("rules");
            List<Object> rules = new ArrayList<>(
                    before instanceof String text ? List.of(text.split("\\|", -1)) : Values.list(before));
            rules.add(expressions.rule(kind.sort, kind.good));
            validation.put("rules", rules);
        }
        if (kind.sort == Sort.NUMBER && dice.chance(15) && !"rating".equals(object.get("presentation"))) {
            validation.put("maxValue", "=" + expressions.number(1) + " + 100");
        }
        object.put("validation", validation);
        return object;
    }
}
