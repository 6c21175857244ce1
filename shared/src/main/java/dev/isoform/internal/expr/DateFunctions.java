package dev.isoform.internal.expr;

import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Moment;
import dev.isoform.internal.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions of the calendar. Dates are ISO text. */
final class DateFunctions {
    private DateFunctions() {}

    static @Nullable Object apply(Op op, List<@Nullable Object> args) {
        Moment date = Moment.iso(args.get(0));
        Object last = args.get(args.size() - 1);
        // A month such as 2025-03 has a year and a month, but no day.
        if (date == null || (op == Op.YEAR || op == Op.MONTH ? date.monthOfYear() : date.dayOfMonth()) < 0) {
            return null;
        }
        return switch (op) {
            case YEAR -> Decimal.of(date.year());
            case MONTH -> Decimal.of(date.monthOfYear());
            case DAY -> Decimal.of(date.dayOfMonth());
            // Day 0, the first of January 1970, was a Thursday.
            case WEEKDAY -> Decimal.of((date.day() % 7 + 10) % 7 + 1);
            case YEARS -> years(date, Moment.iso(last));
            case ADD_MONTHS -> addMonths(date, Values.number(last));
            default -> throw op.unhandled();
        };
    }

    /** Counts as if every month had 32 days, so that a year is complete on the same day of the same month. */
    private static @Nullable Decimal years(Moment from, @Nullable Moment to) {
        return to == null || to.dayOfMonth() < 0
                ? null
                : Decimal.of(((to.month() - from.month()) * 32 + to.dayOfMonth() - from.dayOfMonth()) / (12 * 32));
    }

    /** A day that the new month lacks becomes that month's last. */
    private static @Nullable String addMonths(Moment date, @Nullable Decimal months) {
        Moment moved = months == null ? null : Moment.iso(date.shifted(months.intValue(), 0));
        return moved == null
                ? null
                : moved.shifted(0, moved.dayOfMonth() < date.dayOfMonth() ? -moved.dayOfMonth() : 0);
    }
}
