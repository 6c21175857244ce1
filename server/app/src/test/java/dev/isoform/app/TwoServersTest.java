package dev.isoform.app;

import static dev.isoform.app.Client.NOTES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.app.Client.Reply;
import dev.isoform.app.store.Outage;
import dev.isoform.testkit.internal.Race;
import dev.isoform.testkit.internal.database.PostgresServer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two processes that start together on one empty PostgreSQL. The second reaches it through a relay that can fail. */
class TwoServersTest {
    private static final String GUARDED = "/api/forms/guarded/submissions";
    private static final int RACERS = 8;

    private static Outage outage;
    private static List<Server> servers;
    private static Client first;
    private static Client second;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        String url = PostgresServer.shared().newUrl();
        outage = new Outage();
        Map<String, String> environment = Map.of("ISOFORM_SECRET", Server.SECRET, "ISOFORM_DB", outage.inFrontOf(url));
        servers = List.of(
                Server.start(folder, "serve", Server.FORMS, "--db", url),
                Server.with(environment, folder, "serve", Server.FORMS));
        first = servers.get(0).admin();
        second = servers.get(1).admin();
        assertThat(folder.resolve("isoform-data")).doesNotExist();
    }

    @AfterAll
    static void stop() throws Exception {
        servers.forEach(Server::close);
        outage.close();
    }

    private static Client either(int racer) {
        return racer % 2 == 0 ? first : second;
    }

    @Test
    void ofManyWritesOverOneVersionOneWinsAndTheRestAreStale() throws Exception {
        Reply created = first.note("draft");
        String record = created.header("Location");

        List<Reply> replies = Race.of(
                RACERS,
                racer -> either(racer)
                        .with("If-Match", created.header("ETag"))
                        .patch(record, "{\"text\": \"edit " + racer + "\"}"));

        assertThat(replies).extracting(Reply::status).containsOnly(200, 412).containsOnlyOnce(200);
        Reply winner = replies.stream()
                .filter(reply -> reply.status() == 200)
                .findAny()
                .orElseThrow();
        for (Client client : List.of(first, second)) {
            assertThat(client.get(record).body()).isEqualTo(winner.body());
            assertThat(client.get(record).header("ETag")).isEqualTo(winner.header("ETag"));
        }
    }

    @Test
    void patchesOfDifferentFieldsOnBothServersLoseNeither() throws Exception {
        for (int round = 0; round < 10; round++) {
            String record = first.note("draft").header("Location");

            List<Reply> replies = Race.of(
                    2, racer -> either(racer).patch(record, racer == 0 ? "{\"amount\":5}" : "{\"grade\":\"A\"}"));

            assertThat(replies).extracting(Reply::status).containsOnly(200);
            assertThat(second.get(record).json().get("data"))
                    .hasToString("{\"text\":\"draft\",\"amount\":5,\"grade\":\"A\"}");
        }
    }

    @Test
    void retriesOnBothServersAtOnceMakeOneRecord() throws Exception {
        List<Reply> replies = Race.of(
                RACERS,
                racer -> either(racer).with("Idempotency-Key", "one-key").note("retried"));

        assertThat(replies).extracting(Reply::status).containsOnly(201);
        assertThat(replies).extracting(Reply::body).containsOnly(replies.get(0).body());
        assertThat(second.texts(NOTES)).containsOnlyOnce("retried");
    }

    @Test
    void aCaptchaOfOneServerCountsOnceAmongBoth() throws Exception {
        Reply challenge = first.get("/api/forms/guarded/captcha");

        List<Reply> replies = Race.of(RACERS, racer -> either(racer).post(GUARDED, answer(challenge, "raced", 0)));

        assertThat(replies).extracting(Reply::status).containsOnly(201, 422).containsOnlyOnce(201);
        assertThat(second.texts(GUARDED)).containsOnlyOnce("raced");
    }

    @Test
    void aWrongGuessOnOneServerEndsTheCaptchaOnTheOtherButAnotherMistakeDoesNot() throws Exception {
        Reply guessed = first.get("/api/forms/guarded/captcha");
        Reply kept = first.get("/api/forms/guarded/captcha");

        assertThat(first.post(GUARDED, answer(guessed, "guessed", 1)).at("/errors/0/path"))
                .isEqualTo("_captcha");
        assertThat(second.post(GUARDED, answer(guessed, "guessed", 0)).at("/errors/0/path"))
                .isEqualTo("_captcha");
        assertThat(first.post(GUARDED, answer(kept, "", 0)).at("/errors/0/path"))
                .isEqualTo("text");
        assertThat(second.post(GUARDED, answer(kept, "mended", 0)).status()).isEqualTo(201);
    }

    @Test
    void whileItsDatabaseIsDownAServerGives503AndThenRecoversByItself() throws Exception {
        Client retrying = second.with("Idempotency-Key", "across-the-outage");
        outage.begin();
        try {
            List<Reply> replies = Race.of(
                    3, racer -> racer == 0 ? retrying.note("typed") : second.get(racer == 1 ? NOTES : "/healthz"));

            assertThat(replies).allSatisfy(reply -> {
                assertThat(reply.status()).isEqualTo(503);
                assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
                assertThat(reply.header("Retry-After")).isNotEmpty();
            });
            assertThat(second.get("/forms/note").status()).isEqualTo(200);
            assertThat(second.post("/api/forms/note/validate", "{}").status()).isEqualTo(200);
        } finally {
            outage.end();
        }

        Server.await(() -> retrying.note("typed").status() == 201);
        assertThat(first.texts(NOTES)).containsOnlyOnce("typed");
        assertThat(servers.get(1).log()).contains("unavailable").doesNotContain("typed", "\tat ");
    }

    private static String answer(Reply challenge, String text, int error) {
        Matcher sum = Pattern.compile("(\\d+) (\\S+) (\\d)").matcher(challenge.at("/question"));
        assertThat(sum.find()).isTrue();
        int sign = sum.group(2).matches("plus|\\+") ? 1 : -1;
        int answer = Integer.parseInt(sum.group(1)) + sign * Integer.parseInt(sum.group(3)) + error;
        return "{\"text\": \"%s\", \"_captcha\": \"%s\", \"_captcha_token\": \"%s\"}"
                .formatted(text, answer, challenge.at("/token"));
    }
}
