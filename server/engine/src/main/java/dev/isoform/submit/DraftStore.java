package dev.isoform.submit;

import dev.isoform.annotation.Beta;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The ability of a {@link SubmissionStore} to keep half-filled forms. A form with {@code resume} needs it.
 *
 * <p>Each write is atomic, and is durable when it returns. A draft that has expired is never found, and the store removes
 * it with its files when it sees fit.
 */
@Beta
public interface DraftStore {
    /**
     * Stores a new draft if its revision is 1, and else replaces the revision before it.
     *
     * @param draft the draft as it is to be
     * @param addedFiles the content of its new files
     * @param removedFiles the ids of the files that it no longer has
     * @return false, with nothing written, if the revision before it is no longer the stored one
     */
    boolean saveDraft(StoredDraft draft, List<FileContent> addedFiles, Set<String> removedFiles);

    /** Returns the draft, if this form has one with that id. */
    Optional<StoredDraft> draft(String form, String id);

    /** Returns the draft of this form that a subject saved last, which is the one that expires last. */
    Optional<StoredDraft> latestDraft(String form, String owner);

    /** Returns the sum of the {@code bytes} of one subject's drafts of all forms, or for null of all guests' drafts. */
    long draftBytes(@Nullable String owner);

    /** Returns the content of a file, if it belongs to this draft. The caller closes the stream. */
    Optional<InputStream> openDraftFile(StoredDraft draft, String fileId);

    /** Deletes a draft and its files, and returns false if it has been changed or deleted since it was read. */
    boolean deleteDraft(StoredDraft current);

    /**
     * Creates a record and deletes its draft in one transaction. The draft stays unless a record is created.
     *
     * @param current the draft as it was read
     * @param create calls one of this store's create methods on this thread, with content from {@link #openDraftFile}
     * @return its outcome; or nothing, without calling it, if the draft has been changed or deleted since it was read
     */
    Optional<Creation> submitDraft(StoredDraft current, Supplier<Creation> create);
}
