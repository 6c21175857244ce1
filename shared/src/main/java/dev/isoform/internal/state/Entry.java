package dev.isoform.internal.state;

import dev.isoform.internal.plan.Field;
import dev.isoform.internal.rule.Converted;
import dev.isoform.internal.rule.Spelling;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.FileValue;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What was posted or typed for one field, before anything decides whether it counts. */
final class Entry extends Memo {
    private final Field field;
    private final @Nullable Object stored;
    private @Nullable Object raw;
    private @Nullable Object confirmation;
    private boolean present;

    /** Whether the raw value is the stored one or the default, which are spelled canonically. */
    private boolean inherited;

    Entry(State state, Field field, Map<String, Object> posted, @Nullable Object stored, @Nullable Object fallback) {
        super(state);
        this.field = field;
        this.stored = stored;
        known();
        if (!field.is(Field.LOCKED)) {
            raw = posted.get(field.name);
            present = raw != null || posted.containsKey(field.name);
            if (field.is(Field.CONFIRMED)) {
                confirmation = posted.get(field.name + Field.CONFIRMATION);
            }
            if (state.html && !present && field.is(Field.TICKED)) {
                present = true;
                raw = field.is(Field.CHOICE) ? null : Boolean.FALSE;
            } else if (state.html && field.is(Field.SECRET) && Values.isEmpty(raw)) {
                present = false;
            }
        }
        inherited = !present;
        if (inherited) {
            raw = field.is(Field.SECRET) && stored != null ? null : fallback;
        }
    }

    @Nullable
    Object raw() {
        need();
        return raw;
    }

    @Nullable
    Object confirmation() {
        need();
        return confirmation;
    }

    /** Whether the field's key was posted. */
    boolean present() {
        need();
        return present;
    }

    void set(@Nullable Object value) {
        raw = value;
        present = !(field.is(Field.SECRET) && Values.isEmpty(value));
        inherited = false;
        invalidate();
    }

    void confirm(@Nullable Object value) {
        confirmation = value;
        invalidate();
    }

    /** Counts the field as posted, as every input of a page is. */
    void offer() {
        present |= !field.is(Field.SECRET | Field.LOCKED);
        invalidate();
    }

    Converted convert() {
        need();
        return field.rules.convert(
                field.is(Field.FILE) ? withStoredFiles() : raw, inherited ? Spelling.API : state.spelling);
    }

    /** A stored file is kept by naming its id. Any other object stays as it is, and is refused as no file. */
    private @Nullable Object withStoredFiles() {
        List<@Nullable Object> files = new ArrayList<>();
        for (Object item : Values.items(raw)) {
            Object id = item instanceof Map ? Values.map(item).get("id") : item;
            Object file = item;
            for (Object candidate : Values.items(stored)) {
                Map<String, Object> kept = Values.map(candidate);
                if (id != null && id.equals(kept.get("id")) && kept.get("size") instanceof Decimal size) {
                    file = new FileValue(
                            Values.text(id), Values.text(kept.get("name")), size, Values.text(kept.get("type")));
                }
            }
            if (!Values.isEmpty(file)) {
                files.add(file);
            }
        }
        return files.isEmpty() ? null : files.size() == 1 && !field.rules.multiple() ? files.get(0) : files;
    }

    @Override
    void compute() {
        // An entry is given, not derived.
    }
}
