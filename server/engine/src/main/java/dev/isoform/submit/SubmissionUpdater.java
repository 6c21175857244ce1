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
final class SubmissionUpdater {
    private static final int MAX_TRIES = 50;

    private final SubmissionStore store;
    private final @Nullable SubmitHandler handler;
    private final KeyedLock turns = new KeyedLock();
    private final RepeatedSaves repeats;

    SubmissionUpdater(SubmissionStore store, @Nullable SubmitHandler handler) {
        this.store = store;
        this.handler = handler;
        this.repeats = new RepeatedSaves(store);
    }

    SubmissionView patch(AccessChecker clearance, String id, Post post, Collection<String> etags) {
        clearance.require(Operation.UPDATE);
        clearance.keepDefinition();
        RepeatedSaves.Save save = repeats.of(clearance.caller().subject(), post, etags);
        Submission written = write(
                clearance,
                id,
                Operation.UPDATE,
                current -> save.isDone(current, clearance.plan(current))
                        ? Optional.of(current)
                        : update(clearance, current, post, save));
        return clearance.allows(Operation.READ, written)
                ? new SubmissionView(written, clearance)
                : SubmissionView.withoutData(written, clearance);
    }

    void delete(AccessChecker clearance, String id, Collection<String> etags) {
        write(clearance, id, Operation.DELETE, current -> {
            if (!etags.isEmpty() && !etags.contains(SubmissionView.etag(current))) {
                throw stale();
            }
            return Optional.of(current).filter(store::delete);
        });
    }

    private Optional<Submission> update(
            AccessChecker clearance, Submission current, Post post, RepeatedSaves.Save save) {
        if (save.conflictsWith(current)) {
            throw stale();
        }
        Plan plan = clearance.plan(current);
        PendingSubmission candidate = new PendingSubmission(plan, post, current);
        Verdict verdict = plan.validate(candidate.input());
        if (!verdict.valid()) {
            throw RefusedException.invalid(verdict.errors());
        }
        Map<String, Object> data = candidate.hashed(verdict);
        return HandlerTransactions.run(
                store,
                handler,
                own -> candidate.handTo(own, clearance, verdict),
                () -> save.write(
                        current,
                        plan,
                        new SubmissionChange(
                                data,
                                candidate.attachments().contentsKeptBy(verdict),
                                Attachments.dropped(current.data(), data))),
                Optional::isPresent);
    }

    private static RefusedException stale() {
        return new RefusedException(Reason.STALE, "The record has changed since you read it. Read it again.");
    }

    /** Reads and tries again for as long as another server's write comes between. */
    private Submission write(
            AccessChecker clearance,
            String id,
            Operation operation,
            Function<Submission, Optional<Submission>> attempt) {
        return turns.take(id, () -> {
            for (int tries = 0; tries < MAX_TRIES; tries++) {
                Submission current = clearance.find(store, id, operation);
                Optional<Submission> written = attempt.apply(current);
                if (written.isPresent()) {
                    return written.get();
                }
            }
            throw new RefusedException(Reason.CONTENDED, "Others keep changing this record. Try again.");
        });
    }
}
