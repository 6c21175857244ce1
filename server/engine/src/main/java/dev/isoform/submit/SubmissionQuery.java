package dev.isoform.submit;

import org.jspecify.annotations.Nullable;

/**
 * Which page {@link SubmissionStore#list} returns.
 *
 * @param form the form's name
 * @param owner only this subject's submissions, or null for everyone's
 * @param after the id of the last submission of the page before, which need not exist any more; null for the first page
 * @param limit the most to return
 * @param newestFirst whether to go backwards in time
 */
public record SubmissionQuery(
        String form, @Nullable String owner, @Nullable String after, int limit, boolean newestFirst) {

    /** Refuses a limit below 1. */
    public SubmissionQuery {
        if (limit < 1) {
            throw new IllegalArgumentException("limit must be at least 1, but is " + limit);
        }
    }
}
