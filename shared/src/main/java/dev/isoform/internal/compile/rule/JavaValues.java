package dev.isoform.internal.compile.rule;

import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.FileValue;
import dev.isoform.internal.value.Values;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Carries data between an application's Java objects and the values that rules and expressions work on. */
public final class JavaValues {
    private static final int MAX_DEPTH = 64;

    /** Below this depth nothing is tracked, so that ordinary data pays nothing for the guard against cycles. */
    private static final int UNTRACKED_DEPTH = 3;

    /** More than the bits of any number in range, so that a longer one is refused before it is printed. */
    private static final int MAX_BITS = 4 * 2 * Decimal.MAX_POWER;

    private JavaValues() {}

    /** What no value can hold, such as NaN or a list that contains itself, becomes {@link Values#unreadable()}. */
    public static @Nullable Object in(@Nullable Object java) {
        return in(java, 0, null);
    }

    private static @Nullable Object in(
            @Nullable Object java, int depth, @Nullable IdentityHashMap<Object, Object> open) {
        if (java == null || java instanceof String || java instanceof Boolean) {
            return java;
        }
        if (java instanceof Number number) {
            Decimal decimal = decimal(number);
            return decimal == null ? Values.unreadable() : decimal;
        }
        if (java instanceof Map || java instanceof Collection || java.getClass().isArray()) {
            return container(
                    java, depth + 1, open == null && depth >= UNTRACKED_DEPTH ? new IdentityHashMap<>() : open);
        }
        if (java instanceof Optional<?> optional) {
            return in(optional.orElse(null), depth, open);
        }
        return scalar(java);
    }

    private static Object scalar(Object java) {
        if (java instanceof Decimal || java instanceof FileValue) {
            return java;
        }
        if (java instanceof Enum<?> constant) {
            return constant.name();
        }
        if (java instanceof ZonedDateTime || java instanceof OffsetDateTime) {
            return OffsetDateTime.from((TemporalAccessor) java).toString();
        }
        // Java marks a year past 9999 with a plus, which HTML does not.
        String text = java.toString();
        return java instanceof TemporalAccessor && text.startsWith("+") ? text.substring(1) : text;
    }

    private static @Nullable Decimal decimal(Number number) {
        if (number instanceof Integer small) {
            return Decimal.of(small);
        }
        if ((number instanceof BigInteger whole && whole.bitLength() > MAX_BITS)
                || (number instanceof BigDecimal exact && exact.unscaledValue().bitLength() > MAX_BITS)) {
            return null;
        }
        Decimal decimal = Decimal.parse(number.toString());
        // The zero in a double's "5.0" was not written by anyone.
        boolean binary = number instanceof Double || number instanceof Float;
        return binary && decimal != null ? decimal.add(Decimal.ZERO) : decimal;
    }

    private static Object container(Object java, int depth, @Nullable IdentityHashMap<Object, Object> open) {
        if (depth > MAX_DEPTH || (open != null && open.put(java, java) != null)) {
            return Values.unreadable();
        }
        Object value;
        if (java instanceof Map<?, ?> map) {
            Map<String, @Nullable Object> entries = new LinkedHashMap<>(map.size() * 4 / 3 + 1);
            map.forEach((key, item) -> entries.put(String.valueOf(key), in(item, depth, open)));
            value = entries;
        } else {
            List<@Nullable Object> items = new ArrayList<>();
            if (java instanceof Collection<?> collection) {
                collection.forEach(item -> items.add(in(item, depth, open)));
            } else {
                for (int i = 0; i < Array.getLength(java); i++) {
                    items.add(in(Array.get(java, i), depth, open));
                }
            }
            value = items;
        }
        if (open != null) {
            open.remove(java);
        }
        return value;
    }

    /** A copy in which every number is a BigDecimal with the places that it was written with. */
    public static @Nullable Object out(@Nullable Object value) {
        if (value == null || value instanceof String) {
            return value;
        }
        if (value instanceof Decimal number) {
            return new BigDecimal(number.written());
        }
        if (value instanceof Map<?, ?> map) {
            Map<String, @Nullable Object> entries = new LinkedHashMap<>(map.size() * 4 / 3 + 1);
            map.forEach((key, item) -> entries.put(String.valueOf(key), out(item)));
            return entries;
        }
        if (value instanceof List<?> list) {
            List<@Nullable Object> items = new ArrayList<>(list.size());
            list.forEach(item -> items.add(out(item)));
            return items;
        }
        return value instanceof FileValue file ? out(file.toMap()) : value;
    }
}
