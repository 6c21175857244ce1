package dev.isoform.e2e.proof;

import dev.isoform.e2e.proof.Sample.Field;
import dev.isoform.e2e.proof.Sample.Sort;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Expressions and rules that read some given fields. A field with roles is only compared, never copied. */
final class ExpressionGenerator {
    private static final String READ_SEVERAL =
            "required_with required_with_all required_without required_without_all exclude_with exclude_without"
                    + " missing_with missing_with_all present_with present_with_all";
    private static final String READ_A_BOX =
            "required_if_accepted required_if_declined prohibited_if_accepted prohibited_if_declined";

    private final Dice dice;
    private final List<Field> fields;

    ExpressionGenerator(Dice dice, List<Field> fields) {
        this.dice = dice;
        this.fields = fields;
    }

    String condition() {
        return switch (dice.below(10)) {
            case 8 -> text(2) + "." + dice.word("contains startsWith endsWith") + "(" + text(0) + ")";
            case 9 -> list() + "." + dice.word("exists all") + "(item, item" + dice.pick(" > ", " != ") + text(0) + ")";
            case 0 -> test() + " && " + test();
            case 1 -> test() + " || !(" + test() + ")";
            case 2 -> number(1) + dice.pick(" > ", " <= ", " != ") + number(1);
            default -> test();
        };
    }

    private String test() {
        if (fields.isEmpty()) {
            return "today() > '2024-01-01'";
        }
        Field field = dice.pick(fields);
        String path = field.path();
        if (field.sort() == Sort.REPEAT) {
            return "count(" + path + ") > 1";
        }
        if (path.contains("*")) {
            String[] steps = path.split("\\.\\*\\.", -1);
            return steps.length == 2 && dice.chance(50)
                    ? steps[0] + "." + dice.word("exists all") + "(row, !empty(row." + steps[1] + "))"
                    : "count(" + path + ") >= 1";
        }
        String value = InputGenerator.json(dice.pick(field.good()));
        return switch (dice.chance(25) ? Sort.OTHER : field.sort()) {
            case FLAG -> dice.pick(path, "!" + path);
            case NUMBER, DATE -> path + dice.pick(" < ", " >= ", " == ") + value;
            case CHOICE -> path + " in [" + value + ", 'b']";
            case CHOICES -> "'a' in " + path;
            case TEXT -> dice.pick(path + " != " + value, "size(" + path + ") > 3", path + ".matches('^[a-z]')");
            default -> dice.pick("", "!", "!") + "empty(" + path + ")";
        };
    }

    String number(int depth) {
        return switch (dice.below(depth == 0 ? 4 : 13)) {
            case 9 -> dice.word("abs floor ceil int") + "(" + number(depth - 1) + ")";
            case 10 -> dice.pick(dice.word("year month day weekday") + "(", "years(today(), ") + date() + ")";
            case 11 -> text(1) + ".indexOf(" + text(0) + ")";
            case 12 -> "avg(" + list() + ".map(item, size(item)), " + number(0) + ")";
            case 0, 1 ->
                of(Sort.NUMBER, path -> path.contains("*") ? dice.word("sum min max") + "(" + path + ")" : path);
            case 2 -> of(Sort.CHOICE, path -> path.contains("*") ? "count(" + path + ")" : path + ".sidecar.fee");
            case 3 -> of(Sort.DATE, path -> "days(min(" + path + "), today())");
            case 4 -> "round(" + number(depth - 1) + ", " + dice.below(3) + ")";
            case 5 -> "(" + test() + " ? " + number(depth - 1) + " : -" + number(0) + ")";
            default -> "(" + number(depth - 1) + " " + dice.word("+ - * / %") + " " + number(depth - 1) + ")";
        };
    }

    String text(int depth) {
        return switch (dice.below(depth == 0 ? 4 : 11)) {
            case 0, 1 -> of(Sort.TEXT, path -> "max(" + dice.pick(path, path, "stored(" + path + ")") + ")");
            case 2 -> of(Sort.CHOICE, path -> "concat(label(" + path + "))");
            case 3 -> dice.pick("''", "'a'", "' '", "'É😀 '");
            case 4 -> dice.word("trim lowerAscii upperAscii") + "(" + text(depth - 1) + ")";
            case 5 -> "charAt(" + text(depth - 1) + ", " + dice.below(3) + ")";
            case 6 -> "substring(" + text(depth - 1) + ", " + dice.pick("1", "0, 2", "2, 9") + ")";
            case 7 -> "replace(" + text(depth - 1) + ", " + text(0) + ", " + text(0) + dice.pick("", ", 1") + ")";
            case 8 -> list() + ".join(" + text(0) + ")";
            case 9 -> "string(" + dice.pick(number(0), date()) + ")";
            default -> "concat(" + text(depth - 1) + ", " + number(0) + ")";
        };
    }

    String date() {
        return "addMonths(" + of(Sort.DATE, path -> "min(" + path + ")") + ", " + (dice.below(27) - 13) + ")";
    }

    private String list() {
        String items = dice.chance(30)
                ? "(" + of(Sort.CHOICES, path -> path) + ")"
                : "split(" + text(0) + ", " + dice.pick("''", "'a'", "' ', 2") + ")";
        return items + dice.pick("", ".filter(part, part != 'a')");
    }

    private String of(Sort sort, Function<String, String> use) {
        List<Field> suitable = fields.stream()
                .filter(field -> field.sort() == sort && !field.guarded())
                .toList();
        return suitable.isEmpty()
                ? dice.word("0 3 0.1 7.25 1e20")
                : use.apply(dice.pick(suitable).path());
    }

    /** A rule for a field of the given sort and likely values that names other fields. */
    String rule(Sort sort, List<Object> good) {
        List<Field> single = fields.stream()
                .filter(field ->
                        !field.path().contains("*") && field.sort() != Sort.REPEAT && field.sort() != Sort.FILE)
                .toList();
        if (single.isEmpty()) {
            return dice.word("filled nullable sometimes present");
        }
        Field other = dice.pick(single);
        List<Object> items = Values.items(dice.pick(other.good()));
        String value = items.isEmpty() ? "x" : Values.text(dice.pick(items));
        String quoted = quoted(value);
        List<String> rules = new ArrayList<>(List.of(
                dice.word("required_if required_unless prohibited_if prohibited_unless exclude_if exclude_unless"
                                + " missing_if missing_unless present_if present_unless")
                        + ":"
                        + other.path() + "," + quoted,
                dice.word(READ_SEVERAL) + ":" + other.path() + ","
                        + dice.pick(single).path(),
                dice.word("different different same in_array prohibits") + ":" + other.path()));
        if (sort == Sort.FLAG && dice.chance(70)) {
            return dice.word("accepted_if declined_if") + ":" + other.path() + "," + quoted;
        }
        for (Field alike : single) {
            if (alike.good().equals(good) && dice.chance(40)) {
                return "different:" + alike.path();
            }
            if (alike.sort() == Sort.FLAG && dice.chance(50)) {
                return dice.word(READ_A_BOX) + ":" + alike.path();
            }
            if (alike.sort() == sort && (sort == Sort.NUMBER || sort == Sort.DATE)) {
                String names = sort == Sort.NUMBER ? "gt gte lt lte" : "after after_or_equal before date_equals";
                rules.add(dice.word(names) + ":" + alike.path());
            }
        }
        String rule = dice.pick(rules);
        // A key is seldom left out, so this one is given every likely value of the other field.
        return rule.startsWith("present_if:")
                ? other.good().stream()
                        .map(likely -> quoted(Values.text(likely)))
                        .collect(Collectors.joining(",", rule + ",", ""))
                : rule;
    }

    private static String quoted(String value) {
        return "\"" + value.replace("\"", "\"\"") + "\"";
    }
}
