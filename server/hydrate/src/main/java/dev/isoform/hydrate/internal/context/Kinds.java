package dev.isoform.hydrate.internal.context;

import dev.isoform.hydrate.Property;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.Map;
import tools.jackson.databind.util.ClassUtil;

/** Sorts Java types by what their data looks like. */
public final class Kinds {
    private static final Map<Class<?>, Property.Kind> SCALARS = Map.ofEntries(
            Map.entry(String.class, Property.Kind.TEXT),
            Map.entry(CharSequence.class, Property.Kind.TEXT),
            Map.entry(StringBuilder.class, Property.Kind.TEXT),
            Map.entry(StringBuffer.class, Property.Kind.TEXT),
            Map.entry(Character.class, Property.Kind.TEXT),
            Map.entry(Boolean.class, Property.Kind.BOOLEAN),
            Map.entry(Byte.class, Property.Kind.INTEGER),
            Map.entry(Short.class, Property.Kind.INTEGER),
            Map.entry(Integer.class, Property.Kind.INTEGER),
            Map.entry(Long.class, Property.Kind.INTEGER),
            Map.entry(BigInteger.class, Property.Kind.INTEGER),
            Map.entry(Float.class, Property.Kind.DECIMAL),
            Map.entry(Double.class, Property.Kind.DECIMAL),
            Map.entry(BigDecimal.class, Property.Kind.DECIMAL),
            Map.entry(LocalDate.class, Property.Kind.DATE),
            Map.entry(LocalTime.class, Property.Kind.TIME),
            Map.entry(LocalDateTime.class, Property.Kind.DATE_TIME),
            Map.entry(YearMonth.class, Property.Kind.MONTH));

    private Kinds() {}

    public static Property.Kind of(Class<?> type) {
        return SCALARS.getOrDefault(type.isPrimitive() ? ClassUtil.wrapperType(type) : type, Property.Kind.OTHER);
    }

    public static boolean holdsOthers(Property.Kind kind) {
        return kind == Property.Kind.LIST
                || kind == Property.Kind.MAP
                || kind == Property.Kind.OBJECT
                || kind == Property.Kind.ANY;
    }
}
