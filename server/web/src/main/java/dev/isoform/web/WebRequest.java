package dev.isoform.web;

import dev.isoform.spi.Caller;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request as a server received it. An adapter implements the abstract methods, and may override the rest. */
public interface WebRequest {

    /** The method, such as {@code GET}. */
    String method();

    /** The path from the root of the host, with its {@code %} escapes as they were sent, and without the query. */
    String path();

    /** The query without its {@code ?}, still escaped; null if there is none. */
    @Nullable
    String query();

    /** The value of each header line with this name, whatever its case; empty if there is none. */
    List<String> headers(String name);

    /** The client's IP address, which the rate limit counts by. */
    String clientAddress();

    /** The body. It is asked for at most once, and only after the guards have let the request in. */
    InputStream body() throws IOException;

    /** The value of the first header line with this name; null if there is none. */
    default @Nullable String header(String name) {
        List<String> values = headers(name);
        return values.isEmpty() ? null : values.get(0);
    }

    /** The start of {@link #path()} at which the application is mounted, such as {@code /shop}; empty for the root. */
    default String basePath() {
        return "";
    }

    /** The host and port that the client asked for, which a post's {@code Origin} must match. */
    default @Nullable String host() {
        return header("Host");
    }

    /** Whether the request came over HTTPS. */
    default boolean isSecure() {
        return false;
    }

    /**
     * Who makes the request, according to the application's own sign-in. It is not asked for a request with a token.
     *
     * @throws WebException with status 401, for credentials that are bad or expired
     */
    default Caller caller() {
        return Caller.guest();
    }

    /** The token that the application wants back with every post; null if it wants none. */
    default @Nullable CsrfToken csrfToken() {
        return null;
    }

    /** The application's own markup for the bar at the top of a page. It is trusted, and not escaped. */
    default String navigation() {
        return "";
    }
}
