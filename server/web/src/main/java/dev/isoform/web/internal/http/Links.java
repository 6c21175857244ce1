package dev.isoform.web.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The routes' own addresses, from the root of the host. */
public final class Links {
    private final Exchange exchange;
    private final String root;

    Links(Exchange exchange, String root) {
        this.exchange = exchange;
        this.root = root;
    }

    /** With no slash at its end. */
    public String root() {
        return root;
    }

    /** A path that is already spelled as in a URL. */
    public String of(String path) {
        return root + "/" + path;
    }

    public String api(String... segments) {
        return path("api/forms", segments);
    }

    /** A page under {@code /forms}, in the language and theme that this request asked for. */
    public String page(String... segments) {
        return keepingLook(path("forms", segments));
    }

    public String keepingLook(String url) {
        String kept = url;
        for (String name : List.of("locale", "theme")) {
            kept = with(kept, name, exchange.queryParam(name));
        }
        return kept;
    }

    public static String with(String url, String name, @Nullable String value) {
        return value == null ? url : url + (url.contains("?") ? "&" : "?") + name + "=" + encode(value);
    }

    public static String encode(String text) {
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
