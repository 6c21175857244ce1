package dev.isoform.bind;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.type.TypeFactory;
import tools.jackson.databind.util.ClassUtil;

/** Fills any record or bean with the values that controls spell worst. One seed gives equal objects. */
final class SeededObjects {
    static final String NOTE = "as it was";

    private static final TypeFactory TYPES = TypeFactory.createDefaultInstance();

    @SuppressWarnings("JavaUtilDate") // Older classes still have such properties.
    private static final List<Object> SAMPLES = List.of(
            "plain",
            "",
            " ",
            " padded ",
            "two\nlines",
            "crlf\r\nline",
            "\nleading",
            "a, b",
            "a.b",
            "0",
            "007",
            "true",
            "<b>&amp;\"'",
            "e\u0301 \uD83D\uDE00",
            "tab\t",
            "x".repeat(300),
            "4111111111111111",
            "a@example.org",
            'a',
            ' ',
            '\0',
            true,
            false,
            (byte) 0,
            Byte.MIN_VALUE,
            0,
            -1,
            25,
            Integer.MAX_VALUE,
            0L,
            Long.MIN_VALUE,
            0.0,
            -0.0,
            0.1,
            1e300,
            Double.MIN_VALUE,
            Double.NaN,
            Double.NEGATIVE_INFINITY,
            0.1f,
            Float.MAX_VALUE,
            BigDecimal.ZERO,
            new BigDecimal("1.50"),
            new BigDecimal("1E+3"),
            new BigDecimal("-1E-40"),
            BigInteger.TEN.pow(45),
            BigInteger.ONE,
            new UUID(1, 2),
            URI.create(""),
            URI.create("urn:a:b"),
            Locale.ROOT,
            Locale.CANADA_FRENCH,
            OptionalInt.empty(),
            OptionalInt.of(0),
            LocalDate.of(2030, 1, 2),
            LocalDate.of(1, 1, 1),
            LocalDate.MAX,
            LocalDate.of(-5, 1, 1),
            LocalTime.MIDNIGHT,
            LocalTime.of(9, 30, 5),
            LocalTime.MAX,
            LocalDateTime.of(2030, 1, 2, 0, 0),
            LocalDateTime.of(2030, 1, 2, 9, 30, 5, 123_456_789),
            LocalDateTime.MIN,
            YearMonth.of(2030, 1),
            YearMonth.of(12_000, 1),
            Year.of(2030),
            Instant.EPOCH,
            Instant.ofEpochSecond(9, 1),
            OffsetDateTime.parse("2030-01-02T09:30+05:30"),
            ZonedDateTime.parse("2030-01-02T09:30+01:00[Europe/Paris]"),
            Duration.ZERO,
            Duration.ofNanos(-1),
            new Date(1234));

    private final Random random;
    private final String note;

    /** @param note the value of each field that is called so */
    SeededObjects(long seed, String note) {
        this.random = new Random(new Random(seed).nextLong());
        this.note = note;
    }

    <T> T make(Class<T> type) {
        return type.cast(object(type));
    }

    private Object any(JavaType type) {
        return !type.isPrimitive() && !type.isReferenceType() && random.nextInt(5) == 0 ? null : present(type);
    }

    private Object present(JavaType type) {
        Class<?> raw = type.isPrimitive() ? ClassUtil.wrapperType(type.getRawClass()) : type.getRawClass();
        List<?> samples = raw.isEnum()
                ? Arrays.asList(raw.getEnumConstants())
                : SAMPLES.stream().filter(raw::isInstance).toList();
        if (!samples.isEmpty()) {
            return pick(samples);
        }
        if (raw == Optional.class) {
            return Optional.ofNullable(any(type.containedType(0)));
        }
        if (raw == Map.class) {
            Map<Object, Object> map = new LinkedHashMap<>();
            items(type).forEach(value -> map.put(present(type.getKeyType()), value));
            return map;
        }
        if (type.isArrayType()) {
            List<Object> items = items(type);
            Object array = Array.newInstance(raw.getComponentType(), items.size());
            for (int i = 0; i < items.size(); i++) {
                Array.set(array, i, items.get(i));
            }
            return array;
        }
        if (type.isCollectionLikeType()) {
            return raw == Set.class ? new LinkedHashSet<>(items(type)) : items(type);
        }
        JsonSubTypes kinds = raw.getDeclaredAnnotation(JsonSubTypes.class);
        return object(kinds == null ? raw : pick(List.of(kinds.value())).value());
    }

    private List<Object> items(JavaType container) {
        return new ArrayList<>(Stream.generate(() -> any(container.getContentType()))
                .limit(random.nextInt(4))
                .toList());
    }

    private Object object(Class<?> type) {
        try {
            Constructor<?> constructor = type.getDeclaredConstructors()[0];
            if (type.isRecord()) {
                return constructor.newInstance(
                        Stream.of(type.getDeclaredFields()).map(this::value).toArray());
            }
            Object bean = constructor.newInstance();
            for (Field field : type.getDeclaredFields()) {
                field.setAccessible(true);
                field.set(bean, value(field));
            }
            return bean;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private Object value(Field field) {
        return field.getName().equals("note") ? note : any(TYPES.constructType(field.getGenericType()));
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
