package dev.isoform.submit;

import dev.isoform.annotation.Beta;
import dev.isoform.captcha.Captcha;
import dev.isoform.engine.Input;
import dev.isoform.engine.Plan;
import dev.isoform.engine.Verdict;
import dev.isoform.model.Permissions.Operation;
import dev.isoform.submit.RefusedException.Reason;
import java.io.InputStream;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One form's submissions as one caller may use them. It serves one request, on one thread.
 *
 * <p>Every method throws {@link RefusedException} if the form's {@code access} forbids it, and those that reach the
 * store may throw {@link StoreUnavailableException}.
 */
public final class Desk {
    private final AccessChecker clearance;
    private final SubmissionStore store;
    private final CaptchaGate captcha;
    private final SubmissionCreator intake;
    private final SubmissionUpdater revision;

    private final DraftLimits draftLimits;

    Desk(
            AccessChecker clearance,
            SubmissionStore store,
            CaptchaGate captcha,
            SubmissionCreator intake,
            SubmissionUpdater revision,
            DraftLimits draftLimits) {
        this.draftLimits = draftLimits;
        this.clearance = clearance;
        this.store = store;
        this.captcha = captcha;
        this.intake = intake;
        this.revision = revision;
    }

    /** Whether the caller may do this at all, if only to records of their own. */
    public boolean allows(Operation operation) {
        return clearance.allowsOnOwn(operation);
    }

    /** Refuses unless {@link #allows}. Call it before reading a large body. */
    public void require(Operation operation) {
        clearance.require(operation);
    }

    /** The plan with no record. A known caller who may create has the role {@code owner} in it. */
    public Plan plan() {
        if (allows(Operation.CREATE)) {
            return clearance.ownersPlan();
        }
        if (!allows(Operation.READ) && !allows(Operation.UPDATE)) {
            require(Operation.CREATE);
        }
        return clearance.plan();
    }

    /** Checks a post as a new record. It stores nothing and asks for no captcha. */
    public Verdict validate(Post post) {
        Plan plan = plan();
        return plan.validate(new PendingSubmission(plan, post, null).input());
    }

    /** What to give a plan to draw or settle a post: over a record that {@link #read} gave, or over none. */
    public Input input(Post post, @Nullable SubmissionView record) {
        return record == null
                ? new PendingSubmission(plan(), post, null).input()
                : new PendingSubmission(record.plan(), post, record.whole())
                        .input()
                        .withReference(record.reference().orElse(""));
    }

    /** A new question for a form with a captcha. */
    public Captcha.Challenge challenge() {
        require(Operation.CREATE);
        return captcha.challenge(clearance.form(), plan().locale());
    }

    /** Checks a post, hands it to the handler and stores it. A retry with the same key gives the same record. */
    public SubmissionView create(Post post) {
        return intake.create(clearance, post, this::drafts);
    }

    /** Returns the form's drafts. It refuses unless the form has {@code resume} and the caller may create. */
    @Beta
    public Drafts drafts() {
        return new Drafts(clearance, store, draftLimits);
    }

    /** One record. */
    public SubmissionView read(String id) {
        return new SubmissionView(clearance.find(store, id, Operation.READ), clearance);
    }

    /**
     * Merges a post with a record, checks the whole, and writes all or nothing. A caller who may not read the record
     * gets no data back. With etags and an idempotency key, a save that is sent again returns the record and is no
     * conflict.
     *
     * @param etags refuse unless the record's etag is one of these; with none, merge with whatever is stored by then
     */
    public SubmissionView patch(String id, Post post, Collection<String> etags) {
        return revision.patch(clearance, id, post, etags);
    }

    /**
     * Deletes a record and its files.
     *
     * @param etags refuse unless the record's etag is one of these; with none, delete it in any case
     */
    public void delete(String id, Collection<String> etags) {
        revision.delete(clearance, id, etags);
    }

    /**
     * A page of the records that the caller may read. It holds fewer than the limit if they are very large.
     *
     * @param after the {@link Listing#next()} of the page before; null for the first
     */
    public Listing list(@Nullable String after, int limit, boolean newestFirst) {
        SubmissionPage page =
                store.list(new SubmissionQuery(clearance.form(), clearance.listedOwner(), after, limit, newestFirst));
        return new Listing(clearance.views(page.items()), page.next());
    }

    /** All the records that the caller may read, ready to be written as CSV. */
    public Export export() {
        return new Export(clearance, store);
    }

    /** An uploaded file, if the caller may see the field that holds it. */
    public Download download(String id, String fileId) {
        SubmissionView record = read(id);
        Map<String, Object> file = Attachments.find(List.of(record.data(), record.retired()), fileId);
        InputStream content =
                file == null ? null : store.openFile(record.whole(), fileId).orElse(null);
        if (file == null || content == null) {
            throw new RefusedException(Reason.NOT_FOUND, "There is no such file.");
        }
        return new Download(String.valueOf(file.get("name")), String.valueOf(file.get("type")), content);
    }

    /**
     * A page of records.
     *
     * @param items the records
     * @param next what to pass as {@code after} for the following page; null on the last
     */
    public record Listing(
            List<SubmissionView> items, @Nullable String next) {}

    /**
     * An uploaded file. Serve it as an attachment: its content is a stranger's.
     *
     * @param name the name that it was uploaded with
     * @param type the media type, judged by content
     * @param content the bytes; the caller closes the stream
     */
    public record Download(String name, String type, InputStream content) {}
}
