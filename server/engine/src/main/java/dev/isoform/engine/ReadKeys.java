package dev.isoform.engine;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A record's data that notes which of its keys an application's check reads. */
final class ReadKeys extends AbstractMap<String, Object> {
    private final Map<String, Object> data;
    private final Set<Object> read = new HashSet<>();
    private boolean readAll;

    ReadKeys(Map<String, Object> data) {
        this.data = data;
    }

    /** Whether the check has read any of these keys. */
    boolean readAny(Set<String> keys) {
        return readAll ? !keys.isEmpty() : !Collections.disjoint(read, keys);
    }

    @Override
    public @Nullable Object get(Object key) {
        read.add(key);
        return data.get(key);
    }

    @Override
    public boolean containsKey(Object key) {
        return get(key) != null;
    }

    @Override
    public Set<Entry<String, Object>> entrySet() {
        readAll = true;
        return data.entrySet();
    }
}
