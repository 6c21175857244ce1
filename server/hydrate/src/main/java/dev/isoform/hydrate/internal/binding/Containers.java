package dev.isoform.hydrate.internal.binding;

import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.data.DataKeys;
import dev.isoform.hydrate.internal.data.KeptItem;
import dev.isoform.hydrate.internal.step.Pipeline;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Walks the finished containers of the JDK. */
final class Containers {
    private Containers() {}

    static boolean isContainer(Object value) {
        return value instanceof Map
                || value instanceof Object[]
                || value instanceof Optional
                || value instanceof AtomicReference
                || (value instanceof Iterable && !(value instanceof Path) && !(value instanceof JsonNode));
    }

    /** Hands each item, each value of a map, or the content of an optional to an action, with its scope. */
    static void forEach(Object container, ValueScope scope, BiConsumer<@Nullable Object, ValueScope> action) {
        if (container instanceof Map<?, ?> map) {
            map.forEach((key, item) -> action.accept(item, scope.inner(keyText(key, scope))));
        } else if (container instanceof Optional<?> optional) {
            action.accept(optional.orElse(null), scope);
        } else if (container instanceof AtomicReference<?> reference) {
            action.accept(reference.get(), scope);
        } else {
            int index = 0;
            for (Object item : items(container)) {
                action.accept(item, scope.inner(index++));
            }
        }
    }

    static Iterable<?> items(Object container) {
        return container instanceof Iterable<?> items
                ? items
                : Objects.requireNonNullElse(DataKeys.items(container), List.of());
    }

    /** A map's key as the data spells it. */
    static String keyText(@Nullable Object key, ValueScope scope) {
        return String.valueOf(key instanceof Enum ? scope.context.extract(key, scope) : key);
    }

    /** Returns the old item that a patch names, with its changes. */
    static @Nullable Object read(KeptItem kept, List<?> old, Pipeline content, ValueScope scope) {
        Object item = old.get(kept.index());
        if (kept.changes() == null) {
            content.keep(item, scope);
            return item;
        }
        return scope.orRejected(content.read(kept.changes(), item, scope));
    }
}
