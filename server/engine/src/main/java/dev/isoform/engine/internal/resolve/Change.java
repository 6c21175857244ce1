package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.value.Values;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A {@code value}, {@code checked} or {@code script} action as a plan holds it.
 *
 * @param target the field that it changes; null for a script
 * @param option the option that it ticks or unticks; null when it sets the whole value
 */
record Change(
        Expr when,
        @Nullable ResolvedField target,
        Expr value,
        @Nullable Object option,
        String script) {
    /** What decides a field's value while nobody can edit it, in the order in which it applies. */
    static List<Change> forcedOn(ResolvedField slot) {
        return slot.forced().stream()
                .sorted(Comparator.comparing(Assignment::firing, TriggerCondition.ORDER))
                .map(assignment -> of(assignment, slot.shape))
                .toList();
    }

    /** What the browser does once when a field's value changes. */
    static List<Change> causedBy(ResolvedField slot) {
        Stream<Change> assignments = slot.assigns.stream()
                .filter(assignment -> !assignment.target().isLocked())
                .map(assignment -> of(assignment, slot.shape));
        Stream<Change> scripts = slot.scripts.stream()
                .map(script -> new Change(
                        script.firing().seenFrom(slot.shape), null, Expr.constant(null), null, script.function()));
        return Stream.concat(assignments, scripts).toList();
    }

    private static Change of(Assignment assignment, ResolvedScope reader) {
        Expr holds = assignment.firing().seenFrom(reader);
        Expr followed = Values.flag(assignment.value()) ? holds : Switch.not(holds);
        return new Change(
                assignment.follows() ? Expr.constant(true) : holds,
                assignment.target(),
                assignment.follows() ? followed : Expr.constant(assignment.value()),
                assignment.option(),
                "");
    }

    Change rewritten(UnaryOperator<Expr> rewrite) {
        return new Change(rewrite.apply(when), target, rewrite.apply(value), option, script);
    }
}
