package dev.isoform.jdbc.internal.dialect;

import dev.isoform.jdbc.internal.sql.Sql;
import java.sql.SQLException;
import java.util.Set;

/**
 * SQLite. A transaction that reads before it writes fails at once if another wrote in between, so each one starts with a
 * write, which waits for the lock.
 */
final class SqliteDialect implements Dialect {
    private static final int READONLY = 8;
    /** No code, as from a pool or a closed connection; BUSY, LOCKED, NOMEM, IOERR, CORRUPT, FULL, CANTOPEN and NOTADB. */
    private static final Set<Integer> OUTAGES = Set.of(0, 5, 6, 7, 10, 11, 13, 14, 26);

    @Override
    public String folder() {
        return "sqlite";
    }

    @Override
    public boolean hasTable(Sql sql, String name) throws SQLException {
        return sql.first("SELECT 1 FROM sqlite_master WHERE name = ?", row -> true, name)
                .isPresent();
    }

    @Override
    public <T> T whileSchemaIsLocked(Sql sql, Sql.Work<T> migration) throws SQLException {
        sql.run("CREATE TABLE IF NOT EXISTS isoform_migration (version INTEGER NOT NULL PRIMARY KEY)");
        // If the table was there, that statement has only read.
        sql.connection().commit();
        sql.run("DELETE FROM isoform_migration WHERE 1 = 0");
        return migration.run(sql);
    }

    @Override
    public boolean hasOneWriter() {
        return true;
    }

    @Override
    public void beforeWriting(Sql sql) throws SQLException {
        sql.run(EMPTY_WRITE);
    }

    @Override
    public SqlFailure classify(SQLException failure) {
        int code = failure.getErrorCode() & 0xff;
        return code == READONLY
                ? SqlFailure.READ_ONLY
                : OUTAGES.contains(code) ? SqlFailure.OUTAGE : SqlFailure.REFUSAL;
    }
}
