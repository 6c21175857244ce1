package dev.isoform.testkit.internal.http;

import static dev.isoform.testkit.internal.http.TestReply.json;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

public abstract class PlanTests extends HttpTests {
    protected PlanTests(HttpFixture fixture) {
        super(fixture);
    }

    @Test
    void theListNamesOnlyTheFormsThatTheCallerMayUse() {
        assertThat(guest.get("/api/forms").json().findValuesAsString("name"))
                .containsExactlyInAnyOrder("note", "order", "signup");
        assertThat(ada.get("/api/forms").json())
                .contains(json("{'name':'claim','title':'Claim','plan':'/api/forms/claim','page':'/forms/claim'}"));
    }

    @Test
    void aPlanIsCompressedAndRevalidatedByItsTag() throws IOException {
        TestReply plain = guest.get("/api/forms/note").expect(200);
        TestReply packed = guest.with("Accept-Encoding", "br, gzip").get("/api/forms/note");

        assertThat(plain.text()).isEqualTo(TestServer.FORMS.plan("note").json());
        assertThat(packed.header("Content-Encoding")).isEqualTo("gzip");
        assertThat(new GZIPInputStream(new ByteArrayInputStream(packed.bytes())))
                .hasBinaryContent(plain.bytes());
        assertThat(guest.with("If-None-Match", plain.header("ETag"))
                        .get("/api/forms/note")
                        .expect(304)
                        .bytes())
                .isEmpty();
    }

    @Test
    void noCacheCanGiveOneRoleThePlanOfAnother() {
        TestReply managers = manager.get("/api/forms/claim").expect(200);
        TestReply staffs = ada.with("If-None-Match", managers.header("ETag"))
                .get("/api/forms/claim")
                .expect(200);

        assertThat(managers.text()).contains("Internal remark");
        assertThat(staffs.text()).doesNotContainIgnoringCase("remark");
        assertThat(staffs.header("Cache-Control")).isEqualTo("private, no-cache");
        assertThat(staffs.header("Vary")).contains("Authorization", "Cookie", "Accept-Language");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ?locale=de    | en                 | Notiz hinterlassen
            ?locale=de_CH | en                 | Notiz hinterlassen
            ?             | tlh, de-AT;q=0.8   | Notiz hinterlassen
            ?             | de;q=0, en         | Leave a note
            ?locale=%00-  | ;;;q=x,-           | Leave a note
            ?theme=nosuch | *                  | Leave a note
            """)
    void theLocaleComesFromTheAddressOrTheBrowser(String query, String languages, String heading) {
        assertThat(guest.with("Accept-Language", languages)
                        .get("/api/forms/note" + query)
                        .expect(200)
                        .text())
                .contains(heading);
    }

    @Test
    void theApiIsDescribedAsTheCallerMayUseIt() {
        JsonNode paths = ada.get("/openapi.json").expect(200).json().get("paths");

        assertThat(paths.get(NOTES).has("post")).isTrue();
        assertThat(paths.get(NOTES).has("get")).isFalse();
        assertThat(paths.get(CLAIMS).has("get")).isTrue();
        assertThat(guest.get("/openapi.json").text()).doesNotContain("/claim");
        assertThat(ada.get("/openapi.json").text()).doesNotContainIgnoringCase("remark");
        assertThat(manager.get("/openapi.json").text()).contains("remark");
    }

    @Test
    void validatingGivesAVerdictAndStoresNothing() {
        TestReply reply = guest.post("/api/forms/note/validate", "{'text':' hi ','count':'150','role':'admin'}");

        assertThat(reply.expect(200).json().get("valid").asBoolean()).isFalse();
        assertThat(reply.data().get("text").asString()).isEqualTo("hi");
        assertThat(reply.json().get("ignored")).isEqualTo(json("['role']"));
        assertThat(reply.json().get("errors")).singleElement().satisfies(error -> {
            assertThat(error.propertyNames()).containsExactly("path", "rule", "message");
            assertThat(error.get("path").asString()).isEqualTo("reason");
        });
        assertThat(store.records).isEmpty();
    }

    @Test
    void optionsFollowTheirParametersAndTheSearch() {
        String cities = "/api/forms/order/options/city";

        assertThat(guest.post(cities, "{'country':'FR'}").text())
                .contains("Lyon", "Nice")
                .doesNotContain("Bonn");
        assertThat(guest.post(cities + "?q=ly", "{'country':'FR'}").text())
                .contains("Lyon")
                .doesNotContain("Nice");
        assertThat(guest.post("/api/forms/order/options/total", "{}").problem(404))
                .contains("no list");
    }

    @Test
    void theStateRouteRunsTheRulesThatOnlyTheServerHas() {
        assertThat(guest.post("/api/forms/signup/state", "{'login':'root'}")
                        .json()
                        .get("errors"))
                .isEqualTo(json("[{'path':'login','rule':'free','message':'That login is taken.'}]"));
    }

    @Test
    void aConditionOnAConcealedValueIsSettledByTheServer() {
        String plain = store.put("claim", "ada", Map.of("purpose", "Taxi"));
        String doubted = store.put("claim", "ada", Map.of("purpose", "Taxi", "remark", "doubtful"));
        TestReply settled =
                ada.post("/api/forms/claim/state?record=" + doubted, "{}").expect(200);

        assertThat(settled.text()).doesNotContain("doubtful");
        assertThat(settled.json())
                .isNotEqualTo(
                        ada.post("/api/forms/claim/state?record=" + plain, "{}").json());
        assertThat(ada.patch(CLAIMS + "/" + doubted, "{'appeal':'Why?'}").data().has("appeal"))
                .isTrue();
        assertThat(ada.patch(CLAIMS + "/" + plain, "{'appeal':'Why?'}").data().has("appeal"))
                .isFalse();
        bob.post("/api/forms/claim/state?record=" + doubted, "{}").problem(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "bootstrap5", "bootstrap4"})
    void whatAPageLinksIsCompressedAndKeptForGood(String theme) {
        Document page = guest.get("/forms/note?theme=" + theme).html();
        List<String> addresses = new ArrayList<>(page.select("link").eachAttr("href"));
        addresses.addAll(page.select("script").eachAttr("src"));

        assertThat(addresses)
                .filteredOn(address -> address.contains("bootstrap"))
                .hasSize(theme.equals("plain") ? 0 : 1);
        assertThat(addresses)
                .anyMatch(address -> address.startsWith("/isoform.js?v="))
                .allSatisfy(address -> {
                    TestReply reply =
                            guest.with("Accept-Encoding", "gzip").get(address).expect(200);
                    assertThat(reply.header("Content-Encoding")).isEqualTo("gzip");
                    assertThat(reply.header("Cache-Control")).endsWith("immutable");
                });
    }

    @Test
    void anAssetWithNoVersionIsKeptBriefly() {
        TestReply script = guest.get("/isoform.js").expect(200);

        assertThat(script.header("Content-Type")).startsWith("text/javascript");
        assertThat(script.header("Cache-Control")).isEqualTo("public, max-age=300");
        guest.with("If-None-Match", "W/" + script.header("ETag"))
                .get("/isoform.js")
                .expect(304);
        guest.get("/webjars/bootstrap/5.3.8/js/bootstrap.js").problem(404);
    }
}
