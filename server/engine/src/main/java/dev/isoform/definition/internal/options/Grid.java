package dev.isoform.definition.internal.options;

import dev.isoform.hydrate.internal.syntax.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The cells of an option file, column by column, whatever its syntax. An empty cell is null. */
final class Grid {
    static final String VALUE = "value";
    static final String LABEL = "label";
    static final String ENABLED = "enabled";
    static final String ROLES = "roles";
    static final String FORMERLY = "formerly";
    static final String SIDECAR = "sidecar";
    static final int MAX_COLUMNS = 200;

    private static final Pattern SIDECAR_KEY = Pattern.compile("(?i)sidecar\\h*\\.\\h*");

    private final Place header;
    private final List<Place> places = new ArrayList<>();
    private final Map<String, List<@Nullable Object>> columns = new LinkedHashMap<>();

    /** A country's code stands in thousands of rows, and is held once. */
    private final Map<Object, Object> shared = new HashMap<>();

    Grid(Place header) {
        this.header = header;
    }

    /** Case does not count, but in the name of a sidecar's key, which expressions read. */
    static String columnName(String written) {
        String name = CsvValues.text(written);
        Matcher keyed = SIDECAR_KEY.matcher(name);
        return keyed.lookingAt() ? SIDECAR + "." + name.substring(keyed.end()) : name.toLowerCase(Locale.ROOT);
    }

    static boolean isSidecar(String column) {
        return column.equals(SIDECAR) || column.startsWith(SIDECAR + ".");
    }

    /** False if it is there already. */
    boolean addColumn(String name) {
        return columns.putIfAbsent(name, new ArrayList<>()) == null;
    }

    void addRow(Place place) {
        places.add(place);
    }

    /** Sets a cell of the last row. False if that would take one column too many. */
    boolean set(String column, Object cell) {
        if (columns.size() >= MAX_COLUMNS && !columns.containsKey(column)) {
            return false;
        }
        addColumn(column);
        column(column).set(size() - 1, shared.computeIfAbsent(cell, first -> first));
        return true;
    }

    /** One cell for each row; all empty if there is no such column. */
    List<@Nullable Object> column(String name) {
        List<@Nullable Object> cells = columns.get(name);
        if (cells == null) {
            return Collections.nCopies(size(), null);
        }
        while (cells.size() < size()) {
            cells.add(null);
        }
        return cells;
    }

    Set<String> names() {
        return columns.keySet();
    }

    int size() {
        return places.size();
    }

    Place header() {
        return header;
    }

    Place place(int row) {
        return places.get(row);
    }
}
