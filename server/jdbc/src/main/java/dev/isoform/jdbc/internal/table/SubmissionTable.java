package dev.isoform.app.store;

import static dev.isoform.app.store.StoredText.escape;
import static dev.isoform.app.store.StoredText.unescape;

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

/** Reads submissions, singly and by the page. */
final class SubmissionRows {
    static final String COLUMNS = "id, form, owner, version, revision, created_at, updated_at, data";
    /** A page ends with the record that takes it past this much JSON. As maps and lists it is many times larger. */
    static final int PAGE_BYTES = 1 << 20;

    private static final int PAGE_ROWS = 1000;
    private static final String SELECT = "SELECT " + COLUMNS + " FROM isoform_submission WHERE ";

    private SubmissionRows() {}

    static Optional<Submission> one(Sql sql, String form, String id) throws SQLException {
        return sql.first(SELECT + "form = ? AND id = ?", SubmissionRows::submission, escape(form), escape(id));
    }

    /** Looks at sizes first, since the PostgreSQL driver holds a whole result in memory. */
    static SubmissionPage page(Sql sql, SubmissionQuery query) throws SQLException {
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
                sql.query(SELECT + "id IN (" + marks + ")" + order(query), SubmissionRows::submission, ids.toArray()),
                ids.size() < sizes.size() ? ids.get(ids.size() - 1) : null);
    }

    private static List<Size> sizes(Sql sql, SubmissionQuery query, int limit) throws SQLException {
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
                text + order(query) + " LIMIT ?",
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
