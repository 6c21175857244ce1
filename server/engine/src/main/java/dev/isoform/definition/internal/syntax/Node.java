package dev.isoform.definition.internal.syntax;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON value with the place where it starts. */
public sealed interface Node {
    Place place();

    /** Null, a String, a Boolean or a BigDecimal, and its spelling: {@code 1.10} is a number, but may be meant as text. */
    record Scalar(Place place, @Nullable Object value, String written) implements Node {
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

    record Sequence(Place place, List<Node> items) implements Node {}

    record Mapping(Place place, Map<String, Entry> entries) implements Node {
        public @Nullable Node get(String key) {
            Entry entry = entries.get(key);
            return entry == null ? null : entry.value();
        }

        /** Whether a key is there only for people or editors. */
        public static boolean isComment(String key) {
            return key.startsWith("#") || key.equals("$schema");
        }

        void put(String key, Entry entry, Report report) {
            Entry first = entries.putIfAbsent(key, entry);
            if (first != null && !isComment(key)) {
                report.error(
                        entry.key(),
                        "duplicate key \"" + key + "\"; it is already on line "
                                + first.key().line());
            }
        }
    }

    /** A value with the place of its key, and whether a YAML anchor is defined within it. */
    record Entry(Place key, Node value, boolean holdsAnchor) {}
}
