package dev.isoform.hydrate.internal.binding;

import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.internal.context.Binding;
import dev.isoform.hydrate.internal.context.HydrationContext;
import dev.isoform.hydrate.internal.context.Mark;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.data.DataKeys;
import dev.isoform.hydrate.internal.data.KeptItem;
import dev.isoform.hydrate.internal.step.Pipeline;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;

/**
 * A collection or an array, from a list or from keys that are indexes.
 *
 * @param maker makes the empty collection; for an array, a list to gather its items in
 * @param single whether a lone value is taken as a list of one
 */
record ListBinding(
        JavaType type,
        Pipeline content,
        Function<HydrationContext, Collection<Object>> maker,
        boolean single,
        NullItems nulls)
        implements Binding {

    @Override
    public Object read(Object data, @Nullable Object existing, ValueScope scope) {
        int before = scope.context.findings.count();
        List<?> items = DataKeys.items(data);
        Map<Integer, @Nullable Object> indexed = data instanceof Map<?, ?> map ? DataKeys.indexed(map) : null;
        List<@Nullable Object> values = new ArrayList<>(items == null ? 4 : items.size());
        if (items == null && indexed == null && single) {
            items = List.of(data);
        }
        if (items != null && existing != null && scope.appends) {
            append(Objects.requireNonNullElse(DataKeys.items(existing), List.of()), items, values, scope);
        } else if (items != null) {
            int index = 0;
            List<?> old = existing == null ? null : DataKeys.items(existing);
            for (Object item : items) {
                values.add(
                        item instanceof KeptItem kept && old != null
                                ? Containers.read(kept, old, content, scope.inner(index++))
                                : item(item, null, scope.inner(index++)));
            }
        } else if (indexed != null) {
            merge(indexed, existing == null ? null : DataKeys.items(existing), values, scope);
        } else {
            return scope.fail("array");
        }
        if (scope.context.findings.count() == before) {
            return gather(values, scope);
        }
        boolean whole = scope.context.findings.onlyConstraintsSince(before)
                && !values.contains(Mark.FAILED)
                && (!values.contains(null) || takesNull(maker.apply(scope.context)));
        return whole ? scope.reject(gather(values, scope)) : Mark.FAILED;
    }

    private @Nullable Object item(@Nullable Object data, @Nullable Object existing, ValueScope scope) {
        return nulls.read(content, data, existing, scope);
    }

    /** Puts the items that are there before the new ones. A set takes an item that it has already. */
    private void append(List<?> old, List<?> items, List<@Nullable Object> values, ValueScope scope) {
        for (Object item : old) {
            content.keep(item, scope.inner(values.size()));
            values.add(item);
        }
        for (Object item : items) {
            Object value = item(item, null, scope.inner(values.size()));
            if (!(value != null && type.isTypeOrSubTypeOf(Set.class) && old.contains(value))) {
                values.add(value);
            }
        }
    }

    /** An index that the list has changes that item; the others are added in their order, with no gaps. */
    private void merge(
            Map<Integer, @Nullable Object> indexed,
            @Nullable List<?> kept,
            List<@Nullable Object> values,
            ValueScope scope) {
        for (Object item : kept == null ? List.of() : kept) {
            int index = values.size();
            if (indexed.containsKey(index)) {
                values.add(item(indexed.remove(index), item, scope.inner(index)));
            } else {
                content.keep(item, scope.inner(index));
                values.add(item);
            }
        }
        indexed.forEach((index, item) -> values.add(item(item, null, scope.inner(index))));
    }

    private static boolean takesNull(Collection<?> collection) {
        return collection instanceof List || collection instanceof HashSet;
    }

    private Object gather(List<@Nullable Object> values, ValueScope scope) {
        Collection<Object> collection = maker.apply(scope.context);
        for (Object value : values) {
            if (value == null && !takesNull(collection)) {
                return scope.fail("invalid");
            }
            if (value != Mark.OMITTED && !collection.add(value)) {
                return scope.fail("distinct");
            }
        }
        if (!type.isArrayType()) {
            return collection;
        }
        Object array = Array.newInstance(type.getContentType().getRawClass(), collection.size());
        int index = 0;
        for (Object value : collection) {
            Array.set(array, index++, value);
        }
        return array;
    }

    @Override
    public void verify(Object value, ValueScope scope) {
        int index = 0;
        for (Object item : Objects.requireNonNullElse(DataKeys.items(value), List.of())) {
            content.keep(item, scope.inner(index++));
        }
    }

    @Override
    public Object forRules(Object value) {
        List<@Nullable Object> items = new ArrayList<>();
        for (Object item : Objects.requireNonNullElse(DataKeys.items(value), List.of())) {
            items.add(item == null ? null : content.forRules(item));
        }
        return items;
    }

    @Override
    public Property.Kind kind() {
        return Property.Kind.LIST;
    }
}
