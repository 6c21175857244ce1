package dev.isoform.jdbc;

import static dev.isoform.jdbc.Fixture.ADA;
import static dev.isoform.jdbc.Fixture.KEY;
import static dev.isoform.jdbc.Fixture.add;
import static dev.isoform.jdbc.Fixture.file;
import static dev.isoform.jdbc.Fixture.request;
import static dev.isoform.testkit.internal.database.TestDatabase.column;
import static dev.isoform.testkit.internal.database.TestDatabase.execute;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.zaxxer.hikari.HikariDataSource;
import dev.isoform.submit.Creation;
import dev.isoform.submit.NewSubmission;
import dev.isoform.submit.StoreUnavailableException;
import dev.isoform.submit.Submission;
import dev.isoform.submit.SubmissionQuery;
import dev.isoform.testkit.internal.database.MariadbServer;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The server's defaults are latin1, blind to case, and not strict. */
class MariadbStoreTest extends JdbcStoreContract {
    @Override
    String newUrl() {
        return MariadbServer.shared().newUrl();
    }

    @Test
    void aKeyThatItsColumnWouldCutShortIsRefused() {
        JdbcStore store = database.store();
        String longest = "é".repeat(500);
        store.create(new NewSubmission("f", longest, "v", ADA, List.of(), null, null));

        assertThatThrownBy(() -> store.create(new NewSubmission("f", longest + "x", "v", ADA, List.of(), KEY, null)))
                .hasMessage("an owner can have 1000 bytes in MariaDB and MySQL, but this one has 1001");

        assertThat(store.list(new SubmissionQuery("f", longest, null, 9, false)).items())
                .hasSize(1);
        assertThat(store.list(new SubmissionQuery("f", longest + "x", null, 9, false))
                        .items())
                .isEmpty();
        assertThat(store.receipt("f", KEY)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"latin1", "utf8mb3"})
    void aConnectionThatLacksCharactersIsRefusedAtTheStart(String charset) {
        HikariDataSource pool = database.pool();
        pool.setConnectionInitSql("SET character_set_connection = " + charset);

        assertThatThrownBy(JdbcStore.builder(pool)::build).hasMessageContaining("make it utf8mb4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"CONVERT TO CHARACTER SET latin1", "CONVERT TO CHARACTER SET utf8mb3", "ENGINE = MyISAM"})
    void aTableThatWasMadeUnfitIsRefusedWithAStatementThatFixesIt(String change) {
        database.store();
        execute(database.url, "ALTER TABLE isoform_receipt " + change);

        String refusal = catchThrowable(database::store).getMessage();
        execute(database.url, refusal.substring(refusal.indexOf("ALTER TABLE isoform_receipt")));

        assertThat(database.store().create(request(KEY, null))).isInstanceOf(Creation.Created.class);
    }

    @Test
    void aMigrationThatBrokeOffIsFinishedAtTheNextStart() {
        database.store();
        execute(database.url, "DROP TABLE isoform_migration, isoform_definition, isoform_spent_ticket");

        database.store().checkHealth();
    }

    @Test
    void onlyARecordNeedsToFitOnePacket() throws IOException {
        String limit = column(database.url, "SELECT @@max_allowed_packet").get(0);
        try {
            execute(database.url, "SET GLOBAL max_allowed_packet = " + (1 << 19));
            assertThatThrownBy(database::store).hasMessageContaining("max_allowed_packet is 524288 bytes");
            execute(database.url, "SET GLOBAL max_allowed_packet = " + (1 << 20));
            JdbcStore store = database.store();

            Submission created = add(store, Map.of("text", "'".repeat(500_000)), file(2 << 20));
            store.keepDefinition("f", "v", "\\".repeat(400_000));

            assertThat(store.openFile(created, "a").orElseThrow().readAllBytes().length)
                    .isEqualTo(2 << 20);
            assertThat(store.definition("f", "v").orElseThrow().length()).isEqualTo(400_000);
            assertThatThrownBy(() -> add(store, Map.of("text", "'".repeat(530_000))))
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContaining("max_allowed_packet is 1048576; raise that setting");
        } finally {
            execute(database.url, "SET GLOBAL max_allowed_packet = " + limit);
        }
    }

    @Test
    void aReadOnlyServerIsNotHealthyAndAUserWhoMayNotCreateTablesCanStart() {
        database.store();
        String name = column(database.url, "SELECT DATABASE()").get(0);
        execute(
                database.url,
                "CREATE USER " + name,
                "GRANT SELECT, INSERT, UPDATE, DELETE ON " + name + ".* TO " + name);
        try (Fixture modest = new Fixture(database.url.replace("user=root", "user=" + name))) {
            JdbcStore store = modest.store();
            execute(database.url, "SET GLOBAL read_only = ON");
            try {
                assertThatThrownBy(store::checkHealth).isInstanceOf(StoreUnavailableException.class);
                assertThatThrownBy(() -> add(store, ADA)).isInstanceOf(StoreUnavailableException.class);
            } finally {
                execute(database.url, "SET GLOBAL read_only = OFF");
            }

            store.checkHealth();
            add(store, ADA);
        }
    }
}
