package dev.isoform.jdbc.internal.table;

import static dev.isoform.jdbc.internal.table.TextColumn.escape;
import static dev.isoform.jdbc.internal.table.TextColumn.unescape;

import dev.isoform.jdbc.internal.dialect.Dialect;
import dev.isoform.jdbc.internal.sql.Sql;
import dev.isoform.submit.ReferenceFormat;
import java.sql.SQLException;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The records' references, and the counters that number them. A reference outlives its record, so none is given twice. */
public final class ReferenceTable {
    private final Dialect dialect;

    public ReferenceTable(Dialect dialect) {
        this.dialect = dialect;
    }

    /** Call it last in a transaction: the counter stays locked until the commit, which is what leaves no gaps. */
    public void assign(Sql sql, String form, String submissionId, ReferenceFormat format) throws SQLException {
        Optional<String> series = format.series();
        boolean assigned;
        do {
            long number = series.isEmpty() ? 0 : nextNumber(sql, escape(form), escape(series.get()));
            assigned = dialect.insertIfAbsent(
                    sql,
                    "isoform_reference (form, reference, submission_id) VALUES (?, ?, ?)",
                    escape(form),
                    escape(format.spell(number)),
                    submissionId);
        } while (!assigned);
    }

    private long nextNumber(Sql sql, String form, String series) throws SQLException {
        dialect.increment(sql, form, series);
        return Long.parseLong(
                sql.value("SELECT last_number FROM isoform_counter WHERE form = ? AND series = ?", form, series));
    }

    public Map<String, String> find(Sql sql, String form, Collection<String> ids) throws SQLException {
        if (ids.isEmpty()) {
            return Map.of();
        }
        String marks = String.join(", ", Collections.nCopies(ids.size(), "?"));
        return sql
                .query(
                        "SELECT submission_id, reference FROM isoform_reference WHERE form = ? AND submission_id IN ("
                                + marks + ")",
                        row -> Map.entry(row.getString(1), unescape(row.getString(2))),
                        Stream.concat(Stream.of(form), ids.stream())
                                .map(TextColumn::escape)
                                .toArray())
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
