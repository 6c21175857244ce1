package dev.isoform.engine.internal.record;

import dev.isoform.engine.internal.resolve.RecordField;
import dev.isoform.engine.internal.resolve.RecordLayout;
import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.state.Paths;
import dev.isoform.internal.value.Values;
import dev.isoform.model.Option;
import dev.isoform.model.Population;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What {@code formerly} does. A record is read under today's names and option values, and whatever a save leaves
 * alone is stored as it was. So a server that still has the earlier definition, or has it again, reads it too.
 */
public final class Renames {
    private final List<RecordField> top;
    private final boolean any;

    /** For each field that has any, today's value of an option by the text of a former one. */
    private final Map<RecordField, Map<String, Object>> options = new HashMap<>();

    /** @param ofQuery gives the options of an option file that have former values */
    public Renames(RecordLayout layout, Function<String, List<Option>> ofQuery) {
        top = layout.top();
        for (RecordField field : layout.all()) {
            Population population = field.object.population();
            if (population != null) {
                String query = population.query();
                (query == null ? population.choices() : ofQuery.apply(query)).forEach(option -> add(field, option));
            }
        }
        any = !options.isEmpty() || layout.all().stream().anyMatch(field -> field.paths.size() > 1);
    }

    private void add(RecordField field, Option option) {
        for (Object former : option.formerly()) {
            options.computeIfAbsent(field, unused -> new HashMap<>())
                    .putIfAbsent(Values.text(JavaValues.in(former)), JavaValues.in(option.value()));
        }
    }

    /** Whether the form renames nothing. */
    public boolean isEmpty() {
        return !any;
    }

    /** The record under today's names. The given one is not changed. */
    public Map<String, Object> toCurrent(Map<String, Object> stored) {
        return any ? toCurrent(top, stored) : stored;
    }

    private Map<String, Object> toCurrent(List<RecordField> fields, Map<String, Object> stored) {
        Map<String, Object> current = new LinkedHashMap<>(stored);
        for (RecordField field : fields) {
            String key = storedName(field, stored);
            if (key != null) {
                Object value = toCurrent(field, Holders.get(stored, key));
                Holders.put(current, field.path, value);
                if (!key.equals(field.path)) {
                    Holders.put(current, key, null);
                }
            }
        }
        return current;
    }

    private @Nullable Object toCurrent(RecordField field, @Nullable Object value) {
        return field.isRepeat() && Values.isRows(value)
                ? Values.each(value, row -> toCurrent(field.row, Values.map(row)))
                : currentOptions(field, value);
    }

    /** A field's value with today's value for each option. Two options that became one are chosen once. */
    @Nullable
    Object currentOptions(RecordField field, @Nullable Object value) {
        Map<String, Object> renamed = options.get(field);
        if (renamed == null || !(value instanceof List)) {
            return renamed == null || !Values.isScalar(value) ? value : renamed.getOrDefault(Values.text(value), value);
        }
        List<Object> items = new ArrayList<>();
        for (Object item : Values.list(value)) {
            Object current = renamed.getOrDefault(Values.text(item), item);
            if (Values.indexOf(items, current) < 0) {
                items.add(current);
            }
        }
        return items;
    }

    /** The first of its names under which the record has a value. */
    private static @Nullable String storedName(RecordField field, Map<String, Object> stored) {
        for (String name : field.paths) {
            if (!Values.isEmpty(Holders.get(stored, name))) {
                return name;
            }
        }
        return null;
    }

    /** A saved record, with each value that the save left alone as the stored record has it. */
    public Map<String, Object> toStored(Map<String, Object> saved, Map<String, Object> stored) {
        return any ? toStored(top, saved, stored) : saved;
    }

    private Map<String, Object> toStored(
            List<RecordField> fields, Map<String, Object> saved, Map<String, Object> stored) {
        Map<String, Object> result = new LinkedHashMap<>(saved);
        for (RecordField field : fields) {
            String key = storedName(field, stored);
            if (key == null) {
                continue;
            }
            Object before = Holders.get(stored, key);
            Object now = Holders.get(saved, field.path);
            if (now == null) {
                // Or an answer under a yet older name would come back in its place.
                field.paths.forEach(name -> Holders.put(result, name, null));
                continue;
            }
            boolean rows = field.isRepeat() && Values.isRows(now) && Values.isRows(before);
            if (rows || now.equals(toCurrent(field, before))) {
                Holders.put(result, key, rows ? rowsToStored(field, now, Values.list(before)) : before);
                if (!key.equals(field.path)) {
                    Holders.put(result, field.path, null);
                }
            }
        }
        return result;
    }

    private List<Map<String, Object>> rowsToStored(RecordField repeat, Object saved, List<Object> stored) {
        Map<Object, Map<String, Object>> byId = new HashMap<>();
        stored.forEach(row -> byId.put(Values.text(Values.map(row).get(Paths.ROW_ID)), Values.map(row)));
        return Values.each(
                saved,
                row -> toStored(
                        repeat.row,
                        Values.map(row),
                        byId.getOrDefault(Values.map(row).get(Paths.ROW_ID), Map.of())));
    }
}
