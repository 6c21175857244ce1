package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.compile.Suggestions;
import dev.isoform.internal.state.Paths;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the field that an author's path means. In a row, a name means that row's field first. */
final class PathLookup {
    /** Before a path, this keeps it from meaning a field of its reader's own segment. No author's path starts so. */
    static final String ANCHOR = ".";

    private PathLookup() {}

    /** @param own the field whose object the path is written in, so that it means one of the same segment first */
    static @Nullable Ref find(String path, ResolvedScope reader, @Nullable ResolvedField own) {
        if (path.startsWith(ANCHOR)) {
            return find(path.substring(ANCHOR.length()), reader);
        }
        for (String holder = own == null ? "" : own.holder; !holder.isEmpty(); holder = outer(holder)) {
            Ref sibling = find(holder + "." + path, reader);
            if (sibling != null) {
                return sibling;
            }
        }
        return find(path, reader);
    }

    /** A path without its last step. */
    static String outer(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('.')));
    }

    static @Nullable Ref find(String path, ResolvedScope reader) {
        for (ResolvedScope shape = reader; shape != null; shape = shape.outer()) {
            Ref ref = descend(path, shape, shape, List.of());
            if (ref != null) {
                return ref;
            }
        }
        return null;
    }

    static @Nullable ResolvedField slot(String path, ResolvedScope reader) {
        Ref ref = find(path, reader);
        return ref != null && ref.target() instanceof ResolvedField slot ? slot : null;
    }

    /** The message for a path that means nothing. */
    static String unknown(String path, ResolvedScope reader) {
        List<String> known = new ArrayList<>();
        for (ResolvedScope shape = reader; shape != null; shape = shape.outer()) {
            collect(shape, "", known);
        }
        String hint = known.stream()
                .filter(candidate -> candidate.replace(".*", "").equals(path) || candidate.endsWith("." + path))
                .findFirst()
                .map(candidate -> "; did you mean \"" + candidate + "\"?")
                .orElseGet(() -> Suggestions.hint(path, known));
        return "no field \"" + path + "\" is on the form" + hint;
    }

    private static @Nullable Ref descend(String path, ResolvedScope shape, ResolvedScope start, List<Ref.Hop> hops) {
        ResolvedField whole = shape.slots.get(path);
        if (whole != null) {
            return new Ref(start, hops, whole);
        }
        for (int dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
            ResolvedField repeat = shape.slots.get(path.substring(0, dot));
            String[] rest = path.substring(dot + 1).split("\\.", 2);
            int row = rest[0].equals("*") ? Ref.ALL_ROWS : Paths.rowNumber(rest[0]);
            if (repeat != null && repeat.row != null && rest.length == 2 && (row >= 0 || rest[0].equals("*"))) {
                List<Ref.Hop> further = new ArrayList<>(hops);
                further.add(new Ref.Hop(repeat, row));
                return descend(rest[1], repeat.row, start, further);
            }
        }
        ResolvedField qualified =
                path.startsWith(shape.segment + ".") ? shape.slots.get(path.substring(path.indexOf('.') + 1)) : null;
        return qualified == null ? null : new Ref(start, hops, qualified);
    }

    private static void collect(ResolvedScope shape, String prefix, List<String> into) {
        for (ResolvedField slot : shape.slots.values()) {
            into.add(prefix + slot.path());
            if (slot.row != null) {
                collect(slot.row, prefix + slot.path() + ".*.", into);
            }
        }
    }
}
