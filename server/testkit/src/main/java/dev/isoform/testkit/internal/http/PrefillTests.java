package dev.isoform.testkit.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

/** First values from the page's address and from the host. */
public abstract class PrefillTests extends HttpTests {
    private static final Isoform FORMS = Isoform.of(Definitions.parse("gift.yaml", """
            useSegment: gift
            segments:
              - name: gift
                objects:
                  - {name: email, default: nobody}
                  - note
                  - {name: amount, presentation: number}
                  - {name: tags, presentation: checkbox, population: [a, b, c]}
                  - {name: rank, roles: {"*": view, admin: write}}
              - {name: billing, objects: [city]}
            elements:
              - note
              - {object: email, prefill: true}
              - {object: amount, prefill: true}
              - {object: tags, prefill: true}
              - {object: rank, prefill: true}
              - {object: billing.city, prefill: true}
            """));

    protected PrefillTests(HttpFixture fixture) {
        super(fixture);
    }

    private TestServer gifts() {
        return start(() -> FORMS, options -> {
            options.store(store).tokens(TestServer::verify);
            options.prefill((form, caller) ->
                    caller.subject() == null ? Map.of() : Map.of("email", caller.subject() + "@example.com"));
        });
    }

    @Test
    public void theAddressFillsOnlyTheFieldsThatAskAndThatTheCallerMayWrite() {
        try (TestServer server = gifts()) {
            TestClient visitor = server.client();
            Document page = visitor.get("/forms/gift?locale=de&email=%22%3E%3Cb%3E&amount=1.250&tags=a&tags=c"
                            + "&billing.city=Oslo&billing.city=Rome&note=x&rank=1&_action=submit")
                    .expect(200)
                    .html();

            assertThat(store.records).isEmpty();
            visitor.press(page, "button[value=submit]").expect(303);
            assertThat(store.data(store.records.firstKey()))
                    .isEqualTo(Map.of(
                            "email",
                            "\"><b>",
                            "amount",
                            new BigDecimal("1.250"),
                            "tags",
                            List.of("a", "c"),
                            "billing",
                            Map.of("city", "Oslo")));
        }
    }

    @Test
    public void theHostsValuesComeFirstAndAreTheCallersAlone() {
        try (TestServer server = gifts()) {
            TestClient signedIn = server.client().as("ada", "staff");

            assertThat(signedIn.get("/forms/gift?email=other")
                            .html()
                            .select("[name=email]")
                            .val())
                    .isEqualTo("ada@example.com");
            assertThat(server.client()
                            .get("/forms/gift?email=")
                            .html()
                            .select("[name=email]")
                            .val())
                    .isEqualTo("nobody");
            assertThat(signedIn.post("/api/forms/gift/prefill", "{'amount': ['many'], 'tags': 'b', 'note': 'x'}")
                            .data())
                    .isEqualTo(TestReply.json("{'email': 'ada@example.com', 'tags': ['b']}"));
            assertThat(signedIn.get("/api/forms/gift").text()).doesNotContain("ada@");
        }
    }
}
