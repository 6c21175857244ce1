package dev.isoform.javalin;

import dev.isoform.submit.Post;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.ServiceUnavailableResponse;
import io.javalin.http.UnsupportedMediaTypeResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Reads a request's body within the limits. A body takes many times its size once it is parsed, so large ones wait on
 * disk until there is room for them in the heap.
 */
final class Bodies {
    private static final int MAX_WAIT_SECONDS = 20;

    @FunctionalInterface
    private interface Parser {
        Post parse() throws IOException;
    }

    private final Limits limits;
    /** In bytes of body. */
    private final Semaphore room;

    Bodies(Limits limits) {
        this.limits = limits;
        this.room = new Semaphore(limits.bodyBytes(), true);
    }

    /** Gives the body to the code that uses it. Its uploads can be read only until that returns. */
    void read(Context context, Consumer<Post> use) throws InterruptedException {
        MediaType type = type(context);
        Allowance allowance = new Allowance(limits);
        long declared = context.req().getContentLengthLong();
        if (type.isMultipart()) {
            allowance.multipartBytes(declared);
        } else {
            allowance.bodyBytes(declared);
        }
        try (Spool spool = new Spool()) {
            if (type.isMultipart()) {
                MultipartBody body = new MultipartBody(spool, allowance);
                receive(() -> body.receive(stream(context), context.header(Header.CONTENT_TYPE)));
                admit(body.textBytes(), () -> Post.of(body.data()).withUploads(body.uploads()), use);
            } else {
                receive(() -> copy(stream(context), declared, spool, allowance));
                admit(spool.size(), () -> parse(type, spool.bytes(0, spool.size()), allowance), use);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static MediaType type(Context context) {
        MediaType type = MediaType.of(context.header(Header.CONTENT_TYPE));
        if (!type.isJson() && !type.isUrlEncoded() && !type.isMultipart()) {
            throw new UnsupportedMediaTypeResponse(
                    "Send application/json, application/x-www-form-urlencoded or multipart/form-data.");
        }
        String encoding = context.header(Header.CONTENT_ENCODING);
        if (encoding != null && !encoding.equalsIgnoreCase("identity")) {
            throw new UnsupportedMediaTypeResponse("Send the body uncompressed.");
        }
        return type;
    }

    /** If a handler of the host application has read the body before, Javalin has kept it. */
    private static InputStream stream(Context context) throws IOException {
        var in = context.req().getInputStream();
        return in.isFinished() ? new ByteArrayInputStream(context.bodyAsBytes()) : in;
    }

    @FunctionalInterface
    private interface Transfer {
        void run() throws IOException;
    }

    private static void receive(Transfer transfer) {
        try {
            transfer.run();
        } catch (IOException e) {
            throw new BadRequestResponse("The body did not arrive whole.");
        }
    }

    private static void copy(InputStream in, long declared, Spool spool, Allowance allowance) throws IOException {
        byte[] buffer = new byte[declared > 0 && declared < Spool.MEMORY_BYTES ? (int) declared : Spool.MEMORY_BYTES];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            allowance.bodyBytes(spool.size() + count);
            spool.write(ByteBuffer.wrap(buffer, 0, count));
        }
    }

    private static Post parse(MediaType type, byte[] body, Allowance allowance) {
        // `curl -d` calls JSON a form unless it is told otherwise, and no form's first name starts with a brace.
        boolean json = type.isJson() || (body.length > 0 && body[0] == '{');
        return Post.of(
                json
                        ? JsonBody.read(type.text(body), allowance)
                        : FormFields.urlEncoded(body, type.charset(), allowance));
    }

    private void admit(long bytes, Parser parser, Consumer<Post> use) throws IOException, InterruptedException {
        if (bytes <= Spool.MEMORY_BYTES) {
            use.accept(parser.parse());
            return;
        }
        if (!room.tryAcquire((int) bytes, MAX_WAIT_SECONDS, TimeUnit.SECONDS)) {
            throw new ServiceUnavailableResponse("The server is busy with other large requests. Try again.");
        }
        try {
            use.accept(parser.parse());
        } finally {
            room.release((int) bytes);
        }
    }
}
