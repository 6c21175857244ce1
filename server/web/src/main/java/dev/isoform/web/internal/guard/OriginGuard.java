package dev.isoform.javalin;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Refuses posts that another site makes a browser send, and answers CORS for the sites that are allowed. */
final class Origins {
    private final Set<String> allowed;

    Origins(Set<String> allowed) {
        this.allowed = Set.copyOf(allowed);
    }

    /** An origin as a browser spells it: in lower case, with no path and no default port. */
    static String canonical(String origin) {
        try {
            URI uri = new URI(origin.trim().toLowerCase(Locale.ROOT));
            int defaultPort = "https".equals(uri.getScheme()) ? 443 : "http".equals(uri.getScheme()) ? 80 : 0;
            if (defaultPort != 0 && uri.getHost() != null && uri.getRawPath().length() <= 1) {
                boolean implied = uri.getPort() < 0 || uri.getPort() == defaultPort;
                return uri.getScheme() + "://" + uri.getHost() + (implied ? "" : ":" + uri.getPort());
            }
        } catch (URISyntaxException e) {
            throw notAnOrigin(origin, e);
        }
        throw notAnOrigin(origin, null);
    }

    private static IllegalArgumentException notAnOrigin(String origin, @Nullable Exception cause) {
        return new IllegalArgumentException(
                "\"" + origin + "\" is not an origin; give a scheme and a host, such as https://example.com", cause);
    }

    /** Lets a page on an allowed origin read the reply. */
    void share(Context context) {
        if (allowed.isEmpty()) {
            return;
        }
        context.res().addHeader(Header.VARY, Header.ORIGIN);
        String origin = context.header(Header.ORIGIN);
        if (origin != null && allowed.contains(origin)) {
            context.header(Header.ACCESS_CONTROL_ALLOW_ORIGIN, origin);
            context.header(Header.ACCESS_CONTROL_EXPOSE_HEADERS, "ETag, Location, Retry-After, Content-Disposition");
        }
    }

    void preflight(Context context, String methods) {
        context.status(HttpStatus.NO_CONTENT);
        String origin = context.header(Header.ORIGIN);
        if (origin == null) {
            return;
        }
        if (!allowed.contains(origin)) {
            throw refusal();
        }
        context.header(Header.ACCESS_CONTROL_ALLOW_METHODS, methods);
        context.header(
                Header.ACCESS_CONTROL_ALLOW_HEADERS,
                "Authorization, Content-Type, Idempotency-Key, If-Match, If-None-Match");
        context.header(Header.ACCESS_CONTROL_MAX_AGE, "7200");
    }

    /** Browsers name a post's source in Sec-Fetch-Site or Origin. A request with neither comes from no page. */
    void checkPost(Context context) {
        String origin = context.header(Header.ORIGIN);
        String site = context.header("Sec-Fetch-Site");
        boolean own = site != null
                ? site.equals("same-origin") || site.equals("none")
                : origin == null || isHost(origin, context.host());
        if (!own && (origin == null || !allowed.contains(origin))) {
            throw refusal();
        }
    }

    /** The scheme is not compared, because a proxy in front may have ended TLS. */
    private static boolean isHost(String origin, @Nullable String host) {
        return host != null
                && (origin.equalsIgnoreCase("https://" + host) || origin.equalsIgnoreCase("http://" + host));
    }

    private static ForbiddenResponse refusal() {
        return new ForbiddenResponse("This request comes from another site, and the server does not allow its origin.");
    }
}
