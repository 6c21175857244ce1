package dev.isoform.internal.state;

import dev.isoform.internal.value.FileValue;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The files that the server keeps with a draft. A file field names them by id, as it does those of a stored record. */
public final class DraftFiles {
    private DraftFiles() {}

    /** The files that a field may name: its stored ones, and the draft's. */
    public static List<Object> andStored(FieldState field) {
        List<Object> files = new ArrayList<>(Values.items(field.stored));
        files.addAll(field.state.draftFiles);
        return files;
    }

    /** The id by which an entry names a file; empty if it names none. */
    public static String idOf(@Nullable Object entry) {
        Object id = entry instanceof FileValue file
                ? file.id()
                : entry instanceof Map ? Values.map(entry).get("id") : entry;
        return id instanceof String text ? text : "";
    }

    /** Those of the draft's files that a field has. */
    static List<Object> of(FieldState field) {
        List<Object> files = new ArrayList<>();
        for (Object entry : Values.items(field.entry.raw())) {
            for (Object file : field.state.draftFiles) {
                if (idOf(entry).equals(idOf(file))) {
                    files.add(file);
                }
            }
        }
        return files;
    }
}
