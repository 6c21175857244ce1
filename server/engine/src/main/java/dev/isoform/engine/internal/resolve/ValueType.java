package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Moment;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What an expression gives, as far as that is known before it runs. */
enum ValueType {
    TEXT,
    NUMBER,
    DATE,
    BOOLEAN,
    UNKNOWN;

    static ValueType of(ResolvedField slot) {
        return switch (slot.kind()) {
            case "number" -> NUMBER;
            case "date", "datetime-local" -> DATE;
            case "boolean" -> BOOLEAN;
            case "text", "password" -> TEXT;
            default -> UNKNOWN;
        };
    }

    /** @param fields finds the field that a reference reads */
    static ValueType of(Expr expr, Function<Expr, @Nullable ResolvedField> fields) {
        List<Expr> args = expr.args();
        return switch (expr.op()) {
            case CONSTANT -> ofConstant(expr.constant());
            case PATH, FIELD, SOUND, STORED -> {
                ResolvedField slot = fields.apply(expr);
                yield slot == null ? UNKNOWN : of(slot);
            }
            case TODAY, NOW, SHIFT, ADD_MONTHS -> DATE;
            case AVERAGE, ABS, FLOOR, CEIL, TRUNCATE, INDEX_OF, YEAR, MONTH, DAY, WEEKDAY, YEARS -> NUMBER;
            case CONTAINS, STARTS_WITH, ENDS_WITH, EXISTS, EVERY -> BOOLEAN;
            case MULTIPLY, DIVIDE, REMAINDER, NEGATE, ROUND, SUM, COUNT, LENGTH, DAYS, NUMBER -> NUMBER;
            case NOT, AND, OR, EQ, NE, LT, LE, GT, GE, IN, EMPTY, MATCH -> BOOLEAN;
            case ADD, SUBTRACT -> ofSum(expr.op(), of(args.get(0), fields), of(args.get(1), fields));
            default -> UNKNOWN;
        };
    }

    private static ValueType ofConstant(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.isEmpty() ? UNKNOWN : ofConstant(list.get(0));
        }
        if (value instanceof String) {
            return Moment.iso(value) == null ? TEXT : DATE;
        }
        return value instanceof Decimal ? NUMBER : value instanceof Boolean ? BOOLEAN : UNKNOWN;
    }

    private static ValueType ofSum(Op op, ValueType left, ValueType right) {
        if (left == NUMBER || (op == Op.SUBTRACT && right == DATE)) {
            return NUMBER;
        }
        return left == DATE && right == NUMBER ? DATE : UNKNOWN;
    }
}
