package dev.isoform.definition.internal.options;

import dev.isoform.internal.value.Accents;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Moment;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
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
        TEXT(Column::composed),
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

    private final Map<CellType, Map<String, int[]>> typedIndexes = new ConcurrentHashMap<>();
    private volatile @Nullable Map<String, Integer> texts;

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
            add(indexes.computeIfAbsent(match, how -> index(how.key)).get(match.key.apply(item)), found);
            CellType type = typeOf(item);
            if (type != null) {
                add(typedIndexes.computeIfAbsent(type, this::index).get(meaning(item)), found);
            }
        });
        return found;
    }

    /** Returns each text of the column, with the first row that has it. */
    Map<String, Integer> texts() {
        Map<String, Integer> known = texts;
        if (known == null) {
            known = new LinkedHashMap<>();
            for (int row = 0; row < cells.size(); row++) {
                for (Object item : items(cells.get(row)).toList()) {
                    if (item instanceof String text) {
                        known.putIfAbsent(text, row);
                    }
                }
            }
            texts = known;
        }
        return known;
    }

    private static void add(int @Nullable [] rows, BitSet found) {
        for (int i = 1; rows != null && i <= rows[0]; i++) {
            found.set(rows[i]);
        }
    }

    private static @Nullable CellType typeOf(Object value) {
        if (value instanceof String) {
            return Moment.iso(value) == null ? null : CellType.DATE;
        }
        return value instanceof Boolean ? CellType.BOOLEAN : CellType.NUMBER;
    }

    /** In this index 1.5 finds "1,5", true finds "yes", and 2024-11-23 finds "23.11.2024". */
    private Map<String, int[]> index(CellType type) {
        Map<String, Object> values = type.read(texts().keySet()).values();
        return index(cell -> meaning(values.getOrDefault(cell.toString(), cell)));
    }

    private Map<String, int[]> index(Function<Object, String> keyOf) {
        Map<String, int[]> index = new HashMap<>();
        for (int i = 0; i < cells.size(); i++) {
            int row = i;
            items(cells.get(row)).forEach(item -> index.compute(keyOf.apply(item), (key, rows) -> plus(rows, row)));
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

    /** An é is the same whether it is one character or two. */
    static String composed(Object text) {
        return Accents.composed(text.toString());
    }

    private static String meaning(Object value) {
        Decimal number = Decimal.parse(value.toString());
        return number == null ? value.toString().toLowerCase(Locale.ROOT) : number.toString();
    }
}
