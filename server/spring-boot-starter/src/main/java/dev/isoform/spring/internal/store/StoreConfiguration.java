package dev.isoform.spring.internal.store;

import dev.isoform.jdbc.HostTransactions;
import dev.isoform.jdbc.JdbcStore;
import dev.isoform.spring.IsoformProperties;
import dev.isoform.submit.SubmissionStore;
import java.time.Clock;
import java.util.Objects;
import javax.sql.DataSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnSingleCandidate;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.transaction.PlatformTransactionManager;

/** Keeps the records in the application's database, after its own migrations have run. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(name = "org.springframework.jdbc.support.JdbcTransactionManager")
@ConditionalOnProperty(name = "isoform.jdbc.enabled", matchIfMissing = true)
public class StoreConfiguration {
    @Bean
    @ConditionalOnSingleCandidate(DataSource.class)
    @ConditionalOnMissingBean(SubmissionStore.class)
    @DependsOnDatabaseInitialization
    JdbcStore isoformStore(
            DataSource dataSource,
            IsoformProperties properties,
            ObjectProvider<HostTransactions> own,
            ObjectProvider<PlatformTransactionManager> managers,
            ObjectProvider<Clock> clock) {
        // The store commits on the connections that it takes, so they must not be those of a running transaction.
        DataSource pool = dataSource instanceof TransactionAwareDataSourceProxy proxy
                ? Objects.requireNonNull(proxy.getTargetDataSource())
                : dataSource;
        IsoformProperties.Jdbc settings = properties.jdbc();
        JdbcStore.Builder builder =
                JdbcStore.builder(pool).tablePrefix(settings.tablePrefix()).migrate(settings.migrate());
        clock.ifUnique(builder::clock);
        if (settings.shareTransactions()) {
            builder.shareTransactions(own.getIfAvailable(() -> SpringTransactions.on(pool, managers.orderedStream())));
        }
        try {
            return builder.build();
        } catch (IllegalArgumentException unfit) {
            throw new InvalidConfigurationPropertyValueException(
                    "isoform.jdbc.enabled",
                    true,
                    "Isoform cannot keep its records in the application's database: " + unfit.getMessage()
                            + ". With isoform.jdbc.enabled=false, submissions go to the handlers alone.");
        }
    }
}
