package dev.isoform.hydrate.internal.reflect;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The fields of some objects, and what the collections in those fields hold, to be put back later. */
public final class Snapshot {
    private final Set<Object> taken = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Runnable> undo = new ArrayList<>();

    public void add(Object target) {
        if (!taken.add(target)) {
            return;
        }
        for (Field field : PropertyMembers.fields(target.getClass())) {
            if (field.trySetAccessible()) {
                Object value = PropertyMembers.get(field, target);
                if (!Modifier.isFinal(field.getModifiers())) {
                    undo.add(() -> PropertyMembers.set(field, target, value));
                }
                if (HibernateValues.isUnloaded(value)) {
                    continue;
                }
                if (value instanceof Collection<?> collection) {
                    addItems(collection);
                } else if (value instanceof Map<?, ?> map) {
                    addEntries(map);
                }
            }
        }
    }

    public void restore() {
        undo.forEach(Runnable::run);
    }

    private <T> void addItems(Collection<T> collection) {
        List<T> items = new ArrayList<>(collection);
        undo.add(() -> {
            if (!items.equals(new ArrayList<>(collection))) {
                collection.clear();
                collection.addAll(items);
            }
        });
        undo.add(HibernateValues.cleaner(collection));
    }

    private <K, V> void addEntries(Map<K, V> map) {
        Map<K, V> entries = new LinkedHashMap<>(map);
        undo.add(() -> {
            if (!entries.equals(map)) {
                map.clear();
                map.putAll(entries);
            }
        });
        undo.add(HibernateValues.cleaner(map));
    }
}
