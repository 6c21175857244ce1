package dev.isoform.testkit.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;

/** Makes real requests to a test's server, always with the same headers. It follows no redirect. */
public record TestClient(int port, Map<String, String> headers) {
    public static final String URL_ENCODED = "application/x-www-form-urlencoded";

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public TestClient with(String name, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(name, value);
        return new TestClient(port, more);
    }

    /** With a token that {@link TestServer} accepts. */
    public TestClient as(String subject, String... roles) {
        return with("Authorization", "Bearer " + TestServer.token(subject, roles));
    }

    public TestReply get(String path) {
        return send("GET", path, BodyPublishers.noBody());
    }

    public TestReply delete(String path) {
        return send("DELETE", path, BodyPublishers.noBody());
    }

    /** Posts JSON that is spelled with single quotes. */
    public TestReply post(String path, String json) {
        return send("POST", path, "application/json", json.replace('\'', '"').getBytes(UTF_8));
    }

    public TestReply patch(String path, String json) {
        return send("PATCH", path, "application/json", json.replace('\'', '"').getBytes(UTF_8));
    }

    public TestReply postForm(String path, String encoded) {
        return send("POST", path, URL_ENCODED, encoded.getBytes(UTF_8));
    }

    /** Posts a page's form as a browser with no scripts does, with the button that the selector finds. */
    public TestReply press(Document page, String button) {
        Element pressed = page.expectFirst(button);
        FormElement form = (FormElement) Objects.requireNonNull(pressed.closest("form"), button);
        String body = form.formData().stream()
                .filter(pair -> !pair.key().equals("_action"))
                .map(pair -> URLEncoder.encode(pair.key(), UTF_8) + "=" + URLEncoder.encode(pair.value(), UTF_8))
                .collect(Collectors.joining("&"));
        String action = pressed.hasAttr("name") ? "&" + pressed.attr("name") + "=" + pressed.val() : "";
        return postForm(form.hasAttr("action") ? form.attr("action") : page.location(), body + action);
    }

    /** The page that a redirect leads to. */
    public Document follow(TestReply redirect) {
        return get(redirect.expect(303).header("Location")).expect(200).html();
    }

    public TestReply send(String method, String path, String type, byte[] body) {
        return with("Content-Type", type).send(method, path, BodyPublishers.ofByteArray(body));
    }

    public TestReply send(String method, String path, BodyPublisher body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create("http://127.0.0.1:" + port).resolve(path))
                .method(method, body);
        headers.forEach(request::header);
        try {
            return new TestReply(HTTP.send(request.build(), BodyHandlers.ofByteArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
