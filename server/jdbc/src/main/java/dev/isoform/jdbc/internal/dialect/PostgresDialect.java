package dev.isoform.jdbc.internal.dialect;

import dev.isoform.jdbc.internal.sql.Sql;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** PostgreSQL. Nothing here outlasts a transaction, so it works through PgBouncer in transaction mode. */
final class PostgresDialect implements Dialect {
    /** "isoform" in ASCII. */
    private static final long SCHEMA_LOCK = 0x69736f666f726dL;
    /** SQLSTATEs: resources, lock, shutdown, I/O. */
    private static final List<String> OUTAGES = List.of("53", "55P03", "57", "58");
    /** SQLSTATEs: a prepared statement exists already, or does not exist. */
    private static final Set<String> POOLED_STATEMENTS = Set.of("42P05", "26000");

    @Override
    public String folder() {
        return "postgresql";
    }

    /** Only in the schema where it would be created, since a later one on the search path may be another store's. */
    @Override
    public boolean hasTable(Sql sql, String name) throws SQLException {
        return sql.first(
                        "SELECT 1 FROM pg_catalog.pg_tables WHERE schemaname = current_schema() AND tablename = ?",
                        row -> true,
                        name)
                .isPresent();
    }

    @Override
    public void checkSettings(Sql sql) throws SQLException {
        String encoding = sql.value("SHOW server_encoding");
        // SQL_ASCII converts nothing, so it keeps the driver's UTF-8 as it is.
        if (!Set.of("UTF8", "SQL_ASCII").contains(encoding)) {
            throw new IllegalArgumentException("the database has the encoding " + encoding
                    + ", which cannot store every character; make one with CREATE DATABASE name ENCODING 'UTF8'"
                    + " TEMPLATE template0, and move any records there with pg_dump and pg_restore");
        }
    }

    @Override
    public <T> T whileSchemaIsLocked(Sql sql, Sql.Work<T> migration) throws SQLException {
        // At a stricter level it would not see what the server before it has done.
        sql.run("SET TRANSACTION ISOLATION LEVEL READ COMMITTED");
        sql.query("SELECT pg_advisory_xact_lock(?)", row -> true, SCHEMA_LOCK);
        return migration.run(sql);
    }

    /** A commit that is acknowledged must be on disk, whatever the database's default is. */
    @Override
    public void beforeWriting(Sql sql) throws SQLException {
        sql.query(
                "SELECT set_config('synchronous_commit', 'on', true) WHERE current_setting('synchronous_commit') = 'off'",
                row -> true);
    }

    @Override
    public SqlFailure classify(SQLException failure) {
        return OUTAGES.stream().anyMatch(state(failure)::startsWith) ? SqlFailure.OUTAGE : SqlFailure.standard(failure);
    }

    @Override
    public Optional<String> advice(SQLException failure) {
        return POOLED_STATEMENTS.contains(state(failure))
                ? Optional.of("behind PgBouncer in transaction mode, add prepareThreshold=0 to the JDBC URL")
                : Optional.empty();
    }

    private static String state(SQLException failure) {
        return Objects.requireNonNullElse(failure.getSQLState(), "");
    }
}
