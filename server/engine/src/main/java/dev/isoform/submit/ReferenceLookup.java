package dev.isoform.submit;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The references of one record or of a page of them, read from the store in one query when the first is asked for. */
final class ReferenceLookup {
    private final @Nullable ReferenceStore store;
    private final String form;
    private final List<String> ids;
    private @Nullable Map<String, String> found;

    /** @param store null if the form has no references */
    ReferenceLookup(@Nullable ReferenceStore store, String form, List<Submission> records) {
        this.store = store;
        this.form = form;
        this.ids = records.stream().map(Submission::id).toList();
    }

    @Nullable
    String of(Submission record) {
        if (found == null) {
            found = store == null ? Map.of() : store.references(form, ids);
        }
        return found.get(record.id());
    }
}
