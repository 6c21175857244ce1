package dev.isoform.testkit.internal.http;

import static dev.isoform.testkit.internal.http.TestReply.json;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

public abstract class NoScriptTests extends HttpTests {
    private static final String SUBMIT = "button[type=submit]";

    protected NoScriptTests(HttpFixture fixture) {
        super(fixture);
    }

    private static Document fill(Document page, String name, String value) {
        page.expectFirst("[name='" + name + "']").val(value);
        return page;
    }

    private static Document choose(Document page, String name, String value) {
        page.select("[name=" + name + "] option")
                .forEach(option -> option.attr("selected", option.val().equals(value)));
        return page;
    }

    @Test
    void aFormComesBackWithItsValuesErrorsAndRevealedFieldsAndThenRedirects() {
        Document blank = guest.get("/forms/note").html();
        assertThat(blank.select("[hidden] [name=reason]")).hasSize(1);

        Document refused = guest.press(fill(fill(blank, "text", "\"a\" <b>&"), "count", "150"), SUBMIT)
                .expect(422)
                .html();
        assertThat(refused.title()).isEqualTo("Error: Leave a note");
        assertThat(refused.select("[name=text]").val()).isEqualTo("\"a\" <b>&");
        assertThat(refused.select("[aria-invalid=true]").eachAttr("name")).containsExactly("reason");
        assertThat(refused.select("[hidden] [name=reason]")).isEmpty();

        Document sent = guest.follow(guest.press(fill(refused, "reason", "Why not"), SUBMIT));
        assertThat(sent.location()).endsWith("/forms/note/sent");
        assertThat(sent.select("[role=status]").text()).isEqualTo("Noted.");
        assertThat(admin.get(NOTES).json().at("/items/0/data"))
                .isEqualTo(json("{'text':'\\\"a\\\" <b>&','count':150,'urgent':false,'reason':'Why not'}"));
    }

    @Test
    void stepsRowsAndDependentListsWork() {
        Document page = guest.press(guest.get("/forms/order").html(), SUBMIT + "[value=next]")
                .html();
        assertThat(page.select("[aria-invalid=true]").eachAttr("name")).containsExactly("country");

        page = guest.press(choose(page, "country", "FR"), "[value=refresh]")
                .expect(200)
                .html();
        assertThat(page.select("[name=city] option").eachText())
                .contains("Lyon", "Nice")
                .doesNotContain("Bonn");

        page = guest.press(choose(page, "city", "nice"), SUBMIT + "[value=next]")
                .html();
        page = guest.press(fill(page, "lines.0.product", "Ink"), "[value=add:lines]")
                .html();
        page = guest.press(fill(fill(page, "lines.1.product", "Pen"), "lines.1.price", "2"), "[value=remove:lines.0]")
                .html();
        page = guest.press(page, "[value=back]").html();
        page = guest.press(page, SUBMIT + "[value=next]").html();
        assertThat(store.records).isEmpty();

        guest.press(page, SUBMIT).expect(303);
        assertThat(admin.get("/api/forms/order/submissions.csv").text())
                .endsWith(",FR,nice,\"1. product: Pen, price: 2\",2\r\n");
    }

    @Test
    void postingAPageTwiceMakesOneRecordAndOtherAnswersNeedASecondTry() {
        Document page = fill(guest.get("/forms/note").html(), "text", "one");
        guest.press(page, SUBMIT).expect(303);
        guest.press(page, SUBMIT).expect(303);
        Document warned =
                guest.press(fill(page, "text", "two"), SUBMIT).expect(422).html();

        assertThat(warned.select("[role=alert]").text()).contains("already been sent");
        assertThat(store.records).hasSize(1);
        guest.press(warned, SUBMIT).expect(303);
        assertThat(store.records).hasSize(2);
    }

    @Test
    void theLocaleAndThemeLastAndTheLocaleSpellsNumbers() {
        Document page = guest.get("/forms/note?locale=de&theme=bootstrap5").html();
        Document sent = guest.follow(guest.press(fill(fill(page, "text", "a"), "count", "2,1"), SUBMIT));

        assertThat(sent.title()).isEqualTo("Gesendet – Notiz hinterlassen");
        assertThat(sent.body().attr("data-theme")).isEqualTo("bootstrap5");
        assertThat(store.data(store.records.firstKey())).containsEntry("count", new BigDecimal("2.1"));
    }

    @Test
    void aStoredTickThatIsUntickedIsSavedAsFalse() {
        String address = create(guest, NOTES, "{'text':'a','urgent':true,'tags':['home','work']}");
        Document page = admin.get("/forms/note/" + idIn(address)).html();
        page.select("[name=urgent], [value=home]").removeAttr("checked");

        assertThat(admin.follow(admin.press(page, SUBMIT))
                        .select("main > [role=status]")
                        .text())
                .isEqualTo("Your changes have been saved.");
        assertThat(admin.get(address).data()).isEqualTo(json("{'text':'a','urgent':false,'tags':['work']}"));
    }

    @Test
    void savingThePageOfARecordLeavesAMaskedValueAsItWas() {
        String id = idIn(create(ada, CLAIMS, "{'purpose':'Taxi','account':'DE02'}"));

        manager.press(choose(manager.get("/forms/claim/" + id).html(), "status", "approved"), SUBMIT)
                .expect(303);

        assertThat(store.data(id)).isEqualTo(Map.of("purpose", "Taxi", "account", "DE02", "status", "approved"));
    }

    @Test
    void aChangeInBetweenIsNeverOverwritten() {
        String address = create(guest, NOTES, "{'text':'one'}");
        Document page = admin.get("/forms/note/" + idIn(address)).html();
        admin.patch(address, "{'text':'theirs'}").expect(200);
        Document stale =
                admin.press(fill(page, "text", "mine"), SUBMIT).expect(412).html();

        assertThat(stale.select("[role=alert]").text()).startsWith("Someone else has changed");
        assertThat(stale.select("[name=text]").val()).isEqualTo("mine");
        admin.press(stale, SUBMIT).expect(412);
        assertThat(admin.get(address).data()).isEqualTo(json("{'text':'theirs'}"));
    }

    @Test
    void whenTheStoreIsDownTheAnswersComeBackAndCanBeSentAgain() {
        Document page = fill(guest.get("/forms/note").html(), "text", "one");
        store.callsLeft = 0;
        Document failed = guest.press(page, SUBMIT).expect(503).html();
        store.callsLeft = Long.MAX_VALUE;

        assertThat(failed.select("[role=alert]").text()).contains("Your answers are still here");
        guest.press(failed, SUBMIT).expect(303);
        assertThat(store.data(store.records.firstKey())).containsEntry("text", "one");
    }
}
