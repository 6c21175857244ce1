package dev.isoform.testkit.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import dev.isoform.web.RequestLimits;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A page's post that fails, or is sent twice. */
public abstract class FailedPostTests extends HttpTests {
    private static final String SUBMIT = "main button[type=submit]";

    protected FailedPostTests(HttpFixture fixture) {
        super(fixture);
    }

    private static Document filled(TestClient client, String path, String name, String value) {
        Document page = client.get(path).expect(200).html();
        page.expectFirst("[name=" + name + "]").val(value);
        return page;
    }

    private static String valueIn(Document page, String name) {
        return page.expectFirst("[name=" + name + "]").val();
    }

    private TestClient expired() {
        return guest.with("Cookie", "isoform_token=expired");
    }

    @Test
    void afterATokenHasExpiredThePostedAnswersAloneComeBackAndCanBeSentOn() {
        String id = idIn(create(ada, CLAIMS, "{'purpose':'Taxi'}"));
        admin.patch(CLAIMS + "/" + id, "{'remark':'doubtful'}").expect(200);
        Document typed = filled(ada, "/forms/claim/" + id, "purpose", "\"Train\" <b>");

        Document held = expired().press(typed, SUBMIT).expect(401).html();

        assertThat(valueIn(held, "purpose")).isEqualTo("\"Train\" <b>");
        assertThat(held.html()).doesNotContain("Taxi", "doubtful", "Purpose", "guest");
        assertThat(held.expectFirst("[role=alert] a[target=_blank]").attr("href"))
                .startsWith("/signin");
        ada.press(held, SUBMIT).expect(303);
        assertThat(store.data(id)).containsEntry("purpose", "\"Train\" <b>");
    }

    @Test
    void aPublicFormIsDrawnAgainAndThenGoesOnAsAGuest() {
        Document typed = filled(ada, "/forms/note?locale=de", "text", "Hallo");

        Document again = expired().press(typed, SUBMIT).expect(401).html();

        assertThat(valueIn(again, "text")).isEqualTo("Hallo");
        assertThat(again.select("[role=alert]").text()).contains("Anmeldung ist abgelaufen", "als Gast");
        assertThat(again.text()).doesNotContain("token");
        assertThat(expired().press(again, SUBMIT).expect(303).header("Set-Cookie"))
                .contains("Max-Age=0");
        assertThat(admin.get(NOTES).json().at("/items/0/data/text").asString()).isEqualTo("Hallo");
    }

    @Test
    void aPagesOwnMarkersArePassedOnAndNotShownAsAnswers() {
        Document held = expired()
                .postForm("/forms/claim", "purpose=Bus&account%3Ainactive=1&_step=0")
                .expect(401)
                .html();

        assertThat(held.select("main [readonly]").eachAttr("name")).containsExactly("purpose");
        assertThat(held.select("main [type=hidden]").eachAttr("name")).contains("account:inactive", "_step");
    }

    @Test
    void aProblemSaysWhereToSignInAndWhetherAGuestMayGoOn() {
        TestReply open = expired().post(NOTES + "?locale=de", "{'text':'a'}").expect(401);
        assertThat(open.json().get("guest").asBoolean()).isTrue();
        assertThat(open.json().get("signIn").asString()).startsWith("/signin?locale=de");
        assertThat(open.json().get("message").asString()).contains("angemeldete");
        expired().post(NOTES + "?guest=1", "{'text':'a'}").expect(201);

        assertThat(expired().post(CLAIMS, "{}").expect(401).json().has("guest")).isFalse();
        expired().post(CLAIMS + "?guest=1", "{'purpose':'a'}").expect(401);
    }

    @Test
    void aLostRoleOrRecordOrStoreLeavesTheAnswers() {
        String id = idIn(create(ada, CLAIMS, "{'purpose':'Taxi'}"));
        Document blank = filled(ada, "/forms/claim", "purpose", "Bus");
        Document stored = filled(ada, "/forms/claim/" + id, "purpose", "Bus");
        assertThat(valueIn(
                        guest.as("ada", "retired")
                                .press(blank, SUBMIT)
                                .expect(403)
                                .html(),
                        "purpose"))
                .isEqualTo("Bus");

        store.callsLeft = 0;
        Document waiting = ada.press(stored, SUBMIT).expect(503).html();
        store.callsLeft = Long.MAX_VALUE;
        assertThat(valueIn(waiting, "purpose")).isEqualTo("Bus");

        admin.delete(CLAIMS + "/" + id).expect(204);
        Document gone = ada.press(waiting, SUBMIT).expect(404).html();
        assertThat(valueIn(gone, "purpose")).isEqualTo("Bus");
        assertThat(gone.select("main form")).isEmpty();
    }

    private static Isoform door(String name, String password) {
        return Isoform.of(Definitions.parse(name + ".yaml", """
                useSegment: door
                access: {create: [staff]}
                segments: [{name: door, objects: [passenger, {name: %1$s, presentation: password}]}]
                elements: [passenger, %1$s]
                """.formatted(password)));
    }

    @ParameterizedTest
    @CsvSource({"gate, code, 404", "door, phrase, 401"})
    void afterTheFormOrItsPasswordIsRenamedTheAnswersComeBackWithoutThatPassword(
            String form, String password, int status) {
        AtomicReference<Isoform> forms = new AtomicReference<>(door("door", "code"));
        try (TestServer server =
                start(forms::get, options -> options.store(store).tokens(TestServer::verify))) {
            Document typed = filled(server.client().as("ada", "staff"), "/forms/door", "passenger", "Ada");
            typed.expectFirst("[name=code]").val("sesame");
            forms.set(door(form, password));

            Document held = server.client().press(typed, SUBMIT).expect(status).html();

            assertThat(valueIn(held, "passenger")).isEqualTo("Ada");
            assertThat(held.html()).doesNotContain("sesame");
        }
    }

    @Test
    void overTheRateLimitTheAnswersComeBackWithoutThePassword() {
        try (TestServer server = start(
                options -> options.store(store).limits(RequestLimits.defaults().withRequestsPerMinute(1)))) {
            Document typed = filled(server.client(), "/forms/signup", "login", "ada");
            typed.expectFirst("[name=password]").val("sesame");

            Document held = server.client().press(typed, SUBMIT).expect(429).html();

            assertThat(valueIn(held, "login")).isEqualTo("ada");
            assertThat(held.html()).doesNotContain("sesame");
            assertThat(held.expectFirst(SUBMIT).val()).isEqualTo("refresh");
        }
    }

    /** The second is over the limit of the body as a whole too. */
    @ParameterizedTest
    @ValueSource(ints = {2_000, 50_000})
    void theAnswersAroundAFileThatIsTooLargeAreDrawnAgain(int size) {
        try (TestServer server = start(options -> options.store(store)
                .tokens(TestServer::verify)
                .limits(RequestLimits.defaults().withUploadBytes(1000).withBodyBytes(1000)))) {
            Document again = new Parts()
                    .text("purpose", "Before")
                    .file("receipts", "big.pdf", new byte[size])
                    .text("account", "After")
                    .send(server.client().as("ada", "staff"), "POST", "/forms/claim")
                    .expect(413)
                    .html();

            assertThat(again.select("iso-form input[type=text]").eachAttr("value"))
                    .contains("Before", "After");
            assertThat(again.select("[role=alert]").text()).contains("smaller files");
        }
    }

    @Test
    void aHandlerThatThrowsLeavesTheForm() {
        try (TestServer server = start(options -> options.onSubmit(note -> {
            throw new IOException("disk full");
        }))) {
            Document typed = filled(server.client(), "/forms/note", "text", "Kept");

            Document again = server.client().press(typed, SUBMIT).expect(500).html();

            assertThat(again.select("iso-form [name=text]").val()).isEqualTo("Kept");
            assertThat(again.html()).doesNotContain("disk full");
        }
    }

    @Test
    void anotherSitesPostIsShownWithNothingToSendItBy() {
        Document held = admin.with("Origin", "https://other.example")
                .postForm("/forms/note", "text=Elsewhere")
                .expect(403)
                .html();

        assertThat(valueIn(held, "text")).isEqualTo("Elsewhere");
        assertThat(held.select("main form, main button, iso-form")).isEmpty();
    }

    @Test
    void aDoubledPostMakesOneRecordOneSaveAndOneDeletion() throws Exception {
        Document blank = filled(admin, "/forms/note", "text", "one");
        assertThat(atOnce(2, i -> admin.press(blank, SUBMIT))).allMatch(reply -> reply.status() == 303);
        assertThat(admin.get(NOTES).json().get("items")).hasSize(1);
        String id = admin.get(NOTES).json().at("/items/0/id").asString();

        Document stored = filled(admin, "/forms/note/" + id, "text", "two");
        assertThat(atOnce(2, i -> admin.press(stored, SUBMIT))).allMatch(reply -> reply.status() == 303);
        assertThat(admin.get(NOTES + "/" + id).header("ETag")).isEqualTo("\"2\"");

        Document asked = admin.get("/forms/note/" + id + "/delete").html();
        admin.press(asked, "main button").expect(303);
        assertThat(admin.follow(admin.press(asked, "main button"))
                        .select("[role=status]")
                        .text())
                .isEqualTo("The record has been deleted.");
    }

    @Test
    void aPatchWithAKeyMayBeSentAgain() {
        String id = store.put("note", null, Map.of("text", "one"));
        TestClient writer = admin.with("If-Match", "\"1\"").with("Idempotency-Key", "k");
        writer.patch(NOTES + "/" + id, "{'text':'two'}").expect(200);

        assertThat(writer.patch(NOTES + "/" + id, "{'text':'two'}").expect(200).header("ETag"))
                .isEqualTo("\"2\"");
        writer.with("Idempotency-Key", "other")
                .patch(NOTES + "/" + id, "{'text':'two'}")
                .problem(412);
    }
}
