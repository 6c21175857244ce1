package dev.isoform.jdbc;

import static dev.isoform.jdbc.Fixture.KEY;
import static dev.isoform.jdbc.Fixture.add;
import static dev.isoform.jdbc.Fixture.everything;
import static dev.isoform.jdbc.Fixture.file;
import static dev.isoform.jdbc.Fixture.request;
import static dev.isoform.testkit.internal.database.TestDatabase.column;
import static dev.isoform.testkit.internal.database.TestDatabase.execute;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.jdbc.internal.table.Migrations;
import dev.isoform.submit.Creation;
import dev.isoform.submit.Submission;
import dev.isoform.testkit.internal.database.TestDatabase;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.util.Map;
import java.util.logging.LogManager;
import javax.sql.DataSource;
import liquibase.Liquibase;
import liquibase.Scope;
import liquibase.UpdateSummaryOutputEnum;
import liquibase.database.jvm.JdbcConnection;
import liquibase.resource.ClassLoaderResourceAccessor;
import liquibase.ui.LoggerUIService;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.output.MigrateResult;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

/** Flyway and Liquibase run the shipped files, as the manual says. */
@ParameterizedClass
@CsvSource({"SQLITE, sqlite", "POSTGRESQL, postgresql", "MARIADB, mysql", "H2, h2"})
class MigrationToolsTest {
    @Parameter(0)
    TestDatabase kind;

    @Parameter(1)
    String dialect;

    private Fixture database;

    /** Liquibase would report its use to its makers, and print each step. */
    @BeforeAll
    static void keepLiquibaseQuiet() {
        System.setProperty("liquibase.analytics.enabled", "false");
        LogManager.getLogManager().reset();
    }

    @BeforeEach
    void makeTheApplicationsDatabase(@TempDir Path folder) {
        database = new Fixture(kind.newUrl(folder));
        execute(database.url, "CREATE TABLE customer (id INTEGER PRIMARY KEY)");
    }

    @AfterEach
    void closePools() {
        database.close();
    }

    @Test
    void flywayCreatesTheTables() {
        assertThat(flyway(database.pool(), "0").migrationsExecuted).isEqualTo(Migrations.LATEST);
        assertThat(flyway(database.pool(), "0").migrationsExecuted).isZero();

        assertTheStoreWorks();
    }

    @Test
    void flywayTakesOverTablesThatTheStoreMade() {
        database.store();

        assertThat(flyway(database.pool(), String.valueOf(Migrations.LATEST)).migrationsExecuted)
                .isZero();

        assertTheStoreWorks();
    }

    @Test
    void liquibaseCreatesTheTables() throws Exception {
        liquibase();

        assertTheStoreWorks();
    }

    @Test
    void liquibaseTakesOverTablesThatTheStoreMade() throws Exception {
        database.store();

        liquibase();

        assertThat(column(database.url, "SELECT exectype FROM DATABASECHANGELOG"))
                .containsOnly("MARK_RAN")
                .hasSize(Migrations.LATEST);
    }

    private MigrateResult flyway(DataSource dataSource, String baseline) {
        return Flyway.configure()
                .dataSource(dataSource)
                .locations("classpath:dev/isoform/jdbc/migration/" + dialect)
                .table("isoform_flyway_history")
                .baselineOnMigrate(true)
                .baselineVersion(baseline)
                .load()
                .migrate();
    }

    private void liquibase() throws Exception {
        try (Liquibase liquibase = new Liquibase(
                "dev/isoform/jdbc/migration/changelog.xml",
                new ClassLoaderResourceAccessor(),
                new JdbcConnection(DriverManager.getConnection(database.url)))) {
            liquibase.setShowSummaryOutput(UpdateSummaryOutputEnum.LOG);
            Scope.child(Scope.Attr.ui, new LoggerUIService(), () -> liquibase.update());
        }
    }

    private void assertTheStoreWorks() {
        JdbcStore store = database.builder().migrate(false).build();
        store.keepDefinition("f", "v", "text");
        Submission created = add(store, Map.of("name", "€😀"), file(3));

        assertThat(everything(store)).containsExactly(created);
        assertThat(store.create(request(KEY, null))).isInstanceOf(Creation.Created.class);
    }
}
