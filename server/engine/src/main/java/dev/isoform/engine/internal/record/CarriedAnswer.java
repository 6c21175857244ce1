package dev.isoform.engine.internal.record;

import dev.isoform.engine.internal.resolve.RecordField;
import dev.isoform.internal.plan.Choice;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.rule.Converted;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.Mode;
import dev.isoform.internal.state.RemoteOptions;
import dev.isoform.internal.value.Values;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An answer of an outdated page that has been put into a draft of today's form.
 *
 * @param asked the field as the page had it; null if that is not known
 * @param posted the answer as the page sent it
 * @param draft the form or row that has it, under the field's path
 * @param suspect whether the field has changed, or may have
 */
record CarriedAnswer(
        RecordField field,
        @Nullable RecordField asked,
        @Nullable Object posted,
        Map<String, Object> draft,
        boolean suspect) {
    /** The controls that have no position for a value which breaks their rules. */
    private static final Set<String> BOUNDED = Set.of("color", "range", "rating");

    private static final Set<String> ONE_LINE = Set.of("text", "search", "tel", "url", "email");

    /** Leaves in the draft only what today's control can show, and returns whether that is the whole answer. */
    boolean fitTo(FieldState state, RemoteOptions remote) {
        Object value = draft.get(field.path);
        if (state.field.is(Field.CHOICE)) {
            return keepOptions(state, Values.items(value), remote);
        }
        if (!suspect || state.field.is(Field.FILE)) {
            return true;
        }
        Converted read = state.field.rules.convert(value, state.scope.state.spelling);
        if (read.failure() != null || !canShow(state, read, value)) {
            draft.remove(field.path);
            return false;
        }
        if (read.value() != null && (BOUNDED.contains(field.type) || ShownValues.isPicker(field.type))) {
            // These controls take one spelling only.
            draft.put(field.path, read.value());
        }
        return true;
    }

    private boolean canShow(FieldState state, Converted read, @Nullable Object value) {
        if (read.value() == null) {
            return true;
        }
        if (BOUNDED.contains(field.type)) {
            return state.field.ownRules.check(read, state.scope, false, "").isEmpty();
        }
        return ShownValues.isPicker(field.type)
                ? ShownValues.pickerHolds(field.type, Values.text(read.value()))
                : !(ONE_LINE.contains(field.type)
                        && value instanceof String text
                        && text.strip().contains("\n"));
    }

    private boolean keepOptions(FieldState state, List<Object> items, RemoteOptions remote) {
        List<Object> chosen =
                items.stream().filter(item -> !Values.isEmpty(item)).toList();
        List<Choice> options = options(state, remote);
        List<Object> kept = chosen.stream()
                .filter(item -> Values.indexOf(Values.items(state.stored), item) >= 0
                        || options.stream()
                                .anyMatch(option -> Values.same(option.value, item) && isOpen(option, state)))
                .toList();
        boolean several = state.field.rules.multiple();
        if (!chosen.isEmpty() && (kept.isEmpty() || (!several && chosen.size() > 1))) {
            draft.remove(field.path);
            return false;
        }
        if (!kept.isEmpty()) {
            draft.put(field.path, several ? kept : kept.get(0));
        }
        return kept.size() == chosen.size();
    }

    private static boolean isOpen(Choice option, FieldState state) {
        return state.mode() != Mode.EDITABLE || (option.displayed(state.scope) && option.enabled(state.scope));
    }

    /** Today's options of the field; of a remote list, those that the draft has chosen. */
    List<Choice> options(FieldState state, RemoteOptions remote) {
        List<Object> chosen = Values.items(draft.get(field.path)).stream()
                .filter(item -> Values.isScalar(item) && !Values.isEmpty(item))
                .toList();
        return state.field.is(Field.REMOTE) && !chosen.isEmpty()
                ? remote.among(state.field, state.parameters(), chosen)
                : state.field.options;
    }

    /** Whether the page no longer shows the answer as it was given, although the draft has it. */
    boolean isOutOfSight(FieldState state) {
        boolean showsCode = asked != null && asked.object.population() != null && field.object.population() == null;
        boolean readonlyAllAlong = asked == null && state.mode() == Mode.FIXED;
        return suspect && !readonlyAllAlong && (state.mode() != Mode.EDITABLE || showsCode);
    }
}
