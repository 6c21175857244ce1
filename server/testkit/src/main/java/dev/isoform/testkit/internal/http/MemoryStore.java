package dev.isoform.testkit.internal.http;

import dev.isoform.captcha.Ticket;
import dev.isoform.submit.Creation;
import dev.isoform.submit.DraftStore;
import dev.isoform.submit.FileContent;
import dev.isoform.submit.IdempotencyKey;
import dev.isoform.submit.NewSubmission;
import dev.isoform.submit.Receipt;
import dev.isoform.submit.ReferenceFormat;
import dev.isoform.submit.ReferenceStore;
import dev.isoform.submit.StoreUnavailableException;
import dev.isoform.submit.StoredDraft;
import dev.isoform.submit.Submission;
import dev.isoform.submit.SubmissionChange;
import dev.isoform.submit.SubmissionPage;
import dev.isoform.submit.SubmissionQuery;
import dev.isoform.submit.SubmissionStore;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A store as an application might write one, which a test can look into and switch off. */
public final class MemoryStore implements SubmissionStore, ReferenceStore, DraftStore {
    public final NavigableMap<String, Submission> records = new TreeMap<>();
    public final Map<String, byte[]> files = new HashMap<>();
    public final Map<String, StoredDraft> drafts = new HashMap<>();

    /** How many more calls succeed. */
    public volatile long callsLeft = Long.MAX_VALUE;

    private final Map<List<String>, Receipt> receipts = new HashMap<>();
    private final Map<String, String> references = new HashMap<>();
    private final Set<String> tickets = new HashSet<>();
    private int lastId = 1_000_000;

    public synchronized void clear() {
        records.clear();
        files.clear();
        receipts.clear();
        references.clear();
        drafts.clear();
        callsLeft = Long.MAX_VALUE;
    }

    public synchronized Map<String, Object> data(String id) {
        return Objects.requireNonNull(records.get(id), id).data();
    }

    /** Stores data that no form has checked. */
    public synchronized String put(String form, @Nullable String owner, Map<String, Object> data) {
        String id = "r" + ++lastId;
        Instant now = Instant.parse("2026-03-04T05:06:07Z");
        records.put(id, new Submission(id, form, owner, "old", 1, now, now, data));
        return id;
    }

    @Override
    public synchronized Creation create(NewSubmission given) {
        checkHealth();
        IdempotencyKey key = given.key();
        if (key != null && receipts.containsKey(place(given.form(), key))) {
            return new Creation.Repeated(Objects.requireNonNull(receipts.get(place(given.form(), key))));
        }
        if (given.ticket() != null && !spend(given.ticket())) {
            return new Creation.TicketSpent();
        }
        String id = put(given.form(), given.owner(), given.data());
        keep(given.files());
        if (key != null) {
            receipts.put(place(given.form(), key), new Receipt(id, key.fingerprint()));
        }
        return new Creation.Created(Objects.requireNonNull(records.get(id)));
    }

    /** All forms share one counter, which is enough for the tests of a host. */
    @Override
    public synchronized Creation create(NewSubmission given, ReferenceFormat format) {
        Creation outcome = create(given);
        if (outcome instanceof Creation.Created created) {
            references.put(created.submission().id(), format.spell(references.size() + 1L));
        }
        return outcome;
    }

    @Override
    public synchronized Map<String, String> references(String form, Collection<String> ids) {
        checkHealth();
        Map<String, String> found = new HashMap<>(references);
        found.keySet().retainAll(ids);
        return found;
    }

    private static List<String> place(String form, IdempotencyKey key) {
        return List.of(form, key.caller(), key.key());
    }

    private void keep(List<FileContent> added) {
        for (FileContent file : added) {
            try (InputStream in = file.source().open()) {
                files.put(file.id(), in.readAllBytes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    @Override
    public synchronized Optional<Receipt> receipt(String form, IdempotencyKey key) {
        checkHealth();
        return Optional.ofNullable(receipts.get(place(form, key)));
    }

    @Override
    public synchronized Optional<Submission> read(String form, String id) {
        checkHealth();
        return Optional.ofNullable(records.get(id))
                .filter(record -> record.form().equals(form));
    }

    @Override
    public synchronized SubmissionPage list(SubmissionQuery query) {
        checkHealth();
        NavigableMap<String, Submission> ordered = query.newestFirst() ? records.descendingMap() : records;
        List<Submission> found = (query.after() == null ? ordered : ordered.tailMap(query.after(), false))
                .values().stream()
                        .filter(record -> record.form().equals(query.form()))
                        .filter(record -> query.owner() == null || query.owner().equals(record.owner()))
                        .limit(query.limit() + 1L)
                        .toList();
        return found.size() <= query.limit()
                ? new SubmissionPage(found, null)
                : new SubmissionPage(
                        found.subList(0, query.limit()),
                        found.get(query.limit() - 1).id());
    }

    @Override
    public synchronized Optional<Submission> update(Submission old, SubmissionChange change) {
        checkHealth();
        Submission next = new Submission(
                old.id(),
                old.form(),
                old.owner(),
                old.version(),
                old.revision() + 1,
                old.created(),
                old.updated(),
                change.data());
        if (!records.replace(old.id(), old, next)) {
            return Optional.empty();
        }
        keep(change.addedFiles());
        files.keySet().removeAll(change.removedFiles());
        return Optional.of(next);
    }

    @Override
    public synchronized boolean delete(Submission current) {
        checkHealth();
        return records.remove(current.id(), current);
    }

    @Override
    public synchronized Optional<InputStream> openFile(Submission submission, String fileId) {
        return Optional.ofNullable(files.get(fileId)).map(ByteArrayInputStream::new);
    }

    @Override
    public synchronized boolean saveDraft(StoredDraft draft, List<FileContent> addedFiles, Set<String> removedFiles) {
        if (draft(draft.form(), draft.id()).map(StoredDraft::revision).orElse(0L) != draft.revision() - 1) {
            return false;
        }
        drafts.put(draft.id(), draft);
        keep(addedFiles);
        files.keySet().removeAll(removedFiles);
        return true;
    }

    @Override
    public synchronized Optional<StoredDraft> draft(String form, String id) {
        checkHealth();
        return Optional.ofNullable(drafts.get(id)).filter(draft -> draft.form().equals(form));
    }

    @Override
    public synchronized Optional<StoredDraft> latestDraft(String form, String owner) {
        checkHealth();
        return drafts.values().stream()
                .filter(draft -> draft.form().equals(form) && owner.equals(draft.owner()))
                .max(Comparator.comparing(StoredDraft::expires));
    }

    @Override
    public synchronized long draftBytes(@Nullable String owner) {
        return drafts.values().stream()
                .filter(draft -> Objects.equals(owner, draft.owner()))
                .mapToLong(StoredDraft::bytes)
                .sum();
    }

    @Override
    public synchronized Optional<InputStream> openDraftFile(StoredDraft draft, String fileId) {
        return Optional.ofNullable(files.get(fileId)).map(ByteArrayInputStream::new);
    }

    @Override
    public synchronized boolean deleteDraft(StoredDraft current) {
        return drafts.remove(current.id(), current);
    }

    @Override
    public synchronized Optional<Creation> submitDraft(StoredDraft current, Supplier<Creation> create) {
        Optional<Creation> outcome =
                draft(current.form(), current.id()).filter(current::equals).map(draft -> create.get());
        if (outcome.orElse(null) instanceof Creation.Created) {
            deleteDraft(current);
        }
        return outcome;
    }

    @Override
    public synchronized boolean spend(Ticket ticket) {
        return tickets.add(ticket.id());
    }

    @Override
    public synchronized void checkHealth() {
        long left = callsLeft;
        callsLeft = left - 1;
        if (left <= 0) {
            throw new StoreUnavailableException("switched off", null);
        }
    }
}
