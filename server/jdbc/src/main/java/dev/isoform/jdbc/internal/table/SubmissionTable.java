package dev.isoform.jdbc.internal.table;

import static dev.isoform.jdbc.internal.table.TextColumn.escape;
import static dev.isoform.jdbc.internal.table.TextColumn.unescape;

import dev.isoform.jdbc.internal.dialect.Dialect;
import dev.isoform.jdbc.internal.sql.Sql;
import dev.isoform.submit.Submission;
import dev.isoform.submit.SubmissionPage;
import dev.isoform.submit.SubmissionQuery;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The records, each with its data as JSON. */
public final class SubmissionTable {
    private static final String COLUMNS = "id, form, owner, version, revision, created_at, updated_at, data";
    /** A page ends with the record that takes it past this much JSON. As maps and lists it is many times larger. */
    public static final int PAGE_BYTES = 1 << 20;

    private static final int PAGE_ROWS = 1000;
    private static final String SELECT = "SELECT " + COLUMNS + " FROM isoform_submission WHERE ";

    private final Dialect dialect;

    public SubmissionTable(Dialect dialect) {
        this.dialect = dialect;
    }

    public void insert(Sql sql, Submission submission, String json) throws SQLException {
        dialect.checkSize(sql, json);
        sql.update(
                "INSERT INTO isoform_submission (" + COLUMNS + ") VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                submission.id(),
                dialect.checkKey("a form's name", escape(submission.form())),
                submission.owner() == null ? null : dialect.checkKey("an owner", escape(submission.owner())),
                dialect.checkKey("a version", escape(submission.version())),
                submission.revision(),
                submission.created().toEpochMilli(),
                submission.updated().toEpochMilli(),
                json);
    }

    /** Returns false unless the stored record was at the revision before this one. */
    public boolean replace(Sql sql, Submission next, String json) throws SQLException {
        dialect.checkSize(sql, json);
        return sql.update(
                "UPDATE isoform_submission SET revision = ?, updated_at = ?, data = ? WHERE id = ? AND revision = ?",
                next.revision(),
                next.updated().toEpochMilli(),
                json,
                escape(next.id()),
                next.revision() - 1);
    }

    public boolean delete(Sql sql, Submission current) throws SQLException {
        return sql.update(
                "DELETE FROM isoform_submission WHERE id = ? AND revision = ?",
                escape(current.id()),
                current.revision());
    }

    public Optional<Submission> one(Sql sql, String form, String id) throws SQLException {
        return sql.first(SELECT + "form = ? AND id = ?", SubmissionTable::submission, escape(form), escape(id));
    }

    public List<String> forms(Sql sql) throws SQLException {
        return sql.query("SELECT DISTINCT form FROM isoform_submission", row -> unescape(row.getString(1))).stream()
                .sorted()
                .toList();
    }

    /** Looks at sizes first, since most drivers keep a whole result in memory. */
    public SubmissionPage page(Sql sql, SubmissionQuery query) throws SQLException {
        int limit = Math.min(query.limit(), PAGE_ROWS);
        List<Size> sizes = sizes(sql, query, limit + 1);
        List<String> ids = new ArrayList<>();
        long bytes = 0;
        while (ids.size() < Math.min(limit, sizes.size()) && bytes < PAGE_BYTES) {
            Size size = sizes.get(ids.size());
            ids.add(size.id());
            bytes += size.bytes();
        }
        if (ids.isEmpty()) {
            return new SubmissionPage(List.of(), null);
        }
        String marks = String.join(", ", Collections.nCopies(ids.size(), "?"));
        return new SubmissionPage(
                sql.query(SELECT + "id IN (" + marks + ")" + order(query), SubmissionTable::submission, ids.toArray()),
                ids.size() < sizes.size() ? ids.get(ids.size() - 1) : null);
    }

    private List<Size> sizes(Sql sql, SubmissionQuery query, int limit) throws SQLException {
        StringBuilder text = new StringBuilder("SELECT id, octet_length(data) FROM isoform_submission WHERE form = ?");
        List<Object> parameters = new ArrayList<>(List.of(escape(query.form())));
        if (query.owner() != null) {
            text.append(" AND owner = ?");
            parameters.add(escape(query.owner()));
        }
        if (query.after() != null) {
            text.append(query.newestFirst() ? " AND id < ?" : " AND id > ?");
            parameters.add(escape(query.after()));
        }
        parameters.add(limit);
        return sql.query(
                dialect.limited(text + order(query)),
                row -> new Size(row.getString(1), row.getLong(2)),
                parameters.toArray());
    }

    private static String order(SubmissionQuery query) {
        return query.newestFirst() ? " ORDER BY id DESC" : " ORDER BY id";
    }

    private static Submission submission(ResultSet row) throws SQLException {
        String id = row.getString("id");
        String owner = row.getString("owner");
        return new Submission(
                id,
                unescape(row.getString("form")),
                owner == null ? null : unescape(owner),
                unescape(row.getString("version")),
                row.getLong("revision"),
                Instant.ofEpochMilli(row.getLong("created_at")),
                Instant.ofEpochMilli(row.getLong("updated_at")),
                StoredData.read("submission " + id, row.getString("data")));
    }

    private record Size(String id, long bytes) {}
}
