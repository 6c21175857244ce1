package dev.isoform.jdbc.internal.dialect;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.jdbc.internal.sql.Sql;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * MariaDB and MySQL. Outside strict mode they cut a long value short and replace a character that a column lacks, with
 * only a warning. So lengths and character sets are checked here, and no {@code sql_mode} is required.
 */
final class MysqlDialect implements Dialect {
    /** The width of the key columns. Two of them and an id fit InnoDB's limit of 3,072 bytes for an index. */
    private static final int KEY_BYTES = 1000;
    /** Enough for a chunk of a file or a part of a definition, with every byte escaped. */
    private static final int LEAST_PACKET = 1 << 20;
    /** Enough for the rest of the statement that carries a record. */
    private static final int STATEMENT_BYTES = 8 * KEY_BYTES;

    private static final int LOCK_SECONDS = 5;
    private static final int LOCK_TRIES = 60;
    /** A record changed since it was read (1020), a deadlock. */
    private static final Set<Integer> CONFLICTS = Set.of(1020, 1213);
    /** The options read_only and innodb_read_only. */
    private static final Set<Integer> READ_ONLY = Set.of(1290, 1036, 1836);
    /** A full disk or table, a failing engine, no memory, too many connections, shutdown, waits and kills. */
    private static final Set<Integer> OUTAGES =
            Set.of(1021, 1114, 1030, 1037, 1041, 1040, 1203, 1053, 1047, 1205, 1317, 1927, 1969, 3024);

    @Override
    public String folder() {
        return "mysql";
    }

    @Override
    public boolean hasTable(Sql sql, String name) throws SQLException {
        return sql.first(
                        "SELECT 1 FROM information_schema.tables WHERE table_schema = DATABASE() AND table_name = ?",
                        row -> true,
                        name)
                .isPresent();
    }

    @Override
    public void checkSettings(Sql sql) throws SQLException {
        if (sql.value("SELECT COALESCE(DATABASE(), '')").isEmpty()) {
            throw new IllegalArgumentException(
                    "the connection has no database; name one in the JDBC URL, after the port");
        }
        String wide = "€😀";
        if (!sql.value("SELECT CONVERT(? USING utf8mb4)", wide).equals(wide)) {
            throw new IllegalArgumentException("the connection's character set cannot carry every character;"
                    + " make it utf8mb4, and look for characterEncoding in the JDBC URL and for SET NAMES");
        }
        checkTables(sql);
        if (packetBytes(sql) < LEAST_PACKET) {
            throw new IllegalArgumentException("the database's max_allowed_packet is " + packetBytes(sql)
                    + " bytes, which is too small for files; set it to 16M or more");
        }
        if (Set.of("0", "2").contains(sql.value("SELECT @@innodb_flush_log_at_trx_commit"))) {
            LoggerFactory.getLogger(MysqlDialect.class)
                    .warn("A crash of the database can lose the last second of records."
                            + " Set innodb_flush_log_at_trx_commit to 1 to prevent that.");
        }
    }

    /** The migrations name an engine and a character set, but a restore or a conversion may have changed them. */
    private static void checkTables(Sql sql) throws SQLException {
        List<String> unfit = sql.query(
                """
                SELECT table_name FROM information_schema.tables
                WHERE table_schema = DATABASE() AND table_name IN (%1$s) AND engine <> 'InnoDB'
                UNION SELECT table_name FROM information_schema.columns
                WHERE table_schema = DATABASE() AND table_name IN (%1$s) AND character_set_name <> 'utf8mb4'""".formatted(
                                "'isoform_submission', 'isoform_file_chunk', 'isoform_receipt',"
                                        + " 'isoform_spent_ticket', 'isoform_definition', 'isoform_reference', 'isoform_counter', 'isoform_draft', 'isoform_draft_chunk'"),
                row -> row.getString(1));
        if (!unfit.isEmpty()) {
            throw new IllegalArgumentException("the table " + unfit.get(0)
                    + " lacks transactions or cannot store every character; run ALTER TABLE " + unfit.get(0)
                    + " ENGINE = InnoDB, CONVERT TO CHARACTER SET utf8mb4 COLLATE utf8mb4_bin");
        }
    }

    /** Each CREATE commits, which would end a transaction's lock. This one lasts until it is released. */
    @Override
    public <T> T whileSchemaIsLocked(Sql sql, Sql.Work<T> migration) throws SQLException {
        // Many short waits, since one long one would run into the connection's socket timeout.
        for (int tries = 0; tries < LOCK_TRIES; tries++) {
            if (sql.value("SELECT COALESCE(GET_LOCK('isoform.migration', ?), 0)", LOCK_SECONDS)
                    .equals("1")) {
                try {
                    T result = migration.run(sql);
                    sql.connection().commit();
                    return result;
                } finally {
                    sql.run("DO RELEASE_LOCK('isoform.migration')");
                }
            }
        }
        throw new SQLException("another server has been migrating for " + LOCK_TRIES * LOCK_SECONDS + " seconds");
    }

    @Override
    public boolean insertIfAbsent(Sql sql, String row, @Nullable Object... parameters) throws SQLException {
        return sql.update("INSERT IGNORE INTO " + row, parameters);
    }

    /** An insert that is ignored takes a shared lock, and two transactions that then update the row would deadlock. */
    @Override
    public void increment(Sql sql, String form, String series) throws SQLException {
        sql.update(
                "INSERT INTO isoform_counter (form, series, last_number) VALUES (?, ?, 1)"
                        + " ON DUPLICATE KEY UPDATE last_number = last_number + 1",
                form,
                series);
    }

    /** Their default is REPEATABLE READ, where only a locking read looks past the transaction's snapshot. */
    @Override
    public String readingLatest(String query) {
        return query + " LOCK IN SHARE MODE";
    }

    @Override
    public String checkKey(String subject, String text) {
        int bytes = text.getBytes(UTF_8).length;
        if (bytes > KEY_BYTES) {
            throw new IllegalArgumentException(
                    subject + " can have " + KEY_BYTES + " bytes in MariaDB and MySQL, but this one has " + bytes);
        }
        return text;
    }

    /** The server would drop the connection, which looks like an outage. */
    @Override
    public void checkSize(Sql sql, String json) throws SQLException {
        if (3L * json.length() + STATEMENT_BYTES < LEAST_PACKET) {
            return;
        }
        long escapes =
                json.chars().filter(c -> c == '"' || c == '\'' || c == '\\').count();
        long bytes = json.getBytes(UTF_8).length + escapes + STATEMENT_BYTES;
        long allowed = packetBytes(sql);
        if (bytes > allowed) {
            throw new IllegalStateException("a record needs a statement of " + bytes
                    + " bytes, and the database's max_allowed_packet is " + allowed + "; raise that setting");
        }
    }

    private static long packetBytes(Sql sql) throws SQLException {
        return Long.parseLong(sql.value("SELECT @@max_allowed_packet"));
    }

    @Override
    public SqlFailure classify(SQLException failure) {
        int code = failure.getErrorCode();
        if (CONFLICTS.contains(code)) {
            return SqlFailure.CONFLICT;
        }
        return READ_ONLY.contains(code)
                ? SqlFailure.READ_ONLY
                : OUTAGES.contains(code) ? SqlFailure.OUTAGE : SqlFailure.standard(failure);
    }
}
