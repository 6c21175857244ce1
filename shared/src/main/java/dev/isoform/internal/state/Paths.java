package dev.isoform.internal.state;

import dev.isoform.internal.plan.Field;
import dev.isoform.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Moves values between dotted paths and nested data. */
public final class Paths {
    /** The key of a stored row's identity. */
    public static final String ROW_ID = "_id";

    /** The key under which a page posts the version of the form that it drew. No field's name has a colon. */
    public static final String VERSION = "_form:version";

    /** No form nests deeper, so the rest of a longer key stays one unknown name. */
    private static final int MAX_PARTS = 32;

    /** The key under which a page without scripts posts the seed of its random order. */
    public static final String ORDER = "_form:order";

    private Paths() {}

    /** The data with its own dotted keys turned into objects. Row numbers become keys too. The input is not changed. */
    public static Map<String, Object> nest(Map<String, Object> data) {
        boolean dotted = false;
        for (String key : data.keySet()) {
            dotted |= key.indexOf('.') >= 0;
        }
        if (!dotted) {
            return data;
        }
        Map<String, Object> nested = new LinkedHashMap<>();
        for (Map.Entry<String, Object> entry : data.entrySet()) {
            String key = entry.getKey();
            Map<String, Object> holder = nested;
            int dot = key.indexOf('.');
            for (int parts = 1; dot >= 0 && parts < MAX_PARTS; parts++) {
                Object inner = holder.get(key.substring(0, dot));
                if (inner != null && !(inner instanceof Map)) {
                    break;
                }
                holder = child(holder, key.substring(0, dot));
                key = key.substring(dot + 1);
                dot = key.indexOf('.');
            }
            merge(holder, key, entry.getValue());
        }
        return nested;
    }

    /** The object in which a field stands within its form's or row's data, made if it is missing. */
    public static Map<String, Object> holder(Map<String, Object> data, Field field) {
        Map<String, Object> holder = data;
        String rest = field.segment;
        while (!rest.isEmpty()) {
            int dot = rest.indexOf('.');
            holder = child(holder, dot < 0 ? rest : rest.substring(0, dot));
            rest = dot < 0 ? "" : rest.substring(dot + 1);
        }
        return holder;
    }

    /** A field's value within its form's or row's nested data. */
    public static @Nullable Object get(@Nullable Map<String, Object> data, Field field) {
        Object holder = data;
        String rest = field.segment;
        while (!rest.isEmpty() && holder instanceof Map) {
            int dot = rest.indexOf('.');
            holder = Values.map(holder).get(dot < 0 ? rest : rest.substring(0, dot));
            rest = dot < 0 ? "" : rest.substring(dot + 1);
        }
        return holder instanceof Map ? Values.map(holder).get(field.name) : null;
    }

    /** The row number that a key spells, or -1. */
    public static int rowNumber(String key) {
        int number = key.isEmpty() || key.length() > 9 ? -1 : 0;
        for (int i = 0; i < key.length() && number >= 0; i++) {
            int digit = key.charAt(i) - '0';
            number = digit < 0 || digit > 9 ? -1 : number * 10 + digit;
        }
        return number;
    }

    private static Map<String, Object> child(Map<String, Object> holder, String key) {
        if (!(holder.get(key) instanceof Map)) {
            holder.put(key, new LinkedHashMap<String, Object>());
        }
        return Values.map(holder.get(key));
    }

    /** Objects are copied, so that later keys add to the copy and not to the caller's data. */
    private static void merge(Map<String, Object> holder, String key, @Nullable Object value) {
        if (value instanceof Map) {
            Map<String, Object> copy = child(holder, key);
            for (Map.Entry<String, Object> entry : Values.map(value).entrySet()) {
                merge(copy, entry.getKey(), entry.getValue());
            }
        } else {
            holder.put(key, value);
        }
    }
}
