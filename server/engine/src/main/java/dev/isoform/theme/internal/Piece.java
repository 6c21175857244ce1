package dev.isoform.theme.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A piece of a template's text: literal text, <code>{name}</code>, or <code>{name !other?text}</code>. */
sealed interface Piece {
    record Literal(String text) implements Piece {}

    record Variable(String name) implements Piece {}

    /** Pieces that count only if every name is set or, after a "!", unset. */
    record Guarded(List<String> conditions, List<Piece> pieces) implements Piece {}

    static List<Piece> parse(String text) {
        List<Piece> pieces = new ArrayList<>();
        int from = 0;
        for (int open = text.indexOf('{'); open >= 0; open = text.indexOf('{', from)) {
            if (open > from) {
                pieces.add(new Literal(text.substring(from, open)));
            }
            from = closing(text, open) + 1;
            String inside = text.substring(open + 1, from - 1);
            int mark = inside.indexOf('?');
            pieces.add(
                    mark < 0 ? new Variable(inside) : guarded(inside.substring(0, mark), inside.substring(mark + 1)));
        }
        if (from < text.length() || pieces.isEmpty()) {
            pieces.add(new Literal(text.substring(from)));
        }
        return pieces;
    }

    static Guarded guarded(String conditions, String text) {
        return new Guarded(
                conditions.isBlank() ? List.of() : List.of(conditions.strip().split("\\s+")), parse(text));
    }

    /** Gives every name that the piece reads. */
    default void names(Consumer<String> each) {
        if (this instanceof Variable variable) {
            each.accept(variable.name());
        } else if (this instanceof Guarded guarded) {
            guarded.conditions().forEach(name -> each.accept(name.startsWith("!") ? name.substring(1) : name));
            guarded.pieces().forEach(piece -> piece.names(each));
        }
    }

    private static int closing(String text, int open) {
        int depth = 0;
        for (int i = open; i < text.length(); i++) {
            depth += text.charAt(i) == '{' ? 1 : text.charAt(i) == '}' ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        throw new IllegalArgumentException("a brace is never closed in \"" + text + "\"");
    }
}
