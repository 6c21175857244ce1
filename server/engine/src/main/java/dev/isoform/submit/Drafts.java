package dev.isoform.submit;

import dev.isoform.annotation.Beta;
import dev.isoform.engine.DraftAnswers;
import dev.isoform.engine.Input;
import dev.isoform.engine.Plan;
import dev.isoform.internal.value.Values;
import dev.isoform.model.Permissions.Operation;
import dev.isoform.submit.RefusedException.Reason;
import java.io.IOException;
import java.math.BigDecimal;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One form's drafts on the server, as one caller may use them. It serves one request, on one thread. A draft that has
 * ended, or that is another person's, is refused as not found.
 */
@Beta
public final class Drafts {
    private static final Duration LIFETIME = Duration.ofDays(30);
    private static final int KEY_BYTES = 24;
    private static final int MAX_TRIES = 50;

    /** What even an empty draft counts as, so that the limit on bytes is one on their number too. */
    private static final long LEAST_BYTES = 16 * 1024;

    private static final SecureRandom RANDOM = new SecureRandom();

    private final AccessChecker clearance;
    private final DraftStore store;
    private final DraftLimits limits;
    private final Plan plan;
    private final @Nullable String subject;

    Drafts(AccessChecker clearance, SubmissionStore store, DraftLimits limits) {
        clearance.require(Operation.CREATE);
        this.plan = clearance.ownersPlan();
        if (!plan.form().resume()) {
            throw new RefusedException(Reason.NOT_FOUND, "This form keeps no drafts.");
        }
        StoreAbilities.require(plan.form(), store);
        this.clearance = clearance;
        this.store = (DraftStore) store;
        this.limits = limits;
        this.subject = clearance.caller().subject();
    }

    /**
     * What a save has stored.
     *
     * @param draft the draft as it now is
     * @param input draws the page that was posted, with its new files
     */
    public record Saved(DraftView draft, Input input) {}

    /** Returns the draft with this key, if there is one that the caller may open. */
    public Optional<DraftView> find(String key) {
        // The key of a signed-in person's draft proves nothing, so it is stored as it is, and can be offered to them.
        Optional<StoredDraft> own = subject == null
                ? Optional.empty()
                : store.draft(clearance.form(), key).filter(draft -> subject.equals(draft.owner()));
        return own.or(() -> store.draft(clearance.form(), Fingerprint.of(key)).filter(draft -> draft.owner() == null))
                .map(draft -> new DraftView(key, draft, plan));
    }

    /** Returns the draft with this key, or refuses. */
    public DraftView read(String key) {
        return find(key).orElseThrow(Drafts::missing);
    }

    /** Returns the draft that a signed-in caller saved last. */
    public Optional<DraftView> latest() {
        return subject == null
                ? Optional.empty()
                : store.latestDraft(clearance.form(), subject).map(draft -> new DraftView(draft.id(), draft, plan));
    }

    /** Stores the answers and files of a post as a new draft. They need not be valid, and passwords are left out. */
    public Saved create(Post post) {
        byte[] random = new byte[KEY_BYTES];
        RANDOM.nextBytes(random);
        return write(Base64.getUrlEncoder().withoutPadding().encodeToString(random), null, post, List.of())
                .orElseThrow();
    }

    /**
     * Replaces a draft's answers. It keeps the files that the post names by id.
     *
     * @param etags refuse unless the draft's etag is one of these, or it has these answers already; with none, replace it in
     *     any case
     */
    public Saved save(String key, Post post, Collection<String> etags) {
        for (int tries = 0; tries < MAX_TRIES; tries++) {
            Optional<Saved> saved = write(key, read(key), post, etags);
            if (saved.isPresent()) {
                return saved.get();
            }
        }
        throw new RefusedException(Reason.CONTENDED, "Others keep changing this draft. Try again.");
    }

    /**
     * Deletes a draft and its files.
     *
     * @param etags refuse unless the draft's etag is one of these; with none, whichever it has
     */
    public void delete(String key, Collection<String> etags) {
        DraftView current = read(key);
        if (!matches(current, etags) || !store.deleteDraft(current.stored())) {
            throw stale();
        }
    }

    /** Returns what draws a post that has not been saved, with the files that the draft has. */
    public Input input(Post post, DraftView draft) {
        return candidate(post.withUploads(List.of()), draft).input();
    }

    private Optional<Saved> write(String key, @Nullable DraftView current, Post post, Collection<String> etags) {
        PendingSubmission candidate = candidate(post, current);
        DraftAnswers answers = plan.draft(candidate.input());
        if (current != null
                && !matches(current, etags)
                && !answers.values().equals(current.answers().values())) {
            throw stale();
        }
        StoredDraft before = current == null ? null : current.stored();
        StoredDraft next = new StoredDraft(
                before != null ? before.id() : subject == null ? Fingerprint.of(key) : key,
                clearance.form(),
                before == null ? subject : before.owner(),
                before == null ? 1 : before.revision() + 1,
                Instant.now().truncatedTo(ChronoUnit.MILLIS).plus(LIFETIME),
                Math.max(LEAST_BYTES, answers.textBytes() + uploadBytes(answers)),
                answers.toStored());
        checkRoom(answers, before == null ? 0 : before.bytes(), next);
        clearance.keepDefinition();
        Map<String, Object> files = Map.of("files", answers.files());
        boolean saved = store.saveDraft(
                next,
                candidate.attachments().newContentsIn(files),
                Attachments.dropped(
                        current == null
                                ? Map.of()
                                : Map.of("files", current.answers().files()),
                        files));
        return saved
                ? Optional.of(new Saved(
                        new DraftView(key, next, plan), candidate.input().withFiles(answers.files())))
                : Optional.empty();
    }

    private void checkRoom(DraftAnswers answers, long bytesBefore, StoredDraft next) {
        if (answers.files().size() > limits.files() || uploadBytes(answers) > limits.uploadBytes()) {
            throw RefusedException.invalid("", "draft_files", plan.message("server.draft.tooLarge"));
        }
        long growth = next.bytes() - bytesBefore;
        if (growth > 0 && store.draftBytes(next.owner()) + growth > limits.totalBytes()) {
            throw RefusedException.invalid("", "draft_room", plan.message("server.draft.noRoom"));
        }
    }

    private static long uploadBytes(DraftAnswers answers) {
        return answers.files().stream().mapToLong(Drafts::size).sum();
    }

    private static long size(Map<String, Object> file) {
        return file.get("size") instanceof BigDecimal size ? size.longValue() : 0;
    }

    /** A post that may name the files of a draft. */
    PendingSubmission candidate(Post post, @Nullable DraftView draft) {
        PendingSubmission candidate = new PendingSubmission(plan, post, null);
        if (draft == null) {
            return candidate.withDraftFiles(List.of(), Map.of());
        }
        List<Map<String, Object>> files = draft.answers().files();
        Map<String, Upload> contents = new LinkedHashMap<>();
        for (Map<String, Object> file : files) {
            String id = Values.text(file.get("id"));
            Upload.Content content = () -> store.openDraftFile(draft.stored(), id)
                    .orElseThrow(() -> new IOException("the file has been removed from its draft"));
            contents.put(id, Upload.of(draft.answers().pathOf(id), Values.text(file.get("name")), size(file), content));
        }
        return candidate.withDraftFiles(files, contents);
    }

    DraftStore store() {
        return store;
    }

    static boolean matches(DraftView draft, Collection<String> etags) {
        return etags.isEmpty() || etags.contains(draft.etag());
    }

    static RefusedException missing() {
        return new RefusedException(
                Reason.NOT_FOUND, "There is no such draft. It may have been sent, or have expired.");
    }

    static RefusedException stale() {
        return new RefusedException(Reason.STALE, "The draft has changed since you read it. Read it again.");
    }
}
