package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Tests.FALSE;
import static dev.isoform.internal.compile.rule.Tests.VALUE;
import static dev.isoform.internal.compile.rule.Tests.constant;
import static dev.isoform.internal.compile.rule.Tests.empty;
import static dev.isoform.internal.compile.rule.Tests.filled;
import static dev.isoform.internal.compile.rule.Tests.op;
import static dev.isoform.internal.compile.rule.Tests.or;
import static dev.isoform.internal.compile.rule.Tests.when;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** The rules about dates and times. */
final class DateRules {
    private DateRules() {}

    static void register(Map<String, BiConsumer<RuleBuilder, Rule>> rules) {
        rules.put("date", (draft, rule) -> moment(draft));
        rules.put("date_format", DateRules::format);
        rules.put("after", (draft, rule) -> compare(draft, rule, Op.GT));
        rules.put("after_or_equal", (draft, rule) -> compare(draft, rule, Op.GE));
        rules.put("before", (draft, rule) -> compare(draft, rule, Op.LT));
        rules.put("before_or_equal", (draft, rule) -> compare(draft, rule, Op.LE));
        rules.put("date_equals", (draft, rule) -> compare(draft, rule, Op.EQ));
    }

    /** The value as ISO text. If it need not be a date, this adds the check that it is. */
    static Expr moment(RuleBuilder draft) {
        ValueKind shape = draft.shape;
        if (shape.isTemporal() || !shape.formats().isEmpty()) {
            return DateFormat.read(shape.formats(), VALUE);
        }
        if (draft.checks.stream().noneMatch(check -> check.rule().equals("date"))) {
            draft.imply("date", filled(op(Op.SECONDS, VALUE)), "date", "example", Conversions.example("date"));
        }
        return VALUE;
    }

    /** ISO text as a number in the field's own unit, so that today falls within this week or month. */
    static Expr position(ValueKind shape, Expr iso) {
        return switch (shape.isOpenDate() ? "" : shape.kind) {
            case "date" -> op(Op.EPOCH_DAY, iso);
            case "month" -> op(Op.MONTHS, iso);
            // 1970 began on a Thursday, so rounding keeps a Monday and its Sunday together.
            case "week" -> op(Op.ROUND, op(Op.DIVIDE, op(Op.EPOCH_DAY, iso), constant(7)));
            default -> op(Op.SECONDS, iso);
        };
    }

    private static void format(RuleBuilder draft, Rule rule) {
        List<DateFormat> formats =
                rule.atLeast(1, "d/m/Y").stream().map(DateFormat::new).toList();
        for (DateFormat format : formats) {
            if (!format.unsupported().isEmpty()) {
                throw rule.fault("does not know the letter \"" + format.unsupported()
                        + "\"; put a backslash before a letter that stands for itself");
            }
        }
        ValueKind shape = draft.shape;
        if (shape.isTemporal() && formats.stream().noneMatch(format -> format.isIso(shape.kind))) {
            draft.warn("is not checked, since a " + shape.kind + " input always gives ISO text; use a text input");
            return;
        }
        Expr test = or(formats.stream().map(DateFormat::test).toList());
        String example = formats.get(0).example();
        draft.checkEach(
                test,
                "date_format",
                "example",
                example,
                "format",
                rule.parameters().get(0));
    }

    private static void compare(RuleBuilder draft, Rule rule, Op op) {
        String text = rule.only("today");
        if (text.equalsIgnoreCase("now")) {
            now(draft, op);
            return;
        }
        boolean field = !text.startsWith("=") && DateLimits.literal(draft, text) == null && text.matches("[\\p{L}_].*");
        SizeRules.bound(
                draft, Scale.DATE, op, field ? DateLimits.of(draft, draft.other(text)) : Scale.DATE.limit(draft, text));
    }

    /** Where only today's date is known, all of today may be before now and after it. */
    private static void now(RuleBuilder draft, Op op) {
        Expr now = Expr.of(Op.NOW);
        boolean past = op == Op.LT || op == Op.LE;
        Expr dateOnly = op(Op.EQ, op(Op.LENGTH, now), constant(10));
        Expr limit = op(Op.SECONDS, when(past ? dateOnly : FALSE, op(Op.ADD, now, constant(1)), now));
        Expr mine = op(Op.SECONDS, moment(draft));
        Expr test = or(empty(mine), when(past ? dateOnly : FALSE, op(Op.LT, mine, limit), op(op, mine, limit)));
        draft.checkEach(test, op == Op.EQ ? "invalid" : past ? "past" : "future");
    }
}
