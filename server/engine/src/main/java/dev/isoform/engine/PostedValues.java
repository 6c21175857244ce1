package dev.isoform.engine;

import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.value.Values;
import java.util.AbstractMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A post as the values that rules work on. Each is converted when its field asks for it, which saves a copy. */
final class PostedValues extends AbstractMap<String, Object> {
    private final Map<String, ?> posted;

    private PostedValues(Map<String, ?> posted) {
        this.posted = posted;
    }

    /** Another kind of map may match keys in a way of its own, so it is copied. */
    static Map<String, Object> of(Map<String, ?> posted) {
        return posted instanceof HashMap ? new PostedValues(posted) : Values.map(JavaValues.in(posted));
    }

    @Override
    public @Nullable Object get(Object key) {
        return JavaValues.in(posted.get(key));
    }

    @Override
    public boolean containsKey(Object key) {
        return posted.containsKey(key);
    }

    @Override
    public Set<String> keySet() {
        return posted.keySet();
    }

    @Override
    public Set<Entry<String, Object>> entrySet() {
        return Values.map(JavaValues.in(posted)).entrySet();
    }
}
