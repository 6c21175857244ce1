package dev.isoform.testkit.internal.http;

import static dev.isoform.testkit.internal.http.TestReply.json;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

public abstract class RecordRouteTests extends HttpTests {
    protected RecordRouteTests(HttpFixture fixture) {
        super(fixture);
    }

    @Test
    void aRecordIsCreatedReadPatchedAndDeleted() {
        TestReply created =
                guest.post(NOTES, "{'text':'one','count':2,'other':1}").expect(201);
        String address = created.header("Location");

        assertThat(address).isEqualTo(NOTES + "/" + created.id());
        assertThat(created.data()).isEqualTo(json("{'text':'one','count':2}"));
        assertThat(admin.get(address).json()).isEqualTo(created.json());
        assertThat(admin.patch(address, "{'text':'two','count':null}").data()).isEqualTo(json("{'text':'two'}"));
        admin.delete(address).expect(204);
        admin.get(address).problem(404);
    }

    @Test
    void invalidDataGetsItsErrorsAndIsNotStored() {
        assertThat(guest.post(NOTES, "{'count':150}").errors()).containsExactly("text:required", "reason:required");
        assertThat(store.records).isEmpty();
    }

    @Test
    void aPatchIsCheckedWithTheStoredValuesAndAppliedWhollyOrNotAtAll() {
        String address = create(guest, NOTES, "{'text':'one'}");

        assertThat(admin.patch(address, "{'text':'two','count':150}").errors()).containsExactly("reason:required");
        assertThat(admin.get(address).data()).isEqualTo(json("{'text':'one'}"));
    }

    @Test
    void aStoredTickCanBeUnticked() {
        String address = create(guest, NOTES, "{'text':'one','urgent':true}");

        assertThat(admin.patch(address, "{'text':'two'}").data()).isEqualTo(json("{'text':'two','urgent':true}"));
        assertThat(admin.patch(address, "{'urgent':false}").data()).isEqualTo(json("{'text':'two','urgent':false}"));
    }

    @Test
    void everyDigitOfANumberIsKept() {
        String address = create(guest, NOTES, "{'text':'a','count':9223372036854775809.000000000000000001}");

        assertThat(admin.patch(address, "{'text':'b'}").text()).contains("9223372036854775809.000000000000000001");
    }

    @Test
    void aForgedTotalIsReplaced() {
        String order = "{'country':'FR','lines':[{'product':'Ink','price':1.5},{'product':'Pen','price':2}],'total':0}";

        assertThat(guest.post("/api/forms/order/submissions", order)
                        .expect(201)
                        .data()
                        .get("total"))
                .isEqualTo(json("3.5"));
    }

    @Test
    void valuesOfFieldsThatTheFormNoLongerHasSurviveAnEdit() {
        String id = store.put("note", null, Map.of("text", "one", "retired", "kept"));

        assertThat(admin.patch(NOTES + "/" + id, "{'text':'two'}").data()).isEqualTo(json("{'text':'two'}"));
        assertThat(store.data(id)).isEqualTo(Map.of("text", "two", "retired", "kept"));
    }

    @Test
    void aStaleTagChangesAndDeletesNothing() {
        String address = create(guest, NOTES, "{'text':'one'}");
        TestClient first = admin.with("If-Match", admin.get(address).header("ETag"));
        String newTag = first.patch(address, "{'text':'two'}").expect(200).header("ETag");

        first.patch(address, "{'text':'three'}").problem(412);
        first.delete(address).problem(412);
        admin.with("If-Match", "\"\"").delete(address).problem(412);
        assertThat(admin.get(address).data()).isEqualTo(json("{'text':'two'}"));
        admin.with("If-Match", "\"x\", " + newTag).delete(address).expect(204);
    }

    @Test
    void ofWritersWithTheSameTagOneWins() throws Exception {
        String address = create(guest, NOTES, "{'text':'one'}");
        TestClient writer = admin.with("If-Match", admin.get(address).header("ETag"));

        assertThat(atOnce(5, i -> writer.patch(address, "{'count':" + i + "}")))
                .extracting(TestReply::status)
                .containsExactlyInAnyOrder(200, 412, 412, 412, 412);
    }

    @Test
    void patchesWithNoTagAllTakeEffect() throws Exception {
        String address = create(guest, NOTES, "{'text':'one'}");
        List<String> patches = List.of("{'text':'two'}", "{'count':3}", "{'urgent':true}", "{'tags':['home']}");

        atOnce(4, i -> admin.patch(address, patches.get(i)).expect(200));

        assertThat(admin.get(address).data()).isEqualTo(json("{'text':'two','count':3,'urgent':true,'tags':['home']}"));
    }

    @Test
    void aDoubleClickOrARetryMakesOneRecord() throws Exception {
        TestClient keyed = guest.with("Idempotency-Key", "k1");
        List<TestReply> replies =
                atOnce(6, i -> keyed.post(NOTES, "{'text':'one','count':2}").expect(201));
        replies.add(guest.with("Idempotency-Key", "\"k1\"").post(NOTES, "{'count':2,'text':'one'}"));

        assertThat(store.records).hasSize(1);
        assertThat(replies).extracting(TestReply::id).containsOnly(store.records.firstKey());
    }

    @Test
    void aKeyServesOneCallerAndOneRequest() {
        ada.with("Idempotency-Key", "k").post(NOTES, "{'text':'one'}").expect(201);

        assertThat(ada.with("Idempotency-Key", "k")
                        .post(NOTES, "{'text':'two'}")
                        .errors())
                .containsExactly(":idempotency");
        bob.with("Idempotency-Key", "k").post(NOTES, "{'text':'one'}").expect(201);
        assertThat(ada.with("Idempotency-Key", "k".repeat(256))
                        .post(NOTES, "{}")
                        .problem(400))
                .contains("1 to 255");
        assertThat(store.records).hasSize(2);
    }

    @Test
    void aRetryDoesNotShowWhatOthersHaveWrittenSince() {
        TestClient keyed = guest.with("Idempotency-Key", "k");
        admin.patch(create(keyed, NOTES, "{'text':'one'}"), "{'text':'private'}")
                .expect(200);

        assertThat(keyed.post(NOTES, "{'text':'one'}").expect(201).data()).isEqualTo(json("{'text':'one'}"));
    }

    @Test
    void pagingMissesNothingWhileRecordsComeAndGo() {
        IntStream.range(0, 5).forEach(i -> create(guest, NOTES, "{'text':'n" + i + "'}"));
        JsonNode first = admin.get(NOTES + "?limit=2").json();
        admin.delete(NOTES + "/" + first.at("/items/1/id").asString()).expect(204);
        create(guest, NOTES, "{'text':'n5'}");
        JsonNode second = admin.get(first.get("next").asString()).json();
        JsonNode third = admin.get(second.get("next").asString()).json();

        assertThat(List.of(first, second, third))
                .flatMap(page -> page.findValuesAsString("text"))
                .containsExactly("n0", "n1", "n2", "n3", "n4", "n5");
        assertThat(third.get("next").isNull()).isTrue();
        assertThat(admin.get(NOTES + "?order=newest&limit=2").json().findValuesAsString("text"))
                .containsExactly("n5", "n4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"limit=0", "limit=-1", "limit=many", "limit=99999999999", "order=sideways"})
    void aWrongParameterIsNamed(String query) {
        assertThat(admin.get(NOTES + "?" + query).problem(400)).contains(query.substring(0, 5));
    }

    @Test
    void aStoreThatIsDownGives503AndARetryThenWorks() {
        String address = create(guest, NOTES, "{'text':'one'}");
        TestClient keyed = guest.with("Idempotency-Key", "k");
        store.callsLeft = 0;

        assertThat(List.of(
                        keyed.post(NOTES, "{'text':'two'}"),
                        admin.get(NOTES),
                        admin.get(NOTES + ".csv"),
                        admin.get(address),
                        admin.patch(address, "{}"),
                        admin.delete(address),
                        guest.get("/healthz")))
                .allSatisfy(reply -> {
                    assertThat(reply.problem(503)).contains("store");
                    assertThat(reply.header("Retry-After")).isEqualTo("5");
                });
        guest.post("/api/forms/note/validate", "{}").expect(200);

        store.callsLeft = Long.MAX_VALUE;
        keyed.post(NOTES, "{'text':'two'}").expect(201);
        assertThat(guest.get("/healthz").json()).isEqualTo(json("{'status':'ok'}"));
    }
}
