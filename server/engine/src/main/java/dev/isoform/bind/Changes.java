package dev.isoform.bind;

import dev.isoform.engine.Verdict;
import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.internal.data.KeptItem;
import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.state.Paths;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Turns a verdict into the data for a new object, or into the patch for an existing one. */
final class Changes {
    /**
     * A form or a row.
     *
     * @param prefix what stands before its paths
     * @param before what the existing object has there; null for a new one, which takes all that the verdict has
     */
    private record Scope(
            String prefix,
            Map<String, Object> now,
            @Nullable Map<String, Object> before) {}

    private final Map<String, Object> record;
    private final NavigableSet<String> written;

    Changes(Verdict verdict) {
        record = verdict.record();
        written = new TreeSet<>(verdict.written());
    }

    Map<String, @Nullable Object> ofNew(Place root) {
        return object(root, new Scope("", record, null));
    }

    Map<String, @Nullable Object> since(Place root, Map<String, Object> stored) {
        return object(root, new Scope("", record, stored));
    }

    private Map<String, @Nullable Object> object(Place owner, Scope scope) {
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        for (Place place : owner.inner()) {
            // An upload is one field, though its value looks like an object.
            boolean whole = written.contains(scope.prefix + place.path());
            switch (place.sort()) {
                case FIELD -> field(place, scope, data);
                case REPEAT -> repeat(place, scope, data);
                case SEGMENT -> {
                    if (whole) {
                        field(place, scope, data);
                    } else {
                        segment(place, scope, data);
                    }
                }
                case UNFIT -> unfit(place, scope, data);
                case LEFT_OUT -> {}
            }
        }
        return data;
    }

    private void field(Place place, Scope scope, Map<String, @Nullable Object> data) {
        Object value = Filling.read(scope.now, place.path());
        Property property = place.property();
        boolean decided = written.contains(scope.prefix + place.path());
        boolean wanted = scope.before == null
                ? value != null || (decided && needsEmpty(property))
                : decided && !same(value, Filling.read(scope.before, place.path()));
        if (wanted && !(property.secret() && Filling.SECRET.equals(value))) {
            data.put(place.name(), value == null ? empty(property) : value);
            if (property.rules().contains("confirmed")) {
                // The form has compared the two already.
                data.put(place.name() + "_confirmation", value);
            }
        }
    }

    /** Whether leaving the key out would mean something other than empty. */
    private static boolean needsEmpty(Property property) {
        return empty(property) != null
                || property.defaultValue().isPresent()
                || property.rules().contains("present");
    }

    private static @Nullable Object empty(Property property) {
        return switch (property.kind()) {
            case LIST -> List.of();
            case BOOLEAN -> false;
            default -> null;
        };
    }

    private void segment(Place place, Scope scope, Map<String, @Nullable Object> data) {
        Map<String, @Nullable Object> inner = object(place, scope);
        if (!place.isOptional() || !place.holders().allMatch(holder -> endsEmpty(holder, scope))) {
            boolean onForm = place.holders().anyMatch(holder -> written.contains(scope.prefix + holder.path()));
            if (!inner.isEmpty() || (scope.before == null && onForm)) {
                data.put(place.name(), inner);
            }
        } else if (scope.before != null && !inner.isEmpty()) {
            data.put(place.name(), null);
        }
    }

    private boolean endsEmpty(Place place, Scope scope) {
        boolean kept = scope.before != null && !written.contains(scope.prefix + place.path());
        Object value = Filling.read(scope.before != null && kept ? scope.before : scope.now, place.path());
        return value == null || value.equals(false);
    }

    /** A row with the id of an item changes that item, wherever it has moved to. Any other row is a new item. */
    private void repeat(Place place, Scope scope, Map<String, @Nullable Object> data) {
        String path = scope.prefix + place.path();
        List<Object> rows = Values.list(Filling.read(scope.now, place.path()));
        List<Object> before = Values.list(scope.before == null ? null : Filling.read(scope.before, place.path()));
        Map<Object, Integer> unclaimed = new HashMap<>();
        before.forEach(row -> unclaimed.put(Filling.ITEM + unclaimed.size(), unclaimed.size()));
        List<Object> items = new ArrayList<>();
        boolean changed = rows.size() != before.size();
        boolean rearranged = changed;
        for (Object row : rows) {
            Integer index = unclaimed.remove(Values.map(row).get(Paths.ROW_ID));
            Map<String, Object> old = index == null ? null : Values.map(before.get(index));
            Map<String, @Nullable Object> item =
                    object(place, new Scope(path + "." + items.size() + ".", Values.map(row), old));
            rearranged |= index == null || index != items.size();
            changed |= rearranged || !item.isEmpty();
            items.add(index == null ? item : new KeptItem(index, item));
        }
        boolean decided = written.contains(path);
        if (scope.before == null ? decided || changed : changed && (decided || !rearranged)) {
            data.put(place.name(), items);
        }
    }

    private void unfit(Place place, Scope scope, Map<String, @Nullable Object> data) {
        String path = scope.prefix + place.path();
        Object value = Filling.read(scope.now, place.path());
        if (scope.before == null
                ? value != null
                : written.contains(path) || !below(path).isEmpty()) {
            data.put(place.name(), scope.before == null ? withoutIds(value) : decided(path, value));
        }
    }

    /** The parts of a value that the post decides. */
    private @Nullable Object decided(String path, @Nullable Object value) {
        if (written.contains(path)) {
            return withoutIds(value);
        }
        Map<String, @Nullable Object> parts = new LinkedHashMap<>();
        for (String inner : below(path)) {
            String key = inner.substring(path.length() + 1).split("\\.", 2)[0];
            int row = Paths.rowNumber(key);
            Object part = value instanceof List<?> rows && row >= 0
                    ? rows.get(row)
                    : Values.map(value).get(key);
            if (!parts.containsKey(key)) {
                parts.put(key, decided(path + "." + key, part));
            }
        }
        return parts;
    }

    /** The written paths inside one. The slash is the character after the dot. */
    private Set<String> below(String path) {
        return written.subSet(path + ".", path + "/");
    }

    private static @Nullable Object withoutIds(@Nullable Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(Changes::withoutIds).toList();
        }
        if (!(value instanceof Map)) {
            return value;
        }
        Map<String, @Nullable Object> copy = new LinkedHashMap<>();
        Values.map(value).forEach((key, part) -> copy.put(key, withoutIds(part)));
        copy.remove(Paths.ROW_ID);
        return copy;
    }

    private static boolean same(@Nullable Object now, @Nullable Object before) {
        return Values.same(JavaValues.in(now), JavaValues.in(before));
    }
}
