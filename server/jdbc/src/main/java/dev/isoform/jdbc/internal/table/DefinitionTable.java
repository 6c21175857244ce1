package dev.isoform.jdbc.internal.table;

import static dev.isoform.jdbc.internal.table.TextColumn.escape;
import static dev.isoform.jdbc.internal.table.TextColumn.unescape;

import dev.isoform.jdbc.internal.dialect.Dialect;
import dev.isoform.jdbc.internal.sql.Sql;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** The versions of each form's definition. A text is cut into parts, so that no length is too much for a statement. */
public final class DefinitionTable {
    /** Under 1 MB, even if every character is escaped. */
    private static final int PART_CHARS = 100_000;

    private static final String ROW =
            "isoform_definition (form, version, part, ordinal, content) VALUES (?, ?, ?, 0, ?)";

    private final Dialect dialect;

    public DefinitionTable(Dialect dialect) {
        this.dialect = dialect;
    }

    /** Returns whether the version is new. */
    public boolean keep(Sql sql, String form, String version, String text) throws SQLException {
        String formKey = dialect.checkKey("a form's name", escape(form));
        String versionKey = dialect.checkKey("a version", escape(version));
        boolean added = dialect.insertIfAbsent(sql, ROW, formKey, versionKey, 0, part(text, 0));
        for (int part = 1; added && (long) part * PART_CHARS < text.length(); part++) {
            sql.update("INSERT INTO " + ROW, formKey, versionKey, part, part(text, part));
        }
        long newest = Long.parseLong(sql.value("SELECT MAX(ordinal) FROM isoform_definition WHERE form = ?", formKey));
        sql.update(
                "UPDATE isoform_definition SET ordinal = ? WHERE form = ? AND version = ? AND part = 0",
                newest + 1,
                formKey,
                versionKey);
        return added;
    }

    private static String part(String text, int number) {
        int start = number * PART_CHARS;
        return escape(text.substring(start, start + Math.min(PART_CHARS, text.length() - start)));
    }

    public List<String> versions(Sql sql, String form) throws SQLException {
        return sql.query(
                "SELECT version FROM isoform_definition WHERE form = ? AND part = 0 ORDER BY ordinal DESC, version",
                row -> unescape(row.getString(1)),
                escape(form));
    }

    public Optional<String> text(Sql sql, String form, String version) throws SQLException {
        List<String> parts = sql.query(
                "SELECT content FROM isoform_definition WHERE form = ? AND version = ? ORDER BY part",
                row -> unescape(row.getString(1)),
                escape(form),
                escape(version));
        return parts.isEmpty() ? Optional.empty() : Optional.of(String.join("", parts));
    }
}
