package dev.isoform.engine.internal.record;

import dev.isoform.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and writes a field in a form's or row's data. A holder is the key of the segment that it is in, or empty. */
public final class Holders {
    private static final Pattern UPLOAD_ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private Holders() {}

    static @Nullable Object get(Map<String, Object> data, String holder, String name) {
        Object within = holder.isEmpty() ? data : data.get(holder);
        return isSegment(within) || holder.isEmpty() ? Values.map(within).get(name) : null;
    }

    /** Sets a value, or removes an empty one. It copies the segment's object, which other records may share. */
    public static void put(Map<String, Object> data, String holder, String name, @Nullable Object value) {
        boolean empty = value == null || Values.isEmpty(value);
        if (holder.isEmpty()) {
            if (value == null || empty) {
                data.remove(name);
            } else {
                data.put(name, value);
            }
        } else if (!empty || isSegment(data.get(holder))) {
            Object before = data.get(holder);
            Map<String, Object> segment = new LinkedHashMap<>(Values.map(isSegment(before) ? before : null));
            put(segment, "", name, value);
            put(data, "", holder, segment.isEmpty() ? null : segment);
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
