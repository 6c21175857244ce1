package dev.isoform.engine.internal.record;

import dev.isoform.internal.plan.Field;
import dev.isoform.internal.state.Paths;
import dev.isoform.internal.value.Values;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a post by its shape alone, for when the form that drew the page is not today's. */
public final class UntypedPost {
    private static final Pattern SECRET_NAME = Pattern.compile("(?i).*(pass|pwd|secret|pin\\b).*");

    private UntypedPost() {}

    /** The posted values of one form or row by their paths from it. */
    static Map<String, Object> byPath(Map<String, Object> posted) {
        Map<String, Object> byPath = new LinkedHashMap<>();
        Paths.nest(posted).forEach((key, value) -> {
            if (value instanceof Map && !Values.isFile(value) && rows(value) == null) {
                byPath(Values.map(value)).forEach((path, inner) -> byPath.put(key + "." + path, inner));
            } else {
                byPath.put(key, value);
            }
        });
        return byPath;
    }

    /** The rows of a repeat, posted as a list or by their numbers; null for any other value. */
    static @Nullable List<Map<String, Object>> rows(@Nullable Object value) {
        if (value instanceof Map) {
            Map<String, Object> byNumber = Paths.nest(Values.map(value));
            return byNumber.keySet().stream().anyMatch(key -> Paths.rowNumber(key) < 0)
                    ? null
                    : byNumber.keySet().stream()
                            .sorted(Comparator.comparingInt(Paths::rowNumber))
                            .map(key -> Values.map(byNumber.get(key)))
                            .toList();
        }
        return Values.isRows(value) && !Values.isEmpty(value) ? Values.each(value, Values::map) : null;
    }

    /** Whether a value of an unknown field may be shown again: it is no marker of the page's, and looks like no password. */
    static boolean isPlainAnswer(String key, Map<String, Object> posted) {
        return !isMarker(key) && !isProbablySecret(key, posted);
    }

    /** Whether a name is one by which a page says something about a field, and no field's own. */
    public static boolean isMarker(String key) {
        return key.contains(":");
    }

    public static boolean isProbablySecret(String key, Map<String, ?> posted) {
        return SECRET_NAME.matcher(key).matches()
                || key.endsWith(Field.CONFIRMATION)
                || posted.containsKey(key + Field.CONFIRMATION);
    }

    /** Whether a page has posted a value just as it showed the stored one. */
    static boolean isAsStored(@Nullable Object posted, @Nullable Object stored) {
        List<Object> sent = Values.items(posted);
        List<Object> kept = Values.items(stored);
        return stored != null
                && sent.size() == kept.size()
                && kept.stream()
                        .allMatch(item -> Values.indexOf(sent, item) >= 0
                                || (Values.isFile(item)
                                        && sent.contains(Values.map(item).get("id")))
                                || (item instanceof String text && sent.contains(text.replace("\n", "\r\n"))));
    }
}
