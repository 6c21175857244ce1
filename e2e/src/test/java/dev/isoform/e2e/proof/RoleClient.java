package dev.isoform.e2e.proof;

import dev.isoform.e2e.Site;
import dev.isoform.internal.value.Values;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Talks to a site in one role, and shows each reply to a listener. */
final class RoleClient {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Site site;
    private final String role;
    private final BiConsumer<String, HttpResponse<String>> listener;

    /** @param listener is given each request's kind, as the caller names it, and its reply */
    RoleClient(Site site, String role, BiConsumer<String, HttpResponse<String>> listener) {
        this.site = site;
        this.role = role;
        this.listener = listener;
    }

    int get(String kind, String path) {
        return send(kind, request(path));
    }

    int json(String kind, String method, String path, Map<String, Object> data) {
        return send(
                kind,
                request(path)
                        .header("Content-Type", "application/json")
                        .method(method, HttpRequest.BodyPublishers.ofString(InputGenerator.json(data))));
    }

    /** Posts as a page without scripts does. */
    int form(String kind, String path, Map<String, Object> data) {
        List<String> pairs = new ArrayList<>();
        data.forEach((key, value) -> flatten(key, InputGenerator.parsed(value), pairs));
        return send(
                kind,
                request(path)
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(String.join("&", pairs))));
    }

    private static void flatten(String name, Object value, List<String> pairs) {
        if (value instanceof Map) {
            Values.map(value).forEach((key, inner) -> flatten(name + "." + key, inner, pairs));
        } else if (value instanceof List<?> items) {
            for (int i = 0; i < items.size(); i++) {
                flatten(items.get(i) instanceof Map ? name + "." + i : name, items.get(i), pairs);
            }
        } else {
            pairs.add(encode(name) + "=" + encode(Values.text(value)));
        }
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(site.url(path)));
        return role.equals("guest") ? request : request.header("Authorization", "Bearer " + role);
    }

    private int send(String kind, HttpRequest.Builder request) {
        HttpResponse<String> reply = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        listener.accept(kind, reply);
        return reply.statusCode();
    }
}
