package dev.isoform.jdbc.internal.transaction;

import dev.isoform.jdbc.internal.dialect.Dialect;
import dev.isoform.jdbc.internal.dialect.Dialects;
import dev.isoform.jdbc.internal.dialect.SqlFailure;
import dev.isoform.jdbc.internal.sql.Sql;
import dev.isoform.submit.StoreUnavailableException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.function.Predicate;
import javax.sql.DataSource;

/** Borrows connections from the pool, and gives each back with no transaction open and its settings as they were. */
final class Connections {
    private final DataSource source;
    private final String prefix;
    private final Dialect dialect;

    Connections(DataSource source, String prefix) {
        this.source = source;
        this.prefix = prefix;
        try (Connection connection = source.getConnection()) {
            this.dialect = Dialects.of(connection.getMetaData().getDatabaseProductName());
        } catch (SQLException e) {
            throw new StoreUnavailableException("cannot connect to the database: " + e.getMessage(), e);
        }
    }

    Dialect dialect() {
        return dialect;
    }

    Sql on(Connection connection) {
        return new Sql(connection, prefix);
    }

    /** Runs statements that need not be atomic together. */
    <T> T withoutTransaction(Sql.Work<T> work) throws SQLException {
        return borrow(sql -> sql.connection().getAutoCommit() ? work.run(sql) : transact(sql, work, result -> false));
    }

    /** Runs the work in a new transaction, which is committed if its result is one to keep. */
    <T> T inTransaction(Sql.Work<T> work, Predicate<? super T> keep) throws SQLException {
        return borrow(sql -> transact(sql, work, keep));
    }

    private <T> T borrow(Sql.Work<T> work) throws SQLException {
        Connection connection;
        try {
            connection = source.getConnection();
        } catch (SQLException e) {
            // Whatever the reason, be it a closed pool or a changed password, the database cannot be reached.
            throw new SQLTransientConnectionException(e.getMessage(), "08001", e);
        }
        try {
            return work.run(on(connection));
        } catch (SQLException e) {
            if (dialect.classify(e) == SqlFailure.READ_ONLY) {
                // The pool would keep a connection to a standby for good, since it answers.
                discard(connection);
            }
            throw e;
        } finally {
            attempt(connection::close);
        }
    }

    private static <T> T transact(Sql sql, Sql.Work<T> work, Predicate<? super T> keep) throws SQLException {
        Connection connection = sql.connection();
        boolean autoCommit = connection.getAutoCommit();
        boolean committed = false;
        try {
            connection.setAutoCommit(false);
            T result = work.run(sql);
            if (keep.test(result)) {
                connection.commit();
                committed = true;
            }
            return result;
        } finally {
            if (!committed && !attempt(connection::rollback)) {
                discard(connection);
            }
            attempt(() -> connection.setAutoCommit(autoCommit));
        }
    }

    /** Ends the session, so that the pool finds the connection dead and replaces it. */
    private static void discard(Connection connection) {
        attempt(() -> connection.abort(Runnable::run));
    }

    /** For clearing up, whose failure must hide neither a commit nor an earlier failure. Returns whether it worked. */
    static boolean attempt(Step step) {
        try {
            step.run();
            return true;
        } catch (SQLException e) {
            return false;
        }
    }

    @FunctionalInterface
    interface Step {
        void run() throws SQLException;
    }
}
