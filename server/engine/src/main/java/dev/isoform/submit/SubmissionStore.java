package dev.isoform.submit;

import dev.isoform.captcha.TicketLedger;
import java.io.InputStream;
import java.util.Optional;

/**
 * Where submissions are kept. Implement it to keep them in a database of your own.
 *
 * <p>An implementation is called from many threads, and perhaps from several servers. Each write is atomic, and is
 * durable when it returns. Ids, owners and keys come from callers: any text must be safe, and one that matches nothing
 * is simply not found. Every method throws {@link StoreUnavailableException} when the storage cannot be reached.
 */
public interface SubmissionStore extends TicketLedger {

    /**
     * Stores a submission at revision 1 under a new id that cannot be guessed, together with its files, its
     * idempotency key and the spending of its captcha ticket: all of them or none. A key that is already known wins
     * over a ticket that is already spent, so that a retry succeeds.
     */
    Creation create(NewSubmission submission);

    /** What an earlier create with this caller's key left, whatever its fingerprint. Kept for at least a day. */
    Optional<Receipt> receipt(String form, IdempotencyKey key);

    /** The submission, if this form has one with that id. */
    Optional<Submission> read(String form, String id);

    /** One page of a form's submissions, in the order of their creation or its reverse. */
    SubmissionPage list(SubmissionQuery query);

    /**
     * Replaces the data of a submission if it is still at the revision of {@code current}.
     *
     * @return the submission at its next revision, or empty if it has been changed or deleted since it was read
     */
    Optional<Submission> update(Submission current, SubmissionChange change);

    /**
     * Deletes a submission and its files if it is still at the revision of {@code current}.
     *
     * @return false if it has been changed or deleted since it was read
     */
    boolean delete(Submission current);

    /** The content of a file, if it belongs to this submission. The caller closes the stream. */
    Optional<InputStream> openFile(Submission submission, String fileId);

    /** Returns normally if the storage answers now. */
    void checkHealth();
}
