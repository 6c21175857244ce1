package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Tests.FALSE;
import static dev.isoform.internal.compile.rule.Tests.VALUE;
import static dev.isoform.internal.compile.rule.Tests.and;
import static dev.isoform.internal.compile.rule.Tests.constant;
import static dev.isoform.internal.compile.rule.Tests.empty;
import static dev.isoform.internal.compile.rule.Tests.not;
import static dev.isoform.internal.compile.rule.Tests.op;
import static dev.isoform.internal.compile.rule.Tests.or;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.value.Decimal;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a field's input type and its store ask of a value with no rule saying so. */
final class ImpliedRules {
    private static final Pattern SIZE = Pattern.compile(" *(\\d{1,10}) *(?:[,.] *(\\d{1,2}) *)?");

    /** What a question type can imply. */
    private static final Map<String, Consumer<RuleBuilder>> BY_NAME = Map.of(
            "email",
            ImpliedRules::email,
            "url",
            draft -> draft.imply("url", Format.HTML_URL.test(), "url", "example", "https://example.com"),
            "color",
            draft -> draft.imply("color", Format.HTML_COLOR.test(), "hex_color"),
            "range",
            ImpliedRules::range,
            "money",
            MoneyRules::imply,
            "rating",
            RatingRules::imply,
            "signature",
            FileRules::signature);

    private ImpliedRules() {}

    static void ofPresentation(RuleBuilder draft, Rule rule) {
        ValueKind shape = draft.shape;
        String implied = shape.type.impliedRule();
        if (implied != null) {
            Objects.requireNonNull(BY_NAME.get(implied), implied).accept(draft);
        }
        if (shape.type.isOfKind("number") || shape.kind.contains("time")) {
            draft.hints.putIfAbsent("step", shape.isWhole() ? "1" : "any");
        }
        inputMode(draft);
        String format = shape.spec.settings.format();
        if (format != null) {
            InputMask.parse(format).imply(draft);
        }
    }

    private static void email(RuleBuilder draft) {
        if (!TextRules.coversHtmlEmail(draft.shape)) {
            draft.imply("email", Format.HTML_EMAIL.test(), "email");
        }
    }

    /** A slider runs from 0 to 100 unless it is told otherwise. */
    private static void range(RuleBuilder draft) {
        for (boolean least : new boolean[] {true, false}) {
            String code = least ? "min" : "max";
            Op op = least ? Op.GE : Op.LE;
            Expr edge = constant(least ? 0 : 100);
            Scale.Limit opposite = SizeRules.edgeLimit(draft, Scale.NUMBER, !least);
            Expr senseless = opposite == null ? FALSE : not(op(op, opposite.position(), edge));
            if (SizeRules.edge(draft, least) == null && !draft.hints.containsKey(code)) {
                draft.imply(code, or(senseless, op(op, VALUE, edge)), code + ".number", code, edge);
            }
        }
    }

    /** A phone's number pad has no minus, so it is offered only where a negative number would be wrong. */
    private static void inputMode(RuleBuilder draft) {
        ValueKind shape = draft.shape;
        if (shape.multiple || shape.spec.options) {
            return;
        }
        Decimal least = Decimal.parse(draft.hints.getOrDefault("min", ""));
        if (shape.has("digits", "digits_between", "min_digits", "max_digits")) {
            draft.hints.put("inputmode", "numeric");
        } else if (shape.holds("number") && least != null && least.signum() >= 0) {
            boolean whole = shape.isWhole()
                    || (least.places() == 0
                            && draft.hints.getOrDefault("step", "").matches("\\d+"));
            draft.hints.put("inputmode", whole ? "numeric" : "decimal");
        }
    }

    static void ofStore(RuleBuilder draft, Rule rule) {
        ValueKind shape = draft.shape;
        if (shape.holds("boolean") || shape.holds("rows")) {
            return;
        }
        boolean numeric = shape.hasNumericStore() && !shape.holds("file") && !shape.isTemporal();
        if (numeric) {
            storedNumber(draft, shape.spec.storeType.equals("int"));
        } else if (shape.spec.storeType.equals("date") && !shape.holds("file")) {
            DateRules.moment(draft);
        }
        if (rule.argument().isEmpty()) {
            return;
        }
        Matcher size = SIZE.matcher(rule.argument());
        if (!size.matches()) {
            draft.warn("of a store is not checked unless it is a number, or two as in 10,2");
        } else if (numeric) {
            storedDigits(draft, rule, size);
        } else if (shape.hasTextStore() || shape.spec.storeType.isEmpty()) {
            storedLength(draft, constant(Decimal.parse(size.group(1))));
        }
    }

    /** An option's value may be a boolean, which a numeric column holds as 0 or 1. */
    private static Expr storedAsNumber(RuleBuilder draft, Expr test) {
        return draft.shape.holds("number") ? test : or(empty(op(Op.NUMBER, VALUE)), test);
    }

    private static void storedNumber(RuleBuilder draft, boolean whole) {
        if (!draft.shape.holds("number") && !draft.shape.spec.options) {
            NumberRules.number(draft);
        }
        if (whole) {
            draft.limitPlaces(0);
            draft.imply("integer", storedAsNumber(draft, NumberRules.hasPlaces(VALUE, 0)), "integer");
        }
    }

    private static void storedDigits(RuleBuilder draft, Rule rule, Matcher size) {
        int places = size.group(2) == null ? 0 : Integer.parseInt(size.group(2));
        int digits = (int) Math.min(Long.parseLong(size.group(1)), Decimal.MAX_DIGITS + 99L) - places;
        if (digits < 0) {
            throw rule.fault("of a store gives all digits first and the decimal places second, as in 10,2");
        }
        if (size.group(2) != null && !draft.shape.spec.storeType.equals("int")) {
            draft.limitPlaces(places);
            Expr test = storedAsNumber(draft, NumberRules.hasPlaces(VALUE, places));
            draft.imply("decimal", test, places == 0 ? "integer" : "decimal.max", "count", places, "max", places);
        }
        Expr limit = constant(Decimal.parse("1e" + digits));
        Expr fits = and(op(Op.LT, VALUE, limit), op(Op.GT, VALUE, op(Op.NEGATE, limit)));
        String key = draft.shape.isWhole() ? "max_digits" : "decimal.whole";
        draft.imply("max", storedAsNumber(draft, fits), key, "count", digits);
    }

    private static void storedLength(RuleBuilder draft, Expr most) {
        if (!draft.shape.holds("file")) {
            draft.imply("max", op(Op.LE, op(Op.LENGTH, VALUE), most), "max.text", "count", most, "max", most);
        } else if (draft.shape.spec.storeType.equals("blob")) {
            Expr kilobytes = op(Op.DIVIDE, most, constant(1024));
            Expr test = op(Op.LE, op(Op.GET, VALUE, constant("size")), most);
            draft.imply("max", test, "max.file", "max", op(Op.ADD, op(Op.ROUND, kilobytes, constant(2)), constant(0)));
        }
    }
}
