package dev.isoform.testkit.internal.http;

import static dev.isoform.testkit.internal.http.TestReply.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public abstract class AccessTests extends HttpTests {
    private static final String CLAIM = "{'purpose':'Taxi','account':'DE02'}";

    protected AccessTests(HttpFixture fixture) {
        super(fixture);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GET    | /api/forms/claim
            POST   | /api/forms/claim/validate
            POST   | /api/forms/claim/state
            POST   | /api/forms/claim/options/status
            GET    | /api/forms/claim/captcha
            POST   | /api/forms/claim/submissions
            GET    | /api/forms/claim/submissions
            GET    | /api/forms/claim/submissions.csv
            GET    | /api/forms/claim/submissions/ID
            PATCH  | /api/forms/claim/submissions/ID
            DELETE | /api/forms/claim/submissions/ID
            GET    | /api/forms/claim/submissions/ID/files/f
            GET    | /forms/claim
            POST   | /forms/claim
            GET    | /forms/claim/sent
            GET    | /forms/claim/inbox
            GET    | /forms/claim/ID
            POST   | /forms/claim/ID
            GET    | /forms/claim/ID/delete
            POST   | /forms/claim/ID/delete
            """)
    void everyPathIsClosedToAGuest(String method, String path) {
        String id = store.put("claim", null, Map.of("purpose", "Taxi"));
        String address = path.replace("ID", id) + "?role=admin&roles=admin";
        TestReply reply = guest.send(method, address, "application/json", "{}".getBytes(UTF_8));

        assertThat(reply.expect(401).header("WWW-Authenticate")).isEqualTo("Bearer");
        assertThat(reply.text()).doesNotContain("Taxi", "Purpose");
        assertThat(store.data(id)).isEqualTo(Map.of("purpose", "Taxi"));
    }

    @Test
    void aBadTokenIsRefusedEvenWhereAGuestIsWelcome() {
        assertThat(guest.with("Authorization", "Bearer forged")
                        .get("/api/forms/note")
                        .problem(401))
                .contains("token");
        guest.with("Cookie", "isoform_token=forged").post(NOTES, "{'text':'a'}").problem(401);
    }

    @Test
    void withoutAccessAnyoneCreatesAndOnlyAnAdminReads() {
        String address = create(ada, NOTES, "{'text':'a'}");

        ada.get(address).problem(403);
        ada.get(NOTES).problem(403);
        admin.get(address).expect(200);
        manager.post(CLAIMS, CLAIM).problem(403);
    }

    @Test
    void anOwnerHasTheirOwnRecordsAndLearnsNothingOfOthers() {
        String adas = create(ada, CLAIMS, CLAIM);
        create(bob, CLAIMS, "{'purpose':'Lunch'}");

        assertThat(ada.get(CLAIMS).json().findValuesAsString("purpose")).containsExactly("Taxi");
        assertThat(ada.get(CLAIMS + ".csv").text()).contains("Taxi").doesNotContain("Lunch");
        assertThat(bob.get(adas).problem(404))
                .isEqualTo(bob.get(CLAIMS + "/nosuch").problem(404));
        bob.patch(adas, "{'purpose':'Mine'}").problem(404);
        ada.patch(adas, "{'purpose':'Train'}").expect(200);
        ada.delete(adas).problem(403);
    }

    @Test
    void aTokenCannotClaimToOwnEverything() {
        String adas = create(ada, CLAIMS, CLAIM);

        guest.as("eve", "owner").get(adas).problem(404);
        assertThat(guest.as("eve", "owner").get(CLAIMS).json().get("items")).isEmpty();
    }

    @Test
    void aRecordIsNotFoundUnderAnotherForm() {
        admin.get(NOTES + "/" + idIn(create(ada, CLAIMS, CLAIM))).problem(404);
    }

    @Test
    void savingARecordLeavesAMaskedValueAsItWas() {
        String address = create(ada, CLAIMS, CLAIM);

        assertThat(manager.patch(address, "{'account':'****','status':'approved'}")
                        .data())
                .isEqualTo(json("{'purpose':'Taxi','status':'approved'}"));
        assertThat(ada.get(address).data().get("account").asString()).isEqualTo("DE02");
    }

    @Test
    void aFieldThatARoleMayNotWriteKeepsItsDefault() {
        String address = create(ada, CLAIMS, "{'purpose':'Taxi','status':'approved','remark':'fine'}");

        assertThat(store.data(idIn(address))).isEqualTo(Map.of("purpose", "Taxi", "status", "waiting"));
    }

    @Test
    void severalRolesGiveTheGreatestAccess() {
        String address = create(ada, CLAIMS, CLAIM);

        assertThat(guest.as("both", "manager", "admin").get(address).data().has("account"))
                .isTrue();
    }
}
