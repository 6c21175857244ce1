package dev.isoform.jdbc;

import static dev.isoform.jdbc.Fixture.ADA;
import static dev.isoform.jdbc.Fixture.KEY;
import static dev.isoform.jdbc.Fixture.add;
import static dev.isoform.jdbc.Fixture.desk;
import static dev.isoform.jdbc.Fixture.everything;
import static dev.isoform.jdbc.Fixture.file;
import static dev.isoform.jdbc.Fixture.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.isoform.captcha.Ticket;
import dev.isoform.submit.Creation;
import dev.isoform.submit.Post;
import dev.isoform.submit.StoreUnavailableException;
import dev.isoform.testkit.internal.database.TestDatabase;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import java.sql.Connection;
import java.time.Instant;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceUtils;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.SharedEntityManagerCreator;
import org.springframework.orm.jpa.persistenceunit.PersistenceManagedTypes;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

@ParameterizedClass
@CsvSource({"SQLITE, false", "MARIADB, false", "POSTGRESQL, true", "H2, true"})
class SpringTransactionTest extends SharedTransactionContract {
    private final TestDatabase kind;
    private final boolean jpa;
    private TransactionTemplate template;
    private Consumer<String> auditor;

    SpringTransactionTest(TestDatabase kind, boolean jpa) {
        super(kind);
        this.kind = kind;
        this.jpa = jpa;
    }

    /** As the Javadoc of {@link HostTransactions} has it. */
    record SpringTransactions(TransactionTemplate template, DataSource dataSource) implements HostTransactions {
        @Override
        public boolean isActive() {
            return TransactionSynchronizationManager.isActualTransactionActive()
                    && TransactionSynchronizationManager.hasResource(dataSource);
        }

        @Override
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

    @Entity(name = "audit")
    static class Audit {
        @Id
        String name;
    }

    @BeforeAll
    static void logThroughSlf4j() {
        System.setProperty("org.jboss.logging.provider", "slf4j");
    }

    @Override
    JdbcStore open(DataSource pool) {
        template = new TransactionTemplate(jpa ? jpaManager(pool) : jdbcManager(pool));
        return JdbcStore.builder(pool)
                .shareTransactions(new SpringTransactions(template, pool))
                .build();
    }

    private PlatformTransactionManager jdbcManager(DataSource pool) {
        auditor = name -> new JdbcTemplate(pool).update("INSERT INTO audit VALUES (?)", name);
        return new JdbcTransactionManager(pool);
    }

    /** Hibernate sends the handler's insert only at the commit, after the store's. */
    private PlatformTransactionManager jpaManager(DataSource pool) {
        LocalContainerEntityManagerFactoryBean bean = new LocalContainerEntityManagerFactoryBean();
        bean.setDataSource(pool);
        bean.setJpaVendorAdapter(new HibernateJpaVendorAdapter());
        bean.setManagedTypes(PersistenceManagedTypes.of(Audit.class.getName()));
        bean.afterPropertiesSet();
        EntityManagerFactory factory = bean.getObject();
        EntityManager entities = SharedEntityManagerCreator.createSharedEntityManager(factory);
        auditor = name -> {
            Audit audit = new Audit();
            audit.name = name;
            entities.persist(audit);
        };
        return new JpaTransactionManager(factory);
    }

    @Override
    void audit(String name) {
        auditor.accept(name);
    }

    @Test
    void theStoreTakesPartInATransactionThatTheHostBegan() {
        template.executeWithoutResult(status -> {
            auditing().create(Post.of(ADA));
            add(store, ADA, file(1));
            assertThat(everything(store)).hasSize(2);
            status.setRollbackOnly();
        });

        assertThat(everything(store)).isEmpty();
        assertThat(audited()).isEmpty();
    }

    @Test
    void aRepeatedKeyDoesNotSpoilATransactionThatTheHostBegan() {
        store.create(request(KEY, null));

        template.executeWithoutResult(status -> {
            assertThat(store.create(request(KEY, null))).isInstanceOf(Creation.Repeated.class);
            audit("Ada");
        });

        assertThat(audited()).containsExactly("Ada");
    }

    @Test
    void aWrongGuessAtACaptchaStaysSpentWhenTheHostRollsBack() {
        assumeFalse(kind == TestDatabase.SQLITE, "a second transaction would wait for the host's");
        Ticket ticket = new Ticket("t1", Instant.now().plusSeconds(60));

        template.executeWithoutResult(status -> {
            store.spend(ticket);
            status.setRollbackOnly();
        });

        assertThat(store.spend(ticket)).isFalse();
    }

    @Test
    void aManagerOfAnotherDataSourceIsRefusedBeforeTheHandlerRuns() {
        DataSource pool = database.pool();
        JdbcStore mismatched = JdbcStore.builder(pool)
                .shareTransactions(new SpringTransactions(template, pool))
                .build();

        assertThatThrownBy(() -> desk(mismatched, submitted -> audit("Ada")).create(Post.of(ADA)))
                .hasMessageContaining("it must manage the DataSource");
    }

    @Test
    void aManagerThatCannotBeginMakesTheStoreUnavailable() {
        add(store, ADA);
        database.close();

        assertThatThrownBy(() -> auditing().create(Post.of(ADA))).isInstanceOf(StoreUnavailableException.class);
    }
}
