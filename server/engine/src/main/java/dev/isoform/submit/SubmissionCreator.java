package dev.isoform.submit;

import dev.isoform.captcha.Ticket;
import dev.isoform.engine.Plan;
import dev.isoform.engine.Verdict;
import dev.isoform.hydrate.Problem;
import dev.isoform.model.Permissions.Operation;
import dev.isoform.submit.RefusedException.Reason;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Creates records: a retry is answered first, then come the verdict, the captcha, the handler and the store. */
final class SubmissionCreator {
    private final SubmissionStore store;
    private final boolean keepsRecords;
    private final CaptchaGate captcha;
    private final @Nullable SubmitHandler handler;
    private final KeyedLock turns = new KeyedLock();

    SubmissionCreator(SubmissionStore store, CaptchaGate captcha, @Nullable SubmitHandler handler) {
        this.store = store;
        this.keepsRecords = !(store instanceof ReceiptsOnly);
        this.captcha = captcha;
        this.handler = handler;
    }

    /** @param drafts is asked only if the post is that of a draft */
    SubmissionView create(AccessChecker clearance, Post post, Supplier<Drafts> drafts) {
        clearance.require(Operation.CREATE);
        if (!keepsRecords && handler == null) {
            throw new RefusedException(
                    Reason.UNSUPPORTED, "This server has neither a store nor a submit handler for submissions.");
        }
        StoreAbilities.require(clearance.ownersPlan().form(), store);
        clearance.keepDefinition();
        Post.DraftToEnd draft = post.draft();
        Attempt attempt = new Attempt(clearance, post, draft == null ? null : drafts.get());
        String retryKey = draft == null ? post.key() : "draft " + Fingerprint.of(draft.key());
        if (retryKey == null) {
            return attempt.create(null);
        }
        IdempotencyKey key = new IdempotencyKey(
                Objects.requireNonNullElse(clearance.caller().subject(), ""),
                retryKey,
                Fingerprint.of(post, new Secrets(clearance.ownersPlan())));
        return turns.take(
                key.within(clearance.form()),
                () -> store.receipt(clearance.form(), key)
                        .map(receipt -> attempt.repeat(receipt, key))
                        .orElseGet(() -> attempt.create(key)));
    }

    private final class Attempt {
        private final AccessChecker clearance;
        private final Post post;
        private final Plan plan;
        private final PendingSubmission candidate;
        private final Verdict verdict;

        private final @Nullable Drafts drafts;

        /** Null also if the post's draft has ended, which leaves only a retry to answer. */
        private final @Nullable DraftView draft;

        Attempt(AccessChecker clearance, Post post, @Nullable Drafts drafts) {
            Post.DraftToEnd named = post.draft();
            this.drafts = drafts;
            this.draft = drafts == null || named == null
                    ? null
                    : drafts.find(named.key()).orElse(null);
            this.clearance = clearance;
            this.post = post;
            this.plan = clearance.ownersPlan();
            this.candidate = drafts == null ? new PendingSubmission(plan, post, null) : drafts.candidate(post, draft);
            this.verdict = plan.validate(candidate.input());
        }

        SubmissionView create(@Nullable IdempotencyKey key) {
            Post.DraftToEnd named = post.draft();
            if (named != null && (draft == null || !Drafts.matches(draft, named.etags()))) {
                throw draft == null ? Drafts.missing() : Drafts.stale();
            }
            Ticket ticket = check();
            if (handler == null || ticket == null) {
                return write(key, ticket);
            }
            // The handler's work cannot be undone, so a used captcha has to be stopped before it.
            if (!captcha.spend(ticket)) {
                throw captchaUsed();
            }
            try {
                return write(key, null);
            } catch (RuntimeException e) {
                captcha.refund(ticket);
                throw e;
            }
        }

        /** Refuses what is not valid, and gives the solved captcha's ticket if the form has one. */
        private @Nullable Ticket check() {
            List<Problem> errors = new ArrayList<>(verdict.errors());
            Ticket ticket = null;
            if (plan.hasCaptcha() && verdict.asksCaptcha() && !plan.isOutdated(candidate.input())) {
                CaptchaGate.Outcome outcome = captcha.check(clearance.form(), post.data());
                ticket = outcome.ticket();
                if (ticket == null) {
                    errors.add(captchaError(outcome.failure()));
                }
            }
            if (!errors.isEmpty()) {
                throw RefusedException.invalid(errors);
            }
            return ticket;
        }

        private SubmissionView write(@Nullable IdempotencyKey key, @Nullable Ticket ticket) {
            Map<String, Object> data = keepsRecords ? candidate.hashed(verdict) : verdict.record();
            List<FileContent> files = candidate.attachments().contentsKeptBy(verdict);
            Creation creation = HandlerTransactions.run(
                    store,
                    handler,
                    own -> candidate.handTo(own, clearance, verdict),
                    () -> insert(new NewSubmission(
                            clearance.form(), clearance.caller().subject(), plan.version(), data, files, key, ticket)),
                    Creation.Created.class::isInstance);
            if (creation instanceof Creation.Created created) {
                return new SubmissionView(created.submission(), clearance);
            }
            if (creation instanceof Creation.Repeated repeated && key != null) {
                return repeat(repeated.receipt(), key);
            }
            throw captchaUsed();
        }

        private Creation insert(NewSubmission submission) {
            if (drafts == null || draft == null) {
                return insertRecord(submission);
            }
            // If the draft has just ended, another server may have taken this same submission.
            return drafts.store()
                    .submitDraft(draft.stored(), () -> insertRecord(submission))
                    .or(() -> store.receipt(submission.form(), Objects.requireNonNull(submission.key()))
                            .map(Creation.Repeated::new))
                    .orElseThrow(Drafts::stale);
        }

        private Creation insertRecord(NewSubmission submission) {
            String reference = plan.form().reference();
            return reference == null
                    ? store.create(submission)
                    : ((ReferenceStore) store).create(submission, ReferenceFormat.of(reference));
        }

        /** Answers a retry, and shows what has become of the record since only to a caller who may read it. */
        SubmissionView repeat(Receipt receipt, IdempotencyKey key) {
            if (!receipt.fingerprint().equals(key.fingerprint())) {
                throw keyUsed();
            }
            Submission record = store.read(clearance.form(), receipt.id()).orElse(null);
            boolean untouched = record != null && record.revision() == 1;
            if (record != null && (untouched || clearance.allows(Operation.READ, record))) {
                if (untouched && !new Secrets(plan).match(verdict.record(), record.data())) {
                    throw keyUsed();
                }
                return new SubmissionView(record, clearance);
            }
            Instant now = Instant.now();
            String owner = clearance.caller().subject();
            return new SubmissionView(
                    new Submission(
                            receipt.id(), clearance.form(), owner, plan.version(), 1, now, now, verdict.record()),
                    clearance);
        }

        private RefusedException keyUsed() {
            return RefusedException.invalid("", "idempotency", plan.message("server.keyUsed"));
        }

        private RefusedException captchaUsed() {
            return RefusedException.invalid(List.of(captchaError("server.captcha.expired")));
        }

        private Problem captchaError(String key) {
            return new Problem(CaptchaGate.ANSWER, "captcha", plan.message(key));
        }
    }
}
