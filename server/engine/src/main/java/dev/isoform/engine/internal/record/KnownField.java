package dev.isoform.engine.internal.record;

import dev.isoform.engine.internal.resolve.RecordField;
import dev.isoform.model.Access;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A field as all the versions of a form have had it, and what the last of them lets one caller see of it. */
final class KnownField {
    /** Its latest definition; null for the form itself. */
    final @Nullable RecordField latest;

    /** Its path from its form or row. */
    final String path;

    /** Whether today's form has it. */
    final boolean current;

    /** The fields that the form, or any version of this repeat, has had. */
    final List<KnownField> inner = new ArrayList<>();

    /** The same by each path that they were stored under. */
    private final Map<String, KnownField> byPath = new LinkedHashMap<>();

    /** Whether its latest definition reveals it. */
    private boolean revealed;

    /** What its latest definition as a field, and as a repeat, allow; null if it never was one. */
    private @Nullable Boolean revealsValue;

    private @Nullable Boolean revealsRows;

    private KnownField(@Nullable RecordField latest, String path, boolean current) {
        this.latest = latest;
        this.path = path;
        this.current = current;
    }

    /** @param earlier newest first */
    static KnownField ofForm(GrantedFields today, List<GrantedFields> earlier) {
        KnownField form = new KnownField(null, "", true);
        form.add(today.layout().top(), today, true);
        earlier.forEach(version -> form.add(version.layout().top(), version, false));
        return form;
    }

    private void add(List<RecordField> fields, GrantedFields version, boolean current) {
        for (RecordField field : fields) {
            KnownField known = null;
            for (String name : field.paths) {
                KnownField found = at(name);
                if (found == null) {
                    // Today's form reads a former name only while it says so. Otherwise that name is retired.
                    found = known != null && (current || !known.current)
                            ? known
                            : create(field, name, version, current);
                    byPath.put(name, found);
                }
                if (found != known) {
                    found.learn(field, version, current);
                }
                known = known == null ? found : known;
            }
        }
    }

    private KnownField create(RecordField field, String name, GrantedFields version, boolean current) {
        KnownField created = new KnownField(field, name, current);
        created.revealed = version.reveals(field);
        inner.add(created);
        return created;
    }

    private void learn(RecordField field, GrantedFields version, boolean current) {
        if (field.isRepeat()) {
            revealsRows = revealsRows == null ? version.to(field) != Access.NONE : revealsRows;
            add(field.row, version, current);
        } else if (revealsValue == null) {
            revealsValue = version.reveals(field);
        }
    }

    /** Whether the caller may see a value that is stored for it and that is no list of rows. */
    boolean revealsValue() {
        return revealed && !Boolean.FALSE.equals(revealsValue);
    }

    /** Whether the caller may see that it has rows. Each of their fields answers for itself. */
    boolean revealsRows() {
        return revealed && Boolean.TRUE.equals(revealsRows);
    }

    @Nullable
    KnownField at(String storedPath) {
        return byPath.get(storedPath);
    }
}
