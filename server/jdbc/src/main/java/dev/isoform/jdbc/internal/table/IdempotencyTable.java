package dev.isoform.app.store;

import dev.isoform.captcha.Ticket;
import dev.isoform.submit.IdempotencyKey;
import dev.isoform.submit.Receipt;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * What counts once: idempotency keys and captcha tickets. A primary key decides each race, since an insert waits for
 * another transaction that holds the same key, on whichever server that runs.
 */
final class OnceOnly {
    static final Duration RECEIPT_LIFETIME = Duration.ofDays(7);
    /** A ticket is remembered past its expiry, for the sake of a server whose clock is behind. */
    private static final Duration CLOCK_SKEW = Duration.ofHours(1);

    private OnceOnly() {}

    /** Claims the key for a new submission, or returns the receipt of the one that has it. */
    static Optional<Receipt> claim(Sql sql, String form, IdempotencyKey key, String submissionId, Instant now)
            throws SQLException {
        // The update changes nothing. It makes the statement return the row that is there.
        return sql.first(
                        """
                        INSERT INTO isoform_receipt (key_digest, fingerprint, submission_id, expires_at)
                        VALUES (?, ?, ?, ?)
                        ON CONFLICT (key_digest) DO UPDATE SET expires_at = isoform_receipt.expires_at
                        RETURNING submission_id, fingerprint""",
                        OnceOnly::receipt,
                        digest(form, key),
                        StoredText.escape(key.fingerprint()),
                        submissionId,
                        now.plus(RECEIPT_LIFETIME).toEpochMilli())
                .filter(receipt -> !receipt.id().equals(submissionId));
    }

    static Optional<Receipt> find(Sql sql, String form, IdempotencyKey key) throws SQLException {
        return sql.first(
                "SELECT submission_id, fingerprint FROM isoform_receipt WHERE key_digest = ?",
                OnceOnly::receipt,
                digest(form, key));
    }

    static boolean spend(Sql sql, Ticket ticket) throws SQLException {
        return sql.update(
                "INSERT INTO isoform_spent_ticket (id_digest, expires_at) VALUES (?, ?) ON CONFLICT DO NOTHING",
                StoredText.digest(ticket.id()),
                ticket.expires().plus(CLOCK_SKEW).toEpochMilli());
    }

    /** Returns whether anything had expired. */
    static boolean forgetExpired(Sql sql, Instant now) throws SQLException {
        boolean receipts = sql.update("DELETE FROM isoform_receipt WHERE expires_at < ?", now.toEpochMilli());
        boolean tickets = sql.update("DELETE FROM isoform_spent_ticket WHERE expires_at < ?", now.toEpochMilli());
        return receipts || tickets;
    }

    private static String digest(String form, IdempotencyKey key) {
        return StoredText.digest(form, key.caller(), key.key());
    }

    private static Receipt receipt(ResultSet row) throws SQLException {
        return new Receipt(row.getString(1), StoredText.unescape(row.getString(2)));
    }
}
