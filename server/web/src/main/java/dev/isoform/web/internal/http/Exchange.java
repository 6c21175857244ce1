package dev.isoform.web.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.spi.Caller;
import dev.isoform.web.WebException;
import dev.isoform.web.WebRequest;
import dev.isoform.web.WebResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One request and its reply, as the routes see them on every server. */
public final class Exchange {
    private static final String RETRY_SECONDS = "5";

    private final WebRequest request;
    private final WebResponse response;
    private final UnaryOperator<String> pathParameters;
    private final String prefix;
    private @Nullable Map<String, List<String>> query;
    private @Nullable Caller caller;
    private String route = "";
    private @Nullable PostedPage posted;
    private @Nullable Runnable freeBody;
    private int status = HttpStatus.OK;
    private boolean sent;
    private boolean aborted;
    private boolean conditionsChecked;

    public Exchange(WebRequest request, WebResponse response, UnaryOperator<String> pathParameters, String prefix) {
        this.request = request;
        this.response = response;
        this.pathParameters = pathParameters;
        this.prefix = prefix;
    }

    public WebRequest request() {
        return request;
    }

    public WebResponse response() {
        return response;
    }

    public Links links() {
        return new Links(this, request.basePath() + prefix);
    }

    public boolean isHead() {
        return request.method().equals("HEAD");
    }

    public String pathParam(String name) {
        return pathParameters.apply(name);
    }

    /** Notes the path of the route that has matched, with its parameters in braces. */
    public void matched(String path) {
        route = path;
    }

    /** Whether the route has this path parameter. */
    public boolean isFor(String name) {
        return route.contains("{" + name + "}");
    }

    /** Notes that a page's post is being read, which can be done only once, and how to free what has been read. */
    public void claimBody(Runnable free) {
        freeBody = free;
    }

    public boolean hasClaimedBody() {
        return freeBody != null;
    }

    /** Frees what was kept until the request had been answered. */
    public void end() {
        if (freeBody != null) {
            freeBody.run();
        }
    }

    /** What a form's page has posted, if that has been read. */
    public @Nullable PostedPage posted() {
        return posted;
    }

    public void remember(PostedPage read) {
        posted = read;
    }

    /** The query's parameters in their order. One that cannot be decoded is passed over. */
    public Map<String, List<String>> queryParams() {
        if (query == null) {
            String text = request.query();
            query = text == null ? Map.of() : parseQuery(text);
        }
        return query;
    }

    private static Map<String, List<String>> parseQuery(String text) {
        Map<String, List<String>> parameters = new LinkedHashMap<>();
        for (String pair : text.split("&", -1)) {
            int equals = pair.indexOf('=');
            String name = unescape(equals < 0 ? pair : pair.substring(0, equals));
            String value = equals < 0 ? "" : unescape(pair.substring(equals + 1));
            if (name != null && value != null) {
                parameters.computeIfAbsent(name, key -> new ArrayList<>()).add(value);
            }
        }
        return parameters;
    }

    private static @Nullable String unescape(String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException malformed) {
            return null;
        }
    }

    /** A query parameter's first value, which may be empty; null if it is absent. */
    public @Nullable String queryParam(String name) {
        List<String> values = queryParams().get(name);
        return values == null ? null : values.get(0);
    }

    /** A query parameter; null if it is absent or empty. */
    public @Nullable String parameter(String name) {
        String value = queryParam(name);
        return value == null || value.isEmpty() ? null : value;
    }

    /** A header of the request. */
    public @Nullable String header(String name) {
        return request.header(name);
    }

    /** Sets a header of the reply. */
    public Exchange header(String name, String value) {
        response.setHeader(name, value);
        return this;
    }

    public void addHeader(String name, String value) {
        response.addHeader(name, value);
    }

    public @Nullable String cookie(String name) {
        for (String line : request.headers("Cookie")) {
            for (String pair : line.split(";", -1)) {
                String cookie = pair.trim();
                if (cookie.startsWith(name + "=")) {
                    return cookie.substring(name.length() + 1).replace("\"", "");
                }
            }
        }
        return null;
    }

    /** The caller, if the request has got as far as finding out. */
    public @Nullable Caller knownCaller() {
        return caller;
    }

    public void remember(Caller found) {
        caller = found;
    }

    public int statusCode() {
        return status;
    }

    /** Sets the status, and for 503 also says when to try again. */
    public Exchange status(int code) {
        status = code;
        response.setStatus(code);
        return code == HttpStatus.SERVICE_UNAVAILABLE ? header("Retry-After", RETRY_SECONDS) : this;
    }

    public Exchange contentType(String type) {
        return header("Content-Type", type);
    }

    /**
     * Sets the reply's ETag, if it has one, and obeys the conditions of a GET or HEAD. Sending a body does so too, so a
     * route calls this only for a tag, or before it sets headers that a 412 must not have.
     *
     * @throws WebException with status 412, if If-Match is not met
     */
    public Exchange tag(@Nullable String tag) {
        boolean applies = !conditionsChecked
                && status == HttpStatus.OK
                && (isHead() || request.method().equals("GET"));
        conditionsChecked = true;
        if (applies && Preconditions.of(request).isNotModified(tag)) {
            status(HttpStatus.NOT_MODIFIED);
        }
        return tag == null ? this : header("ETag", EntityTags.quote(tag));
    }

    /** Whether {@link #send} has been called. */
    public boolean isSent() {
        return sent;
    }

    /** Sends the whole body, after which the status and the headers cannot change. */
    public void send(byte[] body) {
        if (tag(null).status == HttpStatus.NOT_MODIFIED) {
            header("Content-Length", Integer.toString(body.length)); // or else Jetty would say 0
            return;
        }
        sent = true;
        try {
            response.send(body);
        } catch (IOException readerLeft) {
            aborted = true;
        }
    }

    /** Answers a post with 303 and the page to get next. */
    public void redirect(String location) {
        status(HttpStatus.SEE_OTHER).header("Location", location);
    }

    /** Writes a body of unknown length. */
    @FunctionalInterface
    public interface BodyWriter {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Streams a body that cannot be taken for whole if it breaks off. A HEAD request gets no length. */
    public void stream(BodyWriter writer) throws IOException {
        boolean wanted = tag(null).status != HttpStatus.NOT_MODIFIED && !isHead();
        ReplyStream out = new ReplyStream(response.stream());
        try {
            if (wanted) {
                writer.writeTo(out);
            }
        } catch (IOException | RuntimeException e) {
            aborted = true;
            if (!out.readerLeft) {
                FailureLog.failed(request, e);
            }
            response.abort();
        }
    }

    /** Whether the reply has broken off, so that no error can be sent in its place. */
    public boolean isAborted() {
        return aborted;
    }

    /** Tells a reader who has left, which is no failure, from a source that has failed. */
    private static final class ReplyStream extends OutputStream {
        private final OutputStream out;
        private boolean readerLeft;

        ReplyStream(OutputStream out) {
            this.out = out;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            readerLeft = true;
            out.write(bytes, offset, length);
            readerLeft = false;
        }
    }
}
