package dev.isoform.submit;

import dev.isoform.annotation.Beta;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A half-filled form as a {@link DraftStore} keeps it.
 *
 * @param id unique among all forms, of at most 64 ASCII characters. That of a guest's draft is a digest of its key.
 * @param form the form's name
 * @param owner the subject whose draft it is, or null for a guest's
 * @param revision 1 when created, and one more after each save
 * @param expires when it ends, unless it is saved again
 * @param bytes the room that it counts as taking, with its files
 * @param data maps, lists, strings, booleans, nulls and {@link java.math.BigDecimal}s, in a layout of Isoform's own
 */
@Beta
public record StoredDraft(
        String id,
        String form,
        @Nullable String owner,
        long revision,
        Instant expires,
        long bytes,
        Map<String, Object> data) {
    /** Leaves out the id and the data, so that neither reaches a log. */
    @Override
    public String toString() {
        return "StoredDraft[" + form + ", revision " + revision + "]";
    }
}
