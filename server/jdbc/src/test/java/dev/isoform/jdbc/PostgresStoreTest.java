package dev.isoform.jdbc;

import static dev.isoform.jdbc.Fixture.ADA;
import static dev.isoform.jdbc.Fixture.add;
import static dev.isoform.jdbc.Fixture.everything;
import static dev.isoform.testkit.internal.database.TestDatabase.column;
import static dev.isoform.testkit.internal.database.TestDatabase.execute;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.isoform.submit.StoreUnavailableException;
import dev.isoform.submit.Submission;
import dev.isoform.testkit.internal.database.PostgresServer;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PostgresStoreTest extends JdbcStoreContract {
    private static final PostgresServer SERVER = PostgresServer.shared();

    @Override
    String newUrl() {
        return SERVER.newUrl();
    }

    @Test
    void aCommitIsSyncedEvenWhereTheDatabaseWouldNot() {
        try (Fixture hasty = new Fixture(database.url + "&options=-c%20synchronous_commit=off")) {
            JdbcStore store = hasty.store();
            execute(
                    hasty.url,
                    "ALTER TABLE isoform_submission ADD seen TEXT DEFAULT current_setting('synchronous_commit')");

            add(store, ADA);

            assertThat(column(hasty.url, "SELECT seen FROM isoform_submission")).containsExactly("on");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"LATIN1", "WIN1252", "EUC_JP"})
    void aDatabaseThatLacksCharactersIsRefusedAtTheStart(String encoding) {
        try (Fixture narrow = inEncoding(encoding)) {
            assertThatThrownBy(narrow::store).hasMessageContainingAll("the encoding " + encoding, "ENCODING 'UTF8'");
        }
    }

    @Test
    void aDatabaseWithNoEncodingKeepsEveryCharacter() {
        try (Fixture raw = inEncoding("SQL_ASCII")) {
            Submission created = add(raw.store(), Map.of("name", "€😀"));

            assertThat(everything(raw.store())).containsExactly(created);
        }
    }

    private Fixture inEncoding(String encoding) {
        execute(database.url, "CREATE DATABASE \"%1$s\" ENCODING '%1$s' TEMPLATE template0".formatted(encoding));
        return new Fixture(SERVER.url(encoding));
    }

    @Test
    void aReadOnlyDatabaseIsNotHealthyAndItsConnectionsAreNotKept() {
        execute(database.url, "CREATE DATABASE frozen");
        try (Fixture frozen = new Fixture(SERVER.url("frozen"))) {
            add(frozen.store(), ADA);
            execute(database.url, "ALTER DATABASE frozen SET default_transaction_read_only = on");
            HikariDataSource pool = frozen.pool();
            pool.setMaximumPoolSize(1);
            JdbcStore store = JdbcStore.builder(pool).build();
            assertThatThrownBy(() -> add(store, ADA)).isInstanceOf(StoreUnavailableException.class);
            assertThat(everything(store)).hasSize(1);
            execute(database.url, "ALTER DATABASE frozen RESET default_transaction_read_only");

            // The session keeps the setting with which it began.
            assertThatThrownBy(store::checkHealth).hasMessageContaining("read-only");

            store.checkHealth();
            add(store, ADA);
        }
    }

    @Test
    void aFailureOfPreparedStatementsBehindPgBouncerSaysWhatToSet() {
        HikariDataSource pool = database.pool();
        pool.addDataSourceProperty("prepareThreshold", "1");
        JdbcStore store = JdbcStore.builder(pool).build();

        assertThatThrownBy(() -> store.inTransaction(
                        () -> {
                            add(store, ADA);
                            forgetStatementsUnseen(store.connection());
                            return add(store, ADA);
                        },
                        result -> true))
                .hasMessageContaining("add prepareThreshold=0 to the JDBC URL");
    }

    /** As when a pooler gives the client another session. The driver would notice a plain DEALLOCATE. */
    private static void forgetStatementsUnseen(Connection connection) {
        try (Statement statement = connection.createStatement()) {
            statement.execute("""
                    DO $$ DECLARE n TEXT; BEGIN
                      FOR n IN SELECT name FROM pg_prepared_statements WHERE statement LIKE 'INSERT%' LOOP
                        EXECUTE format('DEALLOCATE %I', n);
                      END LOOP;
                    END $$""");
        } catch (SQLException e) {
            throw new AssertionError(e);
        }
    }
}
