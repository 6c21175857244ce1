package dev.isoform.app.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.Objects;

/**
 * Brings a database to the latest schema by running {@code migration-N.sql} in order. All of it is one transaction
 * under a lock, which both databases allow for DDL, so servers may start at once and a crash leaves nothing half done.
 */
final class Migrations {
    static final int LATEST = 2;

    private Migrations() {}

    static void apply(Database database) {
        database.write(sql -> {
            database.lockSchema(sql);
            sql.run("CREATE TABLE IF NOT EXISTS isoform_migration (version INTEGER NOT NULL PRIMARY KEY)");
            int current = version(sql);
            if (current > LATEST) {
                throw new IllegalArgumentException("the database has schema version " + current
                        + ", and this Isoform knows versions up to " + LATEST + "; run the newer Isoform");
            }
            for (int next = current + 1; next <= LATEST; next++) {
                sql.run(script(next));
                sql.update("INSERT INTO isoform_migration (version) VALUES (?)", next);
            }
            return LATEST;
        });
    }

    static int version(Sql sql) throws SQLException {
        return sql.first("SELECT COALESCE(MAX(version), 0) FROM isoform_migration", row -> row.getInt(1))
                .orElseThrow();
    }

    private static String script(int version) {
        try (InputStream script = Migrations.class.getResourceAsStream("migration-" + version + ".sql")) {
            return new String(Objects.requireNonNull(script).readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
