package dev.isoform.submit;

import dev.isoform.captcha.Ticket;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@link SubmissionStore#create} writes in one transaction.
 *
 * @param form the form's name
 * @param owner the subject who creates it, or null for a guest
 * @param version the version of the definition that checked the data
 * @param data the whole record, with passwords already {@linkplain Passwords#hash hashed}
 * @param files the content of the files that the data names
 * @param key what makes a retry harmless, if the caller sent one
 * @param ticket the solved captcha to spend, if the form has one
 */
public record NewSubmission(
        String form,
        @Nullable String owner,
        String version,
        Map<String, Object> data,
        List<FileContent> files,
        @Nullable IdempotencyKey key,
        @Nullable Ticket ticket) {

    /** Leaves out the data, so that no value reaches a log. */
    @Override
    public String toString() {
        return "NewSubmission[" + form + "]";
    }
}
