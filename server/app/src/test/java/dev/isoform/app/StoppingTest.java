package dev.isoform.app;

import static dev.isoform.app.Client.NOTES;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.testkit.internal.Race;
import dev.isoform.testkit.internal.database.TestDatabase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StoppingTest {
    private static final String DRAFTS = "/api/forms/guarded/drafts";
    private static final int WRITERS = 8;
    private static final int RECORDS_BEFORE_THE_KILL = 200;

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(TestDatabase.class)
    void aServerKilledUnderConcurrentWritesHasEveryAcknowledgedRecordAndDraftAndTakesEachRetryOnce(
            TestDatabase database) throws Exception {
        String store = database == TestDatabase.SQLITE ? "--data=records" : "--db=" + database.newUrl(folder);
        Map<String, String> acknowledged = new ConcurrentHashMap<>();
        Map<String, String> drafts = new ConcurrentHashMap<>();
        List<String> unanswered;
        try (Server doomed = Server.start(folder, "serve", Server.FORMS, store)) {
            Client guest = doomed.guest();
            unanswered = Race.of(WRITERS, writer -> writeUntilKilled(doomed, guest, writer, acknowledged, drafts));
        }

        try (Server restarted = Server.start(folder, "serve", Server.FORMS, store)) {
            Client admin = restarted.admin();
            assertThat(acknowledged).hasSizeGreaterThanOrEqualTo(RECORDS_BEFORE_THE_KILL);
            for (Map.Entry<String, String> record : acknowledged.entrySet()) {
                assertThat(admin.get(record.getValue()).at("/data/text")).isEqualTo(record.getKey());
            }
            assertThat(drafts).isNotEmpty();
            for (Map.Entry<String, String> draft : drafts.entrySet()) {
                assertThat(restarted.guest().get(draft.getValue()).at("/data/text"))
                        .isEqualTo(draft.getKey());
            }
            for (String text : unanswered) {
                assertThat(restarted
                                .guest()
                                .with("Idempotency-Key", text)
                                .note(text)
                                .status())
                        .isEqualTo(201);
            }
            List<String> all = new ArrayList<>(acknowledged.keySet());
            all.addAll(unanswered);
            assertThat(admin.texts(NOTES)).containsExactlyInAnyOrderElementsOf(all);
        }
    }

    /** Returns the text whose request got no reply. */
    private static String writeUntilKilled(
            Server server, Client guest, int writer, Map<String, String> acknowledged, Map<String, String> drafts)
            throws InterruptedException {
        for (int count = 0; ; count++) {
            String text = "note-" + count + "-of-writer-" + writer;
            try {
                if (writer % 2 == 0) {
                    Client.Reply draft = guest.post(DRAFTS, "{\"text\": \"" + text + "\"}");
                    assertThat(draft.status()).isEqualTo(201);
                    drafts.put(text, draft.header("Location"));
                }
                Client.Reply reply = guest.with("Idempotency-Key", text).note(text);
                assertThat(reply.status()).isEqualTo(201);
                acknowledged.put(text, reply.header("Location"));
            } catch (IOException killed) {
                return text;
            }
            if (acknowledged.size() >= RECORDS_BEFORE_THE_KILL) {
                server.kill();
            }
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "there is no SIGTERM")
    void shutdownRefusesNewRequestsAndFinishesThoseInHand() throws Exception {
        String body = "{\"text\": \"the last one\"}";
        try (Server server = Server.start(folder, "serve", Server.FORMS);
                SlowRequest request = new SlowRequest(server.guest(), NOTES, "application/json", body.length())) {
            assertThat(request.status()).isEqualTo(100);

            server.askToStop();
            Server.await(() -> !isHealthy(server));
            // Longer than the second for which Jetty, left to itself, lets a connection idle once it is stopping.
            Thread.sleep(1500);
            request.send(body);

            assertThat(request.status()).isEqualTo(201);
            assertThat(server.ends()).isTrue();
            assertThat(server.log()).startsWith("Serving 2 forms at ").hasLineCount(1);
        }
        assertThat(folder.resolve("isoform-data/isoform.db-wal")).doesNotExist();
        assertThat(folder.resolve("isoform-data/isoform.db"))
                .content(ISO_8859_1)
                .contains("the last one");
    }

    private static boolean isHealthy(Server server) throws Exception {
        try {
            return server.guest().get("/healthz").status() == 200;
        } catch (IOException refused) {
            return false;
        }
    }
}
