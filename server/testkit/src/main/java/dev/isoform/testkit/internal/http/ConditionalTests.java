package dev.isoform.testkit.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** HEAD and the conditional headers, as RFC 9110 has them and as proxies pass them on. */
public abstract class ConditionalTests extends HttpTests {
    private static final String NOTE = "{'text':'a'}";

    protected ConditionalTests(HttpFixture fixture) {
        super(fixture);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"#\"",
                "W/\"#\"",
                "\"#-gzip\"",
                "\"#-zstd\"",
                "W/\"#-br\"",
                "\"#--gzip\"",
                "\"#-gzip-br\"",
                "\"#\"-gzip",
                "\"other\", \"#\""
            })
    void aTagThatAProxyHasChangedStillNamesItsRevision(String spelling) {
        String note = create(guest, NOTES, NOTE);
        String first = respelled(admin.get(note), spelling);
        TestReply saved =
                admin.with("If-Match", first).patch(note, "{'text':'b'}").expect(200);

        admin.with("If-Match", first).patch(note, "{'text':'c'}").problem(412);
        for (String path : List.of(note, "/api/forms/note", "/isoform.js")) {
            admin.with("If-None-Match", respelled(admin.get(path), spelling))
                    .get(path)
                    .expect(304);
        }
        Document page = admin.get("/forms/note/" + idIn(note)).html();
        page.expectFirst("[name=_etag]").val(respelled(saved, spelling));
        admin.press(page, "button[type=submit]").expect(303);
        Document question = admin.get("/forms/note/" + idIn(note) + "/delete").html();
        question.expectFirst("[name=_etag]").val(respelled(admin.get(note), spelling));
        admin.press(question, "main button").expect(303);
    }

    private static String respelled(TestReply reply, String spelling) {
        return spelling.replace("#", reply.header("ETag").replace("\"", ""));
    }

    @Test
    void ifNoneMatchStopsAWriteToARecordThatMatches() {
        String note = create(guest, NOTES, NOTE);
        String tag = admin.get(note).header("ETag");

        for (String header : List.of("*", tag, "\"other\", W/" + tag)) {
            admin.with("If-None-Match", header).patch(note, "{'text':'b'}").problem(412);
            admin.with("If-None-Match", header)
                    .with("If-Match", tag)
                    .delete(note)
                    .problem(412);
        }
        admin.with("If-None-Match", "\"other\"")
                .with("If-Match", "\"old\"")
                .delete(note)
                .problem(412);
        assertThat(store.data(idIn(note))).containsEntry("text", "a");
        admin.with("If-None-Match", "\"other\"").patch(note, "{'text':'b'}").expect(200);
        admin.with("If-Match", "*").delete(note).expect(204);
    }

    @Test
    void aRefusalComesBeforeAnyCondition() {
        String note = create(guest, NOTES, NOTE);

        guest.with("If-None-Match", "*").get(note).problem(401);
        guest.with("If-None-Match", "*").patch(note, NOTE).problem(401);
        admin.with("If-None-Match", "*").patch(NOTES + "/nosuch", NOTE).problem(404);
        admin.with("If-Match", "\"1\"").get(NOTES + "/nosuch").problem(404);
    }

    @Test
    void everyReadObeysItsConditions() {
        for (String path : readablePaths()) {
            TestReply failed = admin.with("If-Match", "\"other\"")
                    .with("Accept-Encoding", "identity")
                    .get(path)
                    .expect(412);

            assertThat(failed.header("Content-Disposition")).as(path).isEmpty();
            assertThat(failed.header("Cache-Control")).as(path).isEqualTo("no-store");
            assertThat(admin.with("If-None-Match", "*").get(path).expect(304).bytes())
                    .as(path)
                    .isEmpty();
            admin.with("If-Match", "*")
                    .with("If-None-Match", "\"other\"")
                    .get(path)
                    .expect(200);
        }
    }

    @Test
    void headSaysWhatGetWouldAndNeverAWrongLength() {
        for (String path : readablePaths()) {
            TestReply get = admin.get(path).expect(200);
            TestReply head = admin.send("HEAD", path, BodyPublishers.noBody()).expect(200);

            for (String name : List.of("Content-Type", "ETag", "Cache-Control", "Content-Disposition", "Vary")) {
                assertThat(head.header(name)).as("%s of %s", name, path).isEqualTo(get.header(name));
            }
            String length = head.header("Content-Length");
            if (!length.isEmpty()) {
                // Pages differ by a few bytes from one request to the next, in their ids and questions.
                assertThat(Integer.parseInt(length)).as(path).isCloseTo(get.bytes().length, withinPercentage(10));
            }
        }
    }

    @Test
    void notModifiedNeverHasAWrongLength() {
        TestReply whole = guest.get("/isoform.js");
        TestReply unchanged = guest.with("If-None-Match", whole.header("ETag"))
                .get("/isoform.js")
                .expect(304);

        assertThat(unchanged.header("Content-Length")).isIn("", Integer.toString(whole.bytes().length));
        assertThat(unchanged.header("ETag")).isEqualTo(whole.header("ETag"));
    }

    private List<String> readablePaths() {
        String note = create(guest, NOTES, NOTE);
        TestReply claim = Parts.data("{'purpose':'Taxi'}")
                .file("attachment", "a.txt", "text".getBytes(UTF_8))
                .send(ada, "POST", CLAIMS)
                .expect(201);
        String file = claim.header("Location") + "/files/"
                + claim.data().at("/attachment/id").asString();
        String page = "/forms/note/" + idIn(note);
        return List.of(
                "/api/forms",
                "/api/forms/note",
                "/api/forms/signup/captcha",
                "/openapi.json",
                "/healthz",
                NOTES,
                NOTES + ".csv",
                note,
                file,
                "/isoform.js",
                "/isoform.css",
                "/forms",
                "/forms/note",
                "/forms/note/sent",
                "/forms/note/inbox",
                page,
                page + "/delete",
                "/signin");
    }
}
