package dev.isoform.internal.state;

import dev.isoform.internal.plan.Field;
import dev.isoform.internal.rule.Violation;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows of one repeat: those that were entered, each joined to the stored row that it stands for. */
final class Rows {
    private final FieldState owner;
    private @Nullable List<ScopeState> entered;
    private @Nullable List<ScopeState> stored;
    private @Nullable List<ScopeState> onShow;
    private @Nullable String refusal;

    Rows(FieldState owner) {
        this.owner = owner;
    }

    /** While nobody can edit the repeat, its rows are the stored ones. */
    List<ScopeState> of(int mode) {
        if (mode == Mode.EDITABLE || mode == Mode.ABSENT) {
            return entered();
        }
        if (stored == null) {
            stored = overlay(new LinkedHashMap<>());
            for (ScopeState row : stored) {
                row.frozen = true;
            }
        }
        return stored;
    }

    /** Notes which rows are on show, and returns whether they have taken the place of the others. */
    @SuppressWarnings("ReferenceEquality") // There are only the two lists.
    boolean switchTo(int mode) {
        List<ScopeState> before = onShow;
        onShow = of(mode);
        return before != null && before != onShow;
    }

    @Nullable
    Object value(int mode) {
        List<Object> items = new ArrayList<>();
        for (int i = of(mode).size(); i > 0; i--) {
            items.add(true);
        }
        return items.isEmpty() ? null : items;
    }

    /** Why the posted rows cannot be taken. */
    @Nullable
    Violation refusal() {
        return refusal == null ? null : owner.state.plan.violation(refusal);
    }

    List<ScopeState> entered() {
        if (entered == null) {
            entered = read();
        }
        return entered;
    }

    /** Whether what was entered is anything but the stored rows in their order, whatever their fields hold. */
    boolean edited() {
        owner.entry.need();
        List<ScopeState> rows = entered();
        boolean edited = refusal != null || rows.size() != storedRows().size();
        for (int i = 0; i < rows.size(); i++) {
            edited |= rows.get(i).storedIndex != i;
        }
        return edited || (owner.misfits() && owner.entry.edited());
    }

    ScopeState newRow() {
        return row(new LinkedHashMap<String, Object>(), "", null);
    }

    static void renumber(List<ScopeState> rows) {
        for (int i = 0; i < rows.size(); i++) {
            rows.get(i).index = i;
        }
    }

    private List<ScopeState> read() {
        if (!owner.entry.present() || (owner.misfits() && !owner.entry.edited())) {
            return owner.state.html && !owner.field.is(Field.LOCKED)
                    ? new ArrayList<>()
                    : overlay(new LinkedHashMap<>());
        }
        Object raw = owner.entry.raw();
        if (raw instanceof Map) {
            return numbered(Paths.nest(Values.map(raw)));
        }
        if (!(raw instanceof List) && !Values.isEmpty(raw)) {
            refusal = "array";
        }
        return identified(Values.list(raw));
    }

    /** Rows posted by dotted keys. A page posts them all; a patch changes the stored rows that it names. */
    private List<ScopeState> numbered(Map<String, Object> byNumber) {
        List<String> keys = new ArrayList<>();
        for (String key : byNumber.keySet()) {
            int number = Paths.rowNumber(key);
            if (number < 0) {
                refusal = "array";
                return new ArrayList<>();
            }
            int at = keys.size();
            while (at > 0 && Paths.rowNumber(keys.get(at - 1)) > number) {
                at--;
            }
            keys.add(at, key);
        }
        List<ScopeState> rows = owner.state.html ? new ArrayList<>() : overlay(byNumber);
        List<Object> rest = new ArrayList<>();
        for (String key : keys) {
            if (Paths.rowNumber(key) >= rows.size()) {
                rest.add(byNumber.get(key));
            }
        }
        if (owner.state.html) {
            return identified(rest);
        }
        for (Object posted : rest) {
            rows.add(row(posted, "", null));
        }
        renumber(rows);
        return rows;
    }

    private List<ScopeState> overlay(Map<String, Object> byNumber) {
        List<ScopeState> rows = new ArrayList<>();
        for (Map.Entry<String, Integer> kept : storedById().entrySet()) {
            Object posted = byNumber.get("" + rows.size());
            rows.add(
                    row(posted == null ? new LinkedHashMap<String, Object>() : posted, kept.getKey(), kept.getValue()));
        }
        renumber(rows);
        return rows;
    }

    /** A whole list of rows. A row stands for the stored row whose id it carries, and is new without one. */
    private List<ScopeState> identified(List<Object> posted) {
        Map<String, Integer> unclaimed = storedById();
        boolean anonymous = !unclaimed.isEmpty() && !posted.isEmpty();
        List<ScopeState> rows = new ArrayList<>();
        for (Object item : posted) {
            anonymous &= !Values.map(item).containsKey(Paths.ROW_ID);
            String id = Values.text(Values.map(item).get(Paths.ROW_ID));
            Integer kept = unclaimed.remove(id);
            rows.add(row(item, kept == null ? "" : id, kept));
        }
        if (anonymous && owner.field.is(Field.GUARDED_ROWS)) {
            // Taking these as new rows would drop values that the caller may not even know of.
            refusal = "row_id";
        }
        renumber(rows);
        return rows;
    }

    private List<Object> storedRows() {
        return Values.list(owner.misfits() ? null : owner.stored);
    }

    /** The place of each stored row. Rows that the application stored without ids are known by their places. */
    private Map<String, Integer> storedById() {
        Map<String, Integer> byId = new LinkedHashMap<>();
        for (Object item : storedRows()) {
            String id = Values.text(Values.map(item).get(Paths.ROW_ID));
            byId.put(id.isEmpty() || byId.containsKey(id) ? "#" + byId.size() : id, byId.size());
        }
        return byId;
    }

    private ScopeState row(@Nullable Object posted, String id, @Nullable Integer place) {
        Map<String, Object> kept =
                place == null ? null : Values.map(storedRows().get(place));
        ScopeState row = new ScopeState(
                owner.state, owner.element().node.children.get(0), owner, Paths.nest(Values.map(posted)), kept, id);
        row.frozen = owner.scope.frozen;
        row.storedIndex = place == null ? -1 : place;
        if (!(posted instanceof Map)) {
            row.malformed.add("");
        }
        return row;
    }
}
