package dev.isoform.javalin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import dev.isoform.spi.Caller;
import dev.isoform.submit.RefusedException;
import dev.isoform.submit.Submitted;
import dev.isoform.testkit.internal.http.HttpTests;
import dev.isoform.testkit.internal.http.MemoryStore;
import dev.isoform.testkit.internal.http.Parts;
import dev.isoform.testkit.internal.http.TestClient;
import dev.isoform.testkit.internal.http.TestReply;
import dev.isoform.testkit.internal.http.TestServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The plugin inside an application that has routes, users and storage of its own. */
class EmbeddingTest {
    private static final String NOTES = HttpTests.NOTES;
    private static final String NOTE = "{'text':'a'}";

    private final List<Submitted> taken = new CopyOnWriteArrayList<>();

    @Test
    void aHandlerAloneTakesEachValidSubmissionOnce() throws Exception {
        try (TestServer server = JavalinHost.of(options -> options.onSubmit(taken::add))) {
            TestClient keyed = server.client().with("Idempotency-Key", "k");
            keyed.post(NOTES, "{}").expect(422);

            assertThat(HttpTests.atOnce(
                                    4,
                                    i -> keyed.post(NOTES, "{'text':' a ','other':1}")
                                            .expect(201))
                            .stream()
                            .map(TestReply::id)
                            .distinct())
                    .hasSize(1);
            assertThat(taken).extracting(Submitted::data).containsExactly(Map.of("text", "a"));
        }
    }

    @Test
    void aHandlersErrorShowsAtItsFieldAndTheFormCanBeSentAgain() {
        MemoryStore store = new MemoryStore();
        try (TestServer server = JavalinHost.of(options -> options.store(store).onSubmit(user -> {
            if (user.data().get("login").equals("ada")) {
                throw RefusedException.invalid("login", "unique", "Ada has an account.");
            }
        }))) {
            TestClient client = server.client();
            Document page = client.get("/forms/signup").html();
            page.expectFirst("[name=login]").val("ada");
            page.expectFirst("[name=_captcha]")
                    .val(HttpTests.solve(page.select("[id$=-question]").text()));
            Document refused =
                    client.press(page, "button[type=submit]").expect(422).html();

            assertThat(refused.select("[name=login] ~ [id$=-error]").text()).isEqualTo("Ada has an account.");
            assertThat(store.records).isEmpty();
            refused.expectFirst("[name=login]").val("eva");
            client.press(refused, "button[type=submit]").expect(303);
            refused.expectFirst("[name=_key]").val("another");
            client.press(refused, "button[type=submit]").expect(422);
        }
    }

    @Test
    void aPatchIsMergedAgainWhenAnotherServerWritesInBetween() {
        MemoryStore store = new MemoryStore();
        String id = store.put("note", null, Map.of("text", "one"));
        try (TestServer other = JavalinHost.of(options -> options.store(store).tokens(TestServer::verify));
                TestServer server = JavalinHost.of(options -> options.store(store)
                        .tokens(TestServer::verify)
                        .onChange(change -> {
                            taken.add(change);
                            if (taken.size() == 1) {
                                other.client()
                                        .as("eva", "admin")
                                        .patch(NOTES + "/" + change.id().orElseThrow(), "{'count':2}");
                            }
                        }))) {
            assertThat(server.client()
                            .as("ada", "admin")
                            .patch(NOTES + "/" + id, "{'text':'two'}")
                            .data())
                    .isEqualTo(TestReply.json("{'text':'two','count':2}"));
            assertThat(taken).hasSize(2);
        }
    }

    @Test
    void aHandlerReadsTheFilesOfEachRow() {
        Isoform album = Isoform.of(Definitions.parse("album.yaml", """
                segments: [{name: page, objects: [{name: title}, {name: scan, presentation: file}]}]
                elements: [{type: repeat, name: pages, segment: page, elements: [title, scan]}]
                """));
        List<String> read = new CopyOnWriteArrayList<>();
        try (TestServer server = JavalinHost.start(config -> config.registerPlugin(new IsoformPlugin(
                album,
                options -> options.onSubmit(sent -> {
                    Map<?, ?> row = (Map<?, ?>) ((List<?>) sent.data().get("pages")).get(1);
                    try (InputStream in = sent.uploads()
                            .get((String) ((Map<?, ?>) row.get("scan")).get("id"))
                            .open()) {
                        read.add(row.get("title") + ": " + new String(in.readAllBytes(), UTF_8));
                    }
                }))))) {
            for (Parts parts : List.of(
                    Parts.data("{'pages':[{'title':'A'},{'title':'B'}]}"),
                    new Parts().text("pages.0.title", "A").text("pages[1][title]", "B"))) {
                parts.file("pages.1.scan", "b.txt", "bee".getBytes(UTF_8))
                        .send(server.client(), "POST", "/api/forms/album/submissions")
                        .expect(201);
            }
        }
        assertThat(read).containsExactly("B: bee", "B: bee");
    }

    @Test
    void withNowhereToGoASubmissionIsRefusedAndNotLost() {
        try (TestServer server = JavalinHost.of(options -> {})) {
            assertThat(server.client().post(NOTES, NOTE).problem(501)).contains("neither a store nor a submit handler");
        }
    }

    @Test
    void theApplicationKeepsItsRoutesUsersAndExceptionHandlers() {
        try (TestServer server = JavalinHost.start(config -> {
            config.router.contextPath = "/shop";
            config.routes.post("/own", context -> context.result("own"));
            config.routes.get("/intake/healthz", context -> context.result("mine"));
            config.routes.before(context -> context.attribute("logged", context.body()));
            config.routes.exception(ArithmeticException.class, (e, context) -> context.status(418));
            config.registerPlugin(new IsoformPlugin(
                    TestServer.FORMS,
                    options -> options.prefix("intake/")
                            .roles(context -> Caller.of("ada", "staff"))
                            .onSubmit(submitted -> {
                                taken.add(submitted);
                                if (submitted.form().equals("note")) {
                                    throw new ArithmeticException();
                                }
                            })));
        })) {
            TestClient client = server.client();
            Document page = client.get("/shop/intake/forms/claim").expect(200).html();
            page.expectFirst("[name=purpose]").val("Taxi");

            client.follow(client.press(page, "button[type=submit]"));
            assertThat(taken)
                    .singleElement()
                    .satisfies(claim -> assertThat(claim.caller().subject()).isEqualTo("ada"));
            assertThat(page.select("[src]").eachAttr("src"))
                    .hasSize(2)
                    .allSatisfy(src -> client.get(src).expect(200));
            client.post("/shop/intake" + NOTES, NOTE).expect(418);
            assertThat(client.with("Origin", "https://other.example")
                            .post("/shop/own", "")
                            .text())
                    .isEqualTo("own");
            assertThat(client.get("/shop/intake/healthz").text()).isEqualTo("mine");
            assertThat(client.get("/shop/nosuch").expect(404).header("Content-Type"))
                    .doesNotContain("problem");
        }
    }

    @Test
    void theApplicationsSessionSaysWhoTheCallerIs() {
        MemoryStore store = new MemoryStore();
        try (TestServer server = JavalinHost.start(config -> {
            config.routes.post("/login", context -> context.sessionAttribute("user", "ada"));
            config.registerPlugin(new IsoformPlugin(TestServer.FORMS, options -> useSessions(options, store)));
        })) {
            TestClient guest = server.client();
            TestClient ada = guest.with(
                    "Cookie", guest.post("/login", "").header("Set-Cookie").replaceFirst(";.*", ""));

            guest.post(HttpTests.CLAIMS, "{'purpose':'Taxi'}").problem(401);
            ada.post(HttpTests.CLAIMS, "{'purpose':'Taxi'}").expect(201);
            assertThat(store.records.values())
                    .extracting(record -> record.owner())
                    .containsExactly("ada");
        }
    }

    private static void useSessions(IsoformOptions options, MemoryStore store) {
        options.store(store).roles(context -> {
            String user = context.sessionAttribute("user");
            return user == null ? Caller.guest() : Caller.of(user, "staff");
        });
    }

    @Test
    void aStandaloneServerLogsAFailureWithoutWhatWasTyped() {
        PrintStream original = System.err;
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        System.setErr(new PrintStream(log, true, UTF_8));
        try (TestServer server = JavalinHost.of(options -> options.standalone().onSubmit(note -> {
            throw new IOException("cannot write " + note.data());
        }))) {
            assertThat(server.client().post(NOTES, "{'text':'sesame'}").problem(500))
                    .doesNotContain("sesame");
        } finally {
            System.setErr(original);
        }
        assertThat(log.toString(UTF_8)).contains("java.io.IOException").doesNotContain("sesame");
    }

    @Test
    void formsAndTheirScriptCanBeReplacedWhileServing(@TempDir Path folder) throws IOException {
        AtomicReference<Isoform> forms = new AtomicReference<>(TestServer.FORMS);
        Path script = folder.resolve("actions.js");
        try (TestServer server = JavalinHost.start(config -> config.registerPlugin(new IsoformPlugin(
                forms::get,
                options -> options.script(script).store(new MemoryStore()).roles(context -> Caller.of("ada")))))) {
            TestClient client = server.client();
            assertThat(client.get("/forms/note").html().select("script")).hasSize(1);

            Files.writeString(script, "function hello() {}");
            forms.set(Isoform.of(Definitions.parse("poll.yaml", """
                    useSegment: poll
                    access: {read: [owner]}
                    segments: [{name: poll, objects: [{name: vote}]}]
                    elements: [vote]
                    """)));
            String id =
                    client.post("/api/forms/poll/submissions", "{'vote':'Yes'}").id();
            Document record = client.get("/forms/poll/" + id).html();

            client.get("/forms/note").expect(404);
            assertThat(record.select("title, h1").eachText()).containsExactly("Poll", "Poll");
            assertThat(client.get(record.expectFirst("script[defer]").attr("src"))
                            .text())
                    .isEqualTo("function hello() {}");
            assertThat(record.select("[name=vote][readonly]").val()).isEqualTo("Yes");
            assertThat(record.select("button[type=submit]")).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"*", "example.com", "https://example.com/page", "ftp://example.com"})
    void whatIsNoOriginIsRefusedAtTheStart(String origin) {
        assertThatThrownBy(() -> JavalinHost.of(options -> options.allowOrigin(origin)))
                .hasMessageContaining("is not an origin");
    }
}
