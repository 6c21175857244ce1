package dev.isoform.bind;

import dev.isoform.hydrate.Property;
import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.state.Paths;
import dev.isoform.internal.value.Values;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lays an object's data out as the stored record of its form. */
final class Filling {
    /** Says that there is a secret, so that a required one need not be typed again. It is never bound. */
    static final String SECRET = "••••••••";

    /** With an item's index, a row's id. The engine's own ids have no hyphen. */
    static final String ITEM = "item-";

    private Filling() {}

    static Map<String, Object> stored(Place scope, Map<String, Object> data) {
        Map<String, Object> stored = new LinkedHashMap<>();
        fill(scope, data, stored);
        return stored;
    }

    /** A property's data as a field holds it: with exact numbers, and times to the second. */
    static @Nullable Object shown(Property property, @Nullable Object data) {
        if (data instanceof String text && property.kind() == Property.Kind.DATE_TIME) {
            return LocalDateTime.parse(text).truncatedTo(ChronoUnit.SECONDS).toString();
        }
        if (data instanceof String text && property.kind() == Property.Kind.TIME) {
            return LocalTime.parse(text).truncatedTo(ChronoUnit.SECONDS).toString();
        }
        return JavaValues.out(JavaValues.in(data));
    }

    /** What a form's or a row's data has at a place. */
    static @Nullable Object read(Map<String, Object> scope, String path) {
        int dot = path.indexOf('.');
        return dot < 0
                ? scope.get(path)
                : Values.map(scope.get(path.substring(0, dot))).get(path.substring(dot + 1));
    }

    private static void fill(Place owner, Map<String, Object> data, Map<String, Object> scope) {
        for (Place place : owner.inner()) {
            Object value = data.get(place.name());
            // A secret that is never extracted may well be there.
            boolean secret = place.property().secret() && (value != null || !data.containsKey(place.name()));
            switch (place.sort()) {
                case FIELD -> put(scope, place.path(), secret ? SECRET : shown(place.property(), value));
                case UNFIT -> put(scope, place.path(), secret ? null : shown(place.property(), value));
                case REPEAT -> put(scope, place.path(), rows(place, Values.list(value)));
                case SEGMENT -> {
                    if (value != null) {
                        fill(place, Values.map(value), scope);
                    }
                }
                case LEFT_OUT -> {}
            }
        }
    }

    private static List<Object> rows(Place list, List<Object> items) {
        List<Object> rows = new ArrayList<>();
        for (Object item : items) {
            Map<String, Object> row = stored(list, Values.map(item));
            row.put(Paths.ROW_ID, ITEM + rows.size());
            rows.add(row);
        }
        return rows;
    }

    private static void put(Map<String, Object> scope, String path, @Nullable Object value) {
        if (value == null || Values.isEmpty(value)) {
            return;
        }
        int dot = path.indexOf('.');
        Map<String, Object> holder = dot < 0
                ? scope
                : Values.map(scope.computeIfAbsent(path.substring(0, dot), key -> new LinkedHashMap<>()));
        holder.put(path.substring(dot + 1), value);
    }
}
