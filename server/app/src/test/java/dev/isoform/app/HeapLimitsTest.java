package dev.isoform.app;

import static dev.isoform.app.Client.NOTES;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.app.Client.Reply;
import dev.isoform.javalin.Limits;
import dev.isoform.testkit.internal.Race;
import java.io.ByteArrayInputStream;
import java.io.SequenceInputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each limit, from just within it and many at once to beyond it, on one server with a 256 MB heap. */
class HeapLimitsTest {
    private static final Limits LIMITS = Limits.defaults();
    private static final int PAGE_ROWS = 5000;
    private static final int RATE = 400;
    private static final String VALIDATE = "/api/forms/note/validate";
    private static final String MULTIPART = "multipart/form-data; boundary=cut";

    private static Path forms;
    private static Server server;
    private static Client admin;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        forms = Files.createDirectory(folder.resolve("forms"));
        for (String file : List.of("schema.yaml", "note.yaml")) {
            Files.copy(Server.FORMS.resolve(file), forms.resolve(file));
        }
        server = Server.start(folder, "serve", forms, "--watch", "--proxies", 1, "--rate-limit", RATE);
        admin = server.admin();
    }

    @AfterEach
    void theServerIsUnharmed() throws Exception {
        assertThat(server.log()).doesNotContain("OutOfMemoryError", "\tat ");
        assertThat(admin.note("still here").status()).isEqualTo(201);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void body() throws Exception {
        String largest = "{\"text\":\"Ω" + "x".repeat(LIMITS.bodyBytes() - 13) + "\"}";
        byte[] tooLarge = (largest + " ").getBytes(UTF_8);

        assertThat(Race.of(24, racer -> admin.post(VALIDATE, largest).status())).containsOnly(200);
        assertRefused(
                admin.send("POST", NOTES, BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(tooLarge))),
                413,
                LIMITS.bodyBytes());
    }

    @Test
    void aDeclaredSizeIsRefusedBeforeAnyOfTheBodyIsSent() throws Exception {
        for (String type : List.of("application/json", "application/x-www-form-urlencoded", MULTIPART)) {
            try (SlowRequest request = new SlowRequest(admin, NOTES, type, 1L << 33)) {
                assertThat(request.status()).as(type).isEqualTo(413);
            }
        }
    }

    @Test
    void uploadsThatTogetherOutweighTheHeap() throws Exception {
        byte[] largest = new byte[(int) LIMITS.uploadBytes()];

        assertThat(Race.of(9, racer -> upload(VALIDATE, List.of(largest)).at("/valid")))
                .containsOnly("true");
        assertThat(upload(NOTES, List.of(largest)).at("/data/files/0/size")).isEqualTo("" + largest.length);
        assertRefused(upload(NOTES, List.of(largest, new byte[1])), 413, LIMITS.uploadBytes());
    }

    @Test
    void numberOfFiles() throws Exception {
        assertThat(upload(NOTES, Collections.nCopies(LIMITS.files(), new byte[1]))
                        .status())
                .isEqualTo(201);
        assertRefused(upload(NOTES, Collections.nCopies(LIMITS.files() + 1, new byte[1])), 413, LIMITS.files());
    }

    @Test
    void nesting() throws Exception {
        IntFunction<String> nested = depth -> "{\"a\":".repeat(depth) + "1" + "}".repeat(depth);

        assertThat(admin.post(VALIDATE, nested.apply(LIMITS.depth())).status()).isEqualTo(200);
        assertRefused(admin.post(VALIDATE, nested.apply(LIMITS.depth() + 1)), 400, LIMITS.depth());
        assertRefused(admin.post(VALIDATE, "{\"" + "a.".repeat(10_000) + "a\":1}"), 400, LIMITS.depth());
    }

    @Test
    void rowsThatTakeFewBytesToAskForAndManyToCheckAndDraw() throws Exception {
        IntFunction<String> rows = count -> "{\"lines\":[" + join(count, row -> "{}") + "]}";
        String most = rows.apply(LIMITS.listLength());
        String mostOnAPage = rows.apply(PAGE_ROWS);

        // 503 is the answer to a request whose turn is long in coming, as it may be on a slow machine.
        assertThat(Race.of(
                        32,
                        racer -> (racer < 16 ? admin.post("/forms/note", mostOnAPage) : admin.post(NOTES, most))
                                .status()))
                .contains(422)
                .isSubsetOf(422, 503);
        assertThat(admin.post("/forms/note", rows.apply(PAGE_ROWS + 1)).status())
                .isEqualTo(413);
        assertRefused(admin.post(NOTES, rows.apply(LIMITS.listLength() + 1)), 413, LIMITS.listLength());
        assertRefused(admin.post(NOTES, "{\"lines.2000000000.price\":1}"), 413, LIMITS.listLength());
    }

    @Test
    void numberOfValues() throws Exception {
        IntFunction<String> values = count -> "{" + join(count, key -> "\"k" + key + "\":{}") + "}";
        String most = values.apply(LIMITS.values());

        assertThat(Race.of(16, racer -> admin.post(VALIDATE, most).status())).containsOnly(200);
        assertRefused(admin.post(VALIDATE, values.apply(LIMITS.values() + 1)), 413, LIMITS.values());
    }

    @Test
    void rateCountsTheAddressThatTheProxySawAndNotTheOneThatTheClientClaims() throws Exception {
        List<Integer> statuses = new ArrayList<>();
        while (statuses.size() <= RATE) {
            Client claiming = server.guest().with("X-Forwarded-For", "claim" + statuses.size() + ", 192.0.2.1");
            statuses.add(claiming.post(VALIDATE, "{}").status());
        }

        assertThat(statuses).containsOnly(200, 429).containsOnlyOnce(429).endsWith(429);
        assertRefused(admin.with("X-Forwarded-For", "192.0.2.1:5000").get(NOTES), 429, RATE);
        assertThat(admin.with("X-Forwarded-For", "192.0.2.2")
                        .note("a neighbour")
                        .status())
                .isEqualTo(201);
    }

    @Test
    void definitionSizeAndAliases() throws Exception {
        StringBuilder aliases = new StringBuilder("elements: []\na0: &a0 [x]\n");
        for (int level = 1; level < 12; level++) {
            String below = "*a" + (level - 1);
            aliases.append("a" + level + ": &a" + level + " [" + join(10, item -> below) + "]\n");
        }
        Files.writeString(forms.resolve("aliases.yaml"), aliases);
        Files.writeString(forms.resolve("huge.json"), "{\"elements\": [" + "0,".repeat(20_000_000) + "0]}");

        Server.await(() -> server.log().contains("huge.json:") && server.log().contains("still serving"));

        assertThat(server.log()).containsPattern("aliases.yaml:.*alias").containsPattern("huge.json:.*large");
    }

    private static String join(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(","));
    }

    private static Reply upload(String path, List<byte[]> files) throws Exception {
        List<byte[]> pieces = new ArrayList<>();
        pieces.add("--cut\r\nContent-Disposition: form-data; name=\"text\"\r\n\r\nhi".getBytes(UTF_8));
        for (byte[] file : files) {
            pieces.add("\r\n--cut\r\nContent-Disposition: form-data; name=\"files\"; filename=\"a.bin\"\r\n\r\n"
                    .getBytes(UTF_8));
            pieces.add(file);
        }
        pieces.add("\r\n--cut--\r\n".getBytes(UTF_8));
        return admin.with("Content-Type", MULTIPART)
                .send(
                        "POST",
                        path,
                        BodyPublishers.ofInputStream(() -> new SequenceInputStream(Collections.enumeration(
                                pieces.stream().map(ByteArrayInputStream::new).toList()))));
    }

    private static void assertRefused(Reply reply, int status, long limit) {
        assertThat(reply.status()).isEqualTo(status);
        assertThat(reply.at("/detail")).contains("limit of " + limit);
    }
}
