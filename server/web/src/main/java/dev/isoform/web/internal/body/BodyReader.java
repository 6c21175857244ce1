package dev.isoform.web.internal.body;

import dev.isoform.engine.Plan;
import dev.isoform.internal.value.Values;
import dev.isoform.submit.Post;
import dev.isoform.web.RequestLimits;
import dev.isoform.web.WebException;
import dev.isoform.web.internal.body.MultipartBody.Files;
import dev.isoform.web.internal.http.Exchange;
import dev.isoform.web.internal.http.HttpStatus;
import dev.isoform.web.internal.http.PostedPage;
import java.io.IOException;
import java.io.InputStream;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads a request's body within the limits. A body takes many times its size once it is parsed, so large ones wait on
 * disk until there is room for them in the heap.
 */
public final class BodyReader {
    /** So few values make few rows, so the usual request is spared the counting. */
    private static final int FEW_VALUES = 32;

    /** How many times its limit a page's post may be, and still be read to its end for the sake of its texts. */
    private static final int SKIMMED_EXCESS = 16;

    /** An adapter does not receive such a post ahead, so it holds a thread. Any more are refused unread. */
    private static final int MAX_SKIMMING = 4;

    private final Semaphore skimming = new Semaphore(MAX_SKIMMING);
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
        try (Spool spool = new Spool()) {
            give(receive(exchange, spool, counter, Files.REFUSE_EXCESS), counter, plan, use);
        }
    }

    /** The same for a form's page, whose texts can still be had from {@link #salvage} if the request then fails. */
    public void readPage(Exchange exchange, Plan plan, Consumer<Post> use) {
        RequestLimitCounter counter = new RequestLimitCounter(limits);
        give(receivePage(exchange, counter, Files.SKIP_EXCESS), counter, plan, use);
    }

    /** What a form's page has posted, at whatever point its request has failed; null if that cannot be read. */
    public @Nullable PostedPage salvage(Exchange exchange) {
        try {
            if (!exchange.hasClaimedBody()) {
                receivePage(exchange, new RequestLimitCounter(limits), Files.SKIP_ALL);
            }
            return exchange.posted();
        } catch (WebException unreadable) {
            return null;
        }
    }

    /** Gives one text of a body that is no form's data; empty if it is absent. */
    public void readText(Exchange exchange, String name, Consumer<String> use) {
        RequestLimitCounter counter = new RequestLimitCounter(limits);
        try (Spool spool = new Spool()) {
            Received body = receive(exchange, spool, counter, Files.REFUSE_EXCESS);
            bytes.run(
                    body.textBytes(),
                    () -> use.accept(Values.text(body.parser().apply(counter).get(name))));
        }
    }

    /** A body that lies in a spool, and has not been parsed yet. */
    private record Received(
            long textBytes,
            Function<RequestLimitCounter, Map<String, @Nullable Object>> parser,
            @Nullable MultipartBody parts) {}

    private void give(Received body, RequestLimitCounter counter, Plan plan, Consumer<Post> use) {
        bytes.run(body.textBytes(), () -> {
            Post texts = Post.of(body.parser().apply(counter));
            Post post = body.parts() == null
                    ? texts
                    : texts.withUploads(body.parts().uploads());
            long count = counter.values() <= FEW_VALUES ? 0 : RowFields.in(post.data(), plan);
            counter.rowFields(count);
            fields.run(count, () -> use.accept(post));
        });
    }

    /** The exchange keeps the bytes and not the data, which may be in the heap only while there is room for it. */
    private Received receivePage(Exchange exchange, RequestLimitCounter counter, Files files) {
        Spool spool = new Spool();
        exchange.claimBody(spool::close);
        Received body = receive(exchange, spool, counter, files);
        exchange.remember(new PostedPage(
                body.parts() != null && body.parts().hasFiles(),
                use -> bytes.run(
                        body.textBytes(), () -> use.accept(body.parser().apply(new RequestLimitCounter(limits))))));
        return body;
    }

    private Received receive(Exchange exchange, Spool spool, RequestLimitCounter counter, Files files) {
        MediaType type = type(exchange);
        long declared = declaredLength(exchange);
        if (!type.isMultipart()) {
            counter.bodyBytes(declared);
            transfer(exchange, () -> copy(exchange.request().body(), declared, spool, counter));
            return new Received(spool.size(), values -> parse(type, spool.bytes(0, spool.size()), values), null);
        }
        MultipartBody body = new MultipartBody(spool, counter, new BodyDeadline(limits), files);
        boolean skims = files != Files.REFUSE_EXCESS
                && declared > RequestLimitCounter.maxMultipartBytes(limits)
                && skimming.tryAcquire();
        try {
            int slack = skims ? SKIMMED_EXCESS : 1;
            counter.multipartBytes(declared / slack);
            transfer(exchange, () -> body.receive(exchange.request().body(), exchange.header("Content-Type"), slack));
        } finally {
            skimming.release(skims ? 1 : 0);
        }
        return new Received(body.textBytes(), body::data, body);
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

    private void transfer(Exchange exchange, Transfer transfer) {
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

    private static Map<String, @Nullable Object> parse(MediaType type, byte[] body, RequestLimitCounter counter) {
        // `curl -d` calls JSON a form unless it is told otherwise, and no form's first name starts with a brace.
        boolean json = type.isJson() || (body.length > 0 && body[0] == '{');
        return json ? JsonBody.read(type.text(body), counter) : FormFields.urlEncoded(body, type.charset(), counter);
    }
}
