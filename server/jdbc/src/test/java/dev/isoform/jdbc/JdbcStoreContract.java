package dev.isoform.jdbc;

import static dev.isoform.jdbc.Fixture.ADA;
import static dev.isoform.jdbc.Fixture.KEY;
import static dev.isoform.jdbc.Fixture.add;
import static dev.isoform.jdbc.Fixture.everything;
import static dev.isoform.jdbc.Fixture.file;
import static dev.isoform.jdbc.Fixture.request;
import static dev.isoform.testkit.internal.database.TestDatabase.execute;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.isoform.captcha.Ticket;
import dev.isoform.jdbc.internal.table.SubmissionTable;
import dev.isoform.submit.Creation;
import dev.isoform.submit.StoreUnavailableException;
import dev.isoform.submit.StoredDraft;
import dev.isoform.submit.Submission;
import dev.isoform.submit.SubmissionPage;
import dev.isoform.submit.SubmissionQuery;
import dev.isoform.testkit.SubmissionStoreContract;
import dev.isoform.testkit.internal.Race;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the store does on every database, beyond what every store must. */
abstract class JdbcStoreContract extends SubmissionStoreContract {
    @TempDir
    Path folder;

    Fixture database;

    abstract String newUrl();

    @BeforeEach
    void makeDatabase() {
        database = new Fixture(newUrl());
    }

    @AfterEach
    void closePools() {
        database.close();
    }

    @Override
    protected JdbcStore openStore() {
        return database.store();
    }

    @Test
    void aPageOfLargeRecordsIsShortAndSaysWhereToGoOn() {
        JdbcStore store = database.store();
        Map<String, Object> large = Map.of("text", "x".repeat(SubmissionTable.PAGE_BYTES / 2));
        List<Submission> all = List.of(add(store, large), add(store, large), add(store, large));

        assertThat(store.list(new SubmissionQuery("f", null, null, 9, false)))
                .isEqualTo(new SubmissionPage(all.subList(0, 2), all.get(1).id()));
        assertThat(store.list(new SubmissionQuery("f", null, all.get(1).id(), 1, false)))
                .isEqualTo(new SubmissionPage(all.subList(2, 3), null));
    }

    @Test
    void expiredKeysAndTicketsAreForgotten() {
        Ticket ticket = new Ticket("t1", Instant.now().plusSeconds(3600));
        database.store().create(request(KEY, ticket));

        JdbcStore nextDay = later(Duration.ofDays(1));
        assertThat(nextDay.spend(ticket)).isTrue();
        assertThat(nextDay.receipt("f", KEY)).isPresent();
        assertThat(later(Duration.ofDays(7).plusHours(1)).create(request(KEY, null)))
                .isInstanceOf(Creation.Created.class);
    }

    private JdbcStore later(Duration time) {
        return database.builder().clock(Clock.offset(Clock.systemUTC(), time)).build();
    }

    @Test
    void serversThatStartAtOnceMigrateOnce() throws Exception {
        Race.of(6, lane -> add(database.store(), ADA));

        assertThat(everything(database.store())).hasSize(6);
    }

    @Test
    void aDatabaseOfALaterVersionIsRefused() {
        database.store();
        execute(database.url, "INSERT INTO isoform_migration (version) VALUES (99)");

        assertThatThrownBy(database::store).hasMessageContainingAll("schema version 99", "run the newer Isoform");
    }

    @Test
    void withMigrationsOffMissingAndOldTablesAreRefusedWithTheFileToRun() {
        JdbcStore.Builder builder = database.builder().migrate(false);
        assertThatThrownBy(builder::build)
                .hasMessageContainingAll("no table isoform_migration", "from V1__isoform.sql on");

        database.store();
        builder.build().checkHealth();
        execute(database.url, "DELETE FROM isoform_migration", "INSERT INTO isoform_migration (version) VALUES (1)");

        assertThatThrownBy(builder::build).hasMessageContainingAll("has schema version 1", "from V2__isoform.sql on");
    }

    @Test
    void aLaterWriteRemovesTheDraftsThatHaveExpiredWithTheirFiles() {
        JdbcStore store = database.store();
        StoredDraft old = new StoredDraft("old", "f", null, 1, Instant.now().plus(Duration.ofDays(1)), 1, Map.of());
        StoredDraft young = new StoredDraft("young", "f", null, 1, Instant.now().plus(Duration.ofDays(3)), 1, Map.of());
        store.saveDraft(old, List.of(file(1)), Set.of());
        store.saveDraft(young, List.of(file(1)), Set.of());

        database.builder()
                .clock(Clock.offset(Clock.systemUTC(), Duration.ofDays(2)))
                .build()
                .create(request(null, null));

        assertThat(store.draft("f", "old")).isEmpty();
        assertThat(store.openDraftFile(old, "a")).isEmpty();
        assertThat(store.draft("f", "young")).isPresent();
        assertThat(store.openDraftFile(young, "a")).isPresent();
    }

    @Test
    void storesWithDifferentPrefixesShareNothing() {
        JdbcStore usual = database.store();
        JdbcStore other = database.builder().tablePrefix("x".repeat(29) + "_").build();
        usual.create(request(KEY, null));

        assertThat(other.create(request(KEY, null, file(1)))).isInstanceOf(Creation.Created.class);
        other.keepDefinition("f", "v", "isoform_submission");

        assertThat(everything(other)).hasSize(1).doesNotContainAnyElementsOf(everything(usual));
        assertThat(other.definition("f", "v")).contains("isoform_submission");
        assertThat(usual.definitionVersions("f")).isEmpty();
        assertThatThrownBy(() -> database.builder().tablePrefix("a; DROP")).hasMessageContaining("a table prefix is");
    }

    @Test
    void aPoolThatIsSerializableAndDoesNotAutoCommitWorksToo() throws Exception {
        List<JdbcStore> servers = Race.of(2, lane -> {
            HikariDataSource pool = database.pool();
            pool.setAutoCommit(false);
            pool.setTransactionIsolation("TRANSACTION_SERIALIZABLE");
            return JdbcStore.builder(pool).build();
        });

        List<Creation> outcomes = Race.of(8, lane -> servers.get(lane % 2).create(request(KEY, null)));

        assertThat(outcomes).filteredOn(Creation.Repeated.class::isInstance).hasSize(7);
        assertThat(everything(database.store())).hasSize(1);
    }

    @Test
    void aStoreWhosePoolIsClosedIsUnavailable() {
        JdbcStore store = database.store();
        store.checkHealth();
        database.close();

        assertThatThrownBy(store::checkHealth).isInstanceOf(StoreUnavailableException.class);
        assertThatThrownBy(() -> add(store, ADA)).isInstanceOf(StoreUnavailableException.class);
    }
}
