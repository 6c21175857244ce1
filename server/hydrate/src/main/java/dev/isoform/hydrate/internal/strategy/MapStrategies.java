package dev.isoform.hydrate.internal.strategy;

import dev.isoform.hydrate.Strategy;
import dev.isoform.hydrate.internal.context.Outcome;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.data.DataKeys;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Strategies that read a list into a map. A map passes as it is, so a patch can name one entry. */
public final class MapStrategies {
    private MapStrategies() {}

    @SuppressWarnings("unchecked") // The caller says what the map's values are.
    public static <V> Strategy by(Function<V, @Nullable Object> key, boolean lastWins) {
        return new TwoWayStrategy(
                (data, scope) -> gather(data, ValueScope.of(scope), lastWins, (item, at) -> {
                    if (!scope.type().isMapLikeType()) {
                        throw new IllegalStateException("key_by needs a Map, but " + scope.path() + " is none");
                    }
                    Outcome read = at.context.attempt(
                            item, at.context.bindings.of(scope.type().getContentType()), at);
                    read.problems().forEach(problem -> at.context.findings.addForeign(at, problem));
                    V value = (V) read.value();
                    return value == null ? null : Arrays.asList(key.apply(value), value);
                }),
                (value, scope) -> value instanceof Map<?, ?> map ? new ArrayList<>(map.values()) : value);
    }

    /** Each item is an object with these two keys, or a list of two. */
    static Strategy pairs(List<String> names) {
        return new TwoWayStrategy(
                (data, scope) -> gather(data, ValueScope.of(scope), false, (item, at) -> {
                    List<?> pair = item instanceof Map<?, ?> map && ReshapingStrategies.hasOnly(map, names)
                            ? names.stream().map(map::get).toList()
                            : DataKeys.items(item);
                    if (pair == null || pair.size() != 2) {
                        at.fail("pair");
                        return null;
                    }
                    return pair;
                }),
                (value, scope) -> value instanceof Map<?, ?> map
                        ? map.entrySet().stream()
                                .map(entry -> ReshapingStrategies.named(
                                        names, Arrays.asList(entry.getKey(), entry.getValue())))
                                .toList()
                        : value);
    }

    /** @param toPair gives an item's key and value, or null once it has reported why not */
    private static Object gather(
            Object data, ValueScope scope, boolean lastWins, BiFunction<Object, ValueScope, @Nullable List<?>> toPair) {
        List<?> items = DataKeys.items(data);
        if (items == null) {
            return data;
        }
        Map<Object, @Nullable Object> map = new LinkedHashMap<>();
        for (int i = 0; i < items.size(); i++) {
            ValueScope at = scope.inner(i);
            List<?> pair = items.get(i) == null ? Arrays.asList(null, null) : toPair.apply(items.get(i), at);
            if (pair == null) {
                continue;
            }
            Object key = pair.get(0);
            if (key == null || key instanceof Map || key instanceof Collection) {
                at.fail("key");
            } else if (map.containsKey(key) && !lastWins) {
                at.fail("duplicate");
            } else {
                map.put(key, pair.get(1));
            }
        }
        return map;
    }
}
