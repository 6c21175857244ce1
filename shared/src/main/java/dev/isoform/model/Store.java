package dev.isoform.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The type and size in which a value is kept. Both bind: a value that would not fit is refused. */
public final class Store extends Part<Store> {
    private static final List<String> TYPES =
            List.of("blob", "date", "datetime", "decimal", "float", "int", "string", "text", "time");

    private Store(Map<String, Object> properties) {
        super(properties);
    }

    public static Store empty() {
        return new Store(Map.of());
    }

    /** Reads a compact string such as {@code string|size:200} or {@code decimal|size:10,2}, in any order. */
    public static Store parse(String compact) {
        Store parsed = empty();
        for (Words.Setting setting : Words.settings(compact)) {
            if (setting.key().equals("size")) {
                parsed = parsed.withSize(setting.required());
            } else if (setting.value() != null && !setting.key().equals("type")) {
                throw new IllegalArgumentException("unknown store setting \"" + setting.key()
                        + "\"; a store is a type and a size, as in \"string|size:200\"");
            } else if (parsed.type() != null) {
                throw new IllegalArgumentException(
                        "a store has one type, and this one is already \"" + parsed.type() + "\"");
            } else {
                parsed = parsed.withType(setting.value() == null ? setting.key() : setting.value());
            }
        }
        return parsed;
    }

    @Override
    Store copy(Map<String, Object> changed) {
        return new Store(changed);
    }

    /** blob, date, datetime, decimal, float, int, string, text or time. */
    public @Nullable String type() {
        return string("type");
    }

    public Store withType(@Nullable String type) {
        return set("type", type == null ? null : Words.oneOf("store type", type, TYPES));
    }

    /** The most characters or digits, as in {@code 63}; or digits in all and after the point, as in {@code 10,2}. */
    public @Nullable String size() {
        return string("size");
    }

    public Store withSize(@Nullable String size) {
        if (size == null) {
            return set("size", null);
        }
        String plain = size.replace(" ", "");
        if (!plain.matches("[1-9][0-9]{0,9}(,[0-9]{1,4})?")) {
            throw new IllegalArgumentException(
                    "a store's size must be a number above 0, or digits and decimals as in \"10,2\", not \"" + size
                            + "\"");
        }
        List<String> parts = Words.split(plain, ",");
        if (parts.size() > 1 && Long.parseLong(parts.get(1)) > Long.parseLong(parts.get(0))) {
            throw new IllegalArgumentException("the size \"" + size + "\" has more decimals than digits in all");
        }
        return set("size", plain);
    }
}
