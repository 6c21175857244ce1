package dev.isoform.app.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.isoform.submit.StoreUnavailableException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import javax.sql.DataSource;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;

/** SQLite with a write-ahead log that is synced at every commit. */
final class Sqlite extends Database {
    private static final Duration LOCK_WAIT = Duration.ofSeconds(5);
    private static final Duration QUEUE_WAIT = Duration.ofSeconds(10);
    private static final int READERS = 4;
    private static final Set<SQLiteErrorCode> OUTAGES = Set.of(
            SQLiteErrorCode.SQLITE_BUSY,
            SQLiteErrorCode.SQLITE_LOCKED,
            SQLiteErrorCode.SQLITE_NOMEM,
            SQLiteErrorCode.SQLITE_READONLY,
            SQLiteErrorCode.SQLITE_IOERR,
            SQLiteErrorCode.SQLITE_CORRUPT,
            SQLiteErrorCode.SQLITE_FULL,
            SQLiteErrorCode.SQLITE_CANTOPEN,
            SQLiteErrorCode.SQLITE_NOTADB);

    /** SQLite takes one writer at a time. A pool of one makes them queue, where its own lock would make them poll. */
    private Sqlite(DataSource source) {
        super(pool("isoform-read", source, READERS), pool("isoform-write", source, 1), "BEGIN IMMEDIATE");
    }

    static Sqlite open(Path file) {
        SQLiteConfig config = new SQLiteConfig();
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.setBusyTimeout((int) LOCK_WAIT.toMillis());
        config.enforceForeignKeys(true);
        config.setGetGeneratedKeys(false);
        SQLiteDataSource source = new SQLiteDataSource(config);
        source.setUrl("jdbc:sqlite:" + file.toUri());
        try {
            useWriteAheadLog(source);
        } catch (SQLException e) {
            throw new StoreUnavailableException("cannot open the database " + file + ": " + e.getMessage(), e);
        }
        return new Sqlite(source);
    }

    /** The switch fails at once, without waiting for the lock, while another server is making it too. */
    private static void useWriteAheadLog(DataSource source) throws SQLException {
        long deadline = System.nanoTime() + LOCK_WAIT.toNanos();
        while (true) {
            try (Connection connection = source.getConnection()) {
                new Sql(connection).query("PRAGMA journal_mode = WAL", row -> row.getString(1));
                return;
            } catch (SQLException e) {
                if (code(e) != SQLiteErrorCode.SQLITE_BUSY || System.nanoTime() - deadline > 0) {
                    throw e;
                }
                LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
            }
        }
    }

    private static HikariDataSource pool(String name, DataSource source, int size) {
        HikariConfig config = new HikariConfig();
        config.setPoolName(name);
        config.setDataSource(source);
        config.setMaximumPoolSize(size);
        config.setConnectionTimeout(QUEUE_WAIT.toMillis());
        config.setInitializationFailTimeout(-1);
        return new HikariDataSource(config);
    }

    private static SQLiteErrorCode code(SQLException failure) {
        return SQLiteErrorCode.getErrorCode(failure.getErrorCode() & 0xff);
    }

    @Override
    void lockSchema(Sql sql) {
        // BEGIN IMMEDIATE has locked the whole file.
    }

    @Override
    boolean isOutage(SQLException failure) {
        return OUTAGES.contains(code(failure));
    }
}
