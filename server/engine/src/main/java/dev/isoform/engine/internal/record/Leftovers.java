package dev.isoform.engine.internal.record;

import dev.isoform.engine.internal.resolve.RecordField;
import dev.isoform.internal.state.Paths;
import dev.isoform.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Finds the stored values that a form has no field for, whoever may see them. */
public final class Leftovers {
    private Leftovers() {}

    /** They are nested as in the record. A repeat is there, with all its rows and their ids, if any row has some. */
    public static Map<String, Object> of(List<RecordField> fields, Map<String, Object> stored) {
        return of(fields, stored, false);
    }

    /** The same, with the rows and objects that are stored where the form now has something else. */
    public static Map<String, Object> withFormerContainers(List<RecordField> fields, Map<String, Object> stored) {
        return of(fields, stored, true);
    }

    private static Map<String, Object> of(List<RecordField> fields, Map<String, Object> stored, boolean containers) {
        Map<String, Object> left = new LinkedHashMap<>(stored);
        left.values().removeIf(Values::isEmpty);
        for (RecordField field : fields) {
            Object value = Holders.get(stored, field.path);
            if (field.isRepeat() && Values.isRows(value)) {
                List<Map<String, Object>> rows = Values.each(value, row -> of(field.row, Values.map(row), containers));
                Holders.put(left, field.path, anyIn(rows) ? rows : null);
            } else if (!containers || Values.items(value).stream().noneMatch(Holders::isSegment)) {
                Holders.put(left, field.path, null);
            }
        }
        return left;
    }

    /**
     * Names each leftover by its path, with {@code *} for any row.
     *
     * @param served the same fields in the version that was last served; null if that is not known
     * @param found is also told whether that version had no field for the value either
     */
    public static void forEachPath(
            List<RecordField> fields,
            @Nullable List<RecordField> served,
            Map<String, Object> stored,
            BiConsumer<String, Boolean> found) {
        name(fields, served, "", "", of(fields, stored), found);
    }

    private static void name(
            List<RecordField> fields,
            @Nullable List<RecordField> served,
            String rowPrefix,
            String objectPrefix,
            Map<String, Object> leftovers,
            BiConsumer<String, Boolean> found) {
        leftovers.forEach((key, value) -> {
            String path = objectPrefix + key;
            RecordField repeat = RecordField.at(List.of(path), fields);
            if (repeat != null) {
                RecordField before = served == null ? null : RecordField.at(repeat.paths, served);
                for (Object row : Values.list(value)) {
                    name(
                            repeat.row,
                            before == null ? null : before.row,
                            rowPrefix + path + ".*.",
                            "",
                            Values.map(row),
                            found);
                }
            } else if (Holders.isSegment(value)) {
                name(fields, served, rowPrefix, path + ".", Values.map(value), found);
            } else if (rowPrefix.isEmpty() || !path.equals(Paths.ROW_ID)) {
                found.accept(
                        rowPrefix + path,
                        served != null && served.stream().noneMatch(field -> field.paths.contains(path)));
            }
        });
    }

    /** Whether any row has more than its id. */
    static boolean anyIn(List<Map<String, Object>> rows) {
        return rows.stream().anyMatch(row -> row.size() > (row.containsKey(Paths.ROW_ID) ? 1 : 0));
    }
}
