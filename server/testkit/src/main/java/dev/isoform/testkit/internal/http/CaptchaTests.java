package dev.isoform.testkit.internal.http;

import static dev.isoform.testkit.internal.http.TestReply.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.submit.Passwords;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

public abstract class CaptchaTests extends HttpTests {
    private static final String USERS = "/api/forms/signup/submissions";

    private final JsonNode challenge = guest.get("/api/forms/signup/captcha").json();
    private final String answer = solve(challenge.get("question").asString());

    private String body(String login, String given) {
        return "{'login':'" + login + "','_captcha':'" + given + "','_captcha_token':" + challenge.get("token") + "}";
    }

    protected CaptchaTests(HttpFixture fixture) {
        super(fixture);
    }

    @Test
    void creatingNeedsItAndValidatingDoesNot() {
        assertThat(guest.post(USERS, "{'login':'ada'}").errors()).containsExactly("_captcha:captcha");
        assertThat(guest.post("/api/forms/signup/validate", "{'login':'ada'}")
                        .json()
                        .get("valid")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void aSolvedChallengeCountsOnce() throws Exception {
        assertThat(atOnce(4, i -> guest.post(USERS, body("user" + i, answer))))
                .extracting(TestReply::status)
                .containsExactlyInAnyOrder(201, 422, 422, 422);
    }

    @Test
    void aChallengeAllowsOneGuess() {
        assertThat(guest.post(USERS, body("ada", "1000")).text()).contains("not right");
        assertThat(guest.post(USERS, body("ada", answer)).errors()).containsExactly("_captcha:captcha");
    }

    @Test
    void anErrorThatOnlyTheServerFindsDoesNotCostANewQuestion() {
        assertThat(guest.post(USERS, body("root", answer)).errors()).containsExactly("login:free");
        assertThat(guest.post(USERS, body("ada", answer)).expect(201).data()).isEqualTo(json("{'login':'ada'}"));
    }

    @Test
    void aRetryIsNotRefusedForItsUsedCaptcha() {
        TestClient keyed = guest.with("Idempotency-Key", "k");

        assertThat(create(keyed, USERS, body("ada", answer))).isEqualTo(create(keyed, USERS, body("ada", answer)));
    }

    @Test
    void aPasswordIsStoredAsAHashAndNeverEchoed() {
        TestReply created = guest.post(USERS, body("ada", answer).replace("{", "{'password':'open sesame',"))
                .expect(201);
        String hash = (String) store.data(created.id()).get("password");

        assertThat(Passwords.matches("open sesame", String.valueOf(hash))).isTrue();
        assertThat(List.of(
                        created,
                        admin.patch(USERS + "/" + created.id(), "{'login':'eva'}")
                                .expect(200),
                        admin.get(USERS),
                        admin.get(USERS + ".csv"),
                        admin.get("/forms/signup/inbox"),
                        admin.get("/forms/signup/" + created.id()),
                        guest.postForm("/forms/signup", "password=open+sesame"),
                        guest.post("/api/forms/signup/validate", "{'password':'open sesame'}"),
                        guest.post(USERS, "{'password':open sesame}")))
                .allSatisfy(reply -> assertThat(reply.text()).doesNotContain("sesame", "pbkdf2"));
        assertThat(store.data(created.id())).containsEntry("password", hash);
    }

    @Test
    void editingARecordAsksNoQuestion() {
        Document page = admin.get("/forms/signup/" + store.put("signup", null, Map.of("login", "ada")))
                .html();

        assertThat(page.select("[name=_captcha]:not([hidden] *)")).isEmpty();
        admin.press(page, "button[type=submit]").expect(303);
    }

    @Test
    void withoutScriptsARightAnswerStaysAndAWrongOneGetsANewQuestion() {
        Document first = guest.get("/forms/signup").html();
        first.expectFirst("[name=_captcha]").val("1000");
        Document second = guest.press(first, "button[type=submit]").expect(422).html();

        assertThat(second.select("[name=_captcha_token]").val())
                .isNotEqualTo(first.select("[name=_captcha_token]").val());
        assertThat(second.select("[name=_captcha]").val()).isEmpty();

        second.expectFirst("[name=_captcha]")
                .val(solve(second.select("[id$=-question]").text()));
        Document third = guest.press(second, "button[type=submit]").expect(422).html();
        third.expectFirst("[name=login]").val("ada");

        guest.press(third, "button[type=submit]").expect(303);
    }
}
