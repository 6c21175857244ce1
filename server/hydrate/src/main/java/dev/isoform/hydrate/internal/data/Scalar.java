package dev.isoform.hydrate.internal.data;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.util.ClassUtil;

/**
 * How one simple type is read with no loss.
 *
 * @param rule the code of the problem when it cannot be
 * @param example what its message shows
 * @param reader gives the value, {@link #OUT_OF_RANGE}, or null for data of another kind
 */
public record Scalar(String rule, String example, Function<Object, @Nullable Object> reader) {
    /** A number that the type cannot hold exactly. */
    public static final Object OUT_OF_RANGE = new Object();

    /** Beyond this, arithmetic on a number takes seconds. */
    public static final int MOST_DIGITS = 1000;

    private static final Pattern NUMBER =
            Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d{1,9}+)?+");

    private static final Map<String, Boolean> TRUTHS = Map.of(
            "1", true, "true", true, "y", true, "yes", true, "on", true, "0", false, "false", false, "n", false, "no",
            false, "off", false);

    @SuppressWarnings("JdkObsolete") // Applications still have such properties.
    private static final Map<Class<?>, Scalar> TABLE = Map.ofEntries(
            Map.entry(String.class, new Scalar("string", "", Scalar::text)),
            Map.entry(CharSequence.class, new Scalar("string", "", Scalar::text)),
            buffer(StringBuilder.class, StringBuilder::new),
            buffer(StringBuffer.class, StringBuffer::new),
            Map.entry(Character.class, new Scalar("invalid", "", Scalar::character)),
            Map.entry(Boolean.class, new Scalar("boolean", "", Scalar::truth)),
            whole(Byte.class, BigDecimal::byteValueExact),
            whole(Short.class, BigDecimal::shortValueExact),
            whole(Integer.class, BigDecimal::intValueExact),
            whole(Long.class, BigDecimal::longValueExact),
            whole(BigInteger.class, BigDecimal::toBigIntegerExact),
            number(Float.class, number -> closest(number, number.floatValue())),
            number(Double.class, number -> closest(number, number.doubleValue())),
            number(BigDecimal.class, number -> number),
            moment(LocalDate.class, Scalar::date),
            moment(LocalTime.class, LocalTime::parse),
            moment(YearMonth.class, YearMonth::parse),
            moment(LocalDateTime.class, text -> LocalDateTime.parse(text.replace(' ', 'T'))),
            moment(OffsetDateTime.class, text -> OffsetDateTime.parse(text.replace(' ', 'T'))),
            moment(ZonedDateTime.class, text -> ZonedDateTime.parse(text.replace(' ', 'T'))),
            moment(
                    Instant.class,
                    text -> ZonedDateTime.parse(text.replace(' ', 'T')).toInstant()));

    /** Null if the type is not one of these, or if the format asks for something that only Jackson does. */
    public static @Nullable Scalar of(Class<?> type, JsonFormat.Value format) {
        if (DatePattern.supports(type) && format.hasPattern() && !format.hasTimeZone()) {
            DatePattern pattern =
                    new DatePattern(format.getPattern(), format.hasLocale() ? format.getLocale() : Locale.getDefault());
            return new Scalar("date", pattern.example(), data -> pattern.read(data, type));
        }
        if (DatePattern.supports(type)
                && (format.hasPattern()
                        || format.getShape().isNumeric()
                        || format.getShape() == JsonFormat.Shape.ARRAY)) {
            return null;
        }
        return TABLE.get(type.isPrimitive() ? ClassUtil.wrapperType(type) : type);
    }

    /** A number, or text that spells one in ASCII; else null. */
    public static @Nullable BigDecimal decimal(Object data) {
        if (data instanceof BigDecimal number) {
            return number;
        }
        if (data instanceof Integer || data instanceof Long) {
            return BigDecimal.valueOf(((Number) data).longValue());
        }
        String text = data instanceof Number || data instanceof CharSequence
                ? data.toString().strip()
                : "";
        return text.length() <= MOST_DIGITS && NUMBER.matcher(text).matches() ? new BigDecimal(text) : null;
    }

    private static boolean isHuge(BigDecimal number) {
        return Math.abs((long) number.scale()) > MOST_DIGITS || number.precision() > MOST_DIGITS;
    }

    private static @Nullable String text(Object data) {
        if (data instanceof String text) {
            return text;
        }
        if (data instanceof BigDecimal number) {
            return isHuge(number) ? number.toString() : number.toPlainString();
        }
        if (data instanceof Enum<?> constant) {
            return constant.name();
        }
        return DataKeys.isScalar(data) || data instanceof TemporalAccessor || data instanceof UUID
                ? data.toString()
                : null;
    }

    private static Map.Entry<Class<?>, Scalar> buffer(Class<?> type, Function<String, Object> make) {
        return Map.entry(type, new Scalar("string", "", data -> {
            String text = text(data);
            return text == null ? null : make.apply(text);
        }));
    }

    private static @Nullable Character character(Object data) {
        String text = text(data);
        return text != null && text.length() == 1 ? text.charAt(0) : null;
    }

    private static @Nullable Object truth(Object data) {
        if (data instanceof Boolean) {
            return data;
        }
        return DataKeys.isScalar(data) ? TRUTHS.get(data.toString().strip().toLowerCase(Locale.ROOT)) : null;
    }

    private static Map.Entry<Class<?>, Scalar> whole(Class<?> type, Function<BigDecimal, Object> exact) {
        return numeric(type, "integer", number -> {
            if (number.scale() > 0 && number.stripTrailingZeros().scale() > 0) {
                return null;
            }
            try {
                return exact.apply(number);
            } catch (ArithmeticException e) {
                return OUT_OF_RANGE;
            }
        });
    }

    private static Map.Entry<Class<?>, Scalar> number(Class<?> type, Function<BigDecimal, @Nullable Object> convert) {
        return numeric(type, "numeric", convert);
    }

    private static Map.Entry<Class<?>, Scalar> numeric(
            Class<?> type, String rule, Function<BigDecimal, @Nullable Object> convert) {
        boolean bounded = type == Integer.class || type == Long.class;
        return Map.entry(type, new Scalar(rule, "12.5", data -> {
            if (bounded && data.getClass() == type) {
                return data;
            }
            BigDecimal number = decimal(data);
            return number == null ? null : isHuge(number) ? OUT_OF_RANGE : convert.apply(number);
        }));
    }

    /** A binary fraction stands for a decimal if it gives the same digits back. */
    private static Object closest(BigDecimal number, Number near) {
        if (Double.isInfinite(near.doubleValue())) {
            return OUT_OF_RANGE;
        }
        MathContext digits = new MathContext(number.stripTrailingZeros().precision());
        boolean same = new BigDecimal(near.toString()).compareTo(number) == 0
                || new BigDecimal(near.doubleValue()).round(digits).compareTo(number) == 0;
        return same ? near : OUT_OF_RANGE;
    }

    private static Map.Entry<Class<?>, Scalar> moment(Class<?> type, Function<String, Object> parser) {
        return Map.entry(type, new Scalar("date", DatePattern.example(type), data -> {
            if (type.isInstance(data)) {
                return data;
            }
            try {
                return data instanceof String text ? parser.apply(text.strip()) : null;
            } catch (DateTimeException e) {
                return null;
            }
        }));
    }

    /** The usual ten characters are read directly, which is several times faster than a formatter. */
    private static LocalDate date(String text) {
        boolean usual = text.length() == 10;
        for (int i = 0; usual && i < 10; i++) {
            char c = text.charAt(i);
            usual = (i == 4 || i == 7) ? c == '-' : c >= '0' && c <= '9';
        }
        return usual
                ? LocalDate.of(
                        Integer.parseInt(text, 0, 4, 10),
                        Integer.parseInt(text, 5, 7, 10),
                        Integer.parseInt(text, 8, 10, 10))
                : LocalDate.parse(text);
    }
}
