package dev.isoform.app.store;

import static dev.isoform.app.store.StoredText.escape;
import static dev.isoform.app.store.StoredText.unescape;

import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** The versions of each form's definition. */
final class DefinitionTable {
    private DefinitionTable() {}

    static boolean keep(Sql sql, String form, String version, String definition) throws SQLException {
        return sql.update("""
                INSERT INTO isoform_definition (form, version, ordinal, definition)
                VALUES (?, ?, (SELECT COALESCE(MAX(ordinal), 0) + 1 FROM isoform_definition WHERE form = ?), ?)
                ON CONFLICT (form, version) DO UPDATE SET ordinal = excluded.ordinal""", escape(form), escape(version), escape(form), escape(definition));
    }

    static List<String> versions(Sql sql, String form) throws SQLException {
        return sql.query(
                "SELECT version FROM isoform_definition WHERE form = ? ORDER BY ordinal DESC, version",
                row -> unescape(row.getString(1)),
                escape(form));
    }

    static Optional<String> text(Sql sql, String form, String version) throws SQLException {
        return sql.first(
                "SELECT definition FROM isoform_definition WHERE form = ? AND version = ?",
                row -> unescape(row.getString(1)),
                escape(form),
                escape(version));
    }
}
