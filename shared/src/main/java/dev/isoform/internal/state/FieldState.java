package dev.isoform.internal.state;

import dev.isoform.internal.plan.Choice;
import dev.isoform.internal.plan.Effect;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.rule.Converted;
import dev.isoform.internal.rule.Spelling;
import dev.isoform.internal.rule.Violation;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One field or repeat as it stands now. This is where a posted value becomes, or fails to become, a result. */
public final class FieldState extends Memo {
    public final Field field;
    public final ScopeState scope;

    /** Its value in the record that is being changed. */
    public final @Nullable Object stored;

    /** Its place among the fields of its form or row. */
    final int place;

    /** Null in a new record or row. */
    final @Nullable StoredField storedField;

    final Entry entry;
    final @Nullable OptionState offer;
    final @Nullable Rows rows;

    /** What the rules are to check; null when the value is not validated. */
    @Nullable
    Converted checked;

    /** The value that its one-off effects last ran for. */
    @Nullable
    Object announced;

    /** What rules and expressions work with. */
    @Nullable
    Object result;

    /** Whether the save gives it a value, or a repeat other rows, in place of what is stored. */
    boolean written;

    private final Checks checks;
    private @Nullable ElementState first;
    private int mode;

    FieldState(Field field, int place, ScopeState scope, Map<String, Object> posted) {
        super(scope.state);
        this.field = field;
        this.place = place;
        this.scope = scope;
        stored = Paths.get(scope.stored, field);
        storedField = scope.stored == null ? null : new StoredField(this);
        entry = new Entry(this, posted);
        offer = field.is(Field.CHOICE | Field.REMOTE) ? new OptionState(this) : null;
        rows = field.is(Field.REPEAT) ? new Rows(this) : null;
        checks = new Checks(this);
    }

    /** Such as {@code lines.2.price}. It changes when rows move. */
    public String path() {
        return scope.repeat == null ? field.path() : scope.prefix() + field.path();
    }

    /** The first element that shows it. */
    public ElementState element() {
        scope.element.children();
        return Objects.requireNonNull(first);
    }

    /** One of {@link Mode}'s constants. */
    public int mode() {
        need();
        return mode;
    }

    /** Its result, in the field's own kind. A repeat's has one item for each row. */
    public @Nullable Object value() {
        need();
        return storedField != null && storedField.lacksComputedValue() && isKept() ? null : result;
    }

    /** Whether the record keeps {@link #stored} exactly as it is. A repeat's rows answer for themselves. */
    public boolean isKept() {
        return storedField != null && storedField.isKept();
    }

    /** Whether its stored value is none that today's field can hold. Such a value is kept, and reads as empty. */
    public boolean misfits() {
        return storedField != null && storedField.misfits();
    }

    /** Whether the save is to remove a stored value that no longer fits. */
    public boolean isDiscarded() {
        return entry.discarded();
    }

    /** Whether it has the value of the stored record, so that an error which reads only it is an old one. */
    public boolean isCheckedAsStored() {
        return storedField != null && storedField.isCheckedAsStored();
    }

    /** An error that the stored record already has, and that does not stop the save. */
    public @Nullable String note() {
        String note = storedField == null ? null : storedField.note();
        return note == null ? null : fill(note);
    }

    /** Returns its label, an option's label or a message with the values of the placeholders in it. */
    public String fill(String text) {
        return Interpolation.fill(text, this, scope, false);
    }

    /**
     * Whether the save changes it. In a new record or row it does.
     *
     * @param asEntered whether to ask about its entry, whether or not that counts, and not about its result
     */
    public boolean changed(boolean asEntered) {
        if (asEntered) {
            return rows == null ? entry.edited() : rows.edited();
        }
        return storedField == null || storedField.changed();
    }

    /** What its control holds: the text as typed, a list of choices, a tick, or a value not yet spelled out. */
    public @Nullable Object entered() {
        need();
        return mode == Mode.FIXED || entry.followsInitial() ? value() : entry.raw();
    }

    /** What a page posts to say that its {@code initial} gave the value on show; null once it has been edited. */
    public @Nullable String initialMark() {
        return entry.followsInitial() ? entry.initialMark(value()) : null;
    }

    public @Nullable Object confirmation() {
        return entry.confirmation();
    }

    /** Its options, or suggestions. Ask each whether it is displayed and enabled, with {@link #scope}. */
    public List<Choice> options() {
        need();
        return offer == null ? field.options : offer.options;
    }

    /** The values that its remote list depends on. */
    public List<@Nullable Object> parameters() {
        need();
        return offer == null || offer.parameters == null ? new ArrayList<>() : offer.parameters;
    }

    /** Whether its remote list has yet to be fetched for the present parameters. */
    public boolean wantsOptions() {
        need();
        return offer != null && offer.wanted;
    }

    /** A repeat's rows. */
    public List<ScopeState> rows() {
        need();
        return rows == null ? new ArrayList<>() : rows.of(mode);
    }

    /** A repeat's rows as they were entered, whether or not they count. */
    public List<ScopeState> enteredRows() {
        entry.need();
        return rows == null ? new ArrayList<>() : rows.entered();
    }

    public boolean required() {
        checks.need();
        return checks.required;
    }

    /** What is wrong with its value, and stops it from being saved. */
    public List<Violation> violations() {
        List<Violation> found =
                storedField == null || allViolations().isEmpty() ? allViolations() : storedField.blocking();
        return found.isEmpty() ? found : Values.each(found, violation -> filled((Violation) violation));
    }

    /** Messages are filled as they are read, since what they show may depend on whether this field is valid. */
    private Violation filled(Violation violation) {
        return new Violation(violation.rule(), fill(violation.message()));
    }

    /** The same, with the errors that the stored record already has. Their messages have yet to be {@linkplain #fill filled}. */
    public List<Violation> allViolations() {
        checks.need();
        return checks.violations;
    }

    /** What is wrong with its confirmation. */
    public @Nullable Violation mismatch() {
        checks.need();
        return checks.mismatch == null ? null : filled(checks.mismatch);
    }

    /** Whether it is a stored password that nobody has typed over. */
    public boolean keepsSecret() {
        return field.is(Field.SECRET) && scope.stored != null && !entry.present();
    }

    /** Its result as others read it. A stored password is empty to them: the page lacks it, the server has a hash. */
    @Nullable
    Object readable() {
        need();
        return field.is(Field.SECRET) && scope.stored != null && checked == null ? null : result;
    }

    @Override
    void compute() {
        mode = shownMode();
        if (field.rules.excluded().holds(scope)) {
            mode = Mode.ABSENT;
        }
        // Its control shows the entry even while that does not count.
        entry.need();
        checked = null;
        result = null;
        written = false;
        if (offer != null) {
            offer.refresh();
        }
        if (rows != null) {
            state.unsettled |= rows.switchTo(mode) && field.is(Field.UNSETTLES);
            result = mode == Mode.ABSENT ? null : rows.value(mode);
            if (mode == Mode.EDITABLE) {
                checked = Converted.of(result);
                written = storedField == null || rows.edited();
            }
            return;
        }
        if (mode == Mode.DISABLED) {
            result = storedField == null ? null : fallback();
        } else if (mode == Mode.FIXED) {
            fix();
        } else if (mode == Mode.EDITABLE) {
            take();
        }
        if (offer != null && checked == null) {
            offer.choose(result, false);
        }
    }

    /** The most that any of its elements allows. */
    private int shownMode() {
        int own = field.is(Field.LOCKED) || field.compute != null ? Mode.FIXED : Mode.EDITABLE;
        int most = first == null ? own : Mode.ABSENT;
        for (ElementState element = first; element != null; element = element.twin) {
            if (element.shown()) {
                most = Math.max(most, !element.enabled() ? Mode.DISABLED : element.readonly() ? Mode.FIXED : own);
            }
        }
        return most;
    }

    private void take() {
        if (keepsSecret() && (stored != null || !state.plan.complete)) {
            result = stored;
        } else if (entry.followsInitial()) {
            written = true;
            accept(initial());
            if (offer != null) {
                // The person has chosen nothing, so there is nothing to refuse.
                offer.refused = false;
            }
        } else {
            written = entry.edited();
            accept(entry.convert());
        }
    }

    private void fix() {
        result = fallback();
        if (field.compute != null) {
            written = storedField == null || storedField.recomputes(field.compute);
            accept(written || result == null ? derived(field.compute.evaluate(scope)) : Converted.of(result));
            return;
        }
        if (field.initialExpr != null && storedField == null) {
            result = initial().value();
        }
        boolean applies = false;
        for (Effect effect : field.forced) {
            applies |= storedField == null
                    || storedField.becameFixed()
                    || storedField.follows(effect.when)
                    || storedField.follows(effect.value);
        }
        for (Effect effect : field.forced) {
            if (applies && effect.when.holds(scope)) {
                written = true;
                result = derived(effect.apply(result, field.rules.multiple(), scope))
                        .value();
            }
        }
    }

    /** What {@code initial} gives; if that is empty or does not fit the field, the default. */
    private Converted initial() {
        Object value = derived(Objects.requireNonNull(field.initialExpr).evaluate(scope))
                .value();
        return Converted.of(value == null ? field.initial : value);
    }

    private void accept(Converted converted) {
        checked = offer == null || converted.value() == null
                ? converted
                : Converted.of(offer.choose(converted.value(), true));
        result = checked.value();
    }

    /** A value that the form itself came up with. A number may well be meant for a text field. */
    private Converted derived(@Nullable Object raw) {
        Converted converted = field.rules.convert(raw, Spelling.API);
        return converted.failure() == null ? converted : field.rules.convert(Values.text(raw), Spelling.API);
    }

    /** A default fills a new record or row only: what an earlier edit cleared stays clear. */
    @Nullable
    Object fallback() {
        return storedField == null ? field.initial : storedField.converted.value();
    }

    /** What its result would be if it were shown and enabled. The triggers of a cycle start from this. */
    @Nullable
    Object asEntered(boolean editable) {
        if (rows != null) {
            entry.need();
            return rows.value(Mode.EDITABLE);
        }
        if (editable && !field.is(Field.LOCKED) && !keepsSecret()) {
            return entry.convert().value();
        }
        return field.is(Field.SECRET) ? null : fallback();
    }

    /** Its result as arithmetic sees it: empty while it is invalid. */
    @Nullable
    Object operand() {
        need();
        return checked == null ? readable() : ifValid(result);
    }

    /** The value, unless it breaks one of the rules that read no other field. */
    @Nullable
    Object ifValid(@Nullable Object candidate) {
        boolean sound = candidate == null
                || field.ownRules
                        .check(Converted.of(candidate), scope, false, "")
                        .isEmpty();
        return sound ? candidate : null;
    }

    @Nullable
    Object sidecar() {
        need();
        return offer == null ? null : offer.sidecar();
    }

    /** The labels of the chosen options, or its result if it has none. */
    @Nullable
    Object label() {
        Object value = readable();
        return labelOf(value);
    }

    /** A value that is no option's is its own label. On a hidden or a text field, options only name values. */
    private @Nullable Object labelOf(@Nullable Object value) {
        if (value instanceof List) {
            return Values.each(value, this::labelOf);
        }
        for (Choice option : offer == null ? field.options : offer.chosen) {
            if (Values.same(option.value, value)) {
                return Interpolation.withoutValues(option.label);
            }
        }
        return value;
    }

    /** Its value before this save. Rows are not given, since they may contain fields that the role may not see. */
    @Nullable
    Object storedValue() {
        return storedField == null || field.is(Field.SECRET | Field.REPEAT) ? null : fallback();
    }

    void showIn(ElementState element) {
        if (first == null) {
            first = element;
        } else {
            element.twin = first.twin;
            first.twin = element;
        }
    }

    @Override
    void touch() {
        for (ElementState element = first; element != null; element = element.twin) {
            element.touch();
        }
    }
}
