package dev.isoform.app;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One caller of one server: the headers that each request carries. */
record Client(URI server, Map<String, String> headers) {
    static final String NOTES = "/api/forms/note/submissions";

    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    Client with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Client(server, more);
    }

    Client holding(String token) {
        return with("Authorization", "Bearer " + token);
    }

    Reply get(String path) throws IOException, InterruptedException {
        return send("GET", path, BodyPublishers.noBody());
    }

    Reply post(String path, String body) throws IOException, InterruptedException {
        return send("POST", path, BodyPublishers.ofString(body));
    }

    Reply patch(String path, String body) throws IOException, InterruptedException {
        return send("PATCH", path, BodyPublishers.ofString(body));
    }

    Reply note(String text) throws IOException, InterruptedException {
        return post(NOTES, "{\"text\": \"" + text + "\"}");
    }

    /** The text of every record, from all pages. */
    List<String> texts(String path) throws IOException, InterruptedException {
        JsonNode page = get(path).json();
        List<String> texts = new ArrayList<>();
        page.required("items").forEach(item -> texts.add(item.at("/data/text").asString()));
        if (page.path("next").isString()) {
            texts.addAll(texts(page.get("next").asString()));
        }
        return texts;
    }

    Reply send(String method, String path, BodyPublisher body) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(server.resolve(path))
                .timeout(Duration.ofMinutes(2))
                .header("Content-Type", "application/json")
                .method(method, body);
        headers.forEach(request::setHeader);
        return new Reply(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString()));
    }

    record Reply(HttpResponse<String> response) {
        int status() {
            return response.statusCode();
        }

        String body() {
            return response.body();
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        JsonNode json() {
            return JsonMapper.shared().readTree(body());
        }

        String at(String pointer) {
            return json().requiredAt(pointer).asString();
        }
    }
}
