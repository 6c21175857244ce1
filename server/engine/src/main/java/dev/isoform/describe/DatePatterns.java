package dev.isoform.describe;

import dev.isoform.internal.expr.Op;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** JSON Schema has no limits on dates. ISO text sorts as its dates do, so a pattern can say the same. */
final class DatePatterns {
    private static final long SECONDS_PER_DAY = 86_400;
    private static final long MOST_DAYS = 3_000_000;
    private static final String MONTH = "^[0-9]{4,6}-(?:0[1-9]|1[0-2])";
    private static final String DATE = MONTH + "-(?:0[1-9]|[12][0-9]|3[01])";
    private static final String TIME = "(?:[01][0-9]|2[0-3]):[0-5][0-9](?::[0-5][0-9](?:\\.[0-9]+)?)?";

    /** The format ends with the year 9999, and a date input does not. */
    static final Map<String, Object> ANY_DATE =
            Schemas.or(List.of(Map.of("format", "date"), Map.of("pattern", DATE.replace("{4,6}", "{5,6}") + "$")));

    private DatePatterns() {}

    /** Returns the pattern of a kind's values. For {@code date} it allows a time and an offset, as the rule does. */
    static String of(String kind) {
        return switch (kind) {
            case "month" -> MONTH + "$";
            case "week" -> "^[0-9]{4,6}-W(?:0[1-9]|[1-4][0-9]|5[0-3])$";
            case "time" -> "^" + TIME + "$";
            case "datetime-local" -> DATE + "T" + TIME + "$";
            default -> DATE + "(?:T" + TIME + "(?:Z|[+-][0-9:]+)?)?$";
        };
    }

    /**
     * Returns a limit as ISO text; null if its year has not four digits.
     *
     * @param measure what the position counts since 1970: {@code EPOCH_DAY}, {@code MONTHS}, {@code SECONDS}, or {@code
     *     ROUND} for weeks
     */
    static @Nullable String iso(String kind, Op measure, long position) {
        long days = switch (measure) {
            case SECONDS -> Math.floorDiv(position, SECONDS_PER_DAY);
            case ROUND -> position * 7;
            default -> position;
        };
        if (Math.abs(days) > MOST_DAYS) {
            return null;
        }
        LocalDate date = measure == Op.MONTHS ? LocalDate.EPOCH.plusMonths(position) : LocalDate.ofEpochDay(days);
        if (date.getYear() < 1 || date.getYear() > 9999 || (kind.equals("time") && days != 0)) {
            return null;
        }
        return switch (measure) {
            case MONTHS -> date.toString().substring(0, "2025-12".length());
            case ROUND ->
                String.format(Locale.ROOT, "%04d-W%02d", date.getYear(), date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
            case SECONDS ->
                LocalDateTime.ofEpochSecond(position, 0, ZoneOffset.UTC)
                        .format(
                                kind.equals("time")
                                        ? DateTimeFormatter.ISO_LOCAL_TIME
                                        : DateTimeFormatter.ISO_LOCAL_DATE_TIME);
            default -> date.toString();
        };
    }

    /** Returns a pattern for the values after a limit, or from it on. */
    static String after(String limit, boolean orEqual) {
        StringJoiner ways = new StringJoiner("|", "^(?:", ")");
        if (limit.contains("-")) {
            ways.add("[0-9]{5}");
        }
        for (int i = 0; i < limit.length(); i++) {
            char digit = limit.charAt(i);
            if (digit >= '0' && digit < '9') {
                ways.add(limit.substring(0, i) + "[" + (char) (digit + 1) + "-9]");
            }
        }
        // A value may leave out the seconds, or the whole time, where they are zero.
        return ways.add(orEqual ? limit.replaceFirst("T00:00:00$|:00$", "") : limit + "\\.0*[1-9]")
                .toString();
    }
}
