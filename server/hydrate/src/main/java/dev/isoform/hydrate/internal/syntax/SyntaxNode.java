package dev.isoform.hydrate.internal.syntax;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A JSON value with the place where it starts. */
public sealed interface SyntaxNode {
    Place place();

    /** The value with its JSON types. */
    default @Nullable Object json() {
        return json(scalar -> {});
    }

    /** As {@link #json()}, showing each scalar to a visitor. */
    default @Nullable Object json(Consumer<Scalar> visitor) {
        if (this instanceof Scalar scalar) {
            visitor.accept(scalar);
            return scalar.value();
        }
        if (this instanceof Sequence list) {
            return list.items().stream().map(item -> item.json(visitor)).toList();
        }
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        ((Mapping) this)
                .entries()
                .forEach((key, entry) -> map.put(key, entry.value().json(visitor)));
        return map;
    }

    /** Null, a String, a Boolean or a BigDecimal, and its spelling: {@code 1.10} is a number, but may be meant as text. */
    record Scalar(Place place, @Nullable Object value, String written) implements SyntaxNode {
        /** The place of one character of the value, past quotes, escapes and indentation. */
        public Place placeOf(int offset) {
            String text = place.source().text();
            int at = place.index();
            if (offset <= 0 || at >= text.length()) {
                return place;
            }
            char opening = text.charAt(at);
            if (opening == '|' || opening == '>') {
                at = Math.max(at, text.indexOf('\n', at));
            } else if (opening == '"' || opening == '\'') {
                at++;
            }
            for (int i = 0; i <= offset && i < written.length() && at < text.length(); i++) {
                char wanted = written.charAt(i);
                boolean escape = opening == '"' && text.charAt(at) == '\\';
                if (!escape && !Character.isWhitespace(wanted)) {
                    at = Math.max(at, text.indexOf(wanted, at));
                }
                if (i < offset) {
                    at += !escape ? 1 : text.startsWith("\\u", at) ? 6 : 2;
                }
            }
            return place.source().at(at);
        }
    }

    record Sequence(Place place, List<SyntaxNode> items) implements SyntaxNode {}

    record Mapping(Place place, Map<String, Entry> entries) implements SyntaxNode {
        public @Nullable SyntaxNode get(String key) {
            Entry entry = entries.get(key);
            return entry == null ? null : entry.value();
        }

        /** Whether a key is there only for people or editors. */
        public static boolean isComment(String key) {
            return key.startsWith("#") || key.equals("$schema");
        }
    }

    /** A value with the place of its key, and whether a YAML anchor is defined within it. */
    record Entry(Place key, SyntaxNode value, boolean holdsAnchor) {
        Unreadable duplicate(String name, Entry first) {
            return new Unreadable(
                    key,
                    "this key is given twice",
                    "duplicate key \"" + name + "\"; it is already on line " + first.key.line());
        }
    }
}
