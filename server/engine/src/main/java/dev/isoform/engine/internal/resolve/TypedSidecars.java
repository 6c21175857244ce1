package dev.isoform.engine.internal.resolve;

import dev.isoform.definition.internal.options.SidecarColumn;
import dev.isoform.model.Option;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The numbers, dates and booleans that a form reads from one field's sidecars. Each goes under a key of its own beside
 * the cell, so whatever shows the cell still gets its text. A sidecar that is one cell has no room, and is replaced.
 */
public final class TypedSidecars {
    static final String WHOLE = "";

    private record Entry(SidecarColumn column, Map<String, Object> values) {
        @Nullable
        Object valueIn(@Nullable Object sidecar) {
            Object cell = column.cell(sidecar);
            return cell instanceof String text ? values.getOrDefault(text, text) : cell;
        }
    }

    private final Map<String, Entry> entries = new LinkedHashMap<>();

    TypedSidecars() {}

    void add(String key, SidecarColumn column, Map<String, Object> values) {
        entries.putIfAbsent(key, new Entry(column, values));
    }

    /** Returns the keys that an author wrote, for those that an expression has now. */
    List<String> originalOf(List<String> keys) {
        Entry entry = keys.size() == 1 ? entries.get(keys.get(0)) : null;
        return entry == null ? keys : entry.column.keys();
    }

    /** Returns the option with these values in its sidecar. */
    public Option addTo(Option option) {
        Object sidecar = option.sidecar();
        if (entries.isEmpty() || sidecar == null) {
            return option;
        }
        if (!(sidecar instanceof Map<?, ?> written)) {
            Entry whole = entries.get(WHOLE);
            return whole == null ? option : option.withSidecar(whole.valueIn(sidecar));
        }
        Map<Object, Object> typed = new LinkedHashMap<>(written);
        entries.forEach((key, entry) -> {
            Object value = key.equals(WHOLE) ? null : entry.valueIn(sidecar);
            if (value != null) {
                typed.put(key, value);
            }
        });
        return option.withSidecar(typed);
    }
}
