package dev.isoform.internal.compile.rule;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.rule.RuleCheck;
import java.util.ArrayList;
import java.util.List;

/** A field's checks in their simplest form, for code that describes them and does not run them. */
public final class FixedChecks {
    private FixedChecks() {}

    /** Returns the tests that every value must pass that is not empty. Parts that never change are worked out. */
    static List<Expr> of(List<CompiledCheck> checks) {
        List<Expr> written = new ArrayList<>();
        List<Expr> simple = new ArrayList<>();
        for (CompiledCheck check : checks) {
            if (check.when() != RuleCheck.MISSING) {
                simple.add(simplified(check.test(), written));
                written.add(check.test());
            }
        }
        return simple;
    }

    /** A test that keeps quiet when an earlier one has failed has that one inside it. A valid value passes it. */
    private static Expr simplified(Expr test, List<Expr> passed) {
        if (test.op() == Op.NOT && passed.contains(test.args().get(0))) {
            return Tests.FALSE;
        }
        List<Expr> args =
                test.args().stream().map(arg -> simplified(arg, passed)).toList();
        Expr simple = test.op() == Op.IF
                ? Tests.when(args.get(0), args.get(1), args.get(2))
                : args.equals(test.args()) ? test : test.withArgs(args);
        boolean constant = isFixed(simple) && Tests.nodes(simple).noneMatch(node -> node.op() == Op.VALUE);
        return constant && !Tests.isConstant(simple) ? Tests.constant(simple.evaluate(Tests.NOTHING)) : simple;
    }

    /** Whether a test reads nothing but the value: no other field, and not the date. */
    public static boolean isFixed(Expr test) {
        return Tests.references(test).findAny().isEmpty()
                && Tests.nodes(test).noneMatch(node -> node.op() == Op.TODAY || node.op() == Op.NOW);
    }

    /** Whether a Java value passes a fixed test. */
    public static boolean passes(Expr test, Object value) {
        return test.holds(Tests.NOTHING, JavaValues.in(value));
    }
}
