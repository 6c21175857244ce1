package dev.isoform.app.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.SQLException;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PostgresStoreTest extends StoreContract {
    private String url;

    @BeforeEach
    void makeSchema() throws SQLException {
        url = TestPostgres.newUrl();
    }

    @Override
    Database connect() {
        return Postgres.open(url);
    }

    @Override
    String withOwnByteLiterals(String script) {
        return script.replace("X'", "'\\x");
    }

    @Test
    void aCommitIsSyncedEvenWhereTheDatabaseWouldNot() {
        try (Database database = Postgres.open(url + "&options=-c%20synchronous_commit=off")) {
            Optional<String> setting =
                    database.write(sql -> sql.first("SHOW synchronous_commit", row -> row.getString(1)));

            assertThat(setting).contains("on");
        }
    }

    @Test
    void noRefusalRepeatsThePassword() {
        String server = "127.0.0.1:" + TestPostgres.port();
        for (String wrong : new String[] {
            "postgres://ada:hunter2@" + server + "/postgres",
            "jdbc:postgresql://ada:hunter2@" + server + "/postgres",
            "jdbc:postgresql://" + server + "/missing?user=postgres&password=hunter2",
            "jdbc:postgresql://" + server + "/postgres?user=ada;password=hunter2"
        }) {
            assertThatThrownBy(() -> SqlStore.postgres(wrong))
                    .hasMessageContaining("PostgreSQL")
                    .hasMessageNotContaining("hunter2")
                    .hasNoCause();
        }
    }
}
