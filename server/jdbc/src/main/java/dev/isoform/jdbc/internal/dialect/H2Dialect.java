package dev.isoform.jdbc.internal.dialect;

import dev.isoform.jdbc.internal.sql.Sql;
import java.sql.SQLException;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** H2, in any of its compatibility modes that tells an empty text from NULL. */
final class H2Dialect implements Dialect {
    private static final Object SCHEMA_LOCK = new Object();
    private static final int DUPLICATE_KEY = 23505;
    private static final int ADMIN_RIGHTS_REQUIRED = 90040;
    private static final int DATABASE_IS_READ_ONLY = 90097;
    /** A concurrent update; a table, an index or a constraint that another server has just created. */
    private static final Set<Integer> CONFLICTS = Set.of(90131, 42101, 42111, 90045);
    /** A lock's timeout, I/O, a corrupt file, a broken connection, a closed database, no memory. */
    private static final Set<Integer> OUTAGES = Set.of(50200, 90028, 90031, 90030, 90067, 90007, 90098, 90121, 90108);

    private volatile boolean flushes;

    @Override
    public String folder() {
        return "h2";
    }

    @Override
    public boolean hasTable(Sql sql, String name) throws SQLException {
        return sql.first(
                        "SELECT 1 FROM INFORMATION_SCHEMA.TABLES WHERE TABLE_SCHEMA = CURRENT_SCHEMA AND TABLE_NAME ILIKE ?",
                        row -> true,
                        name.replace("_", "\\_"))
                .isPresent();
    }

    @Override
    public void checkSettings(Sql sql) throws SQLException {
        if (setting(sql, "COLLATION").filter(name -> !name.equals("OFF")).isPresent()) {
            throw new IllegalArgumentException(
                    "the H2 database has a COLLATION, which can make two owners' names equal;"
                            + " use a database without one");
        }
        if (sql.first("SELECT 1 WHERE '' IS NULL", row -> true).isPresent()) {
            throw new IllegalArgumentException(
                    "the H2 database stores an empty text as NULL; remove MODE=Oracle from the JDBC URL");
        }
        boolean hasFile = sql.first("SELECT 1 WHERE DATABASE_PATH() IS NOT NULL", row -> true)
                .isPresent();
        flushes = hasFile && mayFlush(sql);
        if (hasFile && !flushes && !setting(sql, "WRITE_DELAY").orElse("").equals("0")) {
            throw new IllegalArgumentException(
                    "H2 writes commits to its file with a delay, so a crash would lose records;"
                            + " connect as an admin, or have one run SET WRITE_DELAY 0");
        }
    }

    private boolean mayFlush(Sql sql) throws SQLException {
        try {
            flush(sql);
            return true;
        } catch (SQLException e) {
            if (e.getErrorCode() != ADMIN_RIGHTS_REQUIRED) {
                throw e;
            }
            return false;
        }
    }

    private static Optional<String> setting(Sql sql, String name) throws SQLException {
        return sql.first(
                "SELECT SETTING_VALUE FROM INFORMATION_SCHEMA.SETTINGS WHERE SETTING_NAME = ?",
                row -> row.getString(1),
                name);
    }

    /** H2 has no lock that outlasts a CREATE. Between processes, the loser of a race runs the migration again. */
    @Override
    public <T> T whileSchemaIsLocked(Sql sql, Sql.Work<T> migration) throws SQLException {
        synchronized (SCHEMA_LOCK) {
            T result = migration.run(sql);
            sql.connection().commit();
            return result;
        }
    }

    /** By default H2 writes a commit to its file up to half a second later, and it never syncs one. */
    @Override
    public boolean needsFlush() {
        return flushes;
    }

    @Override
    public void flush(Sql sql) throws SQLException {
        sql.run("CHECKPOINT SYNC");
    }

    @Override
    public boolean insertIfAbsent(Sql sql, String row, @Nullable Object... parameters) throws SQLException {
        try {
            return sql.update("INSERT INTO " + row, parameters);
        } catch (SQLException e) {
            if (e.getErrorCode() != DUPLICATE_KEY) {
                throw e;
            }
            return false;
        }
    }

    /** Some compatibility modes have no LIMIT. */
    @Override
    public String limited(String query) {
        return query + " FETCH FIRST ? ROWS ONLY";
    }

    @Override
    public SqlFailure classify(SQLException failure) {
        int code = failure.getErrorCode();
        if (CONFLICTS.contains(code)) {
            return SqlFailure.CONFLICT;
        }
        return code == DATABASE_IS_READ_ONLY
                ? SqlFailure.READ_ONLY
                : OUTAGES.contains(code) ? SqlFailure.OUTAGE : SqlFailure.standard(failure);
    }
}
