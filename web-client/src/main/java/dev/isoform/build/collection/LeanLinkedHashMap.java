package dev.isoform.build.collection;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSString;

/**
 * A LinkedHashMap that leaves hashing to a JavaScript Map. A key is text, or an object that equals only itself; any
 * other is refused. Its views cannot change it.
 */
public final class LeanLinkedHashMap<K, V> extends AbstractMap<K, V> {
    /** For each key, its place among the entries. */
    private final JSObject places = newMap();

    /** In the order in which they were added, with a gap for each that has been removed. */
    private final List<@Nullable SimpleEntry<K, V>> entries = new ArrayList<>();

    @Override
    public int size() {
        return sizeOf(places);
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return find(key) != null;
    }

    @Override
    public @Nullable V get(@Nullable Object key) {
        SimpleEntry<K, V> entry = find(key);
        return entry == null ? null : entry.getValue();
    }

    @Override
    public @Nullable V put(K key, V value) {
        SimpleEntry<K, V> entry = find(key);
        if (entry != null) {
            return entry.setValue(value);
        }
        setPlace(places, comparable(key), entries.size());
        entries.add(new SimpleEntry<>(key, value));
        return null;
    }

    @Override
    public @Nullable V remove(@Nullable Object key) {
        SimpleEntry<K, V> entry = find(key);
        if (entry == null) {
            return null;
        }
        entries.set(placeOf(places, comparable(key)), null);
        deletePlace(places, comparable(key));
        return entry.getValue();
    }

    @Override
    public Set<Map.Entry<K, V>> entrySet() {
        List<Map.Entry<K, V>> present = new ArrayList<>();
        for (SimpleEntry<K, V> entry : entries) {
            if (entry != null) {
                present.add(entry);
            }
        }
        return new AbstractSet<>() {
            @Override
            public Iterator<Map.Entry<K, V>> iterator() {
                return present.iterator();
            }

            @Override
            public int size() {
                return present.size();
            }
        };
    }

    @Override
    public void clear() {
        for (Map.Entry<K, V> entry : entrySet()) {
            remove(entry.getKey());
        }
    }

    private @Nullable SimpleEntry<K, V> find(@Nullable Object key) {
        int place = placeOf(places, comparable(key));
        return place < 0 ? null : entries.get(place);
    }

    /** In the browser no two objects have the same identity hash. */
    private static JSObject comparable(@Nullable Object key) {
        if (key instanceof String text) {
            return JSString.valueOf(text);
        }
        int identity = System.identityHashCode(key);
        if (key != null && key.hashCode() != identity) {
            throw new IllegalArgumentException("in the browser, a key must be text or equal only itself");
        }
        return JSNumber.valueOf(identity);
    }

    @JSBody(script = "return new Map();")
    private static native JSObject newMap();

    @JSBody(params = "map", script = "return map.size;")
    private static native int sizeOf(JSObject map);

    /** -1 if there is none. Places are kept plus one, so that this is one expression, which TeaVM inlines. */
    @JSBody(
            params = {"map", "key"},
            script = "return (map.get(key) | 0) - 1;")
    private static native int placeOf(JSObject map, JSObject key);

    @JSBody(
            params = {"map", "key", "place"},
            script = "map.set(key, place + 1);")
    private static native void setPlace(JSObject map, JSObject key, int place);

    @JSBody(
            params = {"map", "key"},
            script = "map.delete(key);")
    private static native void deletePlace(JSObject map, JSObject key);
}
