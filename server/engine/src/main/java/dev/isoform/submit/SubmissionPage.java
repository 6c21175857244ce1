package dev.isoform.submit;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@link SubmissionStore#list} returns.
 *
 * @param items at most as many as were asked for; fewer where they are so large that they would strain the heap
 * @param next the {@linkplain SubmissionQuery#after cursor} of the following page, or null if this is the last
 */
public record SubmissionPage(
        List<Submission> items, @Nullable String next) {}
