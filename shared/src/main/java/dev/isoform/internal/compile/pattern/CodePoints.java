package dev.isoform.internal.compile.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** An immutable set of characters, held as the ascending bounds at which membership flips. */
final class CodePoints {
    private static final int END = Character.MAX_CODE_POINT + 1;

    static final CodePoints NONE = new CodePoints(new int[0]);
    static final CodePoints ALL = NONE.complement();

    private final int[] bounds;

    CodePoints(int[] bounds) {
        this.bounds = bounds;
    }

    static CodePoints of(int character) {
        return range(character, character);
    }

    static CodePoints range(int first, int last) {
        return new CodePoints(new int[] {first, last + 1});
    }

    /** Each two characters are the first and the last of a range: {@code "09af"}. */
    static CodePoints ranges(String pairs) {
        return union(IntStream.range(0, pairs.length() / 2)
                .mapToObj(i -> range(pairs.charAt(2 * i), pairs.charAt(2 * i + 1)))
                .toList());
    }

    static CodePoints union(List<CodePoints> sets) {
        long[] ranges = sets.stream()
                .flatMapToLong(set -> IntStream.range(0, set.bounds.length / 2)
                        .mapToLong(i -> ((long) set.bounds[2 * i] << 32) | set.bounds[2 * i + 1]))
                .sorted()
                .toArray();
        int[] merged = new int[ranges.length * 2];
        int size = 0;
        for (long range : ranges) {
            int start = (int) (range >> 32);
            if (size > 0 && start <= merged[size - 1]) {
                merged[size - 1] = Math.max(merged[size - 1], (int) range);
            } else {
                merged[size++] = start;
                merged[size++] = (int) range;
            }
        }
        return new CodePoints(Arrays.copyOf(merged, size));
    }

    CodePoints plus(CodePoints other) {
        return union(List.of(this, other));
    }

    CodePoints complement() {
        IntStream.Builder flipped = IntStream.builder();
        if (!contains(0)) {
            flipped.add(0);
        }
        Arrays.stream(bounds).filter(bound -> bound != 0 && bound != END).forEach(flipped);
        if (!contains(END - 1)) {
            flipped.add(END);
        }
        return new CodePoints(flipped.build().toArray());
    }

    boolean contains(int character) {
        int found = Arrays.binarySearch(bounds, character);
        return (found < 0 ? ~found : found + 1) % 2 == 1;
    }

    IntStream bounds() {
        return Arrays.stream(bounds);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof CodePoints set && Arrays.equals(bounds, set.bounds);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bounds);
    }
}
