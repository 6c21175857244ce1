package dev.isoform.definition.internal.options;

import dev.isoform.internal.value.Decimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A column in which rows are looked up. Its index is built when it is first asked for. Thread-safe. */
final class Column {
    /** Text must be the same text, but the number 1 finds "1.0" and true finds a spreadsheet's "TRUE". */
    private enum Match {
        TEXT(Object::toString),
        MEANING(Column::meaning);

        @SuppressWarnings("ImmutableEnumChecker") // Both functions are pure.
        final Function<Object, String> key;

        Match(Function<Object, String> key) {
            this.key = key;
        }
    }

    private final List<@Nullable Object> cells;

    /** The rows of each key; the first item of an array is how many there are. */
    private final Map<Match, Map<String, int[]>> indexes = new ConcurrentHashMap<>();

    Column(List<@Nullable Object> cells) {
        this.cells = cells;
    }

    /** A list's items, or a single value as the only one. */
    static Stream<Object> items(@Nullable Object value) {
        return value instanceof Collection<?> list ? list.stream().flatMap(Column::items) : Stream.ofNullable(value);
    }

    /** The rows that hold the value, or any item of a list. */
    BitSet rowsWith(@Nullable Object wanted) {
        BitSet found = new BitSet();
        items(wanted).forEach(item -> {
            Match match = item instanceof String ? Match.TEXT : Match.MEANING;
            int[] rows = indexes.computeIfAbsent(match, this::index).get(match.key.apply(item));
            for (int i = 1; rows != null && i <= rows[0]; i++) {
                found.set(rows[i]);
            }
        });
        return found;
    }

    private Map<String, int[]> index(Match match) {
        Map<String, int[]> index = new HashMap<>();
        for (int i = 0; i < cells.size(); i++) {
            int row = i;
            items(cells.get(row)).forEach(item -> index.compute(match.key.apply(item), (key, rows) -> plus(rows, row)));
        }
        return index;
    }

    private static int[] plus(int @Nullable [] rows, int row) {
        int[] more =
                rows == null ? new int[2] : rows[0] + 1 < rows.length ? rows : Arrays.copyOf(rows, 2 * rows.length);
        more[0]++;
        more[more[0]] = row;
        return more;
    }

    private static String meaning(Object value) {
        Decimal number = Decimal.parse(value.toString());
        return number == null ? value.toString().toLowerCase(Locale.ROOT) : number.toString();
    }
}
