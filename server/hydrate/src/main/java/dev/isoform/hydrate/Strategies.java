package dev.isoform.hydrate;

import dev.isoform.hydrate.internal.context.Mark;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.data.DataKeys;
import dev.isoform.hydrate.internal.data.DatePattern;
import dev.isoform.hydrate.internal.strategy.MapStrategies;
import dev.isoform.hydrate.internal.strategy.TwoWayStrategy;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;

/** Ways to make and combine strategies in code. Most of what needs no code has a name in {@link Rules}. */
public final class Strategies {
    private Strategies() {}

    /** A pair of functions. Data that is not a {@code D} is converted to one first, or refused. */
    public static <D, V> Strategy of(
            Class<D> data,
            Function<? super D, ? extends @Nullable V> hydrate,
            Class<V> value,
            Function<? super V, ? extends @Nullable Object> extract) {
        return new TwoWayStrategy(
                hydrating(data, hydrate),
                (object, scope) -> value.isInstance(object) ? extract.apply(value.cast(object)) : object);
    }

    /** A function for the way in only. Data that is not a {@code D} is converted to one first, or refused. */
    public static <D> Strategy hydrating(Class<D> type, Function<? super D, ? extends @Nullable Object> function) {
        return (data, scope) -> function.apply(
                type.isInstance(data)
                        ? type.cast(data)
                        : scope.hydrate(data, type).orThrow());
    }

    /** A function for the way out only, on values of one type. */
    public static <V> Strategy extracting(Class<V> type, Function<? super V, ? extends @Nullable Object> function) {
        return new TwoWayStrategy(
                (data, scope) -> data,
                (value, scope) -> type.isInstance(value) ? function.apply(type.cast(value)) : value);
    }

    /** Treats a value that fails the test as absent, on the way in. */
    public static Strategy hydrateIf(Predicate<Object> test) {
        return (data, scope) -> test.test(data) ? data : Mark.OMITTED;
    }

    /** Leaves out a value that fails the test, on the way out. */
    public static Strategy extractIf(Predicate<Object> test) {
        return new TwoWayStrategy((data, scope) -> data, (value, scope) -> test.test(value) ? value : Mark.OMITTED);
    }

    /** Several strategies as one: first to last on the way in, and last to first on the way out. */
    public static Strategy chain(List<Strategy> strategies) {
        List<Strategy> backwards = new ArrayList<>();
        strategies.forEach(strategy -> backwards.add(0, strategy::extract));
        return new TwoWayStrategy(inTurn(List.copyOf(strategies)), inTurn(backwards));
    }

    /** Takes the first of several types that can hold the data. */
    public static Strategy firstOf(Class<?>... types) {
        List<Class<?>> candidates = List.of(types);
        return (data, scope) -> {
            for (Class<?> type : candidates) {
                Result<?> result = scope.hydrate(data, type);
                if (result.valid() || candidates.size() == 1) {
                    return result.orThrow();
                }
            }
            return ValueScope.of(scope).fail("invalid");
        };
    }

    /** Reads a boolean from words of your own, in any case, and writes the first of each. */
    public static Strategy truth(List<String> yes, List<String> no) {
        Map<String, Boolean> words = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        yes.forEach(word -> words.put(word, true));
        no.forEach(word -> words.put(word, false));
        String first = yes.get(0);
        String second = no.get(0);
        return new TwoWayStrategy(
                (data, scope) -> {
                    Object flag = data instanceof Boolean || !DataKeys.isScalar(data)
                            ? data
                            : words.get(data.toString().strip());
                    return flag instanceof Boolean
                            ? flag
                            : "".equals(data)
                                    ? null
                                    : ValueScope.of(scope)
                                            .fail("in", Map.of("values", String.join(", ", words.keySet())));
                },
                (value, scope) -> value instanceof Boolean flag ? (flag ? first : second) : value);
    }

    /** Reads and writes a date or a time by a pattern of {@link DateTimeFormatter}, and refuses 30 February. */
    public static Strategy format(String pattern) {
        DatePattern format = new DatePattern(pattern, Locale.ENGLISH);
        return new TwoWayStrategy(
                (data, scope) -> {
                    JavaType type =
                            scope.type().isReferenceType() ? scope.type().getContentType() : scope.type();
                    Object value = format.read(data, type.getRawClass());
                    return value != null || "".equals(data)
                            ? value
                            : ValueScope.of(scope).fail("date", Map.of("example", format.example()));
                },
                (value, scope) -> value instanceof TemporalAccessor moment ? format.write(moment) : value);
    }

    /**
     * Reads a list into a map, by a key that is taken from each finished item, and writes it back as a list.
     *
     * @param lastWins whether a later item replaces one with the same key, rather than being a problem
     */
    public static <V> Strategy keyBy(Function<V, @Nullable Object> key, boolean lastWins) {
        return MapStrategies.by(key, lastWins);
    }

    /** Reads a key into a {@link Lazy}, which calls the loader when it is first asked. */
    public static <K> Strategy lazy(Class<K> key, Function<? super K, ?> loader) {
        return hydrating(key, id -> Lazy.of(id, () -> loader.apply(id)));
    }

    private static Strategy inTurn(List<Strategy> strategies) {
        return (start, scope) -> {
            int before = ValueScope.of(scope).context.findings.count();
            Object value = start;
            for (Strategy strategy : strategies) {
                if (value == null
                        || value instanceof Mark
                        || ValueScope.of(scope).context.findings.count() > before) {
                    break;
                }
                value = strategy.hydrate(value, scope);
            }
            return value;
        };
    }
}
