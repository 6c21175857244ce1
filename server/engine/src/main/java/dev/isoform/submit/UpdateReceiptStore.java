package dev.isoform.submit;

import dev.isoform.annotation.Beta;
import java.util.Optional;

/**
 * The ability of a {@link SubmissionStore} to keep a receipt of an update, so that every server knows a save that is
 * sent again. With a store that lacks it, each server remembers its own saves until it stops.
 */
@Beta
public interface UpdateReceiptStore {
    /**
     * Does what {@link SubmissionStore#update} does, and in the same transaction keeps a receipt that
     * {@link SubmissionStore#receipt} then returns for the key. If nothing is updated, no receipt is kept.
     *
     * @param current the submission as it was read
     * @param change what to write
     * @param key a key that no earlier write has had
     * @return the submission at its next revision, or empty if it has been changed or deleted since it was read
     */
    Optional<Submission> update(Submission current, SubmissionChange change, IdempotencyKey key);
}
