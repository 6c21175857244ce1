package dev.isoform.hydrate.internal.strategy;

import dev.isoform.hydrate.Scope;
import dev.isoform.hydrate.Strategy;
import dev.isoform.hydrate.internal.data.DataKeys;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Text that stands for an object, by a template such as {@code name/type=text}: names, a separator and defaults. */
final class Shorthand implements Strategy {
    private static final Pattern SEPARATOR = Pattern.compile("[^\\p{L}\\p{N}_=]+");

    private final String separator;
    private final List<String> names = new ArrayList<>();
    private final Map<String, String> defaults = new LinkedHashMap<>();

    Shorthand(String template) {
        Matcher found = SEPARATOR.matcher(template);
        separator = found.find() ? found.group() : "";
        for (String part :
                separator.isEmpty() ? List.of(template) : ReshapingStrategies.parts(template, separator, -1)) {
            List<String> sides = ReshapingStrategies.parts(part, "=", 2);
            if (sides.get(0).isEmpty() || SEPARATOR.matcher(sides.get(0)).find()) {
                throw new IllegalArgumentException("it takes names with one separator, such as name/type=text");
            }
            names.add(sides.get(0));
            if (sides.size() == 2) {
                defaults.put(sides.get(0), sides.get(1));
            }
        }
    }

    @Override
    public Object hydrate(Object data, Scope scope) {
        if (!DataKeys.isScalar(data)) {
            return data;
        }
        List<?> parts =
                names.size() == 1 ? List.of(data) : ReshapingStrategies.parts(data.toString(), separator, names.size());
        Map<String, @Nullable Object> map = ReshapingStrategies.named(names, parts);
        defaults.forEach(map::putIfAbsent);
        return map;
    }

    /** Text only where it reads back as the same object. */
    @Override
    public @Nullable Object extract(Object value, Scope scope) {
        Object plain = scope.extract(value);
        if (!(plain instanceof Map<?, ?> map) || !ReshapingStrategies.hasOnly(map, names)) {
            return plain;
        }
        int count = names.size();
        while (count > 1 && isDefault(map, names.get(count - 1))) {
            count--;
        }
        List<?> parts = names.subList(0, count).stream().map(map::get).toList();
        if (names.size() == 1) {
            return parts.get(0) != null && DataKeys.isScalar(parts.get(0)) ? parts.get(0) : plain;
        }
        return ReshapingStrategies.joins(parts, separator) ? ReshapingStrategies.join(parts, separator) : plain;
    }

    private boolean isDefault(Map<?, ?> map, String name) {
        return Objects.equals(Objects.toString(map.get(name), null), defaults.get(name));
    }
}
