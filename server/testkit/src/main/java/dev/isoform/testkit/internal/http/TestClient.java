package dev.isoform.javalin;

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
import java.util.stream.Collectors;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;

/** Makes real requests to a test's server, always with the same headers. It follows no redirect. */
record Client(int port, Map<String, String> headers) {
    static final String URL_ENCODED = "application/x-www-form-urlencoded";

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    Client with(String name, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(name, value);
        return new Client(port, more);
    }

    /** With a token that {@link TestServer} accepts. */
    Client as(String subject, String... roles) {
        return with("Authorization", "Bearer " + TestServer.token(subject, roles));
    }

    Reply get(String path) {
        return send("GET", path, BodyPublishers.noBody());
    }

    Reply delete(String path) {
        return send("DELETE", path, BodyPublishers.noBody());
    }

    /** Posts JSON that is spelled with single quotes. */
    Reply post(String path, String json) {
        return send("POST", path, "application/json", json.replace('\'', '"').getBytes(UTF_8));
    }

    Reply patch(String path, String json) {
        return send("PATCH", path, "application/json", json.replace('\'', '"').getBytes(UTF_8));
    }

    Reply postForm(String path, String encoded) {
        return send("POST", path, URL_ENCODED, encoded.getBytes(UTF_8));
    }

    /** Posts a page's form as a browser with no scripts does, with the button that the selector finds. */
    Reply press(Document page, String button) {
        Element pressed = page.expectFirst(button);
        FormElement form = (FormElement) pressed.closest("form");
        String body = form.formData().stream()
                .filter(pair -> !pair.key().equals("_action"))
                .map(pair -> URLEncoder.encode(pair.key(), UTF_8) + "=" + URLEncoder.encode(pair.value(), UTF_8))
                .collect(Collectors.joining("&"));
        String action = pressed.hasAttr("name") ? "&" + pressed.attr("name") + "=" + pressed.val() : "";
        return postForm(form.hasAttr("action") ? form.attr("action") : page.location(), body + action);
    }

    /** The page that a redirect leads to. */
    Document follow(Reply redirect) {
        return get(redirect.expect(303).header("Location")).expect(200).html();
    }

    Reply send(String method, String path, String type, byte[] body) {
        return with("Content-Type", type).send(method, path, BodyPublishers.ofByteArray(body));
    }

    Reply send(String method, String path, BodyPublisher body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create("http://127.0.0.1:" + port).resolve(path))
                .method(method, body);
        headers.forEach(request::header);
        try {
            return new Reply(HTTP.send(request.build(), BodyHandlers.ofByteArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
