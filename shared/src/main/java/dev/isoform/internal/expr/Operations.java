package dev.isoform.internal.expr;

import dev.isoform.internal.pattern.Program;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Moment;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the ops do with values that are already evaluated. */
final class Operations {
    private Operations() {}

    /** An op of one argument gets its node's constant as the second. */
    static @Nullable Object apply(Op op, @Nullable Object a, @Nullable Object b) {
        return switch (op) {
            case NOT -> !Values.isTrue(a);
            case EMPTY -> Values.isEmpty(a);
            case EQ -> Values.same(a, b);
            case NE -> !Values.same(a, b);
            case LT, LE, GT, GE -> ordered(op, a, b);
            case IN -> among(a, Values.items(b));
            case GET -> get(a, b);
            case LENGTH -> Decimal.of(length(a));
            case DUPLICATES -> duplicates(a, Values.text(b));
            case MATCH -> b instanceof Program program ? matches(program, written(a)) : null;
            case TRANSLATE -> translate(Values.text(a), Values.text(b));
            case NUMBER -> Values.number(a);
            case TEXT -> written(a);
            case JSON -> isJson(Values.text(a));
            case DATE -> date(Values.text(a), Values.list(b));
            case NEGATE -> arithmetic(Op.SUBTRACT, Decimal.ZERO, a);
            case DAYS, SECONDS, EPOCH_DAY, MONTHS, SHIFT -> calendar(op, a, b);
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, ROUND -> arithmetic(op, a, b);
            default -> throw op.unhandled();
        };
    }

    /** Text is ordered as text, which suits ISO dates. Nothing is before or after an empty value. */
    static boolean ordered(Op op, @Nullable Object a, @Nullable Object b) {
        Decimal x = Values.number(a);
        Decimal y = Values.number(b);
        int order;
        if (x != null && y != null) {
            order = x.compareTo(y);
        } else if (a instanceof String s && b instanceof String t && !s.isEmpty() && !t.isEmpty()) {
            order = s.compareTo(t);
        } else {
            return false;
        }
        return allows(op, order);
    }

    /** Whether a comparison holds for two values in this order, which is negative if the first is less. */
    static boolean allows(Op op, int order) {
        return order == 0 ? op == Op.LE || op == Op.GE : (order < 0) == (op == Op.LT || op == Op.LE);
    }

    private static boolean among(@Nullable Object value, List<Object> candidates) {
        if (!Values.isScalar(value) && value instanceof List<?> items && !items.isEmpty()) {
            for (Object item : items) {
                if (among(item, candidates)) {
                    return true;
                }
            }
            return false;
        }
        for (int i = 0; i < candidates.size(); i++) {
            if (Values.same(value, candidates.get(i))) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable Object get(@Nullable Object from, @Nullable Object key) {
        if (from instanceof List<?> list) {
            int index = Values.integer(Values.number(key), -1);
            return index >= 0 && index < list.size() ? list.get(index) : null;
        }
        return Values.map(from).get(Values.text(key));
    }

    static int length(@Nullable Object value) {
        if (!Values.isScalar(value) && value instanceof List<?> list) {
            return list.size();
        }
        String text = Values.text(value);
        return text.codePointCount(0, text.length());
    }

    private static @Nullable Object duplicates(@Nullable Object values, String table) {
        Map<String, Boolean> repeated = new LinkedHashMap<>();
        List<Object> items = flatten(values, new ArrayList<>());
        for (Object item : items) {
            String key = translate(Values.text(item), table);
            repeated.put(key, repeated.containsKey(key));
        }
        return repeated.size() < items.size() ? repeated : null;
    }

    static String written(@Nullable Object value) {
        return value instanceof Decimal number ? number.written() : Values.text(value);
    }

    private static @Nullable Boolean matches(Program program, String text) {
        int outcome = program.match(text);
        return outcome == Program.EXHAUSTED ? null : Boolean.valueOf(outcome == Program.MATCH);
    }

    private static String translate(String original, String table) {
        int half = table.length() / 2;
        char[] text = original.toCharArray();
        for (int i = 0; i < text.length; i++) {
            int index = 0;
            for (int step = 1 << 14; step > 0; step >>= 1) {
                index += index + step < half && table.charAt(index + step) <= text[i] ? step : 0;
            }
            text[i] = half > 0 && table.charAt(index) == text[i] ? table.charAt(half + index) : text[i];
        }
        return new String(text);
    }

    private static boolean isJson(String text) {
        try {
            Json.parse(text);
            return true;
        } catch (IllegalArgumentException malformed) {
            return false;
        }
    }

    private static @Nullable String date(String text, List<Object> format) {
        Moment moment = Moment.read(text, Values.text(format.get(0)), format.get(1));
        return moment == null ? null : moment.toString();
    }

    private static @Nullable Object calendar(Op op, @Nullable Object a, @Nullable Object b) {
        Moment from = Moment.iso(a);
        if (from == null) {
            return null;
        }
        if (op == Op.SECONDS || op == Op.EPOCH_DAY || op == Op.MONTHS) {
            return op == Op.SECONDS ? from.seconds() : Decimal.of(op == Op.MONTHS ? from.month() : from.day());
        }
        Decimal amount = Values.number(b);
        if (amount != null && op != Op.DAYS) {
            int by = amount.intValue();
            return op == Op.SHIFT ? from.shifted(by, 0) : from.shifted(0, op == Op.ADD ? by : -by);
        }
        Moment to = Moment.iso(b);
        return to == null ? null : Decimal.of((to.day() - from.day()) * (op == Op.DAYS ? 1 : -1));
    }

    /** Text that spells a number counts as one, since a page posts an option's value as text. */
    private static @Nullable Object arithmetic(Op op, @Nullable Object a, @Nullable Object b) {
        if (Values.isEmpty(a) || Values.isEmpty(b)) {
            return null;
        }
        if (op == Op.ADD && a instanceof String s && b instanceof String t) {
            return s + t;
        }
        Decimal x = Values.number(a);
        Decimal y = Values.number(b);
        if (x == null || y == null) {
            return op == Op.ADD || op == Op.SUBTRACT ? calendar(op, a, b) : null;
        }
        Decimal result = switch (op) {
            case ADD, SUM -> x.add(y);
            case SUBTRACT -> x.subtract(y);
            case MULTIPLY -> x.multiply(y);
            case DIVIDE -> x.divide(y);
            case REMAINDER -> x.remainder(y);
            case ROUND -> x.round(Math.max(-Decimal.MAX_POWER, Math.min(y.intValue(), Decimal.MAX_POWER)));
            default -> throw op.unhandled();
        };
        return result == null ? null : result.bounded();
    }

    static @Nullable Object aggregate(Op op, Object values) {
        return switch (op) {
            case LIST -> values;
            case COUNT -> Decimal.of(flatten(values, new ArrayList<>()).size());
            case AVERAGE -> arithmetic(Op.DIVIDE, aggregate(Op.SUM, values), aggregate(Op.COUNT, values));
            case SUM, MIN, MAX -> reduce(op, flatten(values, new ArrayList<>()));
            default -> throw op.unhandled();
        };
    }

    private static @Nullable Object reduce(Op op, List<Object> items) {
        Object result = op == Op.SUM ? Decimal.ZERO : null;
        for (Object item : items) {
            if (op == Op.SUM) {
                result = arithmetic(op, result, item);
            } else if (result == null || ordered(op == Op.MIN ? Op.LT : Op.GT, item, result)) {
                result = item;
            }
        }
        return result;
    }

    static List<Object> flatten(@Nullable Object value, List<Object> into) {
        if (value instanceof List<?> list) {
            for (Object item : list) {
                flatten(item, into);
            }
        } else if (value != null && !Values.isEmpty(value)) {
            into.add(value);
        }
        return into;
    }
}
