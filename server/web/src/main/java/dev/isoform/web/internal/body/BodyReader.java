package dev.isoform.web.internal.body;

import dev.isoform.engine.Plan;
import dev.isoform.internal.value.Values;
import dev.isoform.submit.Post;
import dev.isoform.web.RequestLimits;
import dev.isoform.web.WebException;
import dev.isoform.web.internal.http.Exchange;
import dev.isoform.web.internal.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a request's body within the limits. A body takes many times its size once it is parsed, so large ones wait on
 * disk until there is room for them in the heap.
 */
public final class BodyReader {
    /** So few values make few rows, so the usual request is spared the counting. */
    private static final int FEW_VALUES = 32;

    private final RequestLimits limits;
    private final WeightedSemaphore bytes;
    private final WeightedSemaphore fields;

    public BodyReader(RequestLimits limits) {
        this.limits = limits;
        this.bytes = new WeightedSemaphore(limits.bodyBytes());
        this.fields = new WeightedSemaphore(limits.values());
    }

    /** Gives a form's data to the code that uses it. Its uploads can be read only until that returns. */
    public void read(Exchange exchange, Plan plan, Consumer<Post> use) {
        RequestLimitCounter counter = new RequestLimitCounter(limits);
        read(exchange, counter, post -> {
            long count = counter.values() <= FEW_VALUES ? 0 : RowFields.in(post.data(), plan);
            counter.rowFields(count);
            fields.run(count, () -> use.accept(post));
        });
    }

    /** Gives one text of a body that is no form's data; empty if it is absent. */
    public void readText(Exchange exchange, String name, Consumer<String> use) {
        read(
                exchange,
                new RequestLimitCounter(limits),
                post -> use.accept(Values.text(post.data().get(name))));
    }

    private void read(Exchange exchange, RequestLimitCounter counter, Consumer<Post> use) {
        MediaType type = type(exchange);
        long declared = declaredLength(exchange);
        try (Spool spool = new Spool()) {
            if (type.isMultipart()) {
                counter.multipartBytes(declared);
                MultipartBody body = new MultipartBody(spool, counter, new BodyDeadline(limits));
                receive(exchange, () -> body.receive(exchange.request().body(), exchange.header("Content-Type")));
                bytes.run(
                        body.textBytes(), () -> use.accept(Post.of(body.data()).withUploads(body.uploads())));
            } else {
                counter.bodyBytes(declared);
                receive(exchange, () -> copy(exchange.request().body(), declared, spool, counter));
                bytes.run(spool.size(), () -> use.accept(parse(type, spool.bytes(0, spool.size()), counter)));
            }
        }
    }

    /** The most bytes that a body of this type may have. */
    public static long maxBytes(RequestLimits limits, @Nullable String contentType) {
        boolean multipart =
                contentType != null && contentType.regionMatches(true, 0, "multipart/", 0, "multipart/".length());
        return multipart ? RequestLimitCounter.maxMultipartBytes(limits) : limits.bodyBytes();
    }

    private static MediaType type(Exchange exchange) {
        MediaType type = MediaType.of(exchange.header("Content-Type"));
        if (!type.isJson() && !type.isUrlEncoded() && !type.isMultipart()) {
            throw new WebException(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    "Send application/json, application/x-www-form-urlencoded or multipart/form-data.");
        }
        String encoding = exchange.header("Content-Encoding");
        if (encoding != null && !encoding.equalsIgnoreCase("identity")) {
            throw new WebException(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "Send the body uncompressed.");
        }
        return type;
    }

    /** The length that the request announces; -1 if it announces none. */
    private static long declaredLength(Exchange exchange) {
        String length = exchange.header("Content-Length");
        try {
            return length == null ? -1 : Long.parseLong(length);
        } catch (NumberFormatException e) {
            throw new WebException(HttpStatus.BAD_REQUEST, "The Content-Length header is not a number.");
        }
    }

    @FunctionalInterface
    private interface Transfer {
        void run() throws IOException;
    }

    private void receive(Exchange exchange, Transfer transfer) {
        try {
            transfer.run();
        } catch (IOException e) {
            if (!isTimeout(e)) {
                throw new WebException(HttpStatus.BAD_REQUEST, "The body did not arrive whole.");
            }
            exchange.header("Connection", "close");
            throw new WebException(
                    HttpStatus.REQUEST_TIMEOUT,
                    "The body arrived too slowly. It may take "
                            + limits.bodyTime().toSeconds() + " s, and a second for each KiB.");
        }
    }

    private static boolean isTimeout(@Nullable Throwable thrown) {
        return thrown != null
                && (thrown instanceof SocketTimeoutException
                        || thrown instanceof TimeoutException
                        || isTimeout(thrown.getCause()));
    }

    private void copy(InputStream in, long declared, Spool spool, RequestLimitCounter counter) throws IOException {
        byte[] buffer = new byte[declared > 0 && declared < Spool.MEMORY_BYTES ? (int) declared : Spool.MEMORY_BYTES];
        BodyDeadline deadline = new BodyDeadline(limits);
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            counter.bodyBytes(spool.size() + count);
            spool.write(ByteBuffer.wrap(buffer, 0, count));
            if (spool.size() != declared) {
                deadline.require(count);
            }
        }
    }

    private static Post parse(MediaType type, byte[] body, RequestLimitCounter counter) {
        // `curl -d` calls JSON a form unless it is told otherwise, and no form's first name starts with a brace.
        boolean json = type.isJson() || (body.length > 0 && body[0] == '{');
        return Post.of(
                json ? JsonBody.read(type.text(body), counter) : FormFields.urlEncoded(body, type.charset(), counter));
    }
}
