package dev.isoform.hydrate.internal.data;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQuery;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A date format that refuses a day which does not exist, where Java's default would move it. */
public final class DatePattern {
    private static final Map<Class<?>, TemporalQuery<?>> TYPES = Map.of(
            LocalDate.class, LocalDate::from,
            LocalTime.class, LocalTime::from,
            YearMonth.class, YearMonth::from,
            LocalDateTime.class, LocalDateTime::from,
            OffsetDateTime.class, OffsetDateTime::from,
            ZonedDateTime.class, ZonedDateTime::from,
            Instant.class, Instant::from);

    static final ZonedDateTime EXAMPLE = ZonedDateTime.of(2030, 12, 31, 14, 30, 0, 0, ZoneOffset.UTC);

    private final DateTimeFormatter formatter;

    public DatePattern(String pattern, Locale locale) {
        if (pattern.isEmpty()) {
            throw new IllegalArgumentException("it takes a pattern, such as dd/MM/yyyy");
        }
        formatter = new DateTimeFormatterBuilder()
                .parseCaseInsensitive()
                .appendPattern(pattern)
                .parseDefaulting(ChronoField.ERA, 1)
                .toFormatter(locale)
                .withResolverStyle(ResolverStyle.STRICT);
    }

    public static boolean supports(Class<?> type) {
        return TYPES.containsKey(type);
    }

    /** A value of a type, in ISO text. */
    static String example(Class<?> type) {
        return EXAMPLE.query(Objects.requireNonNull(TYPES.get(type))).toString();
    }

    public String example() {
        return write(EXAMPLE);
    }

    /** Null if the data does not fit. A pattern with no time gives midnight. */
    public @Nullable Object read(Object data, Class<?> type) {
        TemporalQuery<?> query = TYPES.get(type);
        if (query == null) {
            throw new IllegalStateException("a date format needs a type of java.time, not " + type.getName());
        }
        if (type.isInstance(data)) {
            return data;
        }
        try {
            TemporalAccessor parsed =
                    DataKeys.isScalar(data) ? formatter.parse(data.toString().strip()) : null;
            if (parsed != null
                    && type == LocalDateTime.class
                    && !parsed.isSupported(ChronoField.HOUR_OF_DAY)
                    && !parsed.isSupported(ChronoField.HOUR_OF_AMPM)) {
                return LocalDate.from(parsed).atStartOfDay();
            }
            return parsed == null ? null : parsed.query(query);
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** Whether a text is written by this pattern, and names a day and a time that exist. */
    boolean fits(String text) {
        try {
            formatter.parse(text);
            return true;
        } catch (DateTimeException e) {
            return false;
        }
    }

    public String write(TemporalAccessor moment) {
        return formatter.format(moment instanceof Instant instant ? instant.atZone(ZoneOffset.UTC) : moment);
    }
}
