package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Tests.and;
import static dev.isoform.internal.compile.rule.Tests.constant;
import static dev.isoform.internal.compile.rule.Tests.empty;
import static dev.isoform.internal.compile.rule.Tests.or;
import static dev.isoform.internal.compile.rule.Tests.when;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.rule.RuleCheck;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Compiles an author's test across fields. As with a CHECK in SQL, a comparison that has no answer yet does not fail
 * it: {@code end > start} is no fault while either is empty.
 */
final class CrossChecks {
    private static final Set<Op> ORDERS = Set.of(Op.LT, Op.LE, Op.GT, Op.GE);
    private static final Set<Op> CALCULATIONS =
            Set.of(Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.REMAINDER, Op.NEGATE, Op.ROUND, Op.DAYS, Op.AVERAGE);

    private CrossChecks() {}

    static CompiledCheck compile(RuleSpec.CrossCheck check) {
        return new CompiledCheck(
                "check",
                RuleCheck.LAST,
                excusing(check.test(), true),
                RuleBuilder.withBraces(check.message()),
                Map.of());
    }

    private static boolean isCalculation(Op op) {
        return CALCULATIONS.contains(op)
                || op == Op.CALL
                || op.family == Op.Family.NUMBER
                || op.family == Op.Family.DATE;
    }

    /** The test, with each comparison that has no answer giving the outcome that lets the whole pass. */
    private static Expr excusing(Expr test, boolean outcome) {
        Op op = test.op();
        List<Expr> args = test.args();
        if (op == Op.NOT || op == Op.AND || op == Op.OR || op == Op.IF) {
            for (int i = op == Op.IF ? 1 : 0; i < args.size(); i++) {
                args.set(i, excusing(args.get(i), outcome != (op == Op.NOT)));
            }
            return test.withArgs(args);
        }
        if (op == Op.GET || op == Op.SIDECAR) {
            // This marks a sidecar as a condition, so that a cell with "no" is false.
            return Expr.of(Op.AND, test);
        }
        if (op == Op.CALL) {
            List<Expr> missing = Values.list(test.constant()).stream()
                    .skip(1)
                    .map(index -> empty(args.get(Values.integer(index, 0))))
                    .toList();
            return when(or(missing), constant(outcome), test);
        }
        boolean equality = op == Op.EQ || op == Op.NE;
        if (equality && args.stream().anyMatch(arg -> Tests.isConstant(arg) && Values.isEmpty(arg.constant()))) {
            return test;
        }
        List<Expr> open = args.stream()
                .filter(arg -> ORDERS.contains(op) || (equality && isCalculation(arg.op())))
                .map(Tests::empty)
                .collect(Collectors.toCollection(ArrayList::new));
        if (op == Op.NE) {
            open.add(and(empty(args.get(0)), empty(args.get(1))));
        }
        return when(or(open), constant(outcome), test);
    }
}
