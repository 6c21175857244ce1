package dev.isoform.jdbc.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.jdbc.internal.dialect.Dialect;
import dev.isoform.jdbc.internal.sql.Sql;
import dev.isoform.jdbc.internal.transaction.Database;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Brings a database to the latest schema by running its dialect's {@code VN__isoform.sql} in order, under a lock. Flyway
 * and Liquibase run the same files, so from version 2 on a file itself records its number in {@code isoform_migration}.
 */
public final class Migrations {
    public static final int LATEST = 4;
    private static final String FOLDER = "dev/isoform/jdbc/migration/";

    private final Database database;
    private final Dialect dialect;

    public Migrations(Database database) {
        this.database = database;
        this.dialect = database.dialect();
    }

    /** Tables that are up to date are only read, so a user who may not create tables can start. */
    public void prepare(boolean migrate) {
        int found = database.outsideTransaction(sql -> {
            dialect.checkSettings(sql);
            int version = version(sql);
            if (version < LATEST && !migrate) {
                throw tooOld(sql, version);
            }
            return version;
        });
        if (found < LATEST) {
            database.changeSchema(this::migrate);
        }
    }

    /** Returns the version of tables that must already be there. */
    public int existingVersion() {
        return database.outsideTransaction(sql -> {
            int version = version(sql);
            if (version == 0) {
                throw new IllegalArgumentException(
                        sql.prefixed(
                                "the database has no table isoform_migration, so no records; name the one that the server uses"));
            }
            return version;
        });
    }

    private int migrate(Sql sql) throws SQLException {
        // Another server may have migrated while this one waited for the lock.
        for (int next = version(sql) + 1; next <= LATEST; next++) {
            for (String statement : statements(next)) {
                sql.run(statement);
            }
        }
        return LATEST;
    }

    private int version(Sql sql) throws SQLException {
        int version = dialect.hasTable(sql, sql.prefixed("isoform_migration"))
                ? Integer.parseInt(sql.value("SELECT COALESCE(MAX(version), 0) FROM isoform_migration"))
                : 0;
        if (version > LATEST) {
            throw new IllegalArgumentException("the database has schema version " + version
                    + ", and this Isoform knows versions up to " + LATEST + "; run the newer Isoform");
        }
        return version;
    }

    private IllegalArgumentException tooOld(Sql sql, int version) {
        String prefix = sql.prefixed(Sql.DEFAULT_PREFIX);
        return new IllegalArgumentException((version == 0
                        ? "the database has no table " + prefix + "migration"
                        : "the database has schema version " + version)
                + ", and this Isoform needs schema version " + LATEST + "; run the files in " + FOLDER
                + dialect.folder() + " of isoform-jdbc.jar from " + file(version + 1) + " on"
                + (prefix.equals(Sql.DEFAULT_PREFIX) ? "" : ", with " + prefix + " in place of " + Sql.DEFAULT_PREFIX)
                + ", or let the store migrate");
    }

    /** A statement ends with a semicolon at the end of a line. */
    private List<String> statements(int version) {
        String path = "/" + FOLDER + dialect.folder() + "/" + file(version);
        try (InputStream script = Objects.requireNonNull(Migrations.class.getResourceAsStream(path), path)) {
            return Arrays.stream(new String(script.readAllBytes(), UTF_8).split("(?m);$"))
                    .filter(statement -> !statement.isBlank())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String file(int version) {
        return "V" + version + "__isoform.sql";
    }
}
