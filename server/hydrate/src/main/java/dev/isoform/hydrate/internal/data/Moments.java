package dev.isoform.hydrate.internal.data;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;

/** Compares Java's dates and times with the present. */
public final class Moments {
    private Moments() {}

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
            return date.compareTo(Date.from(clock.instant()));
        }
        throw new IllegalStateException(where + ": a " + value.getClass().getName() + " is neither past nor future");
    }
}
