package dev.isoform.definition.internal.read;

import dev.isoform.hydrate.internal.syntax.SyntaxNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A node that is being read as a part of a definition. A method that finds the wrong kind of value throws an
 * IllegalArgumentException, as the model does; {@link #attempt} turns either into a problem at this place.
 *
 * @param what how a message names it: its key in quotes, or an item of that
 */
record Value(SyntaxNode node, String what, Contents contents) {
    /** Roles and messages are added one by one to an immutable value, which must not take minutes. */
    private static final int MAX_FREE_KEYS = 1000;

    <T> @Nullable T attempt(Function<Value, @Nullable T> reader) {
        try {
            return reader.apply(this);
        } catch (IllegalArgumentException e) {
            error(String.valueOf(e.getMessage()));
            return null;
        }
    }

    /** What the reader makes of it; after a fault, the fallback. */
    <T> T attempt(T fallback, Function<Value, @Nullable T> reader) {
        T read = attempt(reader);
        return read == null ? fallback : read;
    }

    void error(String message) {
        contents.report.error(node.place(), message);
    }

    void warning(String message) {
        contents.report.warning(node.place(), message);
    }

    /** Notes that a finished part of the model was written here. */
    <T> T mark(T part) {
        contents.sites.put(part, node.place());
        return part;
    }

    boolean isNull() {
        return node instanceof SyntaxNode.Scalar scalar && scalar.value() == null;
    }

    boolean isScalar() {
        return node instanceof SyntaxNode.Scalar;
    }

    boolean isList() {
        return node instanceof SyntaxNode.Sequence;
    }

    SyntaxNode.Mapping mapping() {
        if (node instanceof SyntaxNode.Mapping mapping) {
            return mapping;
        }
        throw expected("a mapping of keys to values");
    }

    /** The value under a key, or null if it is absent or null. */
    @Nullable
    Value get(String key) {
        SyntaxNode below = mapping().get(key);
        Value value = below == null ? null : under(key, below);
        return value == null || value.isNull() ? null : value;
    }

    /** What a reader makes of a key that must be there; null after a fault. */
    <T> @Nullable T required(String owner, String key, Function<Value, @Nullable T> reader) {
        Value value = get(key);
        if (value == null) {
            error(owner + " needs the key \"" + key + "\"");
            return null;
        }
        return value.attempt(reader);
    }

    <T> T optional(String key, T fallback, Function<Value, @Nullable T> reader) {
        Value value = get(key);
        return value == null ? fallback : value.attempt(fallback, reader);
    }

    Value under(String key, SyntaxNode below) {
        return new Value(below, "\"" + key + "\"", contents);
    }

    /** Applies each entry of a mapping whose keys are the author's own. */
    <T> T fold(T start, BiFunction<T, String, Function<Value, @Nullable T>> step) {
        if (mapping().entries().size() > MAX_FREE_KEYS) {
            throw new IllegalArgumentException(what + " has more than the limit of " + MAX_FREE_KEYS + " keys");
        }
        T result = start;
        for (Map.Entry<String, SyntaxNode.Entry> entry : mapping().entries().entrySet()) {
            if (!SyntaxNode.Mapping.isComment(entry.getKey())) {
                result = under(entry.getKey(), entry.getValue().value())
                        .attempt(result, step.apply(result, entry.getKey()));
            }
        }
        return result;
    }

    /** Text as it was written, so {@code 1.10} with no quotes keeps its last digit. */
    String text() {
        if (node instanceof SyntaxNode.Scalar scalar && scalar.value() != null) {
            return scalar.written();
        }
        throw expected("text");
    }

    /** Text, or null for the empty text with which NextForm leaves a name unset. */
    @Nullable
    String name() {
        return text().isEmpty() ? null : text();
    }

    boolean flag() {
        if (node instanceof SyntaxNode.Scalar scalar && scalar.written().matches("(?i)true|false")) {
            return Boolean.parseBoolean(scalar.written());
        }
        throw expected("true or false");
    }

    /** The expression after "=" that a flag may have in place of true or false; null if it has none. */
    @Nullable
    String condition() {
        String text = isScalar() ? text() : "";
        if (!text.startsWith("=") && !text.matches("(?i)true|false")) {
            throw expected("true or false, or an expression after \"=\"");
        }
        return text.startsWith("=") ? text.substring(1) : null;
    }

    /** Whether an {@code order} is random. */
    boolean isRandom() {
        if (!List.of("random", "written").contains(text())) {
            throw expected("random or written");
        }
        return text().equals("random");
    }

    int integer() {
        if (node instanceof SyntaxNode.Scalar scalar
                && String.valueOf(scalar.value()).matches("-?[0-9]{1,9}(\\.0+)?")) {
            return new BigDecimal(String.valueOf(scalar.value())).intValue();
        }
        throw expected("a whole number");
    }

    /** The items of a list that can be read; the rest are reported. */
    <T> List<T> each(Function<Value, @Nullable T> reader) {
        if (!(node instanceof SyntaxNode.Sequence list)) {
            throw expected("a list");
        }
        List<T> items = new ArrayList<>();
        String itemWhat = "an item of " + what;
        for (SyntaxNode item : list.items()) {
            T read = new Value(item, itemWhat, contents).attempt(reader);
            if (read != null) {
                items.add(read);
            }
        }
        return items;
    }

    /** As {@link #each}, where a single item needs no list around it. */
    <T> List<T> oneOrEach(Function<Value, @Nullable T> reader) {
        return isList() ? each(reader) : Stream.ofNullable(attempt(reader)).toList();
    }

    List<String> texts() {
        return oneOrEach(Value::text);
    }

    /** Text, a number or a boolean, with its type. */
    Object scalar() {
        Object value = isScalar() ? json() : null;
        if (value == null) {
            throw expected("text, a number, true or false");
        }
        return value;
    }

    /** Any value, with its JSON types. */
    @Nullable
    Object json() {
        return node.json(scalar -> {
            if (scalar.value() instanceof BigDecimal number && scalar.written().matches("0[0-9]+")) {
                contents.report.warning(
                        scalar.place(),
                        scalar.written() + " is read as the number " + number
                                + "; put it in quotes to keep it as text");
            }
        });
    }

    IllegalArgumentException expected(String kind) {
        String found;
        if (node instanceof SyntaxNode.Scalar scalar) {
            found = scalar.value() == null ? "empty" : "\"" + scalar.written() + "\"";
        } else {
            found = isList() ? "a list" : "a mapping";
        }
        boolean bracketed = !isScalar()
                && kind.startsWith("text")
                && node.place().source().name().matches("(?i).*\\.ya?ml");
        return new IllegalArgumentException(what + " must be " + kind + ", but is " + found
                + (bracketed ? "; if this is text that holds \": \" or starts with a bracket, put it in quotes" : ""));
    }
}
