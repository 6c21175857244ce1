package dev.isoform.e2e.proof;

import static dev.isoform.e2e.proof.Dice.map;

import dev.isoform.e2e.proof.Sample.Field;
import dev.isoform.e2e.proof.Sample.Sort;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What people and programs post to a generated form, from the careful to the absurd. */
final class InputGenerator {
    private static final List<Object> WRONG_TYPES = Values.list(Json.parse("""
            [null, "", [], {}, true, false, 0, -1, 1.5, [null], [[]], ["a", "a"], [1, "1"], [{"a": 1}], {"0": "a"},
             {"id": "x", "name": "a.png", "size": 1, "type": "image/png"}, {"__proto__": 1}, "null", "true"]"""));

    private static final String[] ODD_CHARACTERS = {
        " ",
        "\t",
        "\n",
        "\r\n",
        "\u00a0",
        "\u2003",
        "\u202f",
        "\u3000",
        "\u200b",
        "\ufeff",
        "\u0085",
        "\u001f",
        "\0",
        "\u200f",
        "😀",
        "👩‍👩‍👧",
        "🫩",
        "𐐨",
        "\ud83d",
        "e\u0301",
        "ß",
        "İ",
        "ı",
        "ǅ",
        "Σ",
        "中",
        "ก",
        "ع",
        "٣",
        "۵",
        "５",
        "५",
        "²",
        "½",
        "−",
        "-",
        "+",
        ".",
        ",",
        "٫",
        "'",
        "\"",
        "\\",
        "/",
        ":",
        "@",
        "%",
        "{0}",
        "<",
        "e",
        "0",
        "9"
    };

    private static final Pattern NUMBER = Pattern.compile("(?<!\\\\)\"#(-?[1-9]\\d*(?:\\.\\d+)?(?:[eE][+-]?\\d+)?)\"");

    private final Dice dice;

    InputGenerator(Dice dice) {
        this.dice = dice;
    }

    /** Data in which this many values in a hundred are odd. */
    Map<String, Object> data(List<Field> fields, int oddness) {
        Map<String, Object> data = map();
        for (Field field : fields) {
            if (!dice.chance(4 + oddness / 3)) {
                answer(data, field, oddness);
            }
        }
        if (data.containsKey("part") && dice.chance(oddness / 3)) {
            data.put("part", dice.pick(WRONG_TYPES));
        }
        if (dice.chance(oddness / 2)) {
            data.put(dice.word("stranger 10 2 a.b constructor __proto__ _note"), dice.pick(WRONG_TYPES));
        }
        return data;
    }

    private void answer(Map<String, Object> data, Field field, int oddness) {
        Object value = value(field, oddness);
        put(data, field.path(), value);
        if (field.confirmed()) {
            put(data, field.path() + "_confirmation", dice.chance(oddness) ? odd(field) : value);
        }
    }

    /** A change to a stored record or row: some of its fields, and rows kept, moved, dropped and added. */
    Map<String, Object> patch(List<Field> fields, Map<String, Object> stored, int oddness) {
        Map<String, Object> data = map();
        for (Field field : fields) {
            if (dice.chance(40)) {
                continue;
            }
            List<Object> rows = Values.list(field.valueIn(stored));
            if (field.sort() != Sort.REPEAT || rows.isEmpty() || dice.chance(10)) {
                answer(data, field, oddness);
            } else if (dice.chance(25)) {
                int row = dice.below(rows.size());
                patch(field.row(), Values.map(rows.get(row)), oddness)
                        .forEach((key, value) -> data.put(field.path() + "." + row + "." + key, value));
            } else {
                put(data, field.path(), patchedRows(field, rows, oddness));
            }
        }
        return data;
    }

    private List<Object> patchedRows(Field repeat, List<Object> stored, int oddness) {
        List<Object> rows = new ArrayList<>();
        for (Object kept : stored) {
            if (dice.chance(80)) {
                Map<String, Object> row = patch(repeat.row(), Values.map(kept), oddness);
                row.put("_id", Values.map(kept).get("_id"));
                rows.add(dice.below(rows.size() + 1), row);
            }
        }
        if (dice.chance(30)) {
            rows.add(dice.below(rows.size() + 1), data(repeat.row(), oddness));
        }
        return rows;
    }

    Object value(Field field, int oddness) {
        if (field.sort() == Sort.REPEAT) {
            return dice.chance(oddness / 3)
                    ? dice.pick(WRONG_TYPES)
                    : dice.several(
                            dice.chance(oddness) ? 0 : 1,
                            dice.chance(oddness) ? 5 : 3,
                            () -> data(field.row(), oddness));
        }
        return dice.chance(oddness) ? odd(field) : dice.pick(field.good());
    }

    /** A field inside an object may be posted nested, or by a dotted key. */
    private void put(Map<String, Object> data, String path, Object value) {
        int dot = path.indexOf('.');
        if (dot < 0 || dice.chance(30)) {
            data.put(path, value);
        } else {
            put(Values.map(data.computeIfAbsent(path.substring(0, dot), key -> map())), path.substring(dot + 1), value);
        }
    }

    private Object odd(Field field) {
        if (dice.chance(30) && (field.sort() == Sort.NUMBER || field.sort() == Sort.DATE)) {
            return field.sort() == Sort.NUMBER ? number() : date();
        }
        return switch (dice.below(10)) {
            case 0, 1 -> dice.pick(WRONG_TYPES);
            case 2 -> number();
            case 3 -> date();
            case 4 -> String.join("", dice.several(1, 5, () -> dice.pick(ODD_CHARACTERS)));
            case 5 -> Values.text(dice.pick(field.good())).repeat(dice.chance(90) ? 2 : 100);
            default -> slipped(Values.text(dice.pick(field.good())));
        };
    }

    private String slipped(String text) {
        int at = dice.pick(List.of(0, text.length(), dice.below(text.length() + 1)));
        int end = Math.min(text.length(), at + dice.below(2));
        return text.substring(0, at) + (dice.chance(80) ? dice.pick(ODD_CHARACTERS) : "") + text.substring(end);
    }

    private Object number() {
        if (dice.chance(35)) {
            return "#" + dice.pick("", "-") + (1 + dice.below(9)) + digits(dice.chance(50) ? 1 : 22)
                    + dice.pick("", "." + digits(2), "." + digits(30), "e-" + dice.below(420), "E+" + dice.below(420));
        }
        String mark = dice.pick(".", ",", " ", "'", "\u202f");
        String text = dice.pick("", "", "+", "-", "−")
                + digits(3)
                + dice.pick("", mark + digits(1), mark + "234", mark + "000" + mark + "001")
                + dice.pick("", "", ".5", ",25", ".", "e3", "e9999999", "." + "0".repeat(40) + "1", "%");
        int zero = dice.pick(List.of('0', '0', '0', '０', '٠', '۰'));
        StringBuilder spelled = new StringBuilder();
        text.chars().forEach(c -> spelled.appendCodePoint(c >= '0' && c <= '9' ? c - '0' + zero : c));
        return spelled.toString();
    }

    private String digits(int most) {
        return String.join("", dice.several(1, most, () -> "" + dice.below(10)));
    }

    private String date() {
        String year = dice.word("2024 2024 2023 2020 2000 1900 2100 1970 1969 1582 0001 0000 9999 10000 275760 24");
        String month = dice.word("01 02 02 2 03 04 12 13 00");
        String day = dice.word("01 1 04 28 29 30 31 32 00");
        String time = dice.word("00:00 23:59 24:00 12:60 6:00 23:59:60 22:15:00.001");
        return dice.pick(
                year + "-" + month + "-" + day,
                year + "-" + month + "-" + day + dice.pick("T", " ") + time + dice.pick("", "Z", "+05:00"),
                day + "." + month + "." + year,
                day + "/" + month + "/" + year,
                year + "年" + month + "月" + day + "日",
                day + " Feb " + year,
                year + "-" + month,
                year + "-W" + dice.word("00 01 52 53 54"),
                time);
    }

    /** Data as it is read from its JSON. */
    static Object parsed(Object data) {
        return Json.parse(json(data));
    }

    /** Writes data as JSON. Text such as "#1e-400" stands for a number that is written just so. */
    static String json(Object data) {
        return NUMBER.matcher(Json.write(data)).replaceAll("$1");
    }
}
