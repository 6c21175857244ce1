package dev.isoform.hydrate.internal.strategy;

import dev.isoform.hydrate.Strategy;
import dev.isoform.hydrate.internal.context.Mark;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.data.DataKeys;
import dev.isoform.hydrate.internal.data.Documents;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Strategies between text, lists and maps. Data that already has the new shape passes as it is. */
public final class ReshapingStrategies {
    private ReshapingStrategies() {}

    static Strategy split(String separator, int limit) {
        return new TwoWayStrategy(
                (data, scope) -> {
                    if (!DataKeys.isScalar(data)) {
                        return data;
                    }
                    return data.toString().isEmpty() ? List.of() : parts(data.toString(), separator, limit);
                },
                (value, scope) -> {
                    // Items that could not be told apart again stay a list, which reads back as it is.
                    Object plain = scope.extract(value);
                    if (!(plain instanceof List<?> items)
                            || !items.stream().allMatch(item -> item != null && DataKeys.isScalar(item))) {
                        return plain;
                    }
                    String text = join(items, separator);
                    List<String> again = text.isEmpty() ? List.of() : parts(text, separator, limit);
                    return again.equals(items.stream().map(String::valueOf).toList()) ? text : plain;
                });
    }

    static Strategy json() {
        return new TwoWayStrategy(
                (data, scope) -> {
                    try {
                        return data instanceof String text ? (text.isBlank() ? null : Documents.json(text)) : data;
                    } catch (Documents.Malformed e) {
                        return ValueScope.of(scope).fail("json");
                    }
                },
                (value, scope) -> Documents.toJson(scope.extract(value)));
    }

    public static Strategy unpack(List<String> names) {
        return new TwoWayStrategy(
                (data, scope) -> {
                    List<?> items = DataKeys.items(data);
                    if (items != null && items.size() > names.size()) {
                        return ValueScope.of(scope).inner(names.size()).fail("unknown");
                    }
                    return items == null ? data : named(names, items);
                },
                (value, scope) -> {
                    Object plain = scope.extract(value);
                    return plain instanceof Map<?, ?> map && hasOnly(map, names)
                            ? names.stream().map(map::get).toList()
                            : plain;
                });
    }

    /** Hands each item of a list, or each value of a map, to a strategy on the way out. */
    public static Strategy eachOnTheWayOut(Strategy strategy) {
        return new TwoWayStrategy((data, scope) -> data, (value, scope) -> {
            UnaryOperator<@Nullable Object> change = item -> item == null ? null : strategy.extract(item, scope);
            List<?> items = DataKeys.items(value);
            if (value instanceof Map<?, ?> map) {
                Map<Object, @Nullable Object> changed = new LinkedHashMap<>();
                map.forEach((key, item) -> changed.put(key, change.apply(item)));
                changed.values().removeIf(item -> item == Mark.OMITTED);
                return changed;
            }
            return items == null
                    ? change.apply(value)
                    : items.stream()
                            .map(change)
                            .filter(item -> item != Mark.OMITTED)
                            .toList();
        });
    }

    static List<String> parts(String text, String separator, int limit) {
        return List.of(text.split(Pattern.quote(separator), limit));
    }

    static Map<String, @Nullable Object> named(List<String> names, List<?> values) {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        for (int i = 0; i < values.size(); i++) {
            map.put(names.get(i), values.get(i));
        }
        return map;
    }

    /** Whether nothing is lost by writing only these keys. */
    static boolean hasOnly(Map<?, ?> map, List<String> names) {
        return map.entrySet().stream().allMatch(entry -> entry.getValue() == null || names.contains(entry.getKey()));
    }

    static boolean joins(List<?> items, String separator) {
        return items.stream()
                .allMatch(item -> item != null
                        && DataKeys.isScalar(item)
                        && !item.toString().contains(separator));
    }

    public static String join(List<?> items, String separator) {
        return items.stream().map(String::valueOf).collect(Collectors.joining(separator));
    }
}
