package dev.isoform.internal.expr;

import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Values;
import org.jspecify.annotations.Nullable;

/** The functions of one number. */
final class NumberFunctions {
    private NumberFunctions() {}

    static @Nullable Decimal apply(Op op, @Nullable Object value) {
        Decimal number = Values.number(value);
        if (number == null) {
            return null;
        }
        return switch (op) {
            case ABS -> number.signum() < 0 ? number.negate() : number;
            case FLOOR -> whole(number, -1);
            case CEIL -> whole(number, 1);
            case TRUNCATE -> whole(number, number.signum() < 0 ? 1 : -1);
            default -> throw op.unhandled();
        };
    }

    /** Rounds up for the direction 1, and down for -1. */
    private static Decimal whole(Decimal number, int direction) {
        Decimal nearest = number.round(0);
        return number.compareTo(nearest) * direction > 0 ? nearest.add(Decimal.of(direction)) : nearest;
    }
}
