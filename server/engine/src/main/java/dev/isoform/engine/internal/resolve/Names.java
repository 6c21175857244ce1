package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.compile.Suggestions;
import dev.isoform.internal.state.Paths;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the field that an author's path means. In a row, a name means that row's field first. */
final class Names {
    /** Before a path, this keeps it from meaning a field of its reader's own segment. No author's path starts so. */
    static final String ANCHOR = ".";

    private Names() {}

    /** @param own the field whose object the path is written in, so that it means one of the same segment first */
    static @Nullable Ref find(String path, Shape reader, @Nullable Slot own) {
        if (path.startsWith(ANCHOR)) {
            return find(path.substring(ANCHOR.length()), reader);
        }
        Ref sibling = own == null || own.holder.isEmpty() ? null : find(own.holder + "." + path, reader);
        return sibling == null ? find(path, reader) : sibling;
    }

    static @Nullable Ref find(String path, Shape reader) {
        for (Shape shape = reader; shape != null; shape = shape.outer()) {
            Ref ref = descend(path, shape, shape, List.of());
            if (ref != null) {
                return ref;
            }
        }
        return null;
    }

    static @Nullable Slot slot(String path, Shape reader) {
        Ref ref = find(path, reader);
        return ref != null && ref.target() instanceof Slot slot ? slot : null;
    }

    /** The message for a path that means nothing. */
    static String unknown(String path, Shape reader) {
        List<String> known = new ArrayList<>();
        for (Shape shape = reader; shape != null; shape = shape.outer()) {
            collect(shape, "", known);
        }
        String hint = known.stream()
                .filter(candidate -> candidate.replace(".*", "").equals(path) || candidate.endsWith("." + path))
                .findFirst()
                .map(candidate -> "; did you mean \"" + candidate + "\"?")
                .orElseGet(() -> Suggestions.hint(path, known));
        return "no field \"" + path + "\" is on the form" + hint;
    }

    private static @Nullable Ref descend(String path, Shape shape, Shape start, List<Ref.Hop> hops) {
        Slot whole = shape.slots.get(path);
        if (whole != null) {
            return new Ref(start, hops, whole);
        }
        String[] parts = path.split("\\.", 3);
        Slot repeat = shape.slots.get(parts[0]);
        if (repeat != null && repeat.row != null && parts.length == 3) {
            int row = parts[1].equals("*") ? Ref.ALL_ROWS : Paths.rowNumber(parts[1]);
            if (row >= 0 || parts[1].equals("*")) {
                List<Ref.Hop> further = new ArrayList<>(hops);
                further.add(new Ref.Hop(repeat, row));
                return descend(parts[2], repeat.row, start, further);
            }
        }
        Slot qualified = parts.length == 2 && parts[0].equals(shape.segment) ? shape.slots.get(parts[1]) : null;
        return qualified == null ? null : new Ref(start, hops, qualified);
    }

    private static void collect(Shape shape, String prefix, List<String> into) {
        for (Slot slot : shape.slots.values()) {
            into.add(prefix + slot.path());
            if (slot.row != null) {
                collect(slot.row, prefix + slot.path() + ".*.", into);
            }
        }
    }
}
