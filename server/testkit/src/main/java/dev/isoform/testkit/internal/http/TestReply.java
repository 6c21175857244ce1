package dev.isoform.testkit.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What the server answered. */
public record TestReply(HttpResponse<byte[]> response) {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    /** JSON that is spelled with single quotes. */
    public static JsonNode json(String text) {
        return JSON.readTree(text.replace('\'', '"'));
    }

    public int status() {
        return response.statusCode();
    }

    public String header(String name) {
        return String.join(", ", response.headers().allValues(name));
    }

    public byte[] bytes() {
        return response.body();
    }

    public String text() {
        return new String(bytes(), UTF_8);
    }

    public JsonNode json() {
        return JSON.readTree(bytes());
    }

    public JsonNode data() {
        return json().get("data");
    }

    public String id() {
        return json().get("id").asString();
    }

    public Document html() {
        assertThat(header("Content-Type")).startsWith("text/html");
        return Jsoup.parse(text(), response.uri().toString());
    }

    public TestReply expect(int status) {
        assertThat(status())
                .as(() -> header("Content-Type").startsWith("text/html") ? html().text() : text())
                .isEqualTo(status);
        return this;
    }

    /** The detail of an RFC 9457 problem with this status. */
    public String problem(int status) {
        expect(status);
        assertThat(header("Content-Type")).isEqualTo("application/problem+json");
        assertThat(json().get("status").asInt()).isEqualTo(status);
        assertThat(json().get("title").asString()).isNotEmpty();
        return json().get("detail").asString();
    }

    /** Each error of a 422 as {@code path:rule}. */
    public List<String> errors() {
        problem(422);
        return json().get("errors")
                .valueStream()
                .map(error ->
                        error.get("path").asString() + ":" + error.get("rule").asString())
                .toList();
    }
}
