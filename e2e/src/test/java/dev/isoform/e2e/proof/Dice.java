package dev.isoform.e2e.proof;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Seeded choices, and the building of JSON from them. */
final class Dice {
    private final Random random;

    Dice(long seed) {
        // Random's first draws hardly differ between neighbouring seeds.
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    boolean chance(int percent) {
        return below(100) < percent;
    }

    <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    String pick(String... choices) {
        return pick(List.of(choices));
    }

    /** One of the words that spaces divide. */
    String word(String words) {
        return pick(words.split(" ", -1));
    }

    <T> List<T> several(int fewest, int most, Supplier<T> one) {
        List<T> items = new ArrayList<>();
        for (int count = fewest + below(most - fewest + 1); count > 0; count--) {
            items.add(one.get());
        }
        return items;
    }

    /** A map that can be changed, of keys and values in turn. */
    static Map<String, Object> map(Object... entries) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < entries.length; i += 2) {
            map.put((String) entries[i], entries[i + 1]);
        }
        return map;
    }
}
