package dev.isoform.internal.state;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.plan.Choice;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options of one field, and which of them are chosen. It is part of that field's result. */
final class OptionState {
    private final FieldState owner;
    private final Field field;
    List<Choice> chosen = new ArrayList<>(1);
    List<Choice> options;

    /** Whether a value was entered that is not on offer. */
    boolean refused;

    @Nullable
    List<@Nullable Object> parameters;

    /** Whether a remote list has yet to be fetched. */
    boolean wanted;

    /** Whether a remote list's parameters changed under its choice. */
    boolean outdated;

    OptionState(FieldState owner) {
        this.owner = owner;
        field = owner.field;
        options = field.options;
    }

    /** Reads all that the options depend on. */
    void refresh() {
        refused = false;
        if (!chosen.isEmpty()) {
            chosen = new ArrayList<>();
        }
        if (field.is(Field.REMOTE)) {
            List<@Nullable Object> now = new ArrayList<>();
            for (Expr parameter : field.parameters) {
                now.add(parameter.evaluate(owner.scope));
            }
            if (!now.equals(parameters)) {
                wanted = true;
                outdated |= parameters != null;
                options = field.options;
                parameters = now;
            }
        } else if (owner.state.live) {
            for (Choice option : options) {
                option.displayed(owner.scope);
                option.enabled(owner.scope);
            }
        }
    }

    /** The part of a value that is on offer or was stored, spelled as the options spell it. */
    @Nullable
    Object choose(@Nullable Object value, boolean entered) {
        Choice only = parameters == null && Values.isScalar(value) && !Values.isEmpty(value) ? find(value) : null;
        if (only != null && isOpen(only) && chosen.isEmpty()) {
            chosen.add(only);
            return only.value;
        }
        return chooseEach(value, entered);
    }

    private @Nullable Object chooseEach(@Nullable Object value, boolean entered) {
        List<Object> items = Values.items(value);
        RemoteOptions remote = owner.state.remote;
        if (remote != null && parameters != null && !items.isEmpty()) {
            options = remote.among(field, parameters, items);
        }
        boolean trusted = !field.is(Field.CHOICE) || (remote == null && field.is(Field.REMOTE));
        List<Object> kept = new ArrayList<>();
        for (Object item : items) {
            Choice option = find(item);
            Object stored = owner.stored == null ? null : among(Values.items(owner.fallback()), item);
            if (option != null && (stored != null || isOpen(option) || !entered)) {
                if (!chosen.contains(option)) {
                    chosen.add(option);
                    kept.add(option.value);
                }
            } else if (stored == null && !trusted) {
                refused = true;
            } else if (among(kept, item) == null) {
                kept.add(stored == null ? item : stored);
            }
        }
        return kept.isEmpty() ? null : value instanceof List ? kept : kept.get(0);
    }

    /** Whether an entry leaves out an option that is on offer, or has one twice. */
    boolean isNoRanking(@Nullable Object entered) {
        List<Object> items = Values.items(entered);
        boolean wrong = items.size() != Values.items(owner.result).size();
        for (Choice option : options) {
            wrong |= isOpen(option) && Values.indexOf(items, option.value) < 0;
        }
        return wrong && !items.isEmpty();
    }

    /** Replaces a remote list. What is chosen stays in it, so that a search does not undo a choice. */
    void replace(List<Choice> fetched) {
        options = fetched;
        for (Choice option : chosen) {
            if (find(option.value) == null) {
                fetched.add(0, option);
            }
        }
        wanted = false;
    }

    @Nullable
    Object sidecar() {
        List<@Nullable Object> sidecars = new ArrayList<>();
        for (Choice option : chosen) {
            sidecars.add(option.sidecar);
        }
        return sidecars.isEmpty() ? null : field.rules.multiple() ? sidecars : sidecars.get(0);
    }

    /** Two options may share a value; one that is on offer comes first. */
    private @Nullable Choice find(@Nullable Object item) {
        Choice found = null;
        for (Choice option : options) {
            if (Values.same(option.value, item)) {
                if (isOpen(option)) {
                    return option;
                }
                found = option;
            }
        }
        return found;
    }

    private boolean isOpen(Choice option) {
        return option.displayed(owner.scope) && option.enabled(owner.scope);
    }

    private static @Nullable Object among(List<Object> items, Object wanted) {
        int index = Values.indexOf(items, wanted);
        return index < 0 ? null : items.get(index);
    }
}
