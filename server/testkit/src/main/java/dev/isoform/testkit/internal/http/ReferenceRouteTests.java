package dev.isoform.testkit.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

/** A record's reference, wherever the record appears. */
public abstract class ReferenceRouteTests extends HttpTests {
    private static final String ORDERS = "/api/forms/po/submissions";
    private static final Isoform FORMS = Isoform.of(Definitions.parse("po.yaml", """
            useSegment: po
            reference: "PO-###"
            segments: [{name: po, objects: [{name: item, validation: required}, reference]}]
            elements: [item, reference]
            """));

    protected ReferenceRouteTests(HttpFixture fixture) {
        super(fixture);
    }

    private TestServer orders() {
        return start(() -> FORMS, options -> options.store(store).tokens(TestServer::verify));
    }

    @Test
    public void aReferenceIsInRepliesPagesAndExportsAndARetryGetsTheSame() {
        try (TestServer server = orders()) {
            store.put("po", null, Map.of("item", "Old"));
            TestClient retrying = server.client().with("Idempotency-Key", "k");
            TestClient reader = server.client().as("root", "admin");
            retrying.post(ORDERS, "{}").expect(422);
            TestReply first = retrying.post(ORDERS, "{'item': 'Ink', 'reference': 'mine'}");
            TestReply again = retrying.post(ORDERS, "{'item': 'Ink', 'reference': 'mine'}");
            TestReply changed = reader.patch(first.header("Location"), "{'item': 'Pens'}");

            assertThat(new TestReply[] {first, again, changed, reader.get(first.header("Location"))})
                    .extracting(reply -> reply.json().path("reference").asString())
                    .containsOnly("PO-001");
            assertThat(reader.get(ORDERS).json().get("items").valueStream().map(item -> item.has("reference")))
                    .containsExactly(false, true);
            assertThat(reader.get(ORDERS + ".csv").text().lines().map(line -> line.split(",", 3)[2]))
                    .containsExactly("_reference,item,reference", ",Old,", "PO-001,Pens,mine");
            assertThat(reader.get("/forms/po/inbox").html().select("tbody td:first-of-type"))
                    .extracting(cell -> cell.text())
                    .containsExactly("PO-001", "");
            assertThat(reader.get("/forms/po/" + first.id())
                            .html()
                            .select(".iso-about")
                            .text())
                    .startsWith("Reference PO-001");
            assertThat(reader.get("/openapi.json")
                            .json()
                            .at("/components/schemas/po.Record/properties/reference/type")
                            .asString())
                    .isEqualTo("string");
        }
    }

    @Test
    public void withoutScriptsAGuestIsToldTheirOwnReferenceAndNobodyElseIs() {
        try (TestServer server = orders()) {
            TestClient visitor = server.client();
            Document page = visitor.get("/forms/po?locale=de").html();
            page.expectFirst("[name=item]").val("Ink");

            for (int tries = 0; tries < 2; tries++) {
                assertThat(visitor.press(page, "button[value=submit]")
                                .expect(200)
                                .html()
                                .select("[role=status]")
                                .text())
                        .endsWith(" Ihre Referenz lautet PO-001.");
            }
            String id = store.records.firstKey();
            assertThat(visitor.get("/forms/po/sent?record=" + id).expect(200).text())
                    .doesNotContain("PO-", "reference is");
        }
    }
}
