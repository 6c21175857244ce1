package dev.isoform.internal.function;

import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Moment;
import dev.isoform.internal.value.Values;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Converts the arguments and results of an application's functions, on both sides. What is empty, or is not of the
 * type, becomes null. Each type has its own methods, so that a module contains only those that it needs.
 */
public final class FunctionValues {
    private FunctionValues() {}

    public static @Nullable String toText(@Nullable Object value) {
        if (value instanceof Decimal number) {
            return number.written();
        }
        return Values.isScalar(value) && !Values.isEmpty(value) ? Values.text(value) : null;
    }

    public static @Nullable Boolean toBoolean(@Nullable Object value) {
        return Values.isEmpty(value) ? null : Boolean.valueOf(Values.isTrue(value));
    }

    /** An unticked box is empty, and a primitive parameter takes that as false. */
    public static Boolean toFlag(@Nullable Object value) {
        return Values.isTrue(value);
    }

    public static @Nullable Integer toInteger(@Nullable Object value) {
        String digits = whole(value, "2147483647");
        return digits == null ? null : Integer.valueOf(digits);
    }

    public static @Nullable Long toLong(@Nullable Object value) {
        String digits = whole(value, "9223372036854775807");
        return digits == null ? null : Long.valueOf(digits);
    }

    private static @Nullable String whole(@Nullable Object value, String largest) {
        Decimal number = Values.number(value);
        Decimal limit = Decimal.parse(largest);
        boolean fits = number != null
                && limit != null
                && number.equals(number.round(0))
                && number.compareTo(limit) <= 0
                && number.compareTo(limit.negate().subtract(Decimal.of(1))) >= 0;
        return number != null && fits ? number.round(0).written() : null;
    }

    public static @Nullable BigDecimal toDecimal(@Nullable Object value) {
        Decimal number = Values.number(value);
        return number == null ? null : new BigDecimal(number.written());
    }

    public static @Nullable LocalDate toDate(@Nullable Object value) {
        Moment date = Moment.iso(value);
        return date == null || date.dayOfMonth() < 0
                ? null
                : LocalDate.of(date.year(), date.monthOfYear(), date.dayOfMonth());
    }

    /** Leaves out the empty items. */
    public static List<String> toTexts(@Nullable Object value) {
        List<String> texts = new ArrayList<>();
        for (Object item : Values.items(value)) {
            String text = toText(item);
            if (text != null) {
                texts.add(text);
            }
        }
        return texts;
    }

    public static @Nullable Object fromNumber(@Nullable Number number) {
        return number == null ? null : Decimal.parse(number.toString());
    }

    public static @Nullable Object fromDate(@Nullable LocalDate date) {
        return date == null ? null : date.toString();
    }

    /** For text, a boolean and a list of texts, which expressions have as Java does. */
    public static @Nullable Object fromPlain(@Nullable Object value) {
        return value;
    }
}
