package dev.isoform.app.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.isoform.submit.StoreUnavailableException;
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
        HikariConfig pool = new HikariConfig();
        pool.setPoolName("isoform");
        pool.setDataSource(source);
        pool.setMaximumPoolSize(CONNECTIONS);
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
