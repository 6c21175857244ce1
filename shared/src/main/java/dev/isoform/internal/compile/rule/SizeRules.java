package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Tests.FALSE;
import static dev.isoform.internal.compile.rule.Tests.VALUE;
import static dev.isoform.internal.compile.rule.Tests.and;
import static dev.isoform.internal.compile.rule.Tests.constant;
import static dev.isoform.internal.compile.rule.Tests.empty;
import static dev.isoform.internal.compile.rule.Tests.filled;
import static dev.isoform.internal.compile.rule.Tests.not;
import static dev.isoform.internal.compile.rule.Tests.op;
import static dev.isoform.internal.compile.rule.Tests.or;
import static dev.isoform.internal.compile.rule.Tests.when;

import dev.isoform.internal.compile.SyntaxException;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.rule.RuleCheck;
import dev.isoform.internal.value.Moment;
import dev.isoform.internal.value.Values;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The limits: Laravel's, whose scale follows from the field, and HTML's, which name theirs. */
final class SizeRules {
    private SizeRules() {}

    static void register(Map<String, BiConsumer<RuleBuilder, Rule>> rules) {
        rules.put("min", (draft, rule) -> size(draft, rule, Op.GE));
        rules.put("max", (draft, rule) -> size(draft, rule, Op.LE));
        rules.put("size", (draft, rule) -> size(draft, rule, Op.EQ));
        rules.put("between", SizeRules::between);
        rules.put("gt", (draft, rule) -> compare(draft, rule, Op.GT));
        rules.put("gte", (draft, rule) -> compare(draft, rule, Op.GE));
        rules.put("lt", (draft, rule) -> compare(draft, rule, Op.LT));
        rules.put("lte", (draft, rule) -> compare(draft, rule, Op.LE));
        rules.put("minLength", (draft, rule) -> length(draft, rule, Op.GE));
        rules.put("maxLength", (draft, rule) -> length(draft, rule, Op.LE));
        rules.put("minValue", (draft, rule) -> value(draft, rule, Op.GE));
        rules.put("maxValue", (draft, rule) -> value(draft, rule, Op.LE));
        rules.put("step", StepRule::compile);
    }

    private static void size(RuleBuilder draft, Rule rule, Op op) {
        String text = rule.only("3");
        Scale scale = Scale.of(draft.shape, text);
        bound(draft, scale, op, scale.limit(draft, text));
    }

    private static void length(RuleBuilder draft, Rule rule, Op op) {
        if (!draft.shape.holds("file") && !draft.shape.isTick()) {
            bound(draft, Scale.TEXT, op, Scale.TEXT.limit(draft, rule.only("3")));
        }
    }

    private static void value(RuleBuilder draft, Rule rule, Op op) {
        String text = rule.only("3");
        Scale scale = valueScale(draft, text);
        if (scale != null) {
            bound(draft, scale, op, scale.limit(draft, text));
        }
    }

    /** The scale of minValue, maxValue and step, or null where they make no sense. */
    static @Nullable Scale valueScale(RuleBuilder draft, String limit) {
        ValueKind shape = draft.shape;
        if (shape.holds("file") || shape.holds("boolean")) {
            return null;
        }
        if (shape.holds("rows")) {
            return Scale.LIST;
        }
        boolean dated = shape.isTemporal() || shape.has("date", "date_format");
        return dated || (!shape.isNumeric() && Moment.iso(limit) != null) ? Scale.DATE : Scale.NUMBER;
    }

    /** The field's least or greatest value as its author wrote it, if it has one. */
    static @Nullable String edge(RuleBuilder draft, boolean least) {
        for (Rule rule : draft.shape.rules) {
            boolean between = rule.name().equals("between") && rule.parameters().size() == 2;
            String text = between ? rule.parameters().get(least ? 0 : 1) : rule.argument();
            boolean laravel = between || rule.name().equals(least ? "min" : "max");
            Scale scale = Scale.of(draft.shape, text);
            if (rule.name().equals(least ? "minValue" : "maxValue")
                    || (laravel && (scale == Scale.NUMBER || scale == Scale.DATE))) {
                return text;
            }
        }
        return null;
    }

    /** The limit of an {@link #edge}. One that cannot be read is reported by its own rule. */
    static Scale.@Nullable Limit edgeLimit(RuleBuilder draft, Scale scale, boolean least) {
        String text = edge(draft, least);
        if (text == null) {
            return null;
        }
        RuleBuilder scratch = new RuleBuilder(draft.shape, draft.messages);
        scratch.rule = new Rule("minValue", text, List.of(text), "minValue", 0);
        try {
            return scale.limit(scratch, text);
        } catch (SyntaxException reportedElsewhere) {
            return null;
        }
    }

    private static void between(RuleBuilder draft, Rule rule) {
        List<String> ends = rule.expect(2, 2, "1,10");
        Scale scale = Scale.of(draft.shape, ends.get(0));
        between(draft, scale, scale.limit(draft, ends.get(0)), scale.limit(draft, ends.get(1)));
    }

    private static void between(RuleBuilder draft, Scale scale, Scale.Limit least, Scale.Limit most) {
        Expr above = within(draft, scale, Op.GE, least);
        Expr below = within(draft, scale, Op.LE, most);
        Expr reversed = op(Op.GT, least.position(), most.position());
        boolean wraps = draft.shape.holds("time");
        if (!wraps && Tests.isConstant(reversed) && Values.flag(reversed.constant())) {
            throw draft.rule.fault("needs the smaller limit first");
        }
        Expr test = when(wraps ? reversed : FALSE, or(above, below), and(above, below));
        draft.check(
                timing(draft),
                scale.whole(draft, test),
                "between." + scale.key(),
                "min",
                least.shown(),
                "max",
                most.shown());
        if (!wraps || Boolean.FALSE.equals(reversed.constant())) {
            hint(draft, scale, "min", least);
            hint(draft, scale, "max", most);
        }
    }

    private static void compare(RuleBuilder draft, Rule rule, Op op) {
        String text = rule.only("0");
        Scale scale = draft.shape.isTemporal() ? Scale.DATE : Scale.of(draft.shape, text);
        if (text.startsWith("=") || scale.literal(draft, text) != null) {
            // Laravel compares a literal with the value as a number, whatever other rules there are.
            Scale literal = scale == Scale.TEXT ? Scale.NUMBER : scale;
            bound(draft, literal, op, literal.limit(draft, text));
            return;
        }
        Other other = draft.other(text);
        if (scale != Scale.TEXT) {
            bound(draft, scale, op, scale.limit(draft, other));
            return;
        }
        // Two texts are compared as numbers if both spell one, and else by their lengths.
        Expr mine = op(Op.NUMBER, VALUE);
        Expr theirs = op(Op.NUMBER, other.value());
        Expr numbers = and(filled(mine), filled(theirs));
        add(draft, Scale.NUMBER, op, or(not(numbers), op(op, mine, theirs)), constant(other.label()));
        Scale.Limit length = scale.limit(draft, other);
        add(draft, scale, op, or(numbers, within(draft, scale, op, length)), length.shown());
    }

    /** Adds the check that the value stands on one side of a limit. */
    static void bound(RuleBuilder draft, Scale scale, Op op, Scale.Limit limit) {
        String code = Catalog.code(draft.rule.name());
        boolean edge = code.equals("min") || code.equals("max");
        Scale.Limit opposite =
                edge && draft.shape.holds("time") && scale == Scale.DATE ? edgeLimit(draft, scale, op == Op.LE) : null;
        Expr test = within(draft, scale, op, limit);
        if (opposite != null) {
            // A range of times may run across midnight. Then the least time speaks for both.
            Scale.Limit least = op == Op.GE ? limit : opposite;
            Scale.Limit most = op == Op.GE ? opposite : limit;
            Expr reversed = op(Op.GT, least.position(), most.position());
            Expr excuse = op == Op.GE ? and(reversed, within(draft, scale, Op.LE, most)) : reversed;
            draft.check(draft.each(or(test, excuse)), "between.date", "min", least.shown(), "max", most.shown());
        } else {
            add(draft, scale, op, scale.whole(draft, test), limit.shown());
        }
        if (op == Op.GE || op == Op.LE) {
            hint(draft, scale, op == Op.GE ? "min" : "max", limit);
        }
    }

    private static Expr within(RuleBuilder draft, Scale scale, Op op, Scale.Limit limit) {
        return or(empty(limit.position()), op(op, scale.position(draft), limit.position()));
    }

    private static void add(RuleBuilder draft, Scale scale, Op op, Expr test, Expr limit) {
        boolean strict = op == Op.GT || op == Op.LT;
        boolean least = op == Op.GT || op == Op.GE;
        String name = op == Op.EQ ? "size" : least ? "min" : "max";
        // "More than 3 items" is said as "at least 4".
        Expr count = strict ? op(least ? Op.ADD : Op.SUBTRACT, limit, constant(1)) : limit;
        String key = (strict && !scale.counts() ? least ? "gt" : "lt" : name) + "." + scale.key();
        if (scale.counts()) {
            draft.check(timing(draft), test, key, "count", count, name, limit, "value", limit);
        } else {
            draft.check(test, key, name, limit, "value", limit, "date", limit);
        }
    }

    /** A repeat with no rows is empty, yet may have too few. */
    private static int timing(RuleBuilder draft) {
        return draft.shape.holds("rows") ? RuleCheck.ALWAYS : RuleCheck.FILLED;
    }

    private static void hint(RuleBuilder draft, Scale scale, String name, Scale.Limit limit) {
        boolean control =
                scale == Scale.NUMBER ? draft.shape.holds("number") : scale == Scale.DATE && draft.shape.isPicked();
        if (control && Tests.isConstant(limit.position()) && Tests.isConstant(limit.shown())) {
            draft.hints.putIfAbsent(name, Values.text(limit.shown().constant()));
        }
    }
}
