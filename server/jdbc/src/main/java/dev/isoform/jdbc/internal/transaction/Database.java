package dev.isoform.app.store;

import com.zaxxer.hikari.HikariDataSource;
import dev.isoform.submit.StoreUnavailableException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.util.function.Predicate;

/** Connections and transactions. A subclass holds what differs between the two databases. */
abstract sealed class Database implements AutoCloseable permits Sqlite, Postgres {
    private final HikariDataSource readers;
    private final HikariDataSource writers;
    private final String begin;

    Database(HikariDataSource readers, HikariDataSource writers, String begin) {
        this.readers = readers;
        this.writers = writers;
        this.begin = begin;
    }

    /** Keeps other servers from migrating until this transaction ends. */
    abstract void lockSchema(Sql sql) throws SQLException;

    /** Whether the failure lies with the database or the way to it, and not with the statement. */
    abstract boolean isOutage(SQLException failure);

    <T> T read(Work<T> work) {
        try (Connection connection = readers.getConnection()) {
            return work.run(new Sql(connection));
        } catch (SQLException e) {
            throw translate(e);
        }
    }

    <T> T write(Work<T> work) {
        return write(work, result -> true);
    }

    /** Runs the work in a transaction, which is committed if its result is one to keep. */
    <T> T write(Work<T> work, Predicate<T> keep) {
        try (Connection connection = writers.getConnection()) {
            Sql sql = new Sql(connection);
            boolean committed = false;
            try {
                sql.run(begin);
                T result = work.run(sql);
                if (keep.test(result)) {
                    sql.run("COMMIT");
                    committed = true;
                }
                return result;
            } finally {
                if (!committed) {
                    rollBack(connection);
                }
            }
        } catch (SQLException e) {
            throw translate(e);
        }
    }

    private void rollBack(Connection connection) {
        try {
            new Sql(connection).run("ROLLBACK");
        } catch (SQLException e) {
            // Closing it ends the transaction, if there is one, and no later request inherits it.
            writers.evictConnection(connection);
        }
    }

    private RuntimeException translate(SQLException failure) {
        if (failure instanceof SQLTransientException || writers.isClosed() || isOutage(failure)) {
            return new StoreUnavailableException("the database is unavailable: " + failure.getMessage(), failure);
        }
        return new IllegalStateException("the database refused a statement: " + failure.getMessage(), failure);
    }

    @Override
    public void close() {
        readers.close();
        writers.close();
    }

    @FunctionalInterface
    interface Work<T> {
        T run(Sql sql) throws SQLException;
    }
}
