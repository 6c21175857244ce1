package dev.isoform.describe;

import static dev.isoform.describe.Schemas.ANYTHING;
import static dev.isoform.describe.Schemas.NOTHING;

import dev.isoform.internal.compile.pattern.Patterns;
import dev.isoform.internal.compile.rule.FixedChecks;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Values;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns the tests that rules compile to into JSON Schema, so a rule needs no code of its own here. Where JSON Schema
 * cannot say a part of a test, the part is taken to go whichever way lets more values through.
 *
 * @param kind what the value is: a kind of field, or {@code list}
 * @param values all values that it can have, if they are known
 * @param items the translator of a list's items
 */
record CheckTranslator(
        String kind, List<Object> values, @Nullable CheckTranslator items) {
    static final String LIST = "list";

    private static final Set<String> DATES = Set.of("date", "datetime-local", "month", "week", "time");
    private static final Pattern DIGITS = Pattern.compile("\\^\\\\d\\{(\\d{1,2})(,(\\d{0,2}))?}\\$");
    private static final String NUMERAL = "^[+-]?(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][+-]?[0-9]+)?$";

    private static CheckTranslator of(String kind, Object... values) {
        return new CheckTranslator(kind, List.of(values), null);
    }

    /** Returns a schema that takes every value that passes the test. */
    Map<String, Object> schema(Expr test) {
        return translate(test, true);
    }

    /** @param wide whether the result may take more values than the test, and else fewer */
    private Map<String, Object> translate(Expr test, boolean wide) {
        if (test.op() == Op.CONSTANT) {
            return Values.isTrue(test.constant()) ? ANYTHING : NOTHING;
        }
        if (!values.isEmpty() && FixedChecks.isFixed(test)) {
            List<Object> passing = values.stream()
                    .filter(value -> FixedChecks.passes(test, value))
                    .toList();
            return passing.size() == values.size() ? ANYTHING : Schemas.oneOf(passing);
        }
        if (values.isEmpty() && kind.equals("scalar")) {
            return byType(test, wide);
        }
        List<Expr> args = test.args();
        Map<String, Object> schema = switch (test.op()) {
            case AND -> args.stream().map(arg -> translate(arg, wide)).reduce(ANYTHING, Schemas::and);
            case OR -> Schemas.or(args.stream().map(arg -> translate(arg, wide)).toList());
            case NOT -> Schemas.not(translate(args.get(0), !wide));
            case ALL -> items == null || !isValue(args.get(0)) ? null : each(items.translate(args.get(1), wide));
            case EMPTY -> empty(args.get(0), wide);
            case MATCH -> isValue(args.get(0)) ? match(Values.text(test.constant()), wide) : null;
            case IN -> among(args.get(0), args.get(1), wide);
            case EQ -> equality(args.get(0), args.get(1), wide);
            case LT, LE, GT, GE -> order(test.op(), args.get(0), args.get(1), wide);
            default -> null;
        };
        return schema != null ? schema : wide ? ANYTHING : NOTHING;
    }

    /** A keyword says nothing of a value of another type, so each type gets a schema of its own. */
    private Map<String, Object> byType(Expr test, boolean wide) {
        Map<String, Object> text = of("text").translate(test, wide);
        Map<String, Object> number = of("number").translate(test, wide);
        Map<String, Object> flag = of("boolean", true, false).translate(test, wide);
        return text.isEmpty() && number.isEmpty() && flag.isEmpty()
                ? ANYTHING
                : Schemas.or(List.of(
                        Schemas.and(Map.of("type", "string"), text),
                        Schemas.and(Map.of("type", "number"), number),
                        Schemas.and(Map.of("type", "boolean"), flag)));
    }

    private static Map<String, Object> each(Map<String, Object> item) {
        return item.isEmpty() ? ANYTHING : Map.of("items", item);
    }

    private boolean isText() {
        return kind.equals("text") || kind.equals("password") || DATES.contains(kind);
    }

    private static boolean isValue(Expr expr) {
        return expr.op() == Op.VALUE;
    }

    private static boolean isOfValue(Expr expr, Op op) {
        return expr.op() == op && isValue(expr.args().get(0));
    }

    private boolean isNumber(Expr expr) {
        return kind.equals("number") && (isValue(expr) || isOfValue(expr, Op.NUMBER));
    }

    private boolean isDatePosition(Expr expr) {
        boolean week = expr.op() == Op.ROUND
                && kind.equals("week")
                && expr.args().get(0).op() == Op.DIVIDE
                && isOfValue(expr.args().get(0).args().get(0), Op.EPOCH_DAY);
        return DATES.contains(kind)
                && (week || isOfValue(expr, Op.EPOCH_DAY) || isOfValue(expr, Op.MONTHS) || isOfValue(expr, Op.SECONDS));
    }

    private @Nullable Map<String, Object> empty(Expr expr, boolean wide) {
        if (isValue(expr) || isNumber(expr) || isDatePosition(expr)) {
            return NOTHING;
        }
        if (!wide && isText() && isOfValue(expr, Op.NUMBER)) {
            return Schemas.not(Map.of("pattern", NUMERAL));
        }
        return wide && items != null && isOfValue(expr, Op.DUPLICATES) ? Map.of("uniqueItems", true) : null;
    }

    private @Nullable Map<String, Object> match(String program, boolean wide) {
        String source = Patterns.javaScript(program);
        if (source == null || isText()) {
            return source == null ? null : Map.of("pattern", source);
        }
        Matcher digits = DIGITS.matcher(source);
        if (!wide || !kind.equals("number") || !digits.matches()) {
            return null;
        }
        int fewest = Integer.parseInt(digits.group(1));
        String most = digits.group(2) == null ? digits.group(1) : digits.group(3);
        Map<String, Object> whole = Schemas.and(
                Map.of("multipleOf", BigDecimal.ONE),
                Map.of("minimum", fewest <= 1 ? BigDecimal.ZERO : BigDecimal.TEN.pow(fewest - 1)));
        return most.isEmpty()
                ? whole
                : Schemas.and(whole, Map.of("exclusiveMaximum", BigDecimal.TEN.pow(Integer.parseInt(most))));
    }

    private @Nullable Map<String, Object> among(Expr left, Expr right, boolean wide) {
        Expr listed = isValue(left) ? right : isValue(right) ? left : null;
        if (listed == null || listed.op() != Op.CONSTANT) {
            return null;
        }
        if (items != null) {
            return Map.of("contains", items.translate(Expr.of(Op.IN, Expr.of(Op.VALUE), listed), wide));
        }
        List<Object> candidates = Values.items(listed.constant());
        if (kind.equals("number")) {
            return Schemas.oneOf(candidates.stream()
                    .map(Values::number)
                    .filter(Objects::nonNull)
                    .map(CheckTranslator::exact)
                    .toList());
        }
        return isText() ? Schemas.oneOf(candidates.stream().map(Values::text).toList()) : null;
    }

    private @Nullable Map<String, Object> equality(Expr left, Expr right, boolean wide) {
        if (left.op() == Op.MATCH && Boolean.FALSE.equals(right.constant())) {
            return Schemas.not(translate(left, !wide));
        }
        if (right.op() == Op.ROUND && right.args().get(0).equals(left)) {
            return right.args().get(right.args().size() - 1).constant() instanceof Decimal places
                    ? multiple(left, BigDecimal.ONE.movePointLeft(places.intValue()), wide)
                    : null;
        }
        if (left.op() == Op.REMAINDER && Decimal.ZERO.equals(right.constant())) {
            return left.args().get(1).constant() instanceof Decimal step
                    ? multiple(left.args().get(0), exact(step).abs(), wide)
                    : null;
        }
        Map<String, Object> least = order(Op.GE, left, right, wide);
        Map<String, Object> most = order(Op.LE, left, right, wide);
        return least == null || most == null ? null : Schemas.and(least, most);
    }

    private @Nullable Map<String, Object> multiple(Expr number, BigDecimal step, boolean wide) {
        boolean fromBase = number.op() == Op.SUBTRACT;
        Object base = fromBase ? number.args().get(1).constant() : Decimal.ZERO;
        if (!wide || !isNumber(fromBase ? number.args().get(0) : number) || !(base instanceof Decimal start)) {
            return null;
        }
        BigDecimal offset = exact(start).remainder(step).abs().stripTrailingZeros();
        if (offset.signum() == 0) {
            return Multiples.of(step);
        }
        // Steps of 2 from 1 are the multiples of 1 that are no multiples of 2. Steps of 6 from 2 are at least even.
        int scale = Math.max(0, Math.max(offset.scale(), step.scale()));
        BigDecimal common = new BigDecimal(
                offset.setScale(scale).unscaledValue().gcd(step.setScale(scale).unscaledValue()), scale);
        return Schemas.and(
                Multiples.of(common), Multiples.isExact(step) ? Schemas.not(Map.of("multipleOf", step)) : ANYTHING);
    }

    private @Nullable Map<String, Object> order(Op op, Expr left, Expr right, boolean wide) {
        if (right.op() != Op.CONSTANT || !(right.constant() instanceof Decimal number)) {
            return null;
        }
        BigDecimal limit = exact(number);
        boolean lower = op == Op.GT || op == Op.GE;
        boolean strict = op == Op.GT || op == Op.LT;
        if (isNumber(left)) {
            return Map.of(
                    strict ? lower ? "exclusiveMinimum" : "exclusiveMaximum" : lower ? "minimum" : "maximum", limit);
        }
        if (isOfValue(left, Op.LENGTH) && (isText() || items != null)) {
            BigDecimal count = limit.setScale(0, lower == strict ? RoundingMode.FLOOR : RoundingMode.CEILING)
                    .add(BigDecimal.valueOf(strict ? lower ? 1 : -1 : 0));
            String keyword = (lower ? "min" : "max") + (items == null ? "Length" : "Items");
            return count.signum() > 0 ? Map.of(keyword, count) : lower ? ANYTHING : NOTHING;
        }
        String iso = isDatePosition(left) && limit.scale() <= 0 && limit.precision() < 15
                ? DatePatterns.iso(kind, left.op(), limit.longValue())
                : null;
        if (iso == null) {
            return null;
        }
        Map<String, Object> after = Map.of("pattern", DatePatterns.after(iso, lower != strict));
        Map<String, Object> within = lower ? after : Schemas.not(after);
        // Text with an offset from UTC does not sort as its time does.
        Map<String, Object> zoned =
                kind.equals("date") && left.op() == Op.SECONDS ? Map.of("pattern", "T.*[+-]") : NOTHING;
        return wide ? Schemas.or(List.of(within, zoned)) : Schemas.and(within, Schemas.not(zoned));
    }

    private static BigDecimal exact(Decimal number) {
        return new BigDecimal(number.toString());
    }
}
