package dev.isoform.jdbc.internal.table;

import static dev.isoform.jdbc.internal.table.TextColumn.escape;
import static dev.isoform.jdbc.internal.table.TextColumn.unescape;

import dev.isoform.jdbc.internal.dialect.Dialect;
import dev.isoform.jdbc.internal.sql.Sql;
import dev.isoform.submit.StoredDraft;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Half-filled forms, each with its answers as JSON. */
public final class DraftTable {
    private static final String COLUMNS = "id, form, owner, revision, expires_at, bytes, data";
    private static final String SELECT =
            "SELECT " + COLUMNS + " FROM isoform_draft WHERE form = ? AND expires_at > ? AND ";

    /** So many are removed at a time, which keeps the write that comes across them from waiting long. */
    private static final int SWEPT = 200;

    private final Dialect dialect;
    private final FileChunkTable files;

    public DraftTable(Dialect dialect, FileChunkTable files) {
        this.dialect = dialect;
        this.files = files;
    }

    /** Returns false unless the draft is new, or the stored one is at the revision before it. */
    public boolean write(Sql sql, StoredDraft draft, String json) throws SQLException {
        dialect.checkSize(sql, json);
        if (draft.revision() > 1) {
            return sql.update(
                    "UPDATE isoform_draft SET revision = ?, expires_at = ?, bytes = ?, data = ? WHERE id = ? AND revision = ?",
                    draft.revision(),
                    draft.expires().toEpochMilli(),
                    draft.bytes(),
                    json,
                    escape(draft.id()),
                    draft.revision() - 1);
        }
        return sql.update(
                "INSERT INTO isoform_draft (" + COLUMNS + ") VALUES (?, ?, ?, ?, ?, ?, ?)",
                escape(draft.id()),
                dialect.checkKey("a form's name", escape(draft.form())),
                draft.owner() == null ? null : dialect.checkKey("an owner", escape(draft.owner())),
                draft.revision(),
                draft.expires().toEpochMilli(),
                draft.bytes(),
                json);
    }

    public Optional<StoredDraft> one(Sql sql, String form, String id, Instant now) throws SQLException {
        return sql.first(SELECT + "id = ?", DraftTable::draft, escape(form), now.toEpochMilli(), escape(id));
    }

    public Optional<StoredDraft> latest(Sql sql, String form, String owner, Instant now) throws SQLException {
        return sql.first(
                dialect.limited(SELECT + "owner = ? ORDER BY expires_at DESC"),
                DraftTable::draft,
                escape(form),
                now.toEpochMilli(),
                escape(owner),
                1);
    }

    public long bytes(Sql sql, @Nullable String owner, Instant now) throws SQLException {
        String sum = "SELECT COALESCE(SUM(bytes), 0) FROM isoform_draft WHERE expires_at > ? AND owner ";
        return Long.parseLong(
                owner == null
                        ? sql.value(sum + "IS NULL", now.toEpochMilli())
                        : sql.value(sum + "= ?", now.toEpochMilli(), escape(owner)));
    }

    /** Keeps other transactions from a draft, and returns false unless it is still at its revision. */
    public boolean lock(Sql sql, StoredDraft current) throws SQLException {
        return sql.update(
                "UPDATE isoform_draft SET revision = revision + 1 WHERE id = ? AND revision = ?",
                escape(current.id()),
                current.revision());
    }

    /** Deletes a draft that this transaction has locked, with its files. */
    public boolean delete(Sql sql, String id) throws SQLException {
        files.deleteAll(sql, escape(id));
        return sql.update("DELETE FROM isoform_draft WHERE id = ?", escape(id));
    }

    /** Returns whether there may be more. */
    public boolean forgetExpired(Sql sql, Instant now) throws SQLException {
        List<String> expired = sql.query(
                dialect.limited("SELECT id FROM isoform_draft WHERE expires_at <= ? ORDER BY expires_at, id"),
                row -> row.getString(1),
                now.toEpochMilli(),
                SWEPT);
        for (String id : expired) {
            // Another server, whose clock is behind, may have saved it again in the meantime.
            if (sql.update("DELETE FROM isoform_draft WHERE id = ? AND expires_at <= ?", id, now.toEpochMilli())) {
                files.deleteAll(sql, id);
            }
        }
        return expired.size() == SWEPT;
    }

    private static StoredDraft draft(ResultSet row) throws SQLException {
        String owner = row.getString("owner");
        return new StoredDraft(
                unescape(row.getString("id")),
                unescape(row.getString("form")),
                owner == null ? null : unescape(owner),
                row.getLong("revision"),
                Instant.ofEpochMilli(row.getLong("expires_at")),
                row.getLong("bytes"),
                StoredData.read("a draft", row.getString("data")));
    }
}
