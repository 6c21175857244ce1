package dev.isoform.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A condition across fields that must hold, with the message for when it does not. */
public final class Check extends Part<Check> {
    private Check(Map<String, Object> properties) {
        super(properties);
    }

    public static Check of(String test, String message) {
        return new Check(Map.of("test", test, "message", message));
    }

    @Override
    Check copy(Map<String, Object> changed) {
        return new Check(changed);
    }

    /** The expression. */
    public String test() {
        return get("test", "");
    }

    public String message() {
        return get("message", "");
    }

    /** The path of the field that shows the error; if null, the first that the test reads. */
    public @Nullable String at() {
        return string("at");
    }

    public Check withAt(@Nullable String path) {
        return set("at", path);
    }
}
