package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Tests.VALUE;
import static dev.isoform.internal.compile.rule.Tests.constant;
import static dev.isoform.internal.compile.rule.Tests.empty;
import static dev.isoform.internal.compile.rule.Tests.op;
import static dev.isoform.internal.compile.rule.Tests.or;
import static dev.isoform.internal.compile.rule.Tests.when;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.value.Decimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a limit weighs: a number, a length, a count, a file's size or a point in time. */
enum Scale {
    NUMBER,
    TEXT,
    LIST,
    FILE,
    DATE;

    /**
     * A limit on a scale.
     *
     * @param position what the value's own position is compared with; when it is empty there is no limit
     * @param shown what a message calls it
     */
    record Limit(Expr position, Expr shown) {}

    private static final Expr KILOBYTES_PER_BYTE = constant(Decimal.parse("0.0009765625"));

    /** The scale of Laravel's min, max, size and between. */
    static Scale of(ValueKind shape, String limit) {
        if (shape.holds("file") && !shape.has("array", "list")) {
            return FILE;
        }
        if (shape.multiple) {
            return LIST;
        }
        if (shape.isNumeric()) {
            return NUMBER;
        }
        // A number on a text input with a date rule is a length, as it is in Laravel.
        boolean dated = shape.isTemporal() || shape.has("date", "date_format");
        return dated && (shape.isPicked() || Decimal.parse(limit) == null) ? DATE : TEXT;
    }

    /** The end of its messages' keys. */
    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean counts() {
        return this == TEXT || this == LIST;
    }

    /** Where the value under test stands. */
    Expr position(RuleBuilder draft) {
        return switch (this) {
            case NUMBER -> NumberRules.number(draft);
            case DATE -> DateRules.position(draft.shape, DateRules.moment(draft));
            case TEXT, LIST, FILE -> measure(VALUE);
        };
    }

    private Expr measure(Expr value) {
        return switch (this) {
            case FILE -> op(Op.MULTIPLY, op(Op.GET, value, constant("size")), KILOBYTES_PER_BYTE);
            case TEXT, LIST -> op(Op.LENGTH, value);
            case NUMBER, DATE -> op(Op.NUMBER, value);
        };
    }

    /** A test of {@link #position} as a check of the whole value. What has no position has a message of its own. */
    Expr whole(RuleBuilder draft, Expr test) {
        return switch (this) {
            case LIST -> test;
            case NUMBER -> draft.each(NumberRules.ifNumber(draft, test));
            case DATE -> draft.each(draft.shape.isTemporal() ? test : or(empty(position(draft)), test));
            case TEXT, FILE -> draft.each(test);
        };
    }

    /** Another field as a limit. */
    Limit limit(RuleBuilder draft, Other other) {
        if (this == DATE) {
            return DateLimits.of(draft, other);
        }
        Expr position = when(empty(other.value()), constant(null), measure(other.value()));
        return new Limit(position, this == NUMBER ? constant(other.label()) : position);
    }

    /** A literal or an expression as a limit. */
    Limit limit(RuleBuilder draft, String text) {
        Limit literal = literal(draft, text);
        if (literal != null) {
            return literal;
        }
        boolean declared = text.startsWith("=");
        boolean bare = Catalog.code(draft.rule.name()).equals(draft.rule.name())
                && !draft.rule.name().equals("step");
        Expr expr = declared || (!bare && text.matches("(?s).*\\p{L}{2}.*|[^\\d].*")) ? draft.expression(text) : null;
        if (expr == null) {
            String wanted = this == DATE ? "a real " + DateLimits.noun(draft.shape) : "a number";
            throw draft.rule.fault("needs " + wanted + ", or an expression after \"=\", not \"" + text + "\"");
        }
        boolean dated = this == DATE && !draft.shape.holds("time");
        draft.note(dated ? Expr.of(Op.SECONDS, expr) : expr);
        return new Limit(this == DATE ? DateRules.position(draft.shape, expr) : op(Op.NUMBER, expr), expr);
    }

    @Nullable
    Limit literal(RuleBuilder draft, String text) {
        if (this == DATE) {
            return DateLimits.literal(draft, text);
        }
        Decimal number = Decimal.parse(text);
        return number == null ? null : new Limit(constant(number), constant(number));
    }
}
