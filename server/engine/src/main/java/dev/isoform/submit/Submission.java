package dev.isoform.submit;

import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A stored record, whole: nothing in it is concealed yet.
 *
 * @param id unique among all forms, and safe in a URL
 * @param form the form's name
 * @param owner the subject who created it, or null for a guest
 * @param version the version of the definition that it was created with
 * @param revision 1 when created, and one more after each update
 * @param created when it was created
 * @param updated when it was last written
 * @param data maps, lists, strings, booleans and {@link java.math.BigDecimal}s with every digit
 */
public record Submission(
        String id,
        String form,
        @Nullable String owner,
        String version,
        long revision,
        Instant created,
        Instant updated,
        Map<String, Object> data) {

    /** Leaves out the data, so that no value reaches a log. */
    @Override
    public String toString() {
        return "Submission[" + form + "/" + id + ", revision " + revision + "]";
    }
}
