package dev.isoform.engine.internal.record;

import dev.isoform.engine.internal.resolve.RecordField;
import dev.isoform.engine.internal.resolve.Texts;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.Paths;
import dev.isoform.internal.value.Values;
import dev.isoform.model.Access;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides what one caller sees of a stored record that is already under today's names. Whatever today's form has no
 * field for has the roles of the last version that had one. Where none is known, the caller sees nothing of it.
 */
public final class Disclosure {
    private final GrantedFields today;
    private final Supplier<List<GrantedFields>> earlier;

    /** Most records need no earlier version, so none is fetched until one does. */
    private @Nullable KnownField known;

    /** @param earlier gives the other versions, newest first */
    public Disclosure(GrantedFields today, Supplier<List<GrantedFields>> earlier) {
        this.today = today;
        this.earlier = earlier;
    }

    private KnownField known() {
        if (known == null) {
            known = KnownField.ofForm(today, earlier.get());
        }
        return known;
    }

    /** The values of today's fields, as they are stored. */
    public Map<String, Object> data(Map<String, Object> record) {
        return data(today.layout().top(), record, false, this::known);
    }

    private Map<String, Object> data(
            List<RecordField> fields, Map<String, Object> stored, boolean isRow, Supplier<KnownField> scope) {
        Map<String, Object> shown = isRow ? withId(stored) : new LinkedHashMap<>();
        for (RecordField field : fields) {
            Object value = Holders.get(stored, field.path);
            if (value == null) {
                continue;
            }
            if (field.isRepeat() && Values.isRows(value)) {
                Supplier<KnownField> row =
                        () -> Objects.requireNonNull(scope.get().at(field.path));
                value = today.to(field) == Access.NONE
                        ? null
                        : Values.each(value, item -> data(field.row, Values.map(item), true, row));
            } else if (!today.reveals(field)) {
                value = null;
            } else if (field.isRepeat() || !isPlain(field, value)) {
                value = visible(scope.get(), field.path, value);
            }
            Holders.put(shown, field.path, value);
        }
        return shown;
    }

    /** Whether a value has no parts that an earlier definition may have concealed. */
    private static boolean isPlain(RecordField field, Object value) {
        if (Values.isScalar(value)) {
            return !PasswordHashes.isHash(value);
        }
        boolean files = field.isFile();
        return Values.items(value).stream().allMatch(item -> !(item instanceof Map) || (files && Values.isFile(item)));
    }

    /** The values that today's form has no field for. They are nested as the record has them. */
    public Map<String, Object> retired(Map<String, Object> record) {
        Map<String, Object> leftovers = Leftovers.of(today.layout().top(), record);
        return leftovers.isEmpty() ? leftovers : retired(known(), leftovers);
    }

    private Map<String, Object> retired(KnownField scope, Map<String, Object> leftovers) {
        Map<String, Object> shown = new LinkedHashMap<>();
        leftovers.forEach((key, value) -> putRetired(shown, scope, key, value));
        return shown;
    }

    private void putRetired(Map<String, Object> shown, KnownField scope, String path, Object value) {
        if (Holders.isSegment(value)) {
            Values.map(value).forEach((key, inner) -> putRetired(shown, scope, path + "." + key, inner));
            return;
        }
        KnownField field = scope.at(path);
        if (field == null) {
            return;
        }
        if (field.current && field.path.equals(path)) {
            // The leftovers of the rows of one of today's repeats.
            List<Map<String, Object>> rows = Values.each(field.revealsRows() ? value : null, row -> {
                Map<String, Object> cells = withId(Values.map(row));
                cells.putAll(retired(field, Values.map(row)));
                return cells;
            });
            Holders.put(shown, path, Leftovers.anyIn(rows) ? rows : null);
        } else {
            boolean taken = field.current || Holders.get(shown, field.path) != null;
            Holders.put(shown, taken ? path : field.path, visible(scope, path, value));
        }
    }

    /** What the caller may see of a whole stored value, whichever version of its field it was stored under. */
    private static @Nullable Object visible(KnownField scope, String path, Object value) {
        if (Holders.isSegment(value)) {
            Map<String, Object> shown = new LinkedHashMap<>();
            Values.map(value)
                    .forEach((key, inner) -> Holders.putKey(shown, key, visible(scope, path + "." + key, inner)));
            return shown.isEmpty() ? null : shown;
        }
        KnownField field = scope.at(path);
        if (field == null) {
            return null;
        }
        if (Values.items(value).stream().noneMatch(Holders::isSegment)) {
            return field.revealsValue() && !PasswordHashes.isHash(value) ? value : null;
        }
        return Values.each(field.revealsRows() ? value : null, row -> {
            Map<String, Object> cells = withId(Values.map(row));
            Values.map(row).forEach((name, inner) -> {
                if (!name.equals(Paths.ROW_ID)) {
                    Holders.putKey(cells, name, visible(field, name, inner));
                }
            });
            return cells;
        });
    }

    /** What the caller was shown of a stored value that no longer fits its field. */
    @Nullable
    Object misfit(FieldState field) {
        return field.stored == null ? null : visible(known(field.scope.repeat), field.field.path(), field.stored);
    }

    private KnownField known(@Nullable FieldState repeat) {
        return repeat == null
                ? known()
                : Objects.requireNonNull(known(repeat.scope.repeat).at(repeat.field.path()));
    }

    /** The label of each retired field that the caller may see, by its path with {@code *} for any row. */
    public Map<String, String> retiredFields(Texts texts) {
        Map<String, String> labels = new LinkedHashMap<>();
        addRetired(known(), "", "", texts, labels);
        return labels;
    }

    private static void addRetired(
            KnownField scope, String prefix, String outer, Texts texts, Map<String, String> into) {
        for (KnownField field : scope.inner) {
            RecordField latest = Objects.requireNonNull(field.latest);
            String label = outer + latest.label(texts);
            if (!field.current
                    && (latest.isRepeat() ? field.revealsRows() : field.revealsValue() || field.revealsRows())) {
                into.put(prefix + field.path, label);
            } else if (field.current && latest.isRepeat() && field.revealsRows()) {
                addRetired(field, prefix + field.path + ".*.", label + ": ", texts, into);
            }
        }
    }

    private static Map<String, Object> withId(Map<String, Object> row) {
        Map<String, Object> cells = new LinkedHashMap<>();
        Holders.putKey(cells, Paths.ROW_ID, row.get(Paths.ROW_ID));
        return cells;
    }
}
