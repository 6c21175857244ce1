package dev.isoform.jdbc.internal.transaction;

import dev.isoform.jdbc.HostTransactions;
import dev.isoform.jdbc.internal.dialect.Dialect;
import dev.isoform.jdbc.internal.dialect.SqlFailure;
import dev.isoform.jdbc.internal.sql.Sql;
import dev.isoform.submit.StoreUnavailableException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.sql.Savepoint;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Decides in which transaction work runs: one that this thread already has, or a new one. */
public final class Database {
    private static final int MAX_TRIES = 10;
    private static final Duration QUEUE_WAIT = Duration.ofSeconds(10);

    private final Connections connections;
    private final Dialect dialect;
    private final @Nullable HostTransactions host;
    /** Where the database takes one writer at a time, this makes them queue. Its own lock would make them poll. */
    private final ReentrantLock writer = new ReentrantLock(true);

    /** The transaction of {@link #share}. It is not static, since a thread may use two stores. */
    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<@Nullable Sql> shared = new ThreadLocal<>();

    public Database(DataSource source, String prefix, @Nullable HostTransactions host) {
        this.connections = new Connections(source, prefix);
        this.dialect = connections.dialect();
        this.host = host;
    }

    public Dialect dialect() {
        return dialect;
    }

    public boolean isInTransaction() {
        return shared.get() != null || (host != null && host.isActive());
    }

    public Optional<Connection> sharedConnection() {
        return Optional.ofNullable(shared.get()).map(sql -> LentConnection.of(sql.connection()));
    }

    public <T> T read(Sql.Work<T> work) {
        return isInTransaction() ? join(work) : outsideTransaction(work);
    }

    /** Runs work on a connection of its own, whatever transaction this thread has. */
    public <T> T outsideTransaction(Sql.Work<T> work) {
        return translating(() -> connections.withoutTransaction(work));
    }

    public <T> T write(Sql.Work<T> work) {
        return write(work, result -> true);
    }

    /** Runs work atomically, and undoes it unless its result is one to keep. It may be run again after a conflict. */
    public <T> T write(Sql.Work<T> work, Predicate<? super T> keep) {
        return isInTransaction() ? join(sql -> withSavepoint(sql, writing(work), keep)) : commit(writing(work), keep);
    }

    /** Commits at once, even inside a transaction that the host began, unless that one has the database's only write lock. */
    public <T> T writeSeparately(Sql.Work<T> work) {
        return dialect.hasOneWriter() || shared.get() != null ? write(work) : commit(writing(work), result -> true);
    }

    public <T> T changeSchema(Sql.Work<T> migration) {
        return commit(sql -> dialect.whileSchemaIsLocked(sql, migration), result -> true);
    }

    public void checkWritable() {
        queued(() -> read(sql -> sql.update(Dialect.EMPTY_WRITE)));
    }

    /** Runs the application's work once, in a transaction that the store's other methods join. */
    public <T> T share(Supplier<T> work, Predicate<? super T> keep) {
        Sql current = shared.get();
        if (current != null) {
            return translating(() -> withSavepoint(current, sql -> work.get(), keep));
        }
        Sql.Work<T> lending = writing(sql -> {
            shared.set(sql);
            try {
                return work.get();
            } finally {
                shared.remove();
            }
        });
        T result = queued(() ->
                host == null ? translating(() -> connections.inTransaction(lending, keep)) : hosted(lending, keep));
        return isInTransaction() ? result : flushed(result);
    }

    private <T> Sql.Work<T> writing(Sql.Work<T> work) {
        return sql -> {
            dialect.beforeWriting(sql);
            return work.run(sql);
        };
    }

    private <T> T commit(Sql.Work<T> work, Predicate<? super T> keep) {
        T result = queued(() -> translating(() -> {
            for (int tries = 1; ; tries++) {
                try {
                    return connections.inTransaction(work, keep);
                } catch (SQLException e) {
                    if (dialect.classify(e) != SqlFailure.CONFLICT || tries == MAX_TRIES) {
                        throw e;
                    }
                    // A random pause of up to 2, 4, 8 ... milliseconds keeps the rivals from meeting again.
                    LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(1_000_000L << tries));
                }
            }
        }));
        return flushed(result);
    }

    private <T> T flushed(T result) {
        return !dialect.needsFlush()
                ? result
                : outsideTransaction(sql -> {
                    dialect.flush(sql);
                    return result;
                });
    }

    /** A running transaction does not queue: it may have the lock for which the head of the queue is waiting. */
    private <T> T queued(Supplier<T> work) {
        if (!dialect.hasOneWriter() || isInTransaction()) {
            return work.get();
        }
        try {
            if (!writer.tryLock(QUEUE_WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new StoreUnavailableException(
                        "the database is unavailable: other writers have kept it for " + QUEUE_WAIT.toSeconds() + " s",
                        null);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StoreUnavailableException("interrupted while waiting for the database", e);
        }
        try {
            return work.get();
        } finally {
            writer.unlock();
        }
    }

    private <T> T join(Sql.Work<T> work) {
        Sql current = shared.get();
        return current == null ? hosted(work, result -> true) : translating(() -> work.run(current));
    }

    private static <T> T withSavepoint(Sql sql, Sql.Work<T> work, Predicate<? super T> keep) throws SQLException {
        Connection connection = sql.connection();
        Savepoint start = connection.setSavepoint();
        T result;
        try {
            result = work.run(sql);
        } catch (SQLException | RuntimeException e) {
            // This fails if the database has already rolled back the whole transaction.
            Connections.attempt(() -> connection.rollback(start));
            throw e;
        }
        if (!keep.test(result)) {
            connection.rollback(start);
        }
        connection.releaseSavepoint(start);
        return result;
    }

    /** Only the host can undo what its ORM has not yet sent to the database, and an exception is how it is asked to. */
    private <T> T hosted(Sql.Work<T> work, Predicate<? super T> keep) {
        List<T> rolledBack = new ArrayList<>(1);
        AtomicReference<RuntimeException> thrown = new AtomicReference<>();
        try {
            return Objects.requireNonNull(host).inTransaction(connection -> {
                try {
                    T value = translating(() -> work.run(connections.on(transactional(connection))));
                    if (keep.test(value)) {
                        return value;
                    }
                    rolledBack.add(value);
                    throw new RollbackRequest();
                } catch (RuntimeException e) {
                    thrown.set(e);
                    throw e;
                }
            });
        } catch (RollbackRequest e) {
            return rolledBack.get(0);
        } catch (RuntimeException e) {
            throw e.equals(thrown.get()) ? e : failureOfHost(e);
        }
    }

    private static Connection transactional(Connection connection) throws SQLException {
        if (connection.getAutoCommit()) {
            throw new IllegalStateException("the transaction manager gave a connection that is in no transaction;"
                    + " it must manage the DataSource that the store was built with");
        }
        return connection;
    }

    /** A manager that cannot begin or commit wraps the driver's exception in one of its own. */
    private RuntimeException failureOfHost(RuntimeException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException driver && isUnavailable(driver)) {
                return translate(driver);
            }
        }
        return failure;
    }

    private <T> T translating(Call<T> call) {
        try {
            return call.run();
        } catch (SQLException e) {
            throw translate(e);
        }
    }

    private RuntimeException translate(SQLException failure) {
        String reason = failure.getMessage()
                + dialect.advice(failure).map(advice -> "; " + advice).orElse("");
        return isUnavailable(failure)
                ? new StoreUnavailableException("the database is unavailable: " + reason, failure)
                : new IllegalStateException("the database refused a statement: " + reason, failure);
    }

    private boolean isUnavailable(SQLException failure) {
        return failure instanceof SQLTransientException || dialect.classify(failure) != SqlFailure.REFUSAL;
    }

    @FunctionalInterface
    private interface Call<T> {
        T run() throws SQLException;
    }

    private static final class RollbackRequest extends RuntimeException {
        private static final long serialVersionUID = 1L;

        RollbackRequest() {
            super("the submission was not stored", null, false, false);
        }
    }
}
