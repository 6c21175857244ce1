package dev.isoform.definition;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Seeded choices, and text that means something to JSON, YAML or a shorthand. */
class RandomValues {
    private static final String[] PIECES = {
        "a",
        "Name",
        " ",
        ":",
        ": ",
        "|",
        ",",
        "#",
        " #",
        "*",
        "&",
        "!",
        "-",
        "- ",
        "?",
        "{",
        "}",
        "[",
        "]",
        "\"",
        "'",
        "\\",
        "\n",
        "\r\n",
        "\t",
        "%",
        "@",
        "`",
        ">",
        "<<",
        "~",
        "null",
        "true",
        "No",
        "007",
        "1.10",
        "1e3",
        "0x1F",
        "---",
        "...",
        "é",
        "日本",
        "😀",
        "\u0000",
        "\u007f",
        "\u0085",
        "\u00a0",
        "\u2028",
        "\ufeff",
        "\uffff",
        "$schema",
        "=",
        "a long run of words that does not fit on one line with all that stands before it and after it"
    };
    private static final String[] WORDS = {"a", "Größe", "no", "null", "1", "1e", "名", "x-y", "_", "<<", "'", "@", "~"};

    final Random random;
    private int names;

    RandomValues(long seed) {
        random = new Random(seed);
    }

    @SafeVarargs
    final <T> T any(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    <T> List<T> some(int most, Supplier<T> maker) {
        List<T> items = new ArrayList<>();
        for (int left = random.nextInt(most + 1); left > 0; left--) {
            items.add(maker.get());
        }
        return items;
    }

    <P, V> P maybe(P part, BiFunction<P, V, P> setter, Supplier<V> value) {
        return random.nextInt(3) == 0 ? setter.apply(part, value.get()) : part;
    }

    String text() {
        return String.join("", some(3, () -> any(PIECES)));
    }

    /** Each is new, since most names must be unique. */
    String name() {
        return any(WORDS) + names++;
    }

    String word() {
        return any(WORDS);
    }

    List<String> words() {
        return some(2, () -> any(WORDS));
    }

    Object scalar() {
        return any(text(), text(), random.nextBoolean(), BigDecimal.valueOf(random.nextInt(), random.nextInt(30) - 10));
    }

    Object json() {
        Map<String, Object> map = new LinkedHashMap<>();
        return switch (random.nextInt(7)) {
            case 0 -> null;
            case 1 -> some(3, this::json);
            case 2 -> {
                some(3, this::text).forEach(key -> map.put(key, json()));
                yield map;
            }
            default -> scalar();
        };
    }
}
