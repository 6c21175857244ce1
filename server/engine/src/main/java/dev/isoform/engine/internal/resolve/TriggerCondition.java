package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.value.Values;
import dev.isoform.model.Trigger;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/** Whether one trigger of one field holds. */
final class TriggerCondition {
    /** Sources before their targets, then down the form. */
    static final Comparator<TriggerCondition> ORDER = Comparator.<TriggerCondition>comparingInt(
                    firing -> firing.source.rank)
            .thenComparingInt(firing -> firing.number);

    private static final Set<String> TICKED = Set.of("true", "1", "on", "yes", "checked");

    private static final Set<String> UNTICKED = Set.of("false", "0", "off", "no", "unchecked", "");

    final ResolvedField source;
    final Derived signal;

    /** The repeats around its field that it has a say in itself, so that its readers cannot wait for their results. */
    Predicate<ResolvedField> repeatsInCycle = repeat -> false;

    private final Trigger trigger;
    private final int number;

    /** Whether a trigger with no value asks for some value, as it does for {@code checked} and {@code unchecked}. */
    private final boolean needsValue;

    TriggerCondition(ResolvedField source, Trigger trigger, int number, boolean needsValue) {
        this.source = source;
        this.trigger = trigger;
        this.number = number;
        this.needsValue = needsValue;
        Ref own = Ref.between(source.shape, source);
        signal = source.shape.signal(condition(own.as(Op.FIELD), own.as(Op.VALID)));
    }

    /** The trigger's condition, given the field's value and whether it is free of errors. */
    Expr condition(Expr value, Expr errorFree) {
        Expr answered = source.isLoneCheckbox() ? Expr.of(Op.OR, value) : Switch.not(Expr.of(Op.EMPTY, value));
        Expr event = switch (trigger.event()) {
            case CHANGE -> Expr.constant(true);
            case VALID -> Expr.of(Op.AND, answered, errorFree);
            case INVALID -> Switch.not(errorFree);
        };
        if (trigger.values().isEmpty()) {
            return needsValue && trigger.event() == Trigger.Event.CHANGE ? answered : event;
        }
        List<Object> wanted = Values.list(JavaValues.in(trigger.values()));
        if (source.isLoneCheckbox()) {
            // A box that was never touched is as unticked as one that is false.
            wanted = wanted.stream().<Object>map(TriggerCondition::isTick).toList();
            return Switch.join(Op.AND, Expr.of(Op.IN, answered, Expr.constant(wanted)), event);
        }
        return Switch.join(Op.AND, Expr.of(Op.IN, value, Expr.constant(wanted)), event);
    }

    /** Whether it holds in the reader's own row or, for a source in rows below the reader, in any of them. */
    Expr seenFrom(ResolvedScope reader) {
        Ref ref = Ref.between(reader, signal).throughEntered(repeatsInCycle);
        return ref.isList() ? Expr.of(Op.IN, Expr.constant(true), ref.as(Op.SIGNAL)) : ref.as(Op.SIGNAL);
    }

    static boolean isTickOrNot(Object value) {
        return isTick(value) || UNTICKED.contains(Values.text(value).toLowerCase(Locale.ROOT));
    }

    private static boolean isTick(Object value) {
        return TICKED.contains(Values.text(value).toLowerCase(Locale.ROOT));
    }
}
