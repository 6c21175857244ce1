package dev.isoform.app.store;

import com.zaxxer.hikari.HikariDataSource;
import dev.isoform.annotation.Beta;
import dev.isoform.jdbc.JdbcReader;
import dev.isoform.jdbc.JdbcStore;
import dev.isoform.submit.StoreUnavailableException;
import java.nio.file.Path;

/** A {@link JdbcReader} with a connection pool of its own. Opening it creates nothing and migrates nothing. */
@Beta
public final class ReadOnlyDatabase implements AutoCloseable {
    private final HikariDataSource pool;
    private final JdbcReader reader;

    private ReadOnlyDatabase(HikariDataSource pool) {
        this.pool = pool;
        try {
            this.reader = JdbcStore.builder(pool).buildReader();
        } catch (RuntimeException e) {
            pool.close();
            throw e;
        }
    }

    /**
     * Opens a SQLite file.
     *
     * @throws StoreUnavailableException if the file cannot be opened
     * @throws IllegalArgumentException if it is missing, has no tables of Isoform's, or has those of a later release
     */
    public static ReadOnlyDatabase sqlite(Path file) {
        return new ReadOnlyDatabase(SqlitePool.openToRead(file));
    }

    /**
     * Connects to a database.
     *
     * @param jdbcUrl as for {@link SqlStore#open}
     * @throws StoreUnavailableException if the database cannot be reached or refuses the user
     * @throws IllegalArgumentException if the URL is malformed, or the database has no tables that this release can read
     */
    public static ReadOnlyDatabase open(String jdbcUrl) {
        return new ReadOnlyDatabase(UrlPools.openToRead(jdbcUrl));
    }

    /** Returns what reads the records, until this is closed. */
    public JdbcReader reader() {
        return reader;
    }

    @Override
    public void close() {
        pool.close();
    }
}
