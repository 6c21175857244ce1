package dev.isoform.definition.internal.read;

import dev.isoform.hydrate.internal.syntax.SyntaxNode;
import dev.isoform.internal.compile.Suggestions;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The keys that one kind of mapping may have, and what each does to the part that is being read. */
final class MappingKeys<T> {
    private final String name;
    private final Map<String, BiFunction<T, Value, T>> setters = new LinkedHashMap<>();
    private final Set<String> takingNull = new HashSet<>();

    /** The name is as a message has it: "an object". */
    MappingKeys(String name) {
        this.name = name;
    }

    /** A key whose value one reader reads and one method of the model sets. Null leaves it unset. */
    <V> MappingKeys<T> key(String key, Function<Value, V> reader, BiFunction<T, V, T> setter) {
        setters.put(key, (part, value) -> setter.apply(part, reader.apply(value)));
        return this;
    }

    /** A key whose setter looks at the value itself. Null leaves it unset. */
    MappingKeys<T> key(String key, BiFunction<T, Value, T> setter) {
        setters.put(key, setter);
        return this;
    }

    /** A key for which null has a meaning of its own. */
    MappingKeys<T> nullableKey(String key, BiFunction<T, Value, T> setter) {
        takingNull.add(key);
        return key(key, setter);
    }

    /** Keys that the caller reads itself. */
    MappingKeys<T> own(Collection<String> keys) {
        keys.forEach(key -> setters.put(key, (part, value) -> part));
        return this;
    }

    MappingKeys<T> own(String... keys) {
        return own(List.of(keys));
    }

    Set<String> keys() {
        return Collections.unmodifiableSet(setters.keySet());
    }

    /** Applies every key of the mapping, and reports those that are unknown. */
    T read(Value mapping, T start) {
        mapping.mapping().entries().forEach((key, entry) -> {
            if (!setters.containsKey(key) && !SyntaxNode.Mapping.isComment(key)) {
                mapping.contents().report.error(entry.key(), "unknown key \"" + key + "\" in " + name + hint(key));
            }
        });
        return readKnown(mapping, start);
    }

    /** Applies the keys that this shape has, of a mapping that holds other things too. */
    T readKnown(Value mapping, T start) {
        T part = start;
        for (Map.Entry<String, SyntaxNode.Entry> entry :
                mapping.mapping().entries().entrySet()) {
            BiFunction<T, Value, T> setter = setters.get(entry.getKey());
            Value value = mapping.under(entry.getKey(), entry.getValue().value());
            if (setter != null && (!value.isNull() || takingNull.contains(entry.getKey()))) {
                T before = part;
                part = value.attempt(before, given -> setter.apply(before, given));
            }
        }
        return mapping.mark(part);
    }

    String hint(String key) {
        String home = MisplacedKeyHints.hint(key);
        String near = Suggestions.hint(key, keys());
        if (!home.isEmpty() || !near.isEmpty()) {
            return near.isEmpty() ? home : near;
        }
        return "; expected one of "
                + keys().stream().filter(known -> !known.contains(".")).collect(Collectors.joining(", "));
    }
}
