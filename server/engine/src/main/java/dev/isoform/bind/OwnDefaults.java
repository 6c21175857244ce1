package dev.isoform.bind;

import dev.isoform.hydrate.internal.binding.FormProperty;
import java.time.LocalTime;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;

/** Finds the defaults that each new object works out for itself, such as {@code Instant.now()} or a random id. */
final class OwnDefaults {
    private OwnDefaults() {}

    /** Returns the names of those among an object's properties. */
    static Set<String> find(FormProperty object, List<FormProperty> properties) {
        Set<String> names = new HashSet<>();
        if (properties.stream().allMatch(property -> initial(property) == null)) {
            return names;
        }
        long first = System.currentTimeMillis();
        while (System.currentTimeMillis() == first) {
            Thread.onSpinWait();
        }
        Iterator<FormProperty> later = object.properties().iterator();
        for (FormProperty property : properties) {
            Object initial = initial(property);
            if (!Objects.deepEquals(initial, initial(later.next())) || (initial != null && hasDate(property))) {
                names.add(property.description().name());
            }
        }
        return names;
    }

    private static @Nullable Object initial(FormProperty property) {
        return property.description().defaultValue().orElse(null);
    }

    /** Two objects of one day cannot tell a fixed date from {@code LocalDate.now().plusDays(14)}. */
    private static boolean hasDate(FormProperty property) {
        JavaType type = property.heldType();
        return (type.isTypeOrSubTypeOf(TemporalAccessor.class)
                        && !type.hasRawClass(LocalTime.class)
                        && !type.isEnumType())
                || type.isTypeOrSubTypeOf(Date.class)
                || type.isTypeOrSubTypeOf(Calendar.class);
    }
}
