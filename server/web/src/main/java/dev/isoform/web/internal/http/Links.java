package dev.isoform.javalin;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.net.URLEncoder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The plugin's own addresses, from the root of the host. */
final class Links {
    private final Context context;
    private final String root;

    Links(Context context, String prefix) {
        this.context = context;
        this.root = context.contextPath().replaceAll("/$", "") + prefix;
    }

    /** With no slash at its end. */
    String root() {
        return root;
    }

    /** A path that is already spelled as in a URL. */
    String of(String path) {
        return root + "/" + path;
    }

    String api(String... segments) {
        return path("api/forms", segments);
    }

    /** A page under {@code /forms}, in the language and theme that this request asked for. */
    String page(String... segments) {
        return keepingLook(path("forms", segments));
    }

    String keepingLook(String url) {
        String kept = url;
        for (String name : List.of("locale", "theme")) {
            kept = with(kept, name, context.queryParam(name));
        }
        return kept;
    }

    static String with(String url, String name, @Nullable String value) {
        return value == null ? url : url + (url.contains("?") ? "&" : "?") + name + "=" + encode(value);
    }

    static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20").replace("*", "%2A");
    }

    private String path(String start, String... segments) {
        StringBuilder path = new StringBuilder(of(start));
        for (String segment : segments) {
            path.append('/').append(encode(segment));
        }
        return path.toString();
    }
}
