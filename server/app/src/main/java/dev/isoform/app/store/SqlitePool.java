package dev.isoform.app.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.isoform.submit.StoreUnavailableException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import javax.sql.DataSource;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;

/** Connections to SQLite, with a write-ahead log that is synced at every commit. */
final class SqlitePool {
    private static final Duration LOCK_WAIT = Duration.ofSeconds(5);
    private static final Duration CONNECTION_WAIT = Duration.ofSeconds(10);
    /** Four readers, and the one writer that the store lets through at a time. */
    private static final int CONNECTIONS = 5;

    private SqlitePool() {}

    static HikariDataSource open(Path file) {
        return open("jdbc:sqlite:" + file.toUri(), file.toString());
    }

    static HikariDataSource open(String url, String name) {
        SQLiteConfig config = new SQLiteConfig();
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.setBusyTimeout((int) LOCK_WAIT.toMillis());
        config.enforceForeignKeys(true);
        config.setGetGeneratedKeys(false);
        SQLiteDataSource source = new SQLiteDataSource(config);
        source.setUrl(url);
        try {
            useWriteAheadLog(source);
        } catch (SQLException e) {
            throw new StoreUnavailableException("cannot open the database " + name + ": " + e.getMessage(), e);
        }
        return pool(source, CONNECTIONS, false);
    }

    /**
     * Leaves the file and its folder as they are. A connection that may write merges a log that it finds into the file,
     * and one that may not cannot remove the log that it has made. So the mode depends on whether there is a log.
     */
    static HikariDataSource openToRead(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new IllegalArgumentException("there is no database " + file + "; name the one that the server uses");
        }
        boolean hasLog = Files.exists(Path.of(file + "-wal"));
        boolean writable = Files.isWritable(file) && Files.isWritable(file.resolveSibling("."));
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout((int) LOCK_WAIT.toMillis());
        config.setReadOnly(hasLog || !writable);
        SQLiteDataSource source = new SQLiteDataSource(config);
        source.setUrl("jdbc:sqlite:" + file.toUri() + (hasLog || writable ? "" : "?immutable=1"));
        try (Connection connection = source.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("PRAGMA schema_version");
        } catch (SQLException e) {
            throw new StoreUnavailableException("cannot open the database " + file + ": " + e.getMessage(), e);
        }
        return pool(source, 1, hasLog || !writable);
    }

    private static HikariDataSource pool(DataSource source, int connections, boolean readOnly) {
        HikariConfig pool = new HikariConfig();
        pool.setPoolName("isoform");
        pool.setDataSource(source);
        pool.setMaximumPoolSize(connections);
        pool.setReadOnly(readOnly);
        pool.setConnectionTimeout(CONNECTION_WAIT.toMillis());
        pool.setInitializationFailTimeout(-1);
        return new HikariDataSource(pool);
    }

    /** The switch fails at once, without waiting for the lock, while another server is making it too. */
    private static void useWriteAheadLog(DataSource source) throws SQLException {
        long deadline = System.nanoTime() + LOCK_WAIT.toNanos();
        while (true) {
            try (Connection connection = source.getConnection();
                    Statement statement = connection.createStatement();
                    ResultSet mode = statement.executeQuery("PRAGMA journal_mode = WAL")) {
                if (!mode.next() || !mode.getString(1).equals("wal")) {
                    throw new IllegalArgumentException(
                            "SQLite cannot keep a write-ahead log for this database; name a file on a local disk, as in jdbc:sqlite:forms.db");
                }
                return;
            } catch (SQLException e) {
                if ((e.getErrorCode() & 0xff) != SQLiteErrorCode.SQLITE_BUSY.code || System.nanoTime() - deadline > 0) {
                    throw e;
                }
                LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
            }
        }
    }
}
