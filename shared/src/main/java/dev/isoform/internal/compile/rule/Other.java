package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Tests.FALSE;
import static dev.isoform.internal.compile.rule.Tests.and;
import static dev.isoform.internal.compile.rule.Tests.constant;
import static dev.isoform.internal.compile.rule.Tests.empty;
import static dev.isoform.internal.compile.rule.Tests.filled;
import static dev.isoform.internal.compile.rule.Tests.op;
import static dev.isoform.internal.compile.rule.Tests.or;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Another field, as a rule that names it sees it. Its shape is null when only its value is known. */
record Other(Expr value, String label, @Nullable ValueKind shape) {
    private static final Set<String> YES = Set.of("true", "1", "on", "yes");
    private static final Set<String> NO = Set.of("false", "0", "off", "no");

    /** Whether it has an answer. A box that is not ticked has none, since a page does not post it. */
    Expr isFilled() {
        return shape != null && shape.isTick() ? and(value, filled(value)) : filled(value);
    }

    /** Whether it is, or has among its items, one of a rule's parameters. */
    Expr isOneOf(List<String> parameters) {
        boolean tick = shape != null && shape.isTick();
        boolean mayBeBoolean = shape == null || shape.holds("boolean") || shape.holds("scalar");
        boolean blank = false;
        List<Object> values = new ArrayList<>(parameters);
        for (String parameter : parameters) {
            boolean spelledOut = tick || parameter.length() == 1;
            if (mayBeBoolean && spelledOut && (YES.contains(parameter) || NO.contains(parameter))) {
                values.add(YES.contains(parameter));
            }
            blank |= parameter.equalsIgnoreCase("null") || (tick && NO.contains(parameter));
        }
        return or(op(Op.IN, value, constant(values)), blank ? empty(value) : FALSE);
    }

    /** The same for parameters that an author wrote, which are noted so that a misspelled one can be reported. */
    Expr isOneOf(List<String> parameters, RuleBuilder draft) {
        boolean mayBeBoolean = shape == null || shape.holds("boolean");
        List<String> literals = parameters.stream()
                .filter(parameter -> !parameter.equalsIgnoreCase("null")
                        && !(isBooleanWord(parameter) && (mayBeBoolean || parameter.length() == 1)))
                .toList();
        draft.note(Expr.of(Op.IN, value, constant(literals)));
        return isOneOf(parameters);
    }

    private static boolean isBooleanWord(String parameter) {
        return YES.contains(parameter) || NO.contains(parameter);
    }

    Expr isAccepted() {
        return shape != null && shape.isTick() ? value : isOneOf(List.of("yes", "on", "1", "true"));
    }

    Expr isDeclined() {
        return isOneOf(List.of("no", "off", "0", "false"));
    }
}
