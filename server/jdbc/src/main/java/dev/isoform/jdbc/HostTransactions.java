package dev.isoform.jdbc;

import dev.isoform.annotation.Beta;
import java.sql.Connection;
import java.util.function.Function;

/**
 * The application's transaction manager, as {@link JdbcStore.Builder#shareTransactions(HostTransactions)} needs it.
 * With Spring, for a {@code JdbcTransactionManager} or a {@code JpaTransactionManager}:
 *
 * <pre>{@code
 * record SpringTransactions(TransactionTemplate template, DataSource dataSource) implements HostTransactions {
 *     public boolean isActive() {
 *         return TransactionSynchronizationManager.isActualTransactionActive()
 *                 && TransactionSynchronizationManager.hasResource(dataSource);
 *     }
 *
 *     public <T> T inTransaction(Function<Connection, T> work) {
 *         return template.execute(status -> {
 *             Connection connection = DataSourceUtils.getConnection(dataSource);
 *             try {
 *                 return work.apply(connection);
 *             } finally {
 *                 DataSourceUtils.releaseConnection(connection, dataSource);
 *             }
 *         });
 *     }
 * }
 * }</pre>
 */
@Beta
public interface HostTransactions {
    /** Returns whether this thread is in a transaction on the store's database. The store then takes part in it. */
    boolean isActive();

    /**
     * Runs work on this thread, in its transaction if it has one, and else in a new one that is committed when the work
     * returns. If the work throws, this must roll the transaction back, or mark it for rollback, and throw the same
     * exception.
     *
     * @param work gets the transaction's connection, which it does not commit or close
     * @return the work's result
     */
    <T> T inTransaction(Function<Connection, T> work);
}
