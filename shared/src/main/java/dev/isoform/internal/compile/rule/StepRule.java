package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Tests.constant;
import static dev.isoform.internal.compile.rule.Tests.empty;
import static dev.isoform.internal.compile.rule.Tests.not;
import static dev.isoform.internal.compile.rule.Tests.op;
import static dev.isoform.internal.compile.rule.Tests.or;
import static dev.isoform.internal.compile.rule.Tests.when;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Values;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** HTML's step: the value must be a whole number of steps from the least value, or from zero if there is none. */
final class StepRule {
    /** Each kind's unit, and the value that steps start from. */
    private static final Map<String, List<String>> UNITS = Map.of(
            "date", List.of("day", "1970-01-01"),
            "week", List.of("week", "1970-W01"),
            "month", List.of("month", "1970-01"),
            "time", List.of("second", "00:00"));

    private StepRule() {}

    static void compile(RuleBuilder draft, Rule rule) {
        String text = rule.only("0.01");
        Scale scale = SizeRules.valueScale(draft, "");
        if (text.equalsIgnoreCase("any") || scale == null || scale == Scale.LIST) {
            return;
        }
        Expr step = Scale.NUMBER.limit(draft, text).position();
        if (Tests.isConstant(step)) {
            if (!(step.constant() instanceof Decimal size) || size.signum() <= 0) {
                throw rule.fault("needs a number above 0, or \"any\"");
            }
            draft.hints.put("step", size.toString());
        }
        Scale.Limit least = SizeRules.edgeLimit(draft, scale, true);
        if (scale == Scale.NUMBER) {
            limitPlaces(draft, step, least);
            Expr test = test(draft, scale, step, least);
            Expr base = least == null ? constant(0) : when(empty(least.position()), constant(0), least.shown());
            draft.check(test, least == null ? "multiple_of" : "step.number", "step", step, "base", base);
        } else {
            temporal(draft, step, least);
        }
    }

    /** A step of 0.01 says how many places a number has. Any other, such as 6, asks for a multiple. */
    private static void limitPlaces(RuleBuilder draft, Expr step, Scale.@Nullable Limit least) {
        String size = Tests.isConstant(step) ? Values.text(step.constant()) : "";
        if (size.matches("0\\.0*1")) {
            int places = size.length() - "0.".length();
            Expr aligned = least == null ? Tests.TRUE : NumberRules.hasPlaces(least.position(), places);
            if (Tests.isConstant(aligned) && Values.flag(aligned.constant())) {
                draft.limitPlaces(places);
            }
        }
    }

    private static void temporal(RuleBuilder draft, Expr given, Scale.@Nullable Limit least) {
        List<String> unit = UNITS.getOrDefault(draft.shape.kind, List.of("second", "1970-01-01 00:00"));
        boolean seconds = unit.get(0).equals("second");
        // HTML rounds a step of days, weeks or months to a whole number.
        Expr step = seconds ? given : op(Op.MAX, op(Op.ROUND, given), constant(1));
        Expr size = draft.shape.isOpenDate() ? op(Op.MULTIPLY, step, constant(86_400)) : step;
        Expr inMinutes = NumberRules.isMultiple(step, constant(60));
        boolean minutes = seconds && Tests.isConstant(inMinutes) && Values.flag(inMinutes.constant());
        Expr count = minutes ? op(Op.DIVIDE, step, constant(60)) : step;
        Expr origin = constant(unit.get(1));
        Expr base = least == null ? origin : when(empty(least.position()), origin, least.shown());
        String key = "step." + (minutes ? "minute" : unit.get(0));
        draft.check(test(draft, Scale.DATE, size, least), key, "count", count, "step", given, "base", base);
    }

    private static Expr test(RuleBuilder draft, Scale scale, Expr step, Scale.@Nullable Limit least) {
        Expr base = least == null ? constant(0) : when(empty(least.position()), constant(0), least.position());
        boolean fromZero = Tests.isConstant(base) && Decimal.ZERO.equals(base.constant());
        Expr distance = fromZero ? scale.position(draft) : op(Op.SUBTRACT, scale.position(draft), base);
        return scale.whole(draft, or(not(op(Op.GT, step, constant(0))), NumberRules.isMultiple(distance, step)));
    }
}
