package dev.isoform.internal.state;

import dev.isoform.internal.plan.Choice;
import dev.isoform.internal.plan.Effect;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Changes a live state as a person does, and tells which elements to draw again. */
public final class Editor {
    public final State state;
    private final BiConsumer<String, FieldState> scripts;

    /** @param scripts is given the name and the source of each script action; it must not edit at once */
    public Editor(State state, BiConsumer<String, FieldState> scripts) {
        this.state = state;
        this.scripts = scripts;
    }

    /** Makes the state that of a page: in what is new, a repeat has its fewest rows and an unticked box is false. */
    public void open() {
        open(state.root);
        for (FieldState field : state.fields()) {
            if (!field.field.effects.isEmpty()) {
                field.announced = field.value();
            }
        }
        takeTouched();
    }

    /** Changes one value and nothing else. A row that nobody can edit is never posted, so it takes no value. */
    public void set(FieldState field, @Nullable Object raw) {
        if (!field.scope.frozen) {
            field.entry.set(raw);
            state.unsettled |= field.field.is(Field.UNSETTLES);
        }
    }

    /** Changes one value, runs the one-off actions that follow, and clears choices that are no longer on offer. */
    public void edit(FieldState field, @Nullable Object raw) {
        set(field, raw);
        follow();
    }

    public void confirm(FieldState field, @Nullable Object raw) {
        field.entry.confirm(raw);
    }

    /** Says whether the save is to remove a stored value that no longer fits. */
    public void discard(FieldState field, boolean wanted) {
        field.entry.discard(wanted);
    }

    /** Adds a row at the end. */
    public ScopeState addRow(FieldState repeat) {
        Rows rows = rowsOf(repeat);
        ScopeState row = rows.newRow();
        row.index = rows.entered().size();
        rows.entered().add(row);
        open(row);
        rearranged(repeat, row.index, row.index);
        return row;
    }

    public void removeRow(FieldState repeat, int index) {
        List<ScopeState> rows = rowsOf(repeat).entered();
        rows.remove(index).removed = true;
        rearranged(repeat, index, rows.size());
    }

    public void moveRow(FieldState repeat, int from, int to) {
        List<ScopeState> rows = rowsOf(repeat).entered();
        rows.add(to, rows.remove(from));
        rearranged(repeat, Math.min(from, to), Math.max(from, to) + 1);
    }

    /** Gives a remote list the options that the server sent. */
    public void offer(FieldState field, @Nullable Object options) {
        field.need();
        if (field.offer != null) {
            field.offer.replace(Choice.readAll(options));
            field.invalidate();
        }
    }

    /** Takes the server's outcomes for what reads concealed values, as {@link Outcomes#of} gave them. */
    public void settle(Map<String, Object> outcomes) {
        Outcomes.settle(state, outcomes);
    }

    /** Whether the server must be asked for its outcomes, after what was edited or drawn since the last call. */
    public boolean takeUnsettled() {
        boolean unsettled = state.unsettled;
        state.unsettled = false;
        return unsettled;
    }

    public void setReference(String reference) {
        state.reference.set(reference);
    }

    public void setToday(String date) {
        state.today.set(date);
    }

    /** The elements that may look different since the last call, among those that anybody has looked at. */
    public List<ElementState> takeTouched() {
        List<ElementState> touched = new ArrayList<>();
        for (ElementState element : state.touched) {
            element.touched = false;
            if (element.scope.isAttached()) {
                touched.add(element);
            }
        }
        state.touched = new ArrayList<>();
        return touched;
    }

    /**
     * Runs the one-off actions of every touched field whose value has changed. A field runs its actions once for an
     * edit, so that two fields that set each other come to rest.
     */
    public void follow() {
        List<FieldState> ran = new ArrayList<>();
        for (boolean again = true; again; ) {
            again = false;
            for (int i = 0; i < state.touched.size(); i++) {
                FieldState field = state.touched.get(i).field;
                if (field != null && field.scope.isAttached()) {
                    again |= withdraw(field);
                    again |= announce(field, ran);
                }
            }
        }
    }

    /** Nobody can untick an option that is hidden or disabled, so it is unticked for them. */
    private boolean withdraw(FieldState field) {
        OptionState offer = field.offer;
        if (offer == null || field.mode() != Mode.EDITABLE || !(offer.refused || offer.outdated)) {
            return false;
        }
        Object left = offer.outdated && field.field.is(Field.CHOICE) ? null : field.value();
        offer.outdated = false;
        set(field, left);
        return true;
    }

    private boolean announce(FieldState field, List<FieldState> ran) {
        if (field.field.effects.isEmpty()
                || field.mode() == Mode.ABSENT
                || Values.same(field.announced, field.value())) {
            return false;
        }
        field.announced = field.value();
        if (ran.contains(field)) {
            return false;
        }
        ran.add(field);
        for (Effect effect : field.field.effects) {
            if (effect.when.holds(field.scope)) {
                run(effect, field);
            }
        }
        return true;
    }

    private void run(Effect effect, FieldState source) {
        if (effect.target.isEmpty()) {
            scripts.accept(effect.script, source);
            return;
        }
        for (FieldState target : source.scope.fieldsAt(effect.target)) {
            if (target.mode() != Mode.FIXED) {
                set(target, effect.apply(target.entered(), target.field.rules.multiple(), source.scope));
            }
        }
    }

    private void open(ScopeState scope) {
        for (FieldState field : scope.fields) {
            Rows rows = field.rows;
            boolean fills = scope.stored == null && !field.field.is(Field.LOCKED);
            if (rows != null) {
                List<ScopeState> entered = rows.entered();
                while (fills && entered.size() < field.field.min && !field.entry.present()) {
                    entered.add(rows.newRow());
                }
                Rows.renumber(entered);
                for (ScopeState row : entered) {
                    open(row);
                }
            } else if (fills
                    && field.field.isLoneBox()
                    && field.entry.raw() == null
                    && field.field.initialExpr == null) {
                field.entry.set(false);
            }
            field.entry.offer();
        }
    }

    /**
     * The inputs of the rows that moved have new names. Of the other rows only the buttons change: those of the row
     * before, which may have been the last, and near the fewest rows, those of all.
     */
    private void rearranged(FieldState repeat, int from, int to) {
        List<ScopeState> rows = rowsOf(repeat).entered();
        repeat.entry.invalidate();
        repeat.touch();
        state.unsettled |= repeat.field.is(Field.UNSETTLES);
        boolean nearFewest = rows.size() == repeat.field.min || rows.size() == repeat.field.min + 1;
        for (int i = nearFewest ? 0 : Math.max(0, from - 1); i < (nearFewest ? rows.size() : to); i++) {
            ScopeState row = rows.get(i);
            row.index = i;
            row.element.touch();
            if (i >= from && i < to) {
                touchAll(row.element);
            }
        }
    }

    private static void touchAll(ElementState element) {
        element.touch();
        for (ElementState child : element.children()) {
            touchAll(child);
        }
    }

    private static Rows rowsOf(FieldState repeat) {
        if (repeat.rows == null) {
            throw new IllegalArgumentException(repeat.path() + " is no repeat");
        }
        return repeat.rows;
    }
}
