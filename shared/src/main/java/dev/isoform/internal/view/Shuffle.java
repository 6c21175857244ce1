package dev.isoform.internal.view;

import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.List;

/**
 * Puts options or questions in a random order that depends on a seed alone, so that server and browser draw the same.
 * The plan has a lot for each item. Items move only within their run, and those with equal lots stay together.
 */
public final class Shuffle {
    /** A lot is the number of its run times this, plus a ticket that is less than this. */
    public static final int RUN = 1 << 16;

    private Shuffle() {}

    static <T> List<T> apply(List<T> items, List<Object> lots, int seed) {
        List<T> shuffled = new ArrayList<>();
        int[] weights = new int[items.size()];
        for (int i = 0; i < weights.length; i++) {
            int lot = Values.integer(lots.get(i), 0);
            int weight = (lot & -RUN) | (mix(mix(seed) + lot) & (RUN - 1));
            int place = i;
            for (; place > 0 && weights[place - 1] > weight; place--) {
                weights[place] = weights[place - 1];
            }
            weights[place] = weight;
            shuffled.add(place, items.get(i));
        }
        return shuffled;
    }

    /** Makes each bit of the result depend on every bit of the number. */
    private static int mix(int number) {
        int mixed = (number ^ (number >>> 16)) * 0x45d9f3b;
        mixed = (mixed ^ (mixed >>> 16)) * 0x45d9f3b;
        return mixed ^ (mixed >>> 16);
    }
}
