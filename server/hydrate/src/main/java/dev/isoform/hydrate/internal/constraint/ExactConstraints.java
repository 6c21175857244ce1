package dev.isoform.hydrate.internal.constraint;

import dev.isoform.hydrate.internal.data.Temporals;
import dev.isoform.hydrate.internal.reflect.Annotations;
import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.util.ClassUtil;

/** The built-in constraints that the hydrator runs by itself, and the types on which it does. */
final class ExactConstraints {
    private static final Set<Class<?>> NUMBERS = Set.of(
            Byte.class,
            Short.class,
            Integer.class,
            Long.class,
            Float.class,
            Double.class,
            BigInteger.class,
            BigDecimal.class,
            Number.class,
            OptionalInt.class,
            OptionalLong.class,
            OptionalDouble.class);

    private static final Map<String, Predicate<Class<?>>> TYPES = new HashMap<>();

    static {
        put(type -> true, "NotNull", "Null");
        put(type -> type == Boolean.class || type == Object.class, "AssertTrue", "AssertFalse");
        put(ExactConstraints::isText, "NotBlank", "Length", "Email", "Pattern", "URL");
        put(
                type -> isText(type)
                        || type.isArray()
                        || Collection.class.isAssignableFrom(type)
                        || Map.class.isAssignableFrom(type),
                "NotEmpty",
                "Size");
        put(
                type -> NUMBERS.contains(type) || CharSequence.class.isAssignableFrom(type) || type == Object.class,
                "Min",
                "Max",
                "DecimalMin",
                "DecimalMax",
                "Range",
                "Digits",
                "Positive",
                "PositiveOrZero",
                "Negative",
                "NegativeOrZero");
        put(Temporals::supports, "Past", "PastOrPresent", "Future", "FutureOrPresent");
    }

    private ExactConstraints() {}

    static boolean knows(Annotation constraint) {
        return ConstraintAnnotations.isBuiltIn(constraint)
                && TYPES.containsKey(constraint.annotationType().getSimpleName());
    }

    /** Whether the hydrator gives a built-in constraint its meaning on this type, or on what an Optional of it contains. */
    static boolean runsOn(Annotation constraint, JavaType declared) {
        Class<?> raw =
                (declared.hasRawClass(Optional.class) ? declared.containedTypeOrUnknown(0) : declared).getRawClass();
        String name = constraint.annotationType().getSimpleName();
        return Objects.requireNonNull(TYPES.get(name)).test(raw.isPrimitive() ? ClassUtil.wrapperType(raw) : raw)
                && (!name.equals("URL") || isPlainLegacyUrl(constraint));
    }

    /** The rule {@code url} only comes near to {@code @URL}, so it stands in where no validator can run that. */
    private static boolean isPlainLegacyUrl(Annotation url) {
        return ConstraintAnnotations.isLegacy(url)
                && Stream.of("protocol", "host", "port").allMatch(name -> Annotations.isDefault(url, name));
    }

    /** Text, and the simple types whose text is what the data said. */
    private static boolean isText(Class<?> type) {
        return CharSequence.class.isAssignableFrom(type)
                || NUMBERS.contains(type)
                || type.isEnum()
                || type == Character.class
                || type == UUID.class
                || type == URI.class
                || type == Object.class;
    }

    private static void put(Predicate<Class<?>> types, String... names) {
        for (String name : names) {
            TYPES.put(name, types);
        }
    }
}
