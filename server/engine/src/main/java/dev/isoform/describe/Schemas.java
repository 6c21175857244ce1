package dev.isoform.describe;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Joins JSON Schemas with and, or and not, and keeps the result as flat as it can. No method changes its arguments. */
final class Schemas {
    static final Map<String, Object> ANYTHING = Map.of();
    static final Map<String, Object> NOTHING = Map.of("not", ANYTHING);

    private static final Set<String> LOWER_LIMITS = Set.of("minimum", "exclusiveMinimum", "minLength", "minItems");
    private static final Set<String> UPPER_LIMITS = Set.of("maximum", "exclusiveMaximum", "maxLength", "maxItems");

    private Schemas() {}

    static Map<String, Object> and(Map<String, Object> one, Map<String, Object> other) {
        if (one.equals(NOTHING) || other.equals(NOTHING)) {
            return NOTHING;
        }
        Map<String, Object> both = new LinkedHashMap<>(one);
        other.forEach((keyword, value) -> {
            Object old = both.putIfAbsent(keyword, value);
            if (old == null || old.equals(value)) {
                return;
            }
            if (LOWER_LIMITS.contains(keyword)) {
                both.put(keyword, ((BigDecimal) old).max((BigDecimal) value));
            } else if (UPPER_LIMITS.contains(keyword)) {
                both.put(keyword, ((BigDecimal) old).min((BigDecimal) value));
            } else if (keyword.equals("items")) {
                both.put(keyword, and(cast(old), cast(value)));
            } else if (keyword.equals("enum") && ((List<?>) old).stream().anyMatch(((List<?>) value)::contains)) {
                both.put(
                        keyword,
                        ((List<?>) old)
                                .stream().filter(((List<?>) value)::contains).toList());
            } else {
                List<Object> all = new ArrayList<>((List<?>) both.getOrDefault("allOf", List.of()));
                all.addAll(keyword.equals("allOf") ? (List<?>) value : List.of(Map.of(keyword, value)));
                both.put("allOf", all.stream().distinct().toList());
            }
        });
        return both;
    }

    static Map<String, Object> or(List<Map<String, Object>> schemas) {
        List<Map<String, Object>> possible = schemas.stream()
                .filter(schema -> !schema.equals(NOTHING))
                .distinct()
                .toList();
        if (possible.contains(ANYTHING)) {
            return ANYTHING;
        }
        return possible.isEmpty() ? NOTHING : possible.size() == 1 ? possible.get(0) : Map.of("anyOf", possible);
    }

    static Map<String, Object> not(Map<String, Object> schema) {
        return schema.keySet().equals(Set.of("not"))
                ? cast(schema.getOrDefault("not", ANYTHING))
                : Map.of("not", schema);
    }

    static Map<String, Object> oneOf(List<?> values) {
        return values.isEmpty()
                ? NOTHING
                : Map.of("enum", values.stream().distinct().toList());
    }

    @SuppressWarnings("unchecked") // The keys of a schema are always text.
    static Map<String, Object> cast(Object schema) {
        return (Map<String, Object>) schema;
    }
}
