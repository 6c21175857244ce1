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

import com.zaxxer.hikari.HikariDataSource;
import dev.isoform.submit.Creation;
import dev.isoform.submit.Post;
import dev.isoform.submit.StoreUnavailableException;
import dev.isoform.testkit.internal.database.TestDatabase;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class SqliteStoreTest extends JdbcStoreContract {
    @Override
    String newUrl() {
        return TestDatabase.SQLITE.newUrl(folder);
    }

    @Test
    void aFullDiskIsAnOutageAndLeavesTheConnectionFitForTheNextWrite() {
        HikariDataSource pool = database.pool();
        pool.setMaximumPoolSize(1);
        pool.setConnectionInitSql("PRAGMA max_page_count = 100");
        JdbcStore store = JdbcStore.builder(pool).build();

        for (int round = 0; round < 2; round++) {
            assertThatThrownBy(() -> store.create(request(KEY, null, file(1 << 20))))
                    .isInstanceOf(StoreUnavailableException.class)
                    .hasMessageContaining("full");
        }

        assertThat(store.create(request(KEY, null))).isInstanceOf(Creation.Created.class);
        assertThat(everything(database.store())).hasSize(1);
    }

    @Test
    void aReadOnlyFileIsNotHealthy() {
        add(database.store(), ADA);
        try (Fixture readOnly =
                new Fixture("jdbc:sqlite:" + folder.resolve("forms.db").toUri() + "?mode=ro")) {
            JdbcStore store = readOnly.store();

            assertThatThrownBy(store::checkHealth).isInstanceOf(StoreUnavailableException.class);
            assertThat(everything(store)).hasSize(1);
        }
    }

    @Test
    void othersWriteWhileAHandlerRunsUnlessItSharesTheTransaction() {
        JdbcStore store = database.store();

        desk(
                        store,
                        submitted -> CompletableFuture.runAsync(() -> add(store, ADA))
                                .join())
                .create(Post.of(ADA));

        assertThat(everything(store)).hasSize(2);
    }
}
