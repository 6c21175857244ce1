package dev.isoform.submit;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What {@link SubmissionStore#update} writes in one transaction.
 *
 * @param data the whole record after the change, with passwords already {@linkplain Passwords#hash hashed}
 * @param addedFiles the content of the files that are new in the data
 * @param removedFiles the ids of the files that the data no longer names
 */
public record SubmissionChange(Map<String, Object> data, List<FileContent> addedFiles, Set<String> removedFiles) {

    /** Leaves out the data, so that no value reaches a log. */
    @Override
    public String toString() {
        return "SubmissionChange[" + addedFiles.size() + " files added, " + removedFiles.size() + " removed]";
    }
}
