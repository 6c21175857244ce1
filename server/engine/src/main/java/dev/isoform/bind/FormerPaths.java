package dev.isoform.bind;

import dev.isoform.bind.FormPlace.RowsPlace;
import dev.isoform.internal.state.Paths;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The joined paths that release 0.1.0 gave a derived form, such as {@code customer_address.city}. Its stored records and
 * its clients' posts still have them.
 */
final class FormerPaths {
    /** By a place's path from the form, its former path within its row. */
    private final Map<String, String> former = new HashMap<>();

    /** By a former path from the form, today's path within the row. */
    private final Map<String, String> current = new HashMap<>();

    /** By the prefix of a form or row, the paths of the repeats in it. */
    private final Map<String, List<String>> repeats = new HashMap<>();

    FormerPaths(FormPlace today, FormPlace joined) {
        List<FormPlace> twins = new ArrayList<>();
        joined.forEach("", (path, place) -> twins.add(place));
        Set<String> taken = new HashSet<>();
        today.forEach("", (path, place) -> taken.add(path));
        Iterator<FormPlace> twin = twins.iterator();
        today.forEach("", (path, place) -> {
            String row = path.substring(0, path.length() - place.path().length());
            String old = twin.next().path();
            // A class may have a property "home_address" beside "home.address".
            if (!old.equals(place.path()) && !taken.contains(row + old)) {
                former.put(path, old);
                current.put(row + old, place.path());
            }
            if (place instanceof RowsPlace) {
                repeats.computeIfAbsent(row, key -> new ArrayList<>()).add(place.path());
            }
        });
    }

    @Nullable
    String of(String path) {
        return former.get(path);
    }

    /** Returns a post with today's paths; the same map if it has no former one. */
    Map<String, Object> renamed(Map<String, Object> posted) {
        return current.isEmpty() ? posted : renamed("", posted);
    }

    private Map<String, Object> renamed(String row, Map<String, Object> posted) {
        Map<String, Object> nested = Paths.nest(posted);
        Map<String, Object> moved = new LinkedHashMap<>();
        nested.forEach((key, value) -> moved.put(current.getOrDefault(row + key, key), value));
        Map<String, Object> result = new LinkedHashMap<>(Paths.nest(moved));
        for (String path : repeats.getOrDefault(row, List.of())) {
            Object rows = Filling.read(result, path);
            if (rows != null) {
                result.put(path, inEach(row + path + ".*.", rows));
            }
        }
        Map<String, Object> whole = Paths.nest(result);
        return whole.equals(nested) ? posted : whole;
    }

    /** Rows are posted as a list, or under their numbers. */
    private Object inEach(String row, Object rows) {
        if (rows instanceof List) {
            return Values.list(rows).stream().map(one -> inOne(row, one)).toList();
        }
        Map<String, Object> numbered = new LinkedHashMap<>();
        Values.map(rows).forEach((number, one) -> numbered.put(number, inOne(row, one)));
        return rows instanceof Map ? numbered : rows;
    }

    private Object inOne(String row, Object posted) {
        return posted instanceof Map ? renamed(row, Values.map(posted)) : posted;
    }
}
