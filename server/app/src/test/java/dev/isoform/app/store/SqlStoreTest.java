package dev.isoform.app.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.isoform.captcha.Ticket;
import dev.isoform.submit.StoreUnavailableException;
import dev.isoform.testkit.SubmissionStoreContract;
import dev.isoform.testkit.internal.Race;
import dev.isoform.testkit.internal.database.MariadbServer;
import dev.isoform.testkit.internal.database.PostgresServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SqlStoreTest extends SubmissionStoreContract {
    @TempDir
    Path folder;

    @Override
    protected SqlStore openStore() {
        return SqlStore.sqlite(folder.resolve("my forms #1 100%.db"));
    }

    @Test
    void everyCommitIsSyncedToTheFileThatWasNamed() throws SQLException {
        Path file = folder.resolve("my forms #1 100%.db");
        try (HikariDataSource pool = SqlitePool.open(file);
                Connection connection = pool.getConnection();
                Statement statement = connection.createStatement();
                ResultSet synchronous = statement.executeQuery("PRAGMA synchronous")) {
            assertThat(synchronous.getInt(1)).as("FULL").isEqualTo(2);
            assertThat(file).exists();
        }
    }

    @Test
    void serversThatStartAtOnceOnANewFileAllStart() throws Exception {
        assertThat(Race.of(6, lane -> {
                    try (SqlStore store = openStore()) {
                        return store.spend(new Ticket("t1", Instant.now()));
                    }
                }))
                .containsOnlyOnce(true);
    }

    @Test
    void aFileThatIsNoDatabaseIsRefusedAndLeftAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("notes.db"), "not a database\n".repeat(20));

        assertThatThrownBy(() -> SqlStore.sqlite(file))
                .isInstanceOf(StoreUnavailableException.class)
                .hasMessageContaining("cannot open the database " + file);
        assertThat(file).hasContent("not a database\n".repeat(20));
    }

    @ParameterizedTest
    @ValueSource(strings = {"jdbc:sqlite::memory:", "jdbc:sqlite:"})
    void aSqliteDatabaseWithNoFileIsRefused(String url) {
        assertThatThrownBy(() -> SqlStore.open(url)).hasMessageContaining("name a file");
    }

    @Test
    void aMysqlUrlIsServedByMariadbsDriver() {
        try (SqlStore store = SqlStore.open(MariadbServer.shared().newUrl().replace("jdbc:mariadb:", "jdbc:mysql:"))) {
            assertThat(store.spend(new Ticket("t1", Instant.now()))).isTrue();
        }
    }

    @Test
    void noRefusalRepeatsThePassword() {
        String postgres = "127.0.0.1:" + PostgresServer.shared().port();
        String mariadb = "127.0.0.1:" + MariadbServer.shared().port();
        for (String wrong : List.of(
                "postgres://ada:hunter2@" + postgres + "/postgres",
                "jdbc:postgresql://ada:hunter2@" + postgres + "/postgres",
                "jdbc:postgresql://" + postgres + "/missing?user=postgres&password=hunter2",
                "jdbc:postgresql://" + postgres + "/postgres?user=ada;password=hunter2",
                "jdbc:mysql://ada:hunter2@" + mariadb + "/mysql",
                "jdbc:mariadb://" + mariadb + "/missing?user=root&password=hunter2",
                "jdbc:mariadb://" + mariadb + "/mysql?user=ada;password=hunter2",
                "jdbc:mariadb://" + mariadb + "/mysql?password=hunter2&connectTimeout=soon",
                "jdbc:h2:forms;USER=ada;PASSWORD=hunter2",
                "jdbc:sqlite:" + folder + "/missing/forms.db?password=hunter2")) {
            assertThatThrownBy(() -> SqlStore.open(wrong), wrong)
                    .hasMessageMatching("(that is not a|cannot) .*")
                    .hasMessageNotContaining("hunter2");
        }
    }

    @Test
    void aClosedStoreIsUnavailable() {
        SqlStore store = openStore();
        store.checkHealth();
        store.close();

        assertThatThrownBy(store::checkHealth).isInstanceOf(StoreUnavailableException.class);
    }
}
