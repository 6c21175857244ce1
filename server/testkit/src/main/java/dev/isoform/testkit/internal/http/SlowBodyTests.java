package dev.isoform.testkit.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.web.RequestLimits;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public abstract class SlowBodyTests extends HttpTests {
    /** More than Jetty's 250 threads and Tomcat's 200. */
    private static final int SENDERS = 300;

    private static final String JSON = "Content-Type: application/json";

    protected SlowBodyTests(HttpFixture fixture) {
        super(fixture);
    }

    @Test
    void othersAreServedWhileHundredsSendSlowly() throws IOException {
        List<SlowSender> senders = new ArrayList<>();
        try {
            for (int i = 0; i < SENDERS; i++) {
                senders.add(new SlowSender(guest, NOTES, JSON, "Content-Length: 12"));
                senders.get(i).send("{\"text\":");
            }
            guest.get("/healthz").expect(200);
            guest.post(NOTES, "{'text':'quick'}").expect(201);

            // Had the others waited for a thread, the first senders would have timed out by now.
            for (SlowSender sender : senders) {
                sender.send("\"a\"}");
                assertThat(sender.status()).isEqualTo(201);
            }
        } finally {
            for (SlowSender sender : senders) {
                sender.close();
            }
        }
        assertThat(store.records).hasSize(SENDERS + 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/json", TestClient.URL_ENCODED, Parts.TYPE})
    void aBodyThatTricklesMissesItsDeadline(String type) throws Exception {
        RequestLimits limits = RequestLimits.defaults().withBodyTime(Duration.ofMillis(50));
        try (TestServer server = start(options -> options.store(store).limits(limits));
                SlowSender sender =
                        new SlowSender(server.client(), NOTES, "Content-Type: " + type, "Content-Length: 900")) {
            for (int sent = 0; sent < 899 && !sender.isAnswered(); sent++) {
                sender.send(" ");
                Thread.sleep(100);
            }

            assertThat(sender.status()).isEqualTo(408);
        }
    }

    @Test
    void aBodyThatBreaksOffIsNotTakenForWhole() throws IOException {
        try (SlowSender sender =
                new SlowSender(guest, NOTES, "Content-Type: " + TestClient.URL_ENCODED, "Content-Length: 20")) {
            sender.send("text=hal");
            sender.hangUp();

            assertThat(sender.status()).isIn(0, 400, 500);
        }
        assertThat(store.records).isEmpty();
    }
}
