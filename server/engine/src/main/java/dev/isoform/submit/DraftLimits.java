package dev.isoform.submit;

import dev.isoform.annotation.Beta;

/**
 * How much room drafts may take.
 *
 * @param totalBytes for the drafts of all guests together, and for those of each signed-in person
 * @param uploadBytes for the files of one draft
 * @param files the most files in one draft
 */
@Beta
public record DraftLimits(long totalBytes, long uploadBytes, int files) {
    /** Returns 1 GiB in all, and for one draft 100 files of 32 MiB together. */
    public static DraftLimits defaults() {
        return new DraftLimits(1L << 30, 32L << 20, 100);
    }
}
