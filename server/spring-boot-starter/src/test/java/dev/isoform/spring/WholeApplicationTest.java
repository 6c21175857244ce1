package dev.isoform.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.testkit.internal.http.Parts;
import dev.isoform.testkit.internal.http.TestClient;
import dev.isoform.testkit.internal.http.TestReply;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;

/** The starter beside a database, Spring Security, a validator, messages, Thymeleaf and Actuator. */
class WholeApplicationTest {
    private static final String SUBMIT = "button[type=submit]";
    private static final String SIGNUPS = "/api/forms/signup/submissions";

    private static BootApplication shop;
    private static JdbcTemplate jdbc;

    private final SessionClient visitor = new SessionClient(shop.guest());

    @BeforeAll
    static void start() {
        shop = BootApplication.whole(
                List.of(Shop.Members.class, Shop.Forms.class, Shop.Pages.class, Shop.Security.class),
                "spring.messages.basename=texts.messages",
                "management.endpoint.health.show-details=always",
                "logging.level.dev.isoform.spring=off",
                "isoform.jdbc.table-prefix=form_",
                "isoform.limits.upload-size=3MB");
        jdbc = shop.bean(JdbcTemplate.class);
    }

    @AfterAll
    static void stop() {
        shop.close();
    }

    private static SessionClient signedIn(String user) {
        SessionClient session = new SessionClient(shop.guest());
        session.signIn(user);
        return session;
    }

    private static List<Map<String, Object>> members(String login) {
        return jdbc.queryForList("select age, added_by from member where login = ?", login);
    }

    private static List<String> records(String text) {
        return jdbc.queryForList("select id from form_submission where data like ?", String.class, "%" + text + "%");
    }

    @Test
    void aPageWithoutScriptsPostsTheCsrfToken() {
        Document page = visitor.page("/forms/note");
        page.expectFirst("[name=text]").val("Zoë was here");

        visitor.client.postForm("/forms/note", "text=Forged").expect(403);
        visitor.client.press(page, SUBMIT).expect(303);

        assertThat(records("Zoë was here")).hasSize(1);
        assertThat(records("Forged")).isEmpty();
    }

    @Test
    void theElementGetsTheCsrfTokenForItsHeader() {
        TestClient element = visitor.asElementOf("/forms/note");

        visitor.client.post("/api/forms/note/submissions", "{'text': 'Forged'}").expect(403);
        element.post("/api/forms/note/submissions", "{'text': 'By script'}").expect(201);
    }

    @Test
    void anUploadWithoutScriptsMeetsIsoformsLimitsAndNotTheContainers() {
        SessionClient ada = signedIn("ada");
        String token = ada.page("/forms/claim").expectFirst("[name=_csrf]").val();
        byte[] content = new byte[2 << 20];
        Parts parts = new Parts().text("_csrf", token).text("purpose", "Taxi to Malmö");
        for (int i = 0; i < 80; i++) {
            parts.text("unknown" + i, "");
        }

        parts.file("receipt", "taxi.bin", content)
                .send(ada.client, "POST", "/forms/claim")
                .expect(303);
        new Parts()
                .text("purpose", "Forged")
                .send(ada.client, "POST", "/forms/claim")
                .expect(403);

        String record =
                "/api/forms/claim/submissions/" + records("Taxi to Malmö").get(0);
        String file = ada.client.get(record).data().get("receipt").get("id").asString();
        assertThat(ada.client.get(record + "/files/" + file).expect(200).bytes())
                .isEqualTo(content);
        assertThat(records("Forged")).isEmpty();
    }

    @Test
    void aGuestWhoNeedsARoleGoesToTheLoginAndComesBack() {
        assertThat(visitor.get("/forms/claim").expect(302).header("Location")).endsWith("/login");
        visitor.client
                .with("Accept", "application/json")
                .get("/api/forms/claim")
                .problem(401);

        String back = visitor.signIn("ada").header("Location");

        assertThat(URI.create(back).getPath()).isEqualTo("/forms/claim");
        assertThat(visitor.page(back).select("[name=purpose]")).hasSize(1);
    }

    @Test
    void springsRolesAreTheFormsRoles() {
        String id = signedIn("ada")
                .asElementOf("/forms/claim")
                .post("/api/forms/claim/submissions", "{'purpose': 'Lunch'}")
                .expect(201)
                .id();

        assertThat(signedIn("hilde").page("/forms/claim/inbox").text()).contains("Lunch");
        signedIn("bob").get("/forms/claim/" + id).expect(404);
        signedIn("bob").get("/forms/note/inbox").expect(403);
        signedIn("bob").get("/forms/signup/inbox").expect(200);
        signedIn("root").get("/forms/note/inbox").expect(200);
    }

    @Test
    void aHandlerTakesItsRecordWithTheRequestAndTheUserAlsoIfTheBodyWasWaitedFor() {
        TestClient element =
                visitor.asElementOf("/forms/signup").with("X-Key", "ada").with("Content-Type", "application/json");
        byte[] body = "{\"login\": \"grace\", \"age\": 85}".getBytes(UTF_8);

        element.send("POST", SIGNUPS, BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))
                .expect(201);

        assertThat(members("grace")).containsExactly(Map.of("AGE", 85, "ADDED_BY", "ada ada POST"));
        assertThat(records("grace")).hasSize(1);
    }

    @Test
    void theApplicationsValidatorRunsInTheFormsLanguage() {
        jdbc.update("insert into member (login) values ('taken')");
        TestClient element = visitor.asElementOf("/forms/signup");

        assertThat(element.post(SIGNUPS, "{'login': 'kid', 'age': 9}").errors()).containsExactly("age:min");
        TestReply refused = element.post(SIGNUPS + "?locale=nl", "{'login': 'taken', 'age': 20}")
                .expect(422);

        assertThat(refused.json().at("/errors/0/path").asString()).isEqualTo("login");
        assertThat(refused.json().at("/errors/0/message").asString()).isEqualTo("Die naam is bezet.");
        assertThat(members("taken")).hasSize(1);
    }

    @Test
    void aHandlerThatThrowsLeavesNeitherItsRowNorTheRecord() {
        TestReply reply = visitor.asElementOf("/forms/signup").post(SIGNUPS, "{'login': 'methuselah', 'age': 969}");

        assertThat(reply.problem(409)).isEqualTo("Nobody is that old.");
        assertThat(members("methuselah")).isEmpty();
        assertThat(records("methuselah")).isEmpty();
    }

    @Test
    void methodSecurityGuardsAHandler() {
        visitor.asElementOf("/forms/signup")
                .post(SIGNUPS, "{'login': 'root', 'age': 30}")
                .problem(403);

        assertThat(records("\"root\"")).isEmpty();
    }

    @Test
    void aRecordThatCannotBeStoredTakesTheHandlersRowWithIt() {
        jdbc.execute("alter table form_submission add constraint refusing check (data not like '%doomed%')");

        TestReply reply = visitor.asElementOf("/forms/signup").post(SIGNUPS, "{'login': 'doomed', 'age': 30}");

        reply.problem(500);
        assertThat(members("doomed")).isEmpty();
    }

    @Test
    void anEditReachesItsHandlerAlthoughTheRecordsOwnLoginIsNowTaken() {
        TestClient root = signedIn("root").asElementOf("/forms/signup");
        String record = SIGNUPS + "/"
                + root.post(SIGNUPS, "{'login': 'alan', 'age': 40}").expect(201).id();
        jdbc.update("insert into member (login) values ('other')");

        root.patch(record, "{'age': 41}").expect(200);
        root.patch(record, "{'login': 'other'}").expect(422);

        assertThat(members("alan")).extracting(row -> row.get("AGE")).containsExactly(41);
    }

    @Test
    void textsComeFromTheMessageSourceAndFromTheFormsOwnFiles() {
        assertThat(visitor.page("/forms/note").text()).contains("What to tell us");
        assertThat(visitor.page("/forms/note?locale=nl-BE").text()).contains("Uw notitie", "Verstuur");
        assertThat(visitor.page("/forms/note?locale=fr").text()).contains("Votre note");
    }

    @Test
    void aLanguageWithNoTextsIsNotOffered() {
        Document page = shop.guest()
                .with("Accept-Language", "he, nl;q=0.5")
                .get("/forms/note")
                .html();

        assertThat(page.expectFirst("html").attr("lang")).isEqualTo("nl");
    }

    @Test
    void aThymeleafPageHasTheFormsThatItsCallerMayFillIn() {
        Document guests = visitor.page("/");
        Document staffs = signedIn("ada").page("/");
        guests.expectFirst("#note [name=text]").val("From home");

        visitor.client.press(guests, SUBMIT).expect(303);

        assertThat(records("From home")).hasSize(1);
        assertThat(guests.expectFirst("#note").text()).contains("Topic [[${7 * 6}]]");
        assertThat(guests.expectFirst("#claim").html()).isEqualTo("<p>Staff only</p>");
        assertThat(staffs.select("iso-form")).hasSize(2);
        assertThat(staffs.select("script")).hasSize(1);
    }

    @Test
    void healthFollowsTheStore() {
        assertThat(shop.guest().get("/actuator/health/isoform").expect(200).json())
                .isEqualTo(TestReply.json("{'status': 'UP', 'details': {'forms': 3}}"));

        jdbc.execute("alter table form_spent_ticket rename to gone");
        try {
            shop.guest().get("/actuator/health/isoform").expect(503);
        } finally {
            jdbc.execute("alter table gone rename to form_spent_ticket");
        }
    }

    @Test
    void aControllerKeepsItsPath() {
        assertThat(shop.guest().get("/healthz").text()).isEqualTo("ours");
    }
}
