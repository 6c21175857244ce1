package dev.isoform.spring.internal.store;

import dev.isoform.jdbc.HostTransactions;
import java.sql.Connection;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.DataSourceUtils;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Lets the store take part in Spring's transactions, those of JDBC and of JPA alike. */
record SpringTransactions(TransactionTemplate template, DataSource dataSource) implements HostTransactions {
    /** With the application's manager for this database. If it has none, a {@code JdbcTemplate} still joins the one made here. */
    static HostTransactions on(DataSource dataSource, Stream<PlatformTransactionManager> managers) {
        return managers.map(manager -> new SpringTransactions(new TransactionTemplate(manager), dataSource))
                .filter(SpringTransactions::managesTheDatabase)
                .findFirst()
                .orElseGet(() -> new SpringTransactions(
                        new TransactionTemplate(new JdbcTransactionManager(dataSource)), dataSource));
    }

    /** Managers have no common way to say what they manage, so this tries one out. */
    private boolean managesTheDatabase() {
        try {
            return Boolean.TRUE.equals(template.execute(status -> isActive()));
        } catch (TransactionException ofSomethingElse) {
            return false;
        }
    }

    @Override
    public boolean isActive() {
        return TransactionSynchronizationManager.isActualTransactionActive()
                && TransactionSynchronizationManager.hasResource(dataSource);
    }

    @Override
    @SuppressWarnings("NullAway") // the result is null only if the work's is
    public <T> T inTransaction(Function<Connection, T> work) {
        return template.execute(status -> {
            Connection connection = DataSourceUtils.getConnection(dataSource);
            try {
                return work.apply(connection);
            } finally {
                DataSourceUtils.releaseConnection(connection, dataSource);
            }
        });
    }
}
