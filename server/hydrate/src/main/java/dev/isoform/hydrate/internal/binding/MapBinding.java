package dev.isoform.hydrate.internal.binding;

import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.internal.context.Binding;
import dev.isoform.hydrate.internal.context.HydrationContext;
import dev.isoform.hydrate.internal.context.Kinds;
import dev.isoform.hydrate.internal.context.Mark;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.data.AllEntries;
import dev.isoform.hydrate.internal.data.DottedKeys;
import dev.isoform.hydrate.internal.data.KeptItem;
import dev.isoform.hydrate.internal.step.Pipeline;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;

/** A map. A patch merges into a copy of it, where null removes a key. */
record MapBinding(
        JavaType type,
        Binding keys,
        Pipeline content,
        Function<HydrationContext, Map<Object, Object>> maker,
        NullItems nulls)
        implements Binding {

    @Override
    public Object read(Object data, @Nullable Object existing, ValueScope scope) {
        if (!(data instanceof Map<?, ?> given)) {
            return scope.fail("object");
        }
        int before = scope.context.findings.count();
        boolean nests = Kinds.holdsOthers(content.kind());
        Map<?, ?> entries = given instanceof DottedKeys dotted && nests ? dotted.nested() : given;
        Map<?, ?> old = existing instanceof Map<?, ?> held ? held : Map.of();
        Map<?, ?> kept = data instanceof AllEntries ? Map.of() : old;
        List<?> oldValues = data instanceof AllEntries ? new ArrayList<>(old.values()) : List.of();
        Map<Object, Object> map = maker.apply(scope.context);
        map.putAll(kept);
        Set<Object> met = new HashSet<>();
        entries.forEach((name, item) -> {
            ValueScope at = scope.inner(String.valueOf(name));
            Object key = name == null ? null : keys.read(name, null, at.ofKey());
            if (key == null) {
                at.ofKey().fail("invalid");
            } else if (key != Mark.FAILED && !met.add(key)) {
                at.ofKey().fail("duplicate");
            } else if (key != Mark.FAILED && item instanceof KeptItem moved) {
                put(map, key, Containers.read(moved, oldValues, content, at), at);
            } else if (key != Mark.FAILED) {
                put(
                        map,
                        key,
                        item == null && existing != null && !scope.appends
                                ? Mark.NULL
                                : nulls.read(content, item, map.get(key), at),
                        at);
            }
        });
        kept.forEach((key, item) -> {
            if (!met.contains(key)) {
                keep(key, item, scope);
            }
        });
        return Objects.requireNonNull(scope.settle(
                map.keySet().containsAll(met) || scope.context.findings.count() == before ? map : Mark.FAILED, before));
    }

    private static void put(Map<Object, Object> map, Object key, @Nullable Object value, ValueScope at) {
        if (value == Mark.NULL) {
            map.remove(key);
        } else if (value == null && map instanceof ConcurrentMap) {
            at.fail("required");
        } else if (!(value instanceof Mark)) {
            map.put(key, value);
        }
    }

    @Override
    public void verify(Object value, ValueScope scope) {
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, item) -> keep(key, item, scope));
        }
    }

    private void keep(@Nullable Object key, @Nullable Object item, ValueScope scope) {
        ValueScope at = scope.inner(Containers.keyText(key, scope));
        if (key != null) {
            keys.verify(key, at.ofKey());
        }
        content.keep(item, at);
    }

    /** Rules count a map's entries, as they do a list's items. */
    @Override
    public Object forRules(Object value) {
        List<@Nullable Object> items = new ArrayList<>();
        Values.map(value).values().forEach(item -> items.add(item == null ? null : content.forRules(item)));
        return items;
    }

    @Override
    public Property.Kind kind() {
        return Property.Kind.MAP;
    }
}
