package dev.isoform.jdbc.internal.table;

import dev.isoform.captcha.Ticket;
import dev.isoform.jdbc.internal.dialect.Dialect;
import dev.isoform.jdbc.internal.sql.Sql;
import dev.isoform.submit.IdempotencyKey;
import dev.isoform.submit.Receipt;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLTransactionRollbackException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * What counts once: idempotency keys and captcha tickets. A primary key decides each race, since an insert waits for
 * another transaction that holds the same key, on whichever server that runs.
 */
public final class IdempotencyTable {
    private static final Duration RECEIPT_LIFETIME = Duration.ofDays(7);
    /** A ticket is remembered past its expiry, for the sake of a server whose clock is behind. */
    private static final Duration CLOCK_SKEW = Duration.ofHours(1);

    private static final String FIND = "SELECT submission_id, fingerprint FROM isoform_receipt WHERE key_digest = ?";

    private final Dialect dialect;

    public IdempotencyTable(Dialect dialect) {
        this.dialect = dialect;
    }

    /** Claims the key for a new submission, or returns the receipt of the one that has it. */
    public Optional<Receipt> claim(Sql sql, String form, IdempotencyKey key, String submissionId, Instant now)
            throws SQLException {
        String digest = digest(form, key);
        if (dialect.insertIfAbsent(
                sql,
                "isoform_receipt (key_digest, fingerprint, submission_id, expires_at) VALUES (?, ?, ?, ?)",
                digest,
                TextColumn.escape(key.fingerprint()),
                submissionId,
                now.plus(RECEIPT_LIFETIME).toEpochMilli())) {
            return Optional.empty();
        }
        return Optional.of(sql.first(dialect.readingLatest(FIND), IdempotencyTable::receipt, digest)
                .orElseThrow(() -> new SQLTransactionRollbackException(
                        "an idempotency key expired, or was stored after this transaction began", "40001")));
    }

    public Optional<Receipt> find(Sql sql, String form, IdempotencyKey key) throws SQLException {
        return sql.first(FIND, IdempotencyTable::receipt, digest(form, key));
    }

    public boolean spend(Sql sql, Ticket ticket) throws SQLException {
        return dialect.insertIfAbsent(
                sql,
                "isoform_spent_ticket (id_digest, expires_at) VALUES (?, ?)",
                TextColumn.digest(ticket.id()),
                ticket.expires().plus(CLOCK_SKEW).toEpochMilli());
    }

    /** Returns whether anything had expired. */
    public boolean forgetExpired(Sql sql, Instant now) throws SQLException {
        boolean receipts = sql.update("DELETE FROM isoform_receipt WHERE expires_at < ?", now.toEpochMilli());
        boolean tickets = sql.update("DELETE FROM isoform_spent_ticket WHERE expires_at < ?", now.toEpochMilli());
        return receipts || tickets;
    }

    private static String digest(String form, IdempotencyKey key) {
        return TextColumn.digest(form, key.caller(), key.key());
    }

    private static Receipt receipt(ResultSet row) throws SQLException {
        return new Receipt(row.getString(1), TextColumn.unescape(row.getString(2)));
    }
}
