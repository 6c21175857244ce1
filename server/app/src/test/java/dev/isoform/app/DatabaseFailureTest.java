package dev.isoform.app;

import static dev.isoform.app.Client.NOTES;
import static dev.isoform.testkit.internal.database.TestDatabase.execute;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.testkit.internal.Race;
import dev.isoform.testkit.internal.database.MariadbServer;
import dev.isoform.testkit.internal.database.PgBouncer;
import dev.isoform.testkit.internal.database.PostgresServer;
import dev.isoform.testkit.internal.database.ServerProcess;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code serve} against real database servers that crash, fail over, or sit behind a pooler. */
class DatabaseFailureTest {
    @TempDir
    Path folder;

    @Test
    void withAPrimaryAndAStandbyHealthFollowsThePrimaryAndWritesComeBackWithIt() throws Exception {
        try (PostgresServer primary = PostgresServer.create();
                PostgresServer standby = primary.standby()) {
            String both = primary.url("postgres").replace("/postgres?", ",127.0.0.1:" + standby.port() + "/postgres?");

            losesNothingInACrash(primary, both);
        }
    }

    @Test
    void aCrashOfMariadbLosesNothingAndWritesComeBackWithIt() throws Exception {
        try (MariadbServer database = MariadbServer.create()) {
            losesNothingInACrash(database, database.newUrl());
        }
    }

    private void losesNothingInACrash(ServerProcess database, String url) throws Exception {
        try (Server server = Server.start(folder, "serve", Server.FORMS, "--db", url)) {
            Client admin = server.admin();
            List<String> sent = new CopyOnWriteArrayList<>();
            List<String> refused = Race.of(4, writer -> {
                for (int count = 0; ; count++) {
                    String text = writer + "-" + count;
                    sent.add(text);
                    int status = admin.with("Idempotency-Key", text).note(text).status();
                    if (status != 201) {
                        assertThat(status).as(server.log()).isEqualTo(503);
                        return text;
                    }
                    if (sent.size() > 100) {
                        database.kill();
                    }
                }
            });
            assertThat(admin.get("/healthz").status()).isEqualTo(503);

            database.start();

            Server.await(() -> admin.get("/healthz").status() == 200);
            for (String text : refused) {
                assertThat(admin.with("Idempotency-Key", text).note(text).status())
                        .isEqualTo(201);
            }
            assertThat(admin.texts(NOTES)).containsExactlyInAnyOrderElementsOf(sent);
        }
    }

    @Test
    void behindPgBouncerInTransactionModeEveryCreateSucceeds() throws Exception {
        execute(PostgresServer.shared().newUrl(), "CREATE DATABASE pooled");
        try (PgBouncer bouncer = PgBouncer.inFrontOf(PostgresServer.shared());
                Server server = Server.start(folder, "serve", Server.FORMS, "--db", bouncer.url("pooled"))) {
            Client admin = server.admin();

            List<Set<Integer>> statuses = Race.of(8, writer -> {
                Set<Integer> seen = new HashSet<>();
                for (int count = 0; count < 25; count++) {
                    seen.add(admin.with("Idempotency-Key", writer + "-" + count)
                            .note("text")
                            .status());
                }
                return seen;
            });

            assertThat(statuses).as(server.log()).containsOnly(Set.of(201));
            assertThat(admin.texts(NOTES)).hasSize(200);
        }
    }
}
