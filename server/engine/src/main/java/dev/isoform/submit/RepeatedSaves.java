package dev.isoform.submit;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.isoform.engine.Plan;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tells a save that is sent again from a conflict. A save with an ETag and an idempotency key leaves a receipt for the
 * revision that it makes, and only the same caller with the same key finds it.
 *
 * <p>Comparing the post with the record would not do. Two writers who both raise a count from 1 to 2 are in conflict,
 * and the answer would let a caller test guesses at a password or at a record that they may not read.
 */
final class RepeatedSaves {
    private static final int MAX_REMEMBERED = 20_000;

    private final SubmissionStore store;

    /** The receipts, if the store keeps none of updates. */
    private final Cache<List<String>, Receipt> remembered = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofDays(1))
            .maximumSize(MAX_REMEMBERED)
            .build();

    RepeatedSaves(SubmissionStore store) {
        this.store = store;
    }

    Save of(@Nullable String subject, Post post, Collection<String> etags) {
        return new Save(Objects.requireNonNullElse(subject, ""), post, etags);
    }

    /** One request to save a record. */
    final class Save {
        private final String caller;
        private final Post post;
        private final Collection<String> etags;
        private @Nullable String fingerprint;

        private Save(String caller, Post post, Collection<String> etags) {
            this.caller = caller;
            this.post = post;
            this.etags = etags;
        }

        /** Returns whether this very save has been written already, whatever has become of the record since. */
        boolean isDone(Submission current, Plan plan) {
            return isStale(current)
                    && receipt(current, current.revision())
                            .or(() -> first(current))
                            .filter(receipt -> receipt.fingerprint().equals(fingerprint(current, plan)))
                            .isPresent();
        }

        /** Returns whether the record has changed since the sender read it, other than by their own earlier try. */
        boolean conflictsWith(Submission current) {
            return isStale(current) && receipt(current, current.revision()).isEmpty();
        }

        /** Updates the record, with a receipt if the save could be sent again. */
        Optional<Submission> write(Submission current, Plan plan, SubmissionChange change) {
            if (post.key() == null || etags.isEmpty()) {
                return store.update(current, change);
            }
            IdempotencyKey key = key(current, current.revision() + 1, fingerprint(current, plan));
            if (store instanceof UpdateReceiptStore receipts) {
                return receipts.update(current, change, key);
            }
            Optional<Submission> written = store.update(current, change);
            if (written.isPresent()) {
                remembered.put(key.within(current.form()), new Receipt(current.id(), key.fingerprint()));
            }
            return written;
        }

        private boolean isStale(Submission current) {
            return !etags.isEmpty() && !etags.contains(SubmissionView.etag(current));
        }

        /** The receipt of the revision after the one that the sender read. */
        private Optional<Receipt> first(Submission current) {
            return etags.stream()
                    .filter(etag -> etag.matches("[0-9]{1,18}"))
                    .map(Long::valueOf)
                    .max(Long::compare)
                    .flatMap(read -> receipt(current, read + 1));
        }

        private Optional<Receipt> receipt(Submission record, long revision) {
            if (post.key() == null) {
                return Optional.empty();
            }
            IdempotencyKey key = key(record, revision, "");
            return store instanceof UpdateReceiptStore
                    ? store.receipt(record.form(), key)
                    : Optional.ofNullable(remembered.getIfPresent(key.within(record.form())));
        }

        private IdempotencyKey key(Submission record, long revision, String digest) {
            return new IdempotencyKey(caller, "save " + Fingerprint.of(origin(record) + " " + revision), digest);
        }

        private String fingerprint(Submission record, Plan plan) {
            if (fingerprint == null) {
                fingerprint = Fingerprint.withPasswords(post, new Secrets(plan), origin(record));
            }
            return fingerprint;
        }

        /** What all tries of one save have in common. */
        private String origin(Submission record) {
            return record.id() + " " + List.copyOf(etags) + " " + post.key();
        }
    }
}
