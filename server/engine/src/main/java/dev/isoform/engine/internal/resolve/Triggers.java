package dev.isoform.engine.internal.resolve;

import dev.isoform.definition.internal.options.CellType;
import dev.isoform.internal.compile.Suggestions;
import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.value.Values;
import dev.isoform.model.Action;
import dev.isoform.model.FieldElement;
import dev.isoform.model.Trigger;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Hands each action of each trigger to the elements, fields and options that it targets. */
final class Triggers {
    private final Findings findings;
    private final Targets targets;
    private final KnownOptions options;
    private int count;

    private Triggers(Outline outline, KnownOptions options, Findings findings) {
        this.options = options;
        this.findings = findings;
        targets = new Targets(outline);
    }

    static void attach(Outline outline, KnownOptions options, Findings findings) {
        Triggers triggers = new Triggers(outline, options, findings);
        for (ResolvedElement placed : outline.elements) {
            if (placed.element instanceof FieldElement field && placed.slot != null) {
                for (Trigger trigger : field.triggers()) {
                    triggers.attach(placed.slot, trigger);
                }
            }
        }
    }

    private void attach(ResolvedField source, Trigger trigger) {
        reportImpossibleValues(source, trigger);
        TriggerCondition firing = null;
        boolean following = false;
        for (Action action : trigger.actions()) {
            boolean follows = action.subject() != Action.Subject.VALUE
                    && (Action.CHECKED.equals(action.value()) || Action.UNCHECKED.equals(action.value()));
            if (firing == null || follows != following) {
                firing = new TriggerCondition(source, trigger, count++, follows);
                following = follows;
                source.firings.add(firing);
            }
            if (action.subject() == Action.Subject.SCRIPT) {
                script(firing, action);
                continue;
            }
            boolean to = Action.CHECKED.equals(action.value()) || Objects.equals(action.value(), true);
            Switch.Setting setting = new Switch.Setting(firing, to, follows);
            for (String target : action.targets()) {
                Targets.Found found = targets.find(target, source.shape);
                if (found == null) {
                    findings.warning(
                            action,
                            "target",
                            "the target \"" + target + "\" matches nothing"
                                    + Suggestions.hint(target, targets.names()));
                } else {
                    found.elements().forEach(placed -> reportImpossibleAssignment(action, placed));
                    found.elements().forEach(placed -> apply(action, setting, placed));
                    found.options().forEach(offered -> apply(action, setting, offered));
                }
            }
        }
    }

    private void script(TriggerCondition firing, Action action) {
        String function = action.function();
        if (function == null) {
            findings.warning(
                    action, "value", "this script is not run: only a call such as \"update(this);\" is, never eval");
        } else {
            firing.source.scripts.add(new ResolvedField.Script(firing, function));
        }
    }

    private static void apply(Action action, Switch.Setting setting, ResolvedElement placed) {
        switch (action.subject()) {
            case DISPLAY -> placed.display.settings.add(setting);
            case ENABLE -> placed.enabled.settings.add(setting);
            case READONLY -> placed.readonly.settings.add(setting);
            case REQUIRED -> requirable(placed).forEach(slot -> slot.required.settings.add(setting));
            case VALUE -> fields(placed).forEach(slot -> assign(setting, slot, null, JavaValues.in(action.value())));
            default -> fields(placed).forEach(slot -> tick(setting, slot));
        }
    }

    private static void apply(Action action, Switch.Setting setting, Offered offered) {
        switch (action.subject()) {
            case DISPLAY -> offered.display.settings.add(setting);
            case ENABLE -> offered.enabled.settings.add(setting);
            case CHECKED -> assign(setting, offered.slot, JavaValues.in(offered.option.value()), setting.to());
            default -> {
                // A group may hold both fields and options, and the other subjects mean nothing for an option.
            }
        }
    }

    /** Ticks or unticks a whole field: a lone box, or every option of a list. One radio cannot be ticked for all. */
    private static void tick(Switch.Setting setting, ResolvedField slot) {
        if (slot.isLoneCheckbox()) {
            assign(setting, slot, null, setting.to());
        } else if (slot.presentation().equals("checkbox") || (slot.isChoice() && !setting.to())) {
            slot.options.forEach(offered -> assign(setting, slot, JavaValues.in(offered.option.value()), setting.to()));
        }
    }

    private static void assign(
            Switch.Setting setting, ResolvedField target, @Nullable Object option, @Nullable Object value) {
        Assignment assignment = new Assignment(setting.firing(), target, option, value, setting.follows());
        setting.firing().source.assigns.add(assignment);
        target.assigned.add(assignment);
    }

    private static Stream<ResolvedField> requirable(ResolvedElement placed) {
        return placed.slot != null
                ? Stream.of(placed.slot)
                : placed.children.stream().flatMap(Triggers::requirable);
    }

    private static Stream<ResolvedField> fields(ResolvedElement placed) {
        return placed.family().flatMap(member -> Stream.ofNullable(member.slot)).filter(slot -> slot.row == null);
    }

    private void reportImpossibleValues(ResolvedField source, Trigger trigger) {
        for (Object value : Values.list(JavaValues.in(trigger.values()))) {
            if (!(source.isLoneCheckbox() && TriggerCondition.isTickOrNot(value))) {
                reportImpossible(source, value, trigger);
            }
        }
    }

    /** An assigned value is converted as a posted one is, so only a choice needs it letter for letter. */
    private void reportImpossibleAssignment(Action action, ResolvedElement target) {
        if (action.subject() == Action.Subject.VALUE) {
            fields(target)
                    .filter(slot -> slot.isChoice() || isAmbiguousDate(slot, action.value()))
                    .forEach(slot -> Values.items(JavaValues.in(action.value()))
                            .forEach(value -> reportImpossible(slot, value, action)));
        }
    }

    private static boolean isAmbiguousDate(ResolvedField slot, @Nullable Object value) {
        return ValueType.of(slot) == ValueType.DATE
                && value instanceof String text
                && !CellType.DATE.read(List.of(text)).faults().isEmpty();
    }

    private void reportImpossible(ResolvedField slot, Object value, Object part) {
        String fault = LiteralValues.fault(slot, options.of(slot), value);
        if (fault != null) {
            findings.warning(part, "value", fault);
        }
    }
}
