package dev.isoform.hydrate.internal.data;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.text.DateFormat;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TimeZone;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.util.StdDateFormat;

/** The JDK's types for which Jackson makes a value up when the data is wrong, such as 2 March for 30 February. */
public final class LenientTypes {
    /**
     * What data must pass before Jackson gets it.
     *
     * @param rule the code of the problem if it does not
     * @param example what the problem's message shows
     */
    public record Guard(String rule, String example, Predicate<Object> accepts) {}

    private static final Pattern TIME = Pattern.compile("([01]?\\d|2[0-3]):[0-5]?\\d:[0-5]?\\d");
    private static final Pattern LOCALE = Pattern.compile("([A-Za-z]{2,8}|(?=_))([-_]#?+[A-Za-z\\d]{0,8}+){0,20}");

    private LenientTypes() {}

    /** Returns the guard for a type, or null if it needs none or its {@code @JsonFormat} asks for leniency. */
    public static @Nullable Guard guard(Class<?> type, JsonFormat.Value format, MapperConfig<?> config) {
        Locale locale = format.hasLocale() ? format.getLocale() : config.getLocale();
        if (format.isLenient()) {
            return null;
        }
        if (type == TimeZone.class) {
            return ofText(
                    "invalid",
                    "",
                    id -> id.equals("GMT")
                            || id.equals("GMT0")
                            || !TimeZone.getTimeZone(id).getID().equals("GMT"));
        }
        if (type == Locale.class) {
            return ofText("invalid", "", LOCALE.asMatchPredicate());
        }
        if (type == OptionalDouble.class || type == AtomicBoolean.class) {
            Scalar inner = Objects.requireNonNull(
                    Scalar.of(type == OptionalDouble.class ? Double.class : Boolean.class, JsonFormat.Value.empty()));
            return ofText(inner.rule(), inner.example(), text -> {
                Object value = inner.reader().apply(text);
                return value != null && value != Scalar.OUT_OF_RANGE;
            });
        }
        if (type == byte[].class) {
            return new Guard(
                    "invalid",
                    "",
                    data -> !(data instanceof List<?> items) || items.stream().allMatch(LenientTypes::isByte));
        }
        if (type.getName().equals("java.sql.Time")) {
            return ofText("date", "14:30:00", TIME.asMatchPredicate());
        }
        if (Date.class.isAssignableFrom(type)
                || Calendar.class.isAssignableFrom(type)
                || type.getName().equals("javax.xml.datatype.XMLGregorianCalendar")) {
            return ofDates(
                    format.hasPattern() ? new SimpleDateFormat(format.getPattern(), locale) : config.getDateFormat(),
                    format.hasTimeZone() ? format.getTimeZone() : config.getTimeZone());
        }
        if (TemporalAccessor.class.isAssignableFrom(type) && !type.isEnum() && format.hasPattern()) {
            DatePattern pattern = new DatePattern(format.getPattern(), locale);
            return ofText("date", pattern.example(), pattern::fits);
        }
        return null;
    }

    @SuppressWarnings("JavaUtilDate")
    private static Guard ofDates(DateFormat given, TimeZone zone) {
        DateFormat strict = (DateFormat) given.clone();
        strict.setLenient(false);
        strict.setTimeZone(zone);
        String example = strict.format(Date.from(DatePattern.EXAMPLE.toInstant()));
        // A DateFormat is not safe for threads.
        return ofText("date", example, text -> readsWhole((DateFormat) strict.clone(), text));
    }

    private static boolean readsWhole(DateFormat format, String text) {
        ParsePosition position = new ParsePosition(0);
        // Jackson's own format matches the whole of an ISO text, and does not move the position.
        return format.parse(text, position) != null
                && (position.getIndex() == text.length()
                        || (format instanceof StdDateFormat && position.getIndex() == 0));
    }

    /** Jackson takes 200 for the byte -56, which has the same bits. */
    private static boolean isByte(@Nullable Object item) {
        return item != null && String.valueOf(item).matches("-?\\d{1,3}");
    }

    /** A guard of the text. Jackson reads a number as a time in milliseconds, and other data not at all. */
    private static Guard ofText(String rule, String example, Predicate<String> accepts) {
        return new Guard(rule, example, data -> {
            if (data instanceof Number && rule.equals("date")) {
                return true;
            }
            String text = DataKeys.isScalar(data) ? data.toString().strip() : "";
            return text.isEmpty() || accepts.test(text);
        });
    }
}
