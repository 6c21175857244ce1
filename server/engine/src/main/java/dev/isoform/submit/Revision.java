package dev.isoform.submit;

import dev.isoform.engine.Plan;
import dev.isoform.engine.Verdict;
import dev.isoform.model.Permissions.Operation;
import dev.isoform.submit.RefusedException.Reason;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Changes and deletes records. Every write names the revision that it read, so none undoes another unseen. */
final class Revision {
    private static final int MAX_TRIES = 50;

    private final SubmissionStore store;
    private final @Nullable SubmitHandler handler;
    private final Turns turns = new Turns();

    Revision(SubmissionStore store, @Nullable SubmitHandler handler) {
        this.store = store;
        this.handler = handler;
    }

    SubmissionView patch(Clearance clearance, String id, Post post, Collection<String> etags) {
        Submission written = write(clearance, id, Operation.UPDATE, etags, current -> update(clearance, current, post));
        return clearance.allows(Operation.READ, written)
                ? new SubmissionView(written, clearance)
                : new SubmissionView(written, clearance, Map.of());
    }

    void delete(Clearance clearance, String id, Collection<String> etags) {
        write(
                clearance,
                id,
                Operation.DELETE,
                etags,
                current -> Optional.of(current).filter(store::delete));
    }

    private Optional<Submission> update(Clearance clearance, Submission current, Post post) {
        Plan plan = clearance.plan(current);
        Candidate candidate = new Candidate(plan, post, current);
        Verdict verdict = plan.validate(candidate.input());
        if (!verdict.valid()) {
            throw RefusedException.invalid(verdict.errors());
        }
        Map<String, Object> data = candidate.hashed(verdict);
        if (handler != null) {
            candidate.handTo(handler, clearance, verdict);
        }
        return store.update(
                current,
                new SubmissionChange(
                        data,
                        candidate.attachments().contentsKeptBy(verdict),
                        Attachments.dropped(current.data(), data)));
    }

    /** Reads and tries again for as long as another server's write comes between. */
    private Submission write(
            Clearance clearance,
            String id,
            Operation operation,
            Collection<String> etags,
            Function<Submission, Optional<Submission>> attempt) {
        return turns.take(id, () -> {
            for (int tries = 0; tries < MAX_TRIES; tries++) {
                Submission current = clearance.find(store, id, operation);
                if (!etags.isEmpty() && !etags.contains(SubmissionView.etag(current))) {
                    throw new RefusedException(
                            Reason.STALE, "The record has changed since you read it. Read it again.");
                }
                Optional<Submission> written = attempt.apply(current);
                if (written.isPresent()) {
                    return written.get();
                }
            }
            throw new RefusedException(Reason.CONTENDED, "Others keep changing this record. Try again.");
        });
    }
}
