package dev.isoform.testkit.internal.http;

import static dev.isoform.testkit.internal.http.TestReply.json;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

public abstract class GuardTests extends HttpTests {
    private static final String VALIDATE = "/api/forms/note/validate";
    private static final String NOTE = "{'text':'a'}";

    protected GuardTests(HttpFixture fixture) {
        super(fixture);
    }

    @Test
    void aPostFromAnotherSiteIsRefused() {
        String address = create(guest, NOTES, NOTE);
        for (TestClient stranger : List.of(
                admin.with("Origin", "https://other.example"),
                admin.with("Origin", "null"),
                admin.with("Origin", FRIEND + ".other.example"),
                admin.with("Sec-Fetch-Site", "same-site"),
                admin.with("Sec-Fetch-Site", "cross-site"))) {
            assertThat(stranger.post(NOTES, NOTE).problem(403)).contains("another site");
            stranger.patch(address, NOTE).problem(403);
            stranger.delete(address).problem(403);
            stranger.postForm("/forms/note", "text=a").expect(403);
            stranger.postForm("/signin", "token=ok.a.b").expect(403);
            assertThat(stranger.get(address).header("Access-Control-Allow-Origin"))
                    .isEmpty();
        }
        assertThat(store.records).hasSize(1);
    }

    @Test
    void theOwnSiteAndAnAllowedOneMayPost() {
        TestClient friend = guest.with("Origin", FRIEND).with("Sec-Fetch-Site", "cross-site");
        TestReply preflight =
                friend.send("OPTIONS", NOTES, BodyPublishers.noBody()).expect(204);

        guest.with("Origin", "http://127.0.0.1:" + guest.port())
                .post(NOTES, NOTE)
                .expect(201);
        assertThat(preflight.header("Access-Control-Allow-Headers")).contains("Idempotency-Key", "Authorization");
        assertThat(List.of(
                        preflight,
                        friend.post(NOTES, NOTE).expect(201),
                        friend.post(NOTES, "{}"),
                        friend.get("/isoform.js")))
                .allSatisfy(reply -> {
                    assertThat(reply.header("Access-Control-Allow-Origin")).isEqualTo(FRIEND);
                    assertThat(reply.header("Access-Control-Allow-Credentials")).isEmpty();
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/forms/note", "/forms/note/inbox", "/forms/nosuch", "/signin"})
    void aPageHasAPolicyWithNothingUnsafeAndNeedsNoMore(String path) {
        TestReply reply = admin.get(path);

        assertThat(reply.header("Content-Security-Policy"))
                .startsWith("default-src 'self';")
                .endsWith("frame-ancestors 'self' " + FRIEND)
                .doesNotContain("unsafe");
        assertThat(reply.header("Cache-Control")).isEqualTo("no-store");
        assertThat(reply.html().select("style, [style], script:not([src]), [^on]"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                      | must be a JSON object
            [1]                     | must be a JSON object
            null                    | must be a JSON object
            {'text':                | not valid JSON at line 1
            {'text':['a'            | not valid JSON at line 1
            {'text':'a',}           | not valid JSON at line 1
            {'count':NaN}           | not valid JSON at line 1
            {'text':'a'} {}         | one JSON object
            {'text':'a','text':'b'} | same key twice
            """)
    void malformedJsonIsExplained(String body, String detail) {
        assertThat(guest.post(NOTES, body).problem(400)).contains(detail);
    }

    @Test
    void textIsReadInTheEncodingThatItDeclaresAndNeverGuessed() {
        String note = "{\"text\":\"Café\"}";

        assertThat(List.of(
                        guest.send("POST", VALIDATE, "application/json", ("\uFEFF" + note).getBytes(UTF_8)),
                        guest.send("POST", VALIDATE, "application/json", ("\uFEFF" + note).getBytes(UTF_16LE)),
                        guest.send("POST", VALIDATE, "application/json", ("\uFEFF" + note).getBytes(UTF_16BE)),
                        guest.send("POST", VALIDATE, "application/json; charset=latin1", note.getBytes(ISO_8859_1)),
                        guest.postForm(VALIDATE, note),
                        guest.postForm(VALIDATE, "text=Caf%C3%A9")))
                .allSatisfy(reply -> assertThat(reply.expect(200).data()).isEqualTo(json(note)));
        assertThat(guest.send("POST", VALIDATE, "application/json", note.getBytes(ISO_8859_1))
                        .problem(400))
                .contains("not valid UTF-8");
        assertThat(guest.postForm(VALIDATE, "text=Caf%E9").problem(400)).contains("not valid UTF-8");
        assertThat(guest.postForm(VALIDATE, "text=100%").problem(400)).contains("hexadecimal");
    }

    @Test
    void aBodyOfAnotherKindIsRefused() {
        guest.send("POST", NOTES, "text/plain", new byte[1]).problem(415);
        guest.send("POST", NOTES, "application/json; charset=nosuch", new byte[1])
                .problem(415);
        guest.with("Content-Encoding", "gzip").post(NOTES, NOTE).problem(415);
        guest.send("POST", NOTES, "multipart/form-data", new byte[1]).problem(400);
        guest.send("POST", NOTES, Parts.TYPE, Parts.fileHead("a", "b").getBytes(UTF_8))
                .problem(400);
    }

    @Test
    void unknownPathsAndMethodsGetProblems() {
        TestReply put = guest.send("PUT", NOTES, BodyPublishers.noBody());

        put.problem(405);
        assertThat(put.header("Allow")).isEqualTo("POST, GET, HEAD");
        guest.get("/api/forms/nosuch").problem(404);
        guest.get("/api/forms/note/nosuch").problem(404);
        guest.get("/nosuch").problem(404);

        guest.send("HEAD", NOTES, BodyPublishers.noBody()).expect(401);
    }

    @Test
    void noOddValueAtAnyNameGivesAServerError() {
        List<String> names = List.of(
                "country",
                "city",
                "lines",
                "lines.0",
                "lines.0.price",
                "lines.7._id",
                "lines.-1.product",
                "lines..",
                "",
                ".",
                "total",
                "_action",
                "_step",
                "_search",
                "_search.city",
                "_key",
                "_etag",
                "_captcha",
                "text",
                "count",
                "tags",
                "urgent",
                "receipts",
                "attachment",
                "attachment.id",
                "login",
                "_captcha_token",
                "_captcha_question");
        List<String> values = List.of(
                "null",
                "true",
                "-1",
                "1e999999999",
                "99999999999",
                "''",
                "'\\u0000'",
                "'\\ud800'",
                "'add:lines'",
                "'remove:lines.9'",
                "'up:'",
                "'discard:x'",
                "'next'",
                "'back'",
                "[]",
                "[null]",
                "[[1]]",
                "[{'_id':5}]",
                "{}",
                "{'0':1}",
                "{'id':[]}");
        TestClient anyone = guest.as("root", "admin", "staff");
        Random random = new Random(4);
        for (int round = 0; round < 600; round++) {
            String form = List.of("note", "order", "claim", "signup").get(round % 4);
            String id =
                    store.put(form, null, Map.of("text", "a", "lines", List.of(Map.of("_id", "x", "product", "Ink"))));
            String body = random.ints(0, names.size())
                    .distinct()
                    .limit(6)
                    .mapToObj(i -> "'" + names.get(i) + "':" + values.get(random.nextInt(values.size())))
                    .collect(Collectors.joining(",", "{", "}"));
            String api = "/api/forms/" + form;
            List<String> paths = List.of(
                    api + "/validate",
                    api + "/submissions",
                    api + "/state?record=" + id,
                    api + "/options/city",
                    "/forms/" + form,
                    "/forms/" + form + "/" + id);
            String path = paths.get(random.nextInt(paths.size()));

            assertThat(anyone.post(path, body).status()).as("%s %s", path, body).isLessThan(500);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/api/forms/%ff",
                "/api/forms/note?locale=%",
                "/api/forms/note?%zz=1&theme=%ff",
                "/forms/note/%zz",
                "/forms/note/a%20b%22",
                "/api/forms/note/submissions?after=%00",
                "/forms/note/sent?record=%0d%0a",
                "/signin?next=%",
                "/api/forms/note?record=%ud800"
            })
    void noOddAddressGivesAServerError(String target) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), guest.port())) {
            String request = "GET " + target + " HTTP/1.0\r\nAuthorization: Bearer " + TestServer.token("a", "admin")
                    + "\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(UTF_8));

            assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                    .matches("HTTP/1.[01] [24]..");
        }
    }
}
