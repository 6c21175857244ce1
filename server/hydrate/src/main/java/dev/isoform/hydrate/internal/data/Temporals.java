package dev.isoform.hydrate.internal.data;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.Set;

/** Compares Java's dates and times with the present. */
public final class Temporals {
    private static final Set<Class<?>> TYPES = Set.of(
            LocalDate.class,
            LocalDateTime.class,
            LocalTime.class,
            YearMonth.class,
            Year.class,
            Instant.class,
            OffsetDateTime.class,
            ZonedDateTime.class);

    private Temporals() {}

    public static boolean supports(Class<?> type) {
        return TYPES.contains(type) || Date.class.isAssignableFrom(type) || Calendar.class.isAssignableFrom(type);
    }

    /** Negative for the past, and zero for the present at the value's own precision. */
    @SuppressWarnings("JavaUtilDate") // Applications still have such properties.
    public static int compareToNow(Object value, Clock clock, String where) {
        if (value instanceof LocalDate date) {
            return date.compareTo(LocalDate.now(clock));
        }
        if (value instanceof LocalDateTime moment) {
            return moment.compareTo(LocalDateTime.now(clock));
        }
        if (value instanceof LocalTime time) {
            return time.compareTo(LocalTime.now(clock));
        }
        if (value instanceof YearMonth month) {
            return month.compareTo(YearMonth.now(clock));
        }
        if (value instanceof Year year) {
            return year.compareTo(Year.now(clock));
        }
        if (value instanceof TemporalAccessor moment && moment.isSupported(ChronoField.INSTANT_SECONDS)) {
            return Instant.from(moment).compareTo(clock.instant());
        }
        if (value instanceof Calendar calendar) {
            return calendar.toInstant().compareTo(clock.instant());
        }
        if (value instanceof Date date) {
            return Long.compare(date.getTime(), clock.millis());
        }
        throw new IllegalStateException(where + ": a " + value.getClass().getName() + " is neither past nor future");
    }
}
