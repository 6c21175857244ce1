package dev.isoform.submit;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.isoform.captcha.Ticket;
import dev.isoform.captcha.TicketLedger;
import java.io.InputStream;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Stands in for a store when a handler takes the data. It keeps no record, only what makes a retry harmless. */
final class ReceiptsOnly implements SubmissionStore {
    private static final int MAX_RECEIPTS = 20_000;

    private final TicketLedger tickets = TicketLedger.inMemory(Clock.systemUTC());
    private final Cache<List<String>, Receipt> receipts = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofDays(1))
            .maximumSize(MAX_RECEIPTS)
            .build();

    @Override
    public Creation create(NewSubmission given) {
        String id = UUID.randomUUID().toString();
        IdempotencyKey key = given.key();
        if (key != null) {
            receipts.put(key.within(given.form()), new Receipt(id, key.fingerprint()));
        }
        Instant now = Instant.now();
        return new Creation.Created(
                new Submission(id, given.form(), given.owner(), given.version(), 1, now, now, given.data()));
    }

    @Override
    public Optional<Receipt> receipt(String form, IdempotencyKey key) {
        return Optional.ofNullable(receipts.getIfPresent(key.within(form)));
    }

    @Override
    public boolean spend(Ticket ticket) {
        return tickets.spend(ticket);
    }

    @Override
    public Optional<Submission> read(String form, String id) {
        return Optional.empty();
    }

    @Override
    public SubmissionPage list(SubmissionQuery query) {
        return new SubmissionPage(List.of(), null);
    }

    @Override
    public Optional<Submission> update(Submission current, SubmissionChange change) {
        return Optional.empty();
    }

    @Override
    public boolean delete(Submission current) {
        return false;
    }

    @Override
    public Optional<InputStream> openFile(Submission submission, String fileId) {
        return Optional.empty();
    }

    @Override
    public void checkHealth() {
        // Memory is always there.
    }
}
