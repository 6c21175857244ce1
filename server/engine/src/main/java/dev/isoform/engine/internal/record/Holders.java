package dev.isoform.engine.internal.record;

import dev.isoform.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and writes a field in a form's or row's data, by its dotted path from there. */
public final class Holders {
    private static final Pattern UPLOAD_ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private Holders() {}

    static @Nullable Object get(Map<String, Object> data, String path) {
        int dot = path.indexOf('.');
        if (dot < 0) {
            return data.get(path);
        }
        Object inner = data.get(path.substring(0, dot));
        return isSegment(inner) ? get(Values.map(inner), path.substring(dot + 1)) : null;
    }

    /**
     * Sets a value, or removes an empty one and the objects that it leaves empty. It copies the objects on the way,
     * which other records may share.
     */
    public static void put(Map<String, Object> data, String path, @Nullable Object value) {
        int dot = path.indexOf('.');
        if (dot < 0) {
            putKey(data, path, value);
            return;
        }
        String key = path.substring(0, dot);
        Object before = data.get(key);
        if (!Values.isEmpty(value) || isSegment(before)) {
            Map<String, Object> inner = new LinkedHashMap<>(Values.map(isSegment(before) ? before : null));
            put(inner, path.substring(dot + 1), value);
            putKey(data, key, inner.isEmpty() ? null : inner);
        }
    }

    static void putKey(Map<String, Object> data, String key, @Nullable Object value) {
        if (value == null || Values.isEmpty(value)) {
            data.remove(key);
        } else {
            data.put(key, value);
        }
    }

    /** Whether a value is an object of fields. An upload is an object too, and has an id that the server made. */
    static boolean isSegment(@Nullable Object value) {
        return value instanceof Map && !isUpload(value);
    }

    static boolean isUpload(@Nullable Object value) {
        return Values.isFile(value)
                && Values.map(value).get("id") instanceof String id
                && UPLOAD_ID.matcher(id).matches();
    }
}
