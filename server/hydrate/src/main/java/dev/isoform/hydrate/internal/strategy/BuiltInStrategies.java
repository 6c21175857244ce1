package dev.isoform.hydrate.internal.strategy;

import dev.isoform.hydrate.Rules;
import dev.isoform.hydrate.Scope;
import dev.isoform.hydrate.Strategies;
import dev.isoform.hydrate.Strategy;
import dev.isoform.hydrate.internal.data.DataKeys;
import dev.isoform.hydrate.internal.reflect.PropertyMembers;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The strategies that {@link Rules} knows by name, each made from the text after its colon. */
public final class BuiltInStrategies {
    private static final Map<String, Class<?>> TYPES = Map.of(
            "boolean", Boolean.class,
            "int", Integer.class,
            "long", Long.class,
            "double", Double.class,
            "decimal", BigDecimal.class,
            "date", LocalDate.class,
            "string", String.class);

    public static final Map<String, Function<String, Strategy>> STRATEGIES = Map.ofEntries(
            Map.entry("trim", characters -> trimming(characters, true, true)),
            Map.entry("ltrim", characters -> trimming(characters, true, false)),
            Map.entry("rtrim", characters -> trimming(characters, false, true)),
            Map.entry("lower", none -> new TextStrategy(text -> text.toLowerCase(Locale.ROOT), Effect.CASE)),
            Map.entry("upper", none -> new TextStrategy(text -> text.toUpperCase(Locale.ROOT), Effect.CASE)),
            Map.entry("as", names -> Strategies.firstOf(types(names))),
            Map.entry("truth", BuiltInStrategies::truth),
            Map.entry("format", Strategies::format),
            Map.entry("split", BuiltInStrategies::split),
            Map.entry("from_json", none -> ReshapingStrategies.json()),
            Map.entry("wrap", none -> (data, scope) -> DataKeys.items(data) == null ? List.of(data) : data),
            Map.entry("unpack", names -> ReshapingStrategies.unpack(list(names, 1, Integer.MAX_VALUE))),
            Map.entry("pairs", names -> MapStrategies.pairs(list(names.isEmpty() ? "key,value" : names, 2, 2))),
            Map.entry("key_by", BuiltInStrategies::keyBy),
            Map.entry("shorthand", Shorthand::new));

    private BuiltInStrategies() {}

    /** What a change of text touches, which decides whether the rules after it mean the same in a form. */
    public enum Effect {
        SPACES,
        CASE,
        CHARACTERS
    }

    /** Changes text and leaves it text. */
    public record TextStrategy(UnaryOperator<String> change, Effect effect) implements Strategy {
        @Override
        public Object hydrate(Object data, Scope scope) {
            return data instanceof String text ? change.apply(text) : data;
        }
    }

    private static Strategy trimming(String characters, boolean left, boolean right) {
        return new TextStrategy(
                text -> trim(text, characters, left, right), characters.isEmpty() ? Effect.SPACES : Effect.CHARACTERS);
    }

    private static String trim(String text, String characters, boolean left, boolean right) {
        IntPredicate goes = characters.isEmpty()
                ? point -> Character.isWhitespace(point) || Character.isSpaceChar(point)
                : point -> characters.indexOf(point) >= 0;
        int start = 0;
        int end = text.length();
        while (left && start < end && goes.test(text.codePointAt(start))) {
            start += Character.charCount(text.codePointAt(start));
        }
        while (right && start < end && goes.test(text.codePointBefore(end))) {
            end -= Character.charCount(text.codePointBefore(end));
        }
        return text.substring(start, end);
    }

    private static Class<?>[] types(String names) {
        List<Class<?>> types = new ArrayList<>();
        for (String name : list(names, 1, TYPES.size())) {
            Class<?> type = TYPES.get(name);
            if (type == null) {
                throw new IllegalArgumentException("\"" + name + "\" is not one of " + new TreeSet<>(TYPES.keySet()));
            }
            types.add(type);
        }
        return types.toArray(Class<?>[]::new);
    }

    private static Strategy truth(String words) {
        List<String> sides = list(words, 2, 2);
        return Strategies.truth(
                List.of(sides.get(0).split("/", -1)), List.of(sides.get(1).split("/", -1)));
    }

    /** Takes a separator, and after a comma the most parts: {@code ;,2}, or {@code ,,2} for commas. */
    private static Strategy split(String parameters) {
        Matcher limited = Pattern.compile("(.*),(\\d{1,9})", Pattern.DOTALL).matcher(parameters);
        String separator = limited.matches() ? limited.group(1) : parameters;
        int limit = limited.matches() ? Integer.parseInt(limited.group(2)) : Integer.MAX_VALUE;
        if (limit == 0) {
            throw new IllegalArgumentException("it takes a limit of at least 1");
        }
        return ReshapingStrategies.split(separator.isEmpty() ? "," : separator, limit);
    }

    private static Strategy keyBy(String parameters) {
        List<String> parts = list(parameters, 1, 2);
        if (parts.size() == 2 && !parts.get(1).equals("last")) {
            throw new IllegalArgumentException("only \"last\" may follow the property");
        }
        return Strategies.keyBy(item -> PropertyMembers.valueOf(item, parts.get(0)), parts.size() == 2);
    }

    private static List<String> list(String parameters, int least, int most) {
        List<String> parts = parameters.isEmpty()
                ? List.of()
                : Stream.of(parameters.split(",", -1)).map(String::strip).toList();
        if (parts.size() < least || parts.size() > most) {
            throw new IllegalArgumentException("it takes " + (least == most ? "" : "at least ") + least
                    + (least == 1 ? " parameter" : " parameters") + ", not " + parts.size());
        }
        return parts;
    }
}
