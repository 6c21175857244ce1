package dev.isoform.testkit.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.web.RequestLimits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Run these with -Xmx256m to show that the default limits hold in a heap which the server shares with its clients. */
public abstract class LimitTests extends HttpTests {
    private static final String VALIDATE = "/api/forms/order/validate";
    private static final RequestLimits LIMITS = RequestLimits.defaults();

    protected LimitTests(HttpFixture fixture) {
        super(fixture);
    }

    private static String list(String item, int count) {
        return "[" + String.join(",", Collections.nCopies(count, item)) + "]";
    }

    @Test
    void aBodyMayBeAsLargeAsTheLimitAndNoLarger() {
        String fitting = "{'text':'" + "a".repeat(LIMITS.bodyBytes() - 11) + "'}";
        byte[] larger = (fitting + " ").getBytes(UTF_8);

        guest.post(NOTES, fitting).expect(201);
        assertThat(guest.send("POST", NOTES, BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(larger)))
                        .problem(413))
                .contains("2097152 bytes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/json", TestClient.URL_ENCODED, Parts.TYPE})
    void aBodyThatIsAnnouncedTooLargeIsRefusedBeforeItIsSent(String type) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), guest.port())) {
            socket.getOutputStream()
                    .write(("POST " + NOTES + " HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\nContent-Type: "
                                    + type + "\r\nContent-Length: 5000000000\r\n\r\n")
                            .getBytes(UTF_8));

            assertThat(SlowSender.status(socket)).isEqualTo(413);
        }
    }

    @Test
    void nestingIsLimitedInBracketsAndInNames() {
        guest.post(VALIDATE, "{'a':".repeat(32) + "1" + "}".repeat(32)).expect(200);
        assertThat(List.of(
                        guest.post(VALIDATE, "{'a':".repeat(33) + "1" + "}".repeat(33)),
                        guest.post(VALIDATE, "{'a':" + "[".repeat(500_000)),
                        guest.post(VALIDATE, "{'" + "a.".repeat(1_000) + "a':1}"),
                        guest.postForm(VALIDATE, "a" + "[a]".repeat(1_000) + "=1")))
                .allSatisfy(reply -> assertThat(reply.problem(400)).contains("32 levels"));
    }

    @Test
    void aListIsLimitedByItsLengthAndByItsRowNumbers() {
        assertThat(List.of(
                        guest.post(VALIDATE, "{'lines':" + list("{}", 10_001) + "}"),
                        guest.post(VALIDATE, "{'lines.2000000000.price':1}"),
                        guest.postForm(VALIDATE, "lines[10000][price]=1"),
                        guest.postForm(VALIDATE, "tags=a&".repeat(10_001))))
                .allSatisfy(reply -> assertThat(reply.problem(413)).contains("10000"));
    }

    @Test
    void valuesAndNumbersAreLimited() {
        assertThat(guest.post(VALIDATE, "{'a':" + list(list("1", 10_000), 11) + "}")
                        .problem(413))
                .contains("100000");
        assertThat(guest.post(NOTES, "{'count':" + "9".repeat(100_000) + "}").problem(400))
                .contains("too long");
        assertThat(guest.post(NOTES, "{'text':'a','count':1e999999999}").errors())
                .singleElement()
                .asString()
                .startsWith("count:");
    }

    @Test
    void rowsAreLimitedByTheFieldsThatTheyMake() {
        try (TestServer server = start(options -> options.limits(LIMITS.withValues(100)))) {
            String dotted = IntStream.range(0, 51)
                    .mapToObj(i -> "lines." + i + ".price=1")
                    .collect(Collectors.joining("&"));

            server.client().post(VALIDATE, "{'lines':" + list("{}", 50) + "}").expect(200);
            assertThat(List.of(
                            server.client().post(VALIDATE, "{'lines':" + list("{}", 51) + "}"),
                            server.client().post(VALIDATE, "{'lines':" + list("1", 51) + "}"),
                            server.client().postForm(VALIDATE, dotted)))
                    .allSatisfy(reply -> assertThat(reply.problem(413)).contains("more fields than the limit of 100"));
        }
    }

    @Test
    void theLongestPagesFitInTheHeapTogether() throws Exception {
        String longest = "{'lines':" + list("{}", 2_500) + "}";

        assertThat(atOnce(4, i -> guest.post("/forms/order", longest)))
                .extracting(TestReply::status)
                .containsOnly(422);
        assertThat(guest.post("/forms/order", longest.replace("[", "[{},"))
                        .expect(413)
                        .text())
                .contains("limit of 5000");
    }

    @Test
    void aRecordThatIsTooLongForAPageIsLeftToTheScript() {
        String id = store.put("order", null, Map.of("lines", Collections.nCopies(10_000, Map.of("product", "Ink"))));
        Document page = admin.get("/forms/order/" + id).expect(200).html();

        assertThat(page.select("iso-form:empty").attr("record")).isEqualTo(id);
        assertThat(page.select("noscript").text()).contains("too many rows");
    }

    @Test
    void uploadsAreLimitedInNumberAndInSize() {
        Parts many = new Parts();
        IntStream.rangeClosed(0, LIMITS.files()).forEach(i -> many.file("receipts", "a", new byte[1]));
        List<byte[]> large = new ArrayList<>(Collections.nCopies(32, new byte[1 << 20]));
        large.add(0, Parts.fileHead("attachment", "a").getBytes(UTF_8));
        large.add("x\r\n--cut--\r\n".getBytes(UTF_8));

        assertThat(many.send(ada, "POST", CLAIMS).problem(413)).contains("more files than the limit of 100");
        assertThat(ada.with("Content-Type", Parts.TYPE)
                        .send("POST", CLAIMS, BodyPublishers.ofByteArrays(large))
                        .problem(413))
                .contains("33554432 bytes");
    }

    @Test
    void manyRequestsAtTheLimitsFitInTheHeapTogether() throws Exception {
        byte[] full = ("{\"country\":\"FR\",\"lines\":"
                        + list("{\"product\":\"" + "p".repeat(150) + "\",\"price\":1}", 10_000) + "}")
                .getBytes(UTF_8);
        List<byte[]> upload = new ArrayList<>(Collections.nCopies(31, new byte[1 << 20]));
        upload.add(0, Parts.fileHead("other", "a").getBytes(UTF_8));
        upload.add("\r\n--cut--\r\n".getBytes(UTF_8));
        TestClient uploader = guest.with("Content-Type", Parts.TYPE);
        String state = "/api/forms/order/state";

        assertThat(atOnce(30, i -> switch (i % 3) {
                    case 0 ->
                        guest.send("POST", state, BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(full)));
                    case 1 -> guest.post(state, "{'lines':" + list("{}", 10_000) + "}");
                    default -> uploader.send("POST", state, BodyPublishers.ofByteArrays(upload));
                }))
                .extracting(TestReply::status)
                .containsOnly(200);
    }

    @Test
    void anAddressThatAsksTooOftenIsToldHowLongToWait() {
        try (TestServer server = start(options -> options.limits(LIMITS.withRequestsPerMinute(2)))) {
            TestClient client = server.client();
            client.get("/api/forms/note").expect(200);
            client.get("/forms/note").expect(200);
            TestReply refused = client.with("X-Forwarded-For", "192.0.2.1").get("/api/forms/note");

            assertThat(refused.problem(429)).contains("2 requests a minute");
            assertThat(Integer.parseInt(refused.header("Retry-After"))).isBetween(1, 60);
            assertThat(client.get("/forms/note").expect(429).html().title()).isEqualTo("Too many requests");
            client.get("/healthz").expect(200);
        }
    }
}
