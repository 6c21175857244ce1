package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.compile.rule.CompiledRules;
import dev.isoform.internal.compile.rule.ImageCheck;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.state.Interpolation;
import dev.isoform.internal.value.Values;
import dev.isoform.model.Access;
import dev.isoform.model.DataObject;
import dev.isoform.model.Option;
import dev.isoform.model.RepeatElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the server knows of a field beyond the plan's JSON.
 *
 * @param path with {@code *} for any row
 * @param type its presentation, or "repeat"
 * @param kind what its value is, as {@code Rules.kind()} names it
 * @param options those of a choice, translated
 * @param parameters the names of what its remote list depends on
 * @param alwaysRequired whether no answer can make it optional, hidden or fixed
 * @param hints the attributes of its control, such as min and max
 * @param outer the objects that it is inside, outermost first
 * @param repeat its element, if it is a repeat
 */
public record FieldInfo(
        String path,
        String type,
        String kind,
        String label,
        DataObject object,
        Access access,
        boolean multiple,
        List<Option> options,
        List<String> parameters,
        TypedSidecars typedSidecars,
        boolean alwaysRequired,
        List<RuleCall> serverRules,
        List<ImageCheck> imageChecks,
        Map<String, String> hints,
        List<DataObject> outer,
        boolean computed,
        @Nullable RepeatElement repeat) {

    /** A registered rule as a field uses it, with a message in which only placeholders are left to fill. */
    public record RuleCall(String name, List<String> parameters, String message) {}

    static FieldInfo of(ResolvedField slot, Wording wording) {
        CompiledRules rules = slot.rules().compiled;
        List<Option> options = new ArrayList<>();
        if (slot.isChoice()) {
            slot.options.forEach(offered -> options.add(
                    offered.option.withLabel(Interpolation.withoutValues(wording.option(slot, offered.option)))));
        }
        return new FieldInfo(
                slot.pattern(),
                slot.type(),
                rules.kind(),
                Interpolation.withoutValues(wording.label(slot)),
                slot.object,
                slot.access,
                rules.multiple(),
                List.copyOf(options),
                List.copyOf(slot.parameters.keySet()),
                slot.typedSidecars,
                isAlwaysRequired(slot),
                slot.rules().serverRules,
                rules.imageChecks(),
                rules.hints(),
                slot.way.outer().stream().map(ObjectFinder.Found::object).toList(),
                slot.compute != null,
                slot.repeat);
    }

    private static boolean isAlwaysRequired(ResolvedField slot) {
        boolean editable = slot.first()
                .lineage()
                .takeWhile(placed -> placed.shape == slot.shape)
                .allMatch(placed -> is(true, placed.display.expr())
                        && is(true, placed.enabled.expr())
                        && is(false, placed.readonly.expr()));
        return editable
                && !slot.isLocked()
                && slot.compute == null
                && slot.initial == null
                && slot.initialExpr == null
                && is(false, slot.rules().excluded)
                && (is(true, slot.required.expr()) || (slot.repeat != null && slot.repeat.min() > 0));
    }

    private static boolean is(boolean wanted, Expr condition) {
        return condition.op() == Op.CONSTANT && Values.isTrue(condition.constant()) == wanted;
    }
}
