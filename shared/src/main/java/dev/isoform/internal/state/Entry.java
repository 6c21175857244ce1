package dev.isoform.internal.state;

import dev.isoform.internal.plan.Field;
import dev.isoform.internal.rule.Converted;
import dev.isoform.internal.rule.Spelling;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.FileValue;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What was posted or typed for one field, before anything decides whether it counts. */
final class Entry extends Memo {
    private final FieldState owner;
    private final Field field;
    private @Nullable Object raw;
    private @Nullable Object confirmation;
    private boolean present;
    private boolean discarded;

    /** Whether the raw value is the stored one or the default, which are spelled canonically. */
    private boolean inherited;

    Entry(FieldState owner, Map<String, Object> posted) {
        super(owner.state);
        this.owner = owner;
        field = owner.field;
        known();
        StoredField stored = owner.storedField;
        if (!field.is(Field.LOCKED)) {
            raw = posted.get(field.name);
            present = raw != null || posted.containsKey(field.name);
            if (field.is(Field.CONFIRMED)) {
                confirmation = posted.get(field.name + Field.CONFIRMATION);
            }
            discarded = owner.misfits() && Values.isTrue(posted.get(field.name + Field.DISCARD));
            if (state.html && !present && field.is(Field.TICKED) && !posted.containsKey(field.name + Field.INACTIVE)) {
                present = true;
                raw = field.is(Field.CHOICE) ? null : Boolean.FALSE;
            } else if (state.html && field.is(Field.SECRET) && Values.isEmpty(raw)) {
                present = false;
            }
        }
        inherited = !present
                || (field.initialExpr != null && stored == null && isAsShown(posted.get(field.name + Field.INITIAL)))
                || (stored != null
                        && state.server != null
                        && state.server.isAsShown(owner, stored.converted.value(), raw));
        if (inherited) {
            raw = field.is(Field.SECRET) && stored != null ? null : owner.fallback();
        }
    }

    /** Whether a page without scripts has posted what {@code initial} gave it, so that nobody has edited the field. */
    private boolean isAsShown(@Nullable Object shown) {
        Converted posted = field.rules.convert(raw, state.spelling);
        return shown != null && posted.failure() == null && shown.equals(initialMark(posted.value()));
    }

    /** A value of {@code initial} as a page posts it back. An unticked box is the same as no answer. */
    String initialMark(@Nullable Object value) {
        return Json.write(field.isLoneBox() ? Values.isTrue(value) : Values.items(value));
    }

    /** Whether the field's {@code initial} gives its value. */
    boolean followsInitial() {
        need();
        return inherited && field.initialExpr != null && owner.storedField == null;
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

    boolean discarded() {
        need();
        return discarded;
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

    void discard(boolean wanted) {
        discarded = wanted;
        invalidate();
    }

    /** Counts the field as posted, as every input of a page is. */
    void offer() {
        present |= !field.is(Field.SECRET | Field.LOCKED);
        invalidate();
    }

    /** Whether it is anything but the stored value as that was shown. In a new record or row it always is. */
    boolean edited() {
        need();
        StoredField stored = owner.storedField;
        if (stored == null || discarded) {
            return true;
        }
        if (field.is(Field.SECRET)) {
            return present;
        }
        if (inherited || Objects.equals(raw, owner.stored)) {
            return false;
        }
        Converted now = convertRaw();
        if (now.failure() != null) {
            return true;
        }
        Object shown = stored.converted.value();
        if (!state.fromPage) {
            return stored.misfits() || !Objects.equals(now.value(), now.value() == null ? shown : owner.stored);
        }
        // A page cannot tell "no" from no answer, and posts choices in the order of the options.
        return field.isLoneBox()
                ? Values.isTrue(now.value()) != Values.isTrue(shown)
                : (field.is(Field.CHOICE) && !field.is(Field.RANKED))
                        ? lacksAny(now.value(), shown) || lacksAny(shown, now.value())
                        : !Values.same(now.value(), shown);
    }

    private static boolean lacksAny(@Nullable Object value, @Nullable Object others) {
        List<Object> items = Values.items(value);
        for (Object other : Values.items(others)) {
            if (Values.indexOf(items, other) < 0) {
                return true;
            }
        }
        return false;
    }

    Converted convert() {
        return owner.storedField == null || edited() ? convertRaw() : owner.storedField.converted;
    }

    private Converted convertRaw() {
        need();
        return field.rules.convert(withStoredFiles(owner, raw), inherited ? Spelling.API : state.spelling);
    }

    /** In a file field, a stored file is kept by naming its id. Any other object stays as it is, and is no file. */
    static @Nullable Object withStoredFiles(FieldState owner, @Nullable Object raw) {
        Field field = owner.field;
        if (!field.is(Field.FILE)) {
            return raw;
        }
        List<@Nullable Object> files = new ArrayList<>();
        for (Object item : Values.items(raw)) {
            Object id = item instanceof Map ? Values.map(item).get("id") : item;
            Object file = item;
            for (Object candidate : DraftFiles.andStored(owner)) {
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
