package dev.isoform.web.internal.guard;

import dev.isoform.web.WebException;
import dev.isoform.web.internal.body.UploadLimits;
import dev.isoform.web.internal.http.Exchange;
import dev.isoform.web.internal.http.HttpStatus;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Refuses posts that another site makes a browser send, and answers CORS for the sites that are allowed. */
public final class OriginGuard {
    private final Set<String> allowed;

    public OriginGuard(Set<String> allowed) {
        this.allowed = Set.copyOf(allowed);
    }

    /** An origin as a browser spells it: in lower case, with no path and no default port. */
    public static String canonical(String origin) {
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
    public void share(Exchange exchange) {
        if (allowed.isEmpty()) {
            return;
        }
        exchange.addHeader("Vary", "Origin");
        String origin = exchange.header("Origin");
        if (origin != null && allowed.contains(origin)) {
            exchange.header("Access-Control-Allow-Origin", origin);
            exchange.header(
                    "Access-Control-Expose-Headers",
                    "ETag, Location, Retry-After, Content-Disposition, " + UploadLimits.HEADER + ", "
                            + DraftOwner.HEADER);
        }
    }

    public void preflight(Exchange exchange, String methods) {
        exchange.status(HttpStatus.NO_CONTENT);
        String origin = exchange.header("Origin");
        if (origin == null) {
            return;
        }
        if (!allowed.contains(origin)) {
            throw refusal();
        }
        exchange.header("Access-Control-Allow-Methods", methods);
        exchange.header(
                "Access-Control-Allow-Headers",
                "Authorization, Content-Type, Idempotency-Key, If-Match, If-None-Match");
        exchange.header("Access-Control-Max-Age", "7200");
    }

    public void checkPost(Exchange exchange) {
        if (!mayPost(exchange)) {
            throw refusal();
        }
    }

    /** Browsers name a post's source in Sec-Fetch-Site or Origin. A request with neither comes from no page. */
    public boolean mayPost(Exchange exchange) {
        String origin = exchange.header("Origin");
        String site = exchange.header("Sec-Fetch-Site");
        boolean own = site != null
                ? site.equals("same-origin") || site.equals("none")
                : origin == null || isHost(origin, exchange.request().host());
        return own || (origin != null && allowed.contains(origin));
    }

    /** The scheme is not compared, because a proxy in front may have ended TLS. */
    private static boolean isHost(String origin, @Nullable String host) {
        return host != null
                && (origin.equalsIgnoreCase("https://" + host) || origin.equalsIgnoreCase("http://" + host));
    }

    private static WebException refusal() {
        return new WebException(
                HttpStatus.FORBIDDEN,
                "This request comes from another site, and the server does not allow its origin.");
    }
}
