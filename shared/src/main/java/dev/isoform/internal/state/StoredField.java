package dev.isoform.internal.state;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.rule.Converted;
import dev.isoform.internal.rule.Spelling;
import dev.isoform.internal.rule.Violation;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rules for a field of a stored form or row: a save changes what its sender changed, what follows from that, and
 * nothing else. A field of a new record or row has none of these.
 */
final class StoredField {
    private final FieldState owner;
    private final Field field;

    /** The stored value as today's field reads it. It has a failure if the value no longer fits. */
    final Converted converted;

    /** An old error that only the server can find. */
    @Nullable
    String serverNote;

    private @Nullable Computed<Boolean> readerWorkedOut;
    private @Nullable Computed<List<Violation>> blocking;

    StoredField(FieldState owner) {
        this.owner = owner;
        field = owner.field;
        converted = convert(owner.stored);
    }

    private Converted convert(@Nullable Object stored) {
        if (Values.isEmpty(stored) || field.is(Field.SECRET)) {
            return Converted.of(Values.isEmpty(stored) ? null : stored);
        }
        StoredOnServer server = owner.state.server;
        if ((server != null && server.isSecret(stored)) || (field.is(Field.REPEAT) && !Values.isRows(stored))) {
            return Converted.failed(Converted.UNREADABLE);
        }
        return field.rules.convert(Entry.withStoredFiles(owner, stored), Spelling.API);
    }

    boolean misfits() {
        return converted.failure() != null;
    }

    /** The same field in the record before this save. */
    FieldState before() {
        return owner.scope.before().fields.get(owner.place);
    }

    /**
     * Whether the save gives readers of the field something else to read. A computed field has changed when something
     * that it reads has, whatever comes out.
     */
    boolean changed() {
        owner.need();
        FieldState before = before();
        if (owner.rows != null) {
            return owner.written || (owner.result == null) != (before.readable() == null);
        }
        return (owner.written && field.compute != null && !field.is(Field.RECOMPUTED))
                || !Values.same(owner.readable(), before.readable());
    }

    /** Whether a computed value is to be worked out and stored again. */
    boolean recomputes(Expr compute) {
        return !owner.state.isBaseline
                && (field.is(Field.RECOMPUTED) || (converted.value() == null && becameFixed()) || follows(compute));
    }

    /** Whether the save has made the field take its value from the form. */
    boolean becameFixed() {
        return !owner.state.isBaseline && before().mode() != Mode.FIXED;
    }

    /** Whether the save has changed something that an expression of this field reads. */
    boolean follows(Expr expr) {
        return !owner.state.isBaseline && owner.scope.readsChange(expr);
    }

    /** Whether the record keeps exactly what it has stored for the field. A repeat's rows answer for themselves. */
    boolean isKept() {
        if (owner.mode() == Mode.ABSENT) {
            return owner.stored == null || before().mode() == Mode.ABSENT;
        }
        return !owner.written && !(lacksComputedValue() && readerWorkedOut());
    }

    /** Expressions read such a field as its formula gives it, but that is stored only once another formula uses it. */
    boolean lacksComputedValue() {
        return field.compute != null && converted.value() == null && owner.result != null;
    }

    private boolean readerWorkedOut() {
        if (readerWorkedOut == null) {
            readerWorkedOut = new Computed<>(owner.state, owner, () -> {
                for (Object address : field.readers) {
                    for (FieldState reader : owner.scope.fieldsAt(Values.list(address))) {
                        if (reader.mode() == Mode.FIXED && !reader.isKept()) {
                            return true;
                        }
                    }
                }
                return false;
            });
        }
        return readerWorkedOut.get();
    }

    /** Whether the value is one that the stored record has, and is checked there too. */
    boolean isCheckedAsStored() {
        FieldState before = before();
        before.need();
        return before.checked != null && !(owner.mode() == Mode.EDITABLE ? owner.written : changed());
    }

    /** The violations that stop this save. */
    List<Violation> blocking() {
        if (blocking == null) {
            blocking = new Computed<>(owner.state, owner, this::findBlocking);
        }
        return blocking.get();
    }

    /** A test whose inputs are all as they were stored has the outcome that it had in the stored record. */
    private List<Violation> findBlocking() {
        List<Violation> all = owner.allViolations();
        Converted checked = owner.checked;
        if (all.isEmpty() || checked == null || !isCheckedAsStored()) {
            return all;
        }
        // The rules run again without the old errors, since each of those may have stopped them before a new one.
        return checked.failure() != null
                ? new ArrayList<>()
                : field.rules.check(
                        checked,
                        owner.scope,
                        owner.required() && follows(field.required()),
                        field.label,
                        this::follows);
    }

    /** An error that the stored record already has, unless something else is said about the field. */
    @Nullable
    String note() {
        List<Violation> all = owner.allViolations();
        if (!isKept() || !blocking().isEmpty() || misfits() || lacksComputedValue()) {
            return null;
        }
        return all.isEmpty() ? serverNote : all.get(0).message();
    }
}
