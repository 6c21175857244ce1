package dev.isoform.testkit.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import dev.isoform.web.RequestLimits;
import dev.isoform.web.WebOptions;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Drafts on the server, in the API and on pages without scripts. */
public abstract class DraftRouteTests extends HttpTests {
    private static final String DRAFTS = "/api/forms/grant/drafts";
    private static final String GRANTS = "/api/forms/grant/submissions";
    private static final byte[] PLAN = "a plan".getBytes(UTF_8);
    private static final String GRANT = """
            useSegment: grant
            resume: true
            segments:
              - name: grant
                objects:
                  - {name: name, validation: required}
                  - {name: amount, presentation: number}
                  - {name: plan, presentation: file}
                  - {name: pin, presentation: password}
                  - {name: rank, roles: "admin:write"}
                  - why
            elements:
              - {type: step, elements: [name, amount, plan]}
              - {type: step, elements: [why, pin, rank]}
            """;

    private final AtomicReference<Isoform> forms = new AtomicReference<>(load(GRANT));

    protected DraftRouteTests(HttpFixture fixture) {
        super(fixture);
    }

    @BeforeEach
    public final void serveTheFirstVersion() {
        forms.set(load(GRANT));
    }

    private static Isoform load(String yaml) {
        return Isoform.of(Definitions.parse("grant.yaml", yaml));
    }

    private TestServer grants(Consumer<WebOptions> more) {
        return start(forms::get, options -> more.accept(options.store(store).tokens(TestServer::verify)));
    }

    private static TestReply put(TestClient client, String address, String json) {
        return client.send(
                "PUT", address, "application/json", json.replace('\'', '"').getBytes(UTF_8));
    }

    @Test
    public void aDraftNeedNotBeValidAndKeepsNoPasswordNoKeyAndNothingOfAnotherRole() {
        try (TestServer server = grants(options -> {})) {
            TestClient visitor = server.client();
            TestReply made = visitor.post(
                            DRAFTS,
                            "{'amount': 'lots', 'pin': 'hunter2', 'rank': 1, 'other': 2, 'plan': {'id': 'x', 'size': 1}}")
                    .expect(201);
            String key = made.json().get("key").asString();
            String address = made.header("Location");

            assertThat(visitor.get(address).data()).isEqualTo(TestReply.json("{'amount': 'lots'}"));
            assertThat(Instant.parse(made.json().get("expires").asString()))
                    .isAfter(Instant.now().plus(Duration.ofDays(29)));
            assertThat(store.drafts.values())
                    .singleElement()
                    .satisfies(draft -> assertThat(draft.id() + draft.data()).doesNotContain(key, "hunter2"));
            assertThat(store.records).isEmpty();
            visitor.as("ada", "staff")
                    .get(DRAFTS + "/" + store.drafts.keySet().iterator().next())
                    .problem(404);
            assertThat(visitor.get(made.json().get("url").asString())
                            .expect(200)
                            .header("Referrer-Policy"))
                    .isEqualTo("strict-origin");

            TestClient tagged = visitor.with("If-Match", made.header("ETag"));
            put(tagged, address, "{'name': 'Ada'}").expect(200);
            put(tagged, address, "{'name': 'Ada'}").expect(200);
            put(tagged, address, "{'name': 'Bob'}").problem(412);
            tagged.delete(address).problem(412);
            assertThat(visitor.get(address).data()).isEqualTo(TestReply.json("{'name': 'Ada'}"));
            visitor.delete(address).expect(204);
            visitor.get(address).problem(404);
            assertThat(visitor.get(made.json().get("url").asString())
                            .expect(404)
                            .text())
                    .contains("no longer here");
            guest.post("/api/forms/note/drafts", "{}").problem(404);
        }
    }

    @Test
    public void aSignedInPersonsDraftIsTheirsAloneAndTheFormOffersIt() {
        forms.set(load(GRANT + "access: {create: [staff, admin]}"));
        try (TestServer server = grants(options -> {})) {
            TestClient owner = server.client().as("ada", "staff");
            TestClient other = server.client().as("root", "admin");
            TestReply made = owner.post(DRAFTS, "{'name': 'Ada'}").expect(201);
            String address = made.header("Location");

            server.client().post(DRAFTS, "{}").problem(401);
            other.get(address).problem(404);
            put(other, address, "{}").problem(404);
            other.delete(address).problem(404);
            other.post(GRANTS, "{'name': 'X', '_draft': '" + idIn(address) + "'}")
                    .problem(404);
            assertThat(other.get("/forms/grant").text()).doesNotContain("/resume/");
            String offered = owner.get("/forms/grant")
                    .html()
                    .expectFirst(".iso-notice a")
                    .attr("href");
            assertThat(owner.get(offered).html().select("[name=name]").val()).isEqualTo("Ada");
        }
    }

    @Test
    public void aSubmissionTakesTheDraftsFilesAndEndsItAndItsRetryGetsTheSameRecord() {
        try (TestServer server = grants(options -> {})) {
            TestClient visitor = server.client();
            TestReply made = Parts.data("{}")
                    .file("plan", "plan.txt", PLAN)
                    .send(visitor, "POST", DRAFTS)
                    .expect(201);
            String file = made.data().at("/plan/id").asString();
            String rest = "'plan': '" + file + "', '_draft': '" + idIn(made.header("Location")) + "'}";

            assertThat(visitor.post(GRANTS, "{" + rest).errors()).containsExactly("name:required");
            TestReply sent = visitor.post(GRANTS, "{'name': 'Ada', " + rest).expect(201);

            assertThat(visitor.post(GRANTS, "{'name': 'Ada', " + rest)
                            .expect(201)
                            .id())
                    .isEqualTo(sent.id());
            assertThat(visitor.post(GRANTS, "{'name': 'Bob', " + rest).errors()).containsExactly(":idempotency");
            assertThat(store.records).hasSize(1);
            assertThat(store.drafts).isEmpty();
            assertThat(visitor.as("root", "admin")
                            .get(sent.header("Location") + "/files/" + file)
                            .bytes())
                    .isEqualTo(PLAN);
        }
    }

    @Test
    public void guestsCannotFillTheStoreAndARemovedFileMakesRoom() {
        try (TestServer server = grants(options -> options.draftBytes(100_000))) {
            TestClient visitor = server.client();
            String first = Parts.data("{}")
                    .file("plan", "a", new byte[90_000])
                    .send(visitor, "POST", DRAFTS)
                    .expect(201)
                    .header("Location");

            assertThat(visitor.post(DRAFTS, "{}").errors()).containsExactly(":draft_room");
            visitor.as("ada", "staff").post(DRAFTS, "{}").expect(201);
            visitor.post(GRANTS, "{'name': 'Ada'}").expect(201);
            put(visitor, first, "{}").expect(200);
            assertThat(store.files).isEmpty();
            visitor.post(DRAFTS, "{}").expect(201);
        }
    }

    @Test
    public void theFilesOfSeveralSavesTogetherHaveTheLimitsOfOneRequest() {
        forms.set(load(GRANT.replace("presentation: file", "presentation: file, validation: {multiple: true}")));
        try (TestServer server =
                grants(options -> options.limits(RequestLimits.defaults().withUploadBytes(10)))) {
            TestReply made = Parts.data("{}").file("plan", "a", PLAN).send(server.client(), "POST", DRAFTS);

            TestReply more = Parts.data(made.data().toString())
                    .file("plan", "b", PLAN)
                    .send(server.client(), "PUT", made.header("Location"));

            assertThat(more.errors()).containsExactly(":draft_files");
        }
    }

    @Test
    public void twoDevicesDoNotOverwriteEachOtherInSilenceAndAnOutageLosesNothing() {
        try (TestServer server = grants(options -> {})) {
            TestClient visitor = server.client();
            Document blank = visitor.get("/forms/grant?locale=de").html();
            blank.expectFirst("[name=name]").val("Ada");
            blank.expectFirst("[name=amount]").val("1,5");
            Document laptop = visitor.follow(visitor.press(blank, "button[value=save]"));
            String address = laptop.expectFirst(".iso-success a").attr("href").replace("?locale=de", "");
            Document phone = visitor.get(address).html();
            assertThat(phone.select("[name=amount]").val()).isEqualTo("1.5");

            phone.expectFirst("[name=name]").val("Phone");
            assertThat(visitor.follow(visitor.press(phone, "button[value=next]"))
                            .select("[name=_step]")
                            .val())
                    .isEqualTo("1");
            laptop.expectFirst("[name=name]").val("Laptop");
            Document warned =
                    visitor.press(laptop, "button[value=save]").expect(412).html();
            assertThat(warned.select("[role=alert]").text()).contains("auf einem anderen Gerät");
            assertThat(visitor.get(address).html().select("[name=name]").val()).isEqualTo("Phone");

            store.callsLeft = 0;
            Document unsent =
                    visitor.press(warned, "button[value=save]").expect(503).html();
            store.callsLeft = Long.MAX_VALUE;
            assertThat(visitor.follow(visitor.press(unsent, "button[value=save]"))
                            .select("[name=name]")
                            .val())
                    .isEqualTo("Laptop");
            assertThat(store.drafts).hasSize(1);
        }
    }

    @Test
    public void anUploadStartsADraftSoThatItOutlastsAChangeOfStep() {
        try (TestServer server = grants(options -> {})) {
            TestClient visitor = server.client();
            Supplier<Parts> next =
                    () -> new Parts().text("name", "Ada").text("_step", "0").text("_action", "next");
            next.get()
                    .file("plan", "", new byte[0])
                    .send(visitor, "POST", "/forms/grant")
                    .expect(200);
            assertThat(store.drafts).isEmpty();

            Document second =
                    visitor.follow(next.get().file("plan", "plan.txt", PLAN).send(visitor, "POST", "/forms/grant"));
            String signIn = second.expectFirst("a[href^=/signin]").attr("href");
            assertThat(visitor.get(signIn).header("Referrer-Policy")).isEqualTo("strict-origin");
            visitor.press(second, "button[value=submit]").expect(303);

            assertThat(store.data(store.records.firstKey())).containsKey("plan");
            assertThat(store.files.values()).containsExactly(PLAN);
        }
    }

    @Test
    public void aDraftOfAnEarlierVersionOpensInTodaysFormAndSaysWhatHasChanged() {
        try (TestServer server = grants(options -> {})) {
            TestClient visitor = server.client();
            TestReply made = Parts.data("{'name': 'Ada', 'why': 'For a roof'}")
                    .file("plan", "plan.txt", PLAN)
                    .send(visitor, "POST", DRAFTS);
            forms.set(load(GRANT.replace("{name: name,", "{name: applicant, formerly: name,")
                    .replace("[name, ", "[applicant, ")
                    .replace("[why, ", "[")));

            Document page =
                    visitor.get(made.json().get("url").asString()).expect(200).html();

            assertThat(page.select(".iso-changes").text()).contains("no longer on the form", "For a roof");
            assertThat(visitor.get(made.header("Location")).data().propertyNames())
                    .containsExactly("applicant", "plan");
            visitor.press(visitor.follow(visitor.press(page, "button[value=next]")), "button[value=submit]")
                    .expect(303);
            Map<String, Object> record = store.data(store.records.firstKey());
            assertThat(record).containsEntry("applicant", "Ada").containsOnlyKeys("applicant", "plan");
        }
    }
}
