package dev.isoform.bind;

import dev.isoform.bind.FormPlace.FieldPlace;
import dev.isoform.bind.FormPlace.ObjectPlace;
import dev.isoform.bind.FormPlace.OmittedPlace;
import dev.isoform.bind.FormPlace.RowsPlace;
import dev.isoform.bind.FormPlace.SubtypePlace;
import dev.isoform.bind.FormPlace.UnfitPlace;
import dev.isoform.hydrate.HydrationException;
import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.internal.binding.FormProperty;
import dev.isoform.hydrate.internal.binding.PropertyDescription;
import dev.isoform.hydrate.internal.data.DataKeys;
import dev.isoform.hydrate.internal.data.Optionals;
import dev.isoform.hydrate.internal.reflect.HibernateValues;
import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.state.Paths;
import dev.isoform.internal.value.Values;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lays an object out as the stored record of its form. */
final class Filling {
    /** Says that there is a secret, so that a required one need not be typed again. It is never bound. */
    static final String SECRET = "••••••••";

    /** With an item's index, a row's id. The engine's own ids have no hyphen. */
    static final String ITEM = "item-";

    /** Before a nested object's path, the key that says it is not null. No field's name starts so. */
    static final String PRESENT = "*";

    private final boolean marksPresence;

    private Filling(boolean marksPresence) {
        this.marksPresence = marksPresence;
    }

    static Map<String, Object> stored(FormPlace root, Object object) {
        return new Filling(false).record(root, object);
    }

    /** The same, with a {@link #PRESENT} key for each object, since one whose fields are all empty looks like none. */
    static Map<String, Object> marked(FormPlace root, Object object) {
        return new Filling(true).record(root, object);
    }

    /** A property's data as a field holds it: with exact numbers, and times to the second. */
    static @Nullable Object shown(PropertyDescription property, @Nullable Object data) {
        if (data instanceof String text && property.kind() == Property.Kind.DATE_TIME) {
            return LocalDateTime.parse(text).truncatedTo(ChronoUnit.SECONDS).toString();
        }
        if (data instanceof String text && property.kind() == Property.Kind.TIME) {
            return LocalTime.parse(text).truncatedTo(ChronoUnit.SECONDS).toString();
        }
        Object value = JavaValues.in(data);
        // A field keeps text that it cannot read, such as NaN, and shows it beside its control.
        return data instanceof Number && !Values.isScalar(value) ? data.toString() : JavaValues.out(value);
    }

    /** What a form's or a row's data has at a path. */
    static @Nullable Object read(Map<String, Object> scope, String path) {
        Object value = scope;
        for (String step : path.split("\\.", -1)) {
            value = Values.map(value).get(step);
        }
        return value;
    }

    private Map<String, Object> record(FormPlace place, @Nullable Object value) {
        Map<String, Object> scope = new LinkedHashMap<>();
        Object held = Optionals.unwrap(value);
        if (held != null) {
            fill(place, held, () -> place.source().dataOf(held), scope);
        }
        return scope;
    }

    private void fill(FormPlace place, Object held, Supplier<@Nullable Object> data, Map<String, Object> scope) {
        Object value = HibernateValues.unproxy(held);
        if (place instanceof ObjectPlace object) {
            if (marksPresence) {
                scope.put(PRESENT + place.path(), true);
            }
            object.inner().forEach(member -> fillMember(member, value, scope));
        } else if (place instanceof SubtypePlace choice) {
            String kind = choice.kindOf(value);
            if (kind != null && choice.selector() != null) {
                put(scope, choice.selector(), kind);
            }
            if (kind != null) {
                fill(Objects.requireNonNull(choice.kinds().get(kind)), value, data, scope);
            }
        } else if (place instanceof RowsPlace rows) {
            put(scope, place.path(), rows(rows, value));
        } else if (place instanceof UnfitPlace) {
            put(scope, place.path(), place.property().secret() ? null : shown(place.property(), unlessEndless(data)));
        } else {
            put(scope, place.path(), shown(place.property(), unwrapped(place, data.get())));
        }
    }

    private void fillMember(FormPlace member, Object owner, Map<String, Object> scope) {
        FormProperty source = member.source();
        if (member instanceof OmittedPlace omitted
                && (!omitted.viewable() || member.property().secret())) {
            return;
        }
        if (member instanceof FieldPlace && member.property().secret()) {
            put(scope, member.path(), source.isPresentIn(owner) ? SECRET : null);
            return;
        }
        Object value = source.valueIn(owner);
        if (value != null && source.isShown()) {
            fill(member, value, () -> source.dataIn(owner), scope);
        } else if (value != null && marksPresence && member instanceof ObjectPlace) {
            scope.put(PRESENT + member.path(), true);
        }
    }

    private List<Object> rows(RowsPlace place, Object container) {
        Map<?, ?> map = container instanceof Map<?, ?> entries ? entries : null;
        Iterable<?> items = map != null
                ? map.values()
                : container instanceof Iterable<?> own ? own : Objects.requireNonNull(DataKeys.items(container));
        Iterator<?> keys =
                map == null ? Collections.emptyIterator() : map.keySet().iterator();
        List<Object> rows = new ArrayList<>();
        for (Object item : items) {
            Map<String, Object> row = record(place.item(), item);
            if (place.key() != null) {
                put(row, place.key().path(), keyText(place.key(), keys.next()));
            }
            row.put(Paths.ROW_ID, ITEM + rows.size());
            rows.add(row);
        }
        return rows;
    }

    private static @Nullable String keyText(FieldPlace place, @Nullable Object key) {
        return key == null
                ? null
                : Values.map(place.source().dataOf(Map.of(key, true)))
                        .keySet()
                        .iterator()
                        .next();
    }

    /** A wrapper that has no {@code @JsonValue} is written as an object with one key. */
    private static @Nullable Object unwrapped(FormPlace place, @Nullable Object data) {
        return place.source().isWrapped() && data instanceof Map<?, ?> map && map.size() == 1
                ? map.values().iterator().next()
                : data;
    }

    /** An object that refers back to itself has no data, which is no reason to refuse the rest of the form. */
    private static @Nullable Object unlessEndless(Supplier<@Nullable Object> data) {
        try {
            return data.get();
        } catch (HydrationException e) {
            return null;
        }
    }

    private static void put(Map<String, Object> scope, String path, @Nullable Object value) {
        if (value == null || Values.isEmpty(value)) {
            return;
        }
        String[] steps = path.split("\\.", -1);
        Map<String, Object> holder = scope;
        for (int i = 0; i < steps.length - 1; i++) {
            holder = Values.map(holder.computeIfAbsent(steps[i], key -> new LinkedHashMap<>()));
        }
        holder.put(steps[steps.length - 1], value);
    }
}
