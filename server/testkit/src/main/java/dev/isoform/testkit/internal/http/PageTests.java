package dev.isoform.testkit.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.internal.compile.message.Messages;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public abstract class PageTests extends HttpTests {
    protected PageTests(HttpFixture fixture) {
        super(fixture);
    }

    @Test
    void theIndexLinksTheFormsAndInboxesThatTheCallerMayUse() {
        assertThat(guest.get("/").html().select("main a").eachAttr("href"))
                .containsExactly("/forms/note", "/forms/order", "/forms/signup");
        assertThat(manager.get("/forms").html().select("main a").eachAttr("href"))
                .contains("/forms/claim/inbox")
                .doesNotContain("/forms/claim");
        assertThat(ada.get("/forms").html().select("main a").eachAttr("href"))
                .contains("/forms/claim", "/forms/claim/inbox");
    }

    @Test
    void aPageIsInTheCallersLanguageAndDirection() {
        Document arabic = guest.with("Accept-Language", "ar-EG")
                .get("/forms/nosuch")
                .expect(404)
                .html();

        assertThat(arabic.select("html[lang^=ar][dir=rtl] h1").text()).isEqualTo("الصفحة غير موجودة");
        assertThat(guest.get("/?locale=de")
                        .html()
                        .select("html[lang=de][dir=ltr] h1")
                        .text())
                .isEqualTo("Unsere Formulare");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de", "fr", "es", "ja", "ar"})
    void everyTextOfThePagesIsTranslated(String language) {
        assertThat(Messages.keys(language))
                .containsAll(Messages.keys("en").stream()
                        .filter(key -> key.startsWith("server."))
                        .toList());
    }

    @Test
    void labelsAndValuesStayText() {
        String id = idIn(create(guest, NOTES, "{'text':'<b>bold</b>'}"));
        TestClient odd = guest.as("<b>me</b>", "admin");

        assertThat(List.of(
                        "/forms",
                        "/forms/note",
                        "/forms/note/inbox",
                        "/forms/note/" + id,
                        "/forms/note?theme=%22%3E%3Cb%3E"))
                .allSatisfy(path -> {
                    Document page = odd.get(path).expect(200).html();
                    assertThat(page.select("b")).isEmpty();
                    assertThat(page.select("main").text()).contains("<b>");
                });
    }

    @Test
    void theInboxShowsValuesAsAPersonReadsThem() {
        create(guest, NOTES, "{'text':'" + "a".repeat(100) + "','count':1.5,'urgent':true,'tags':['home','work']}");
        Document inbox = admin.get("/forms/note/inbox?locale=de").html();

        assertThat(inbox.select("thead th").eachText())
                .containsExactly("Eingegangen", "Text", "Count", "Urgent", "Reason", "Tags");
        assertThat(inbox.select("tbody tr").text())
                .isEqualTo("04.03.2026, 05:06 UTC " + "a".repeat(79) + "… 1,5 Ja Home, Work");
    }

    @Test
    void theInboxPagesFromTheNewest() {
        assertThat(admin.get("/forms/note/inbox").html().select("main").text())
                .contains("Nothing has been received yet.");
        IntStream.range(0, 27).forEach(i -> store.put("note", null, Map.of("text", "n" + i)));
        Document first = admin.get("/forms/note/inbox").html();
        Document second =
                admin.get(first.expectFirst("a:contains(Older)").attr("href")).html();

        assertThat(first.select("td").eachText()).hasSize(25).startsWith("n26");
        assertThat(second.select("td").eachText()).containsExactly("n1", "n0");
        assertThat(second.select("a:contains(Older)")).isEmpty();
    }

    @Test
    void deletingAsksFirstAndRefusesARecordThatHasChangedSince() {
        String address = create(guest, NOTES, "{'text':'a'}");
        String link = admin.get("/forms/note/" + idIn(address))
                .html()
                .expectFirst("a:contains(Delete)")
                .attr("href");
        Document asked = admin.get(link).html();
        admin.patch(address, "{'text':'b'}");

        assertThat(admin.press(asked, "main button").expect(412).html().title()).isEqualTo("The record has changed");
        assertThat(admin.follow(admin.press(admin.get(link).html(), "main button"))
                        .select("[role=status]")
                        .text())
                .isEqualTo("The record has been deleted.");
        assertThat(store.records).isEmpty();
    }

    @Test
    void anOwnerIsLedToWhatTheySent() {
        Document sent = ada.follow(ada.postForm("/forms/claim", "purpose=Taxi"));
        Document record =
                ada.get(sent.expectFirst("a:contains(View)").attr("href")).html();

        assertThat(record.select("[name=purpose]").val()).isEqualTo("Taxi");
        assertThat(record.select("a:contains(Delete)")).isEmpty();
    }

    @Test
    void signingInLeadsBackToThePageThatAskedForIt() {
        Document refused = guest.get("/forms/note/inbox?locale=fr").expect(401).html();
        Document signIn =
                guest.get(refused.expectFirst("main a.iso-button").attr("href")).html();
        signIn.expectFirst("#token").val("forged");
        Document again = guest.press(signIn, "main button").expect(401).html();
        assertThat(again.select("#token-error").text()).startsWith("Ce jeton");

        again.expectFirst("#token").val(" " + TestServer.token("root", "admin") + "\n");
        TestReply signedIn = guest.press(again, "main button");
        assertThat(signedIn.header("Set-Cookie"))
                .isEqualTo("isoform_token=ok.root.admin; Path=/; HttpOnly; SameSite=Lax");

        TestClient browser = guest.with("Cookie", "isoform_token=ok.root.admin");
        Document inbox = browser.follow(signedIn);
        assertThat(inbox.location()).endsWith("/forms/note/inbox?locale=fr");
        assertThat(browser.press(inbox, "header button").expect(303).header("Set-Cookie"))
                .contains("Max-Age=0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://other.example", "//other.example", "/%5Cother.example", "/%09/other.example"})
    void signingInNeverLeadsToAnotherSite(String next) {
        assertThat(guest.postForm("/signin?next=" + next, "token=ok.a.b")
                        .expect(303)
                        .header("Location"))
                .isEqualTo("/forms");
    }

    @Test
    void anExpiredCookieIsDroppedSoThatOpenFormsWorkAgain() {
        assertThat(guest.with("Cookie", "isoform_token=expired")
                        .get("/forms/note")
                        .expect(401)
                        .header("Set-Cookie"))
                .contains("Max-Age=0");
    }
}
