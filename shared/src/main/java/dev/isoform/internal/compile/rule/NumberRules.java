package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Tests.VALUE;
import static dev.isoform.internal.compile.rule.Tests.constant;
import static dev.isoform.internal.compile.rule.Tests.empty;
import static dev.isoform.internal.compile.rule.Tests.filled;
import static dev.isoform.internal.compile.rule.Tests.matches;
import static dev.isoform.internal.compile.rule.Tests.op;
import static dev.isoform.internal.compile.rule.Tests.or;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.value.Decimal;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** The rules about numbers and their digits. */
final class NumberRules {
    private NumberRules() {}

    static void register(Map<String, BiConsumer<RuleBuilder, Rule>> rules) {
        rules.put("numeric", (draft, rule) -> number(draft));
        rules.put("integer", NumberRules::integer);
        rules.put("decimal", NumberRules::decimal);
        rules.put("multiple_of", NumberRules::multipleOf);
        rules.put("digits", (draft, rule) -> digits(draft, rule, "{", "}"));
        rules.put("min_digits", (draft, rule) -> digits(draft, rule, "{", ",}"));
        rules.put("max_digits", (draft, rule) -> digits(draft, rule, "{0,", "}"));
        rules.put("digits_between", NumberRules::digitsBetween);
    }

    /** The value as a number. If it need not be one, this adds the check that it is. */
    static Expr number(RuleBuilder draft) {
        if (draft.shape.holds("number")) {
            return VALUE;
        }
        Expr number = op(Op.NUMBER, VALUE);
        if (!draft.shape.has("integer")
                && draft.checks.stream().noneMatch(check -> check.rule().equals("numeric"))) {
            draft.imply("numeric", filled(number), "numeric", "example", "1234.5");
        }
        return number;
    }

    /** A test of {@link #number}, which passes for what is no number because that has its own message. */
    static Expr ifNumber(RuleBuilder draft, Expr test) {
        return draft.shape.holds("number") ? test : or(empty(number(draft)), test);
    }

    static Expr hasPlaces(Expr number, int most) {
        return op(Op.EQ, number, op(Op.ROUND, number, constant(most)));
    }

    /** Whether a number is a whole number of steps. */
    static Expr isMultiple(Expr number, Expr step) {
        if (Tests.isConstant(step)
                && step.constant() instanceof Decimal size
                && size.toString().matches("(0\\.0*)?1")) {
            return hasPlaces(number, size.add(Decimal.ZERO).places());
        }
        return op(Op.EQ, op(Op.REMAINDER, number, step), constant(0));
    }

    private static void integer(RuleBuilder draft, Rule rule) {
        draft.checkEach(draft.shape.holds("number") ? hasPlaces(VALUE, 0) : Format.INTEGER.test(), "integer");
    }

    private static void decimal(RuleBuilder draft, Rule rule) {
        List<Integer> range = range(rule, rule.expect(1, 2, "0,2"));
        int least = range.get(0);
        int most = range.get(1);
        draft.limitPlaces(most);
        String places = "\\.\\d{" + least + "," + most + "}";
        Expr test = ifNumber(draft, matches("^[+\\-]?\\d*(?:" + places + ")" + (least == 0 ? "?$" : "$")));
        String key = least == most ? "decimal" : least == 0 ? "decimal.max" : "decimal.between";
        draft.checkEach(test, key, "count", most, "min", least, "max", most);
    }

    private static void multipleOf(RuleBuilder draft, Rule rule) {
        Decimal step = Decimal.parse(rule.only("0.5"));
        if (step == null || step.signum() == 0) {
            throw rule.fault("needs a number other than 0, not \"" + rule.argument() + "\"");
        }
        Expr test = ifNumber(draft, isMultiple(number(draft), constant(step)));
        draft.checkEach(test, "multiple_of", "step", step, "value", step);
    }

    private static void digits(RuleBuilder draft, Rule rule, String before, String after) {
        int count = rule.count(rule.only("5"));
        draft.checkEach(matches("^\\d" + before + count + after + "$"), rule.name(), "count", count, "digits", count);
    }

    private static void digitsBetween(RuleBuilder draft, Rule rule) {
        List<Integer> range = range(rule, rule.expect(2, 2, "4,6"));
        Expr test = matches("^\\d{" + range.get(0) + "," + range.get(1) + "}$");
        draft.checkEach(test, rule.name(), "min", range.get(0), "max", range.get(1));
    }

    private static List<Integer> range(Rule rule, List<String> parameters) {
        int least = rule.count(parameters.get(0));
        int most = rule.count(parameters.get(parameters.size() - 1));
        if (least > most) {
            throw rule.fault("needs the smaller number first");
        }
        return List.of(least, most);
    }
}
