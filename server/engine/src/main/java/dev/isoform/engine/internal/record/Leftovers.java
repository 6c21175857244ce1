package dev.isoform.engine.internal.record;

import dev.isoform.engine.internal.resolve.RecordField;
import dev.isoform.internal.state.Paths;
import dev.isoform.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the stored values that a form has no field for, whoever may see them. */
public final class Leftovers {
    private Leftovers() {}

    /** They are nested as in the record. A repeat is there, with all its rows and their ids, if any row has some. */
    public static Map<String, Object> of(List<RecordField> fields, Map<String, Object> stored) {
        Map<String, Object> left = new LinkedHashMap<>(stored);
        left.values().removeIf(Values::isEmpty);
        for (RecordField field : fields) {
            Object value = Holders.get(stored, field.path);
            List<Map<String, Object>> rows = field.isRepeat() && Values.isRows(value)
                    ? Values.each(value, row -> of(field.row, Values.map(row)))
                    : List.of();
            Holders.put(left, field.path, anyIn(rows) ? rows : null);
        }
        return left;
    }

    /** Whether any row has more than its id. */
    static boolean anyIn(List<Map<String, Object>> rows) {
        return rows.stream().anyMatch(row -> row.size() > (row.containsKey(Paths.ROW_ID) ? 1 : 0));
    }
}
