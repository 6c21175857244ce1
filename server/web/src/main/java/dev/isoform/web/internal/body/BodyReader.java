package dev.isoform.javalin;

import dev.isoform.engine.Plan;
import dev.isoform.internal.value.Values;
import dev.isoform.submit.Post;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.UnsupportedMediaTypeResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.function.Consumer;

/**
 * Reads a request's body within the limits. A body takes many times its size once it is parsed, so large ones wait on
 * disk until there is room for them in the heap.
 */
final class Bodies {
    /** So few values make few rows, so the usual request is spared the counting. */
    private static final int FEW_VALUES = 32;

    private final Limits limits;
    private final Room bytes;
    private final Room fields;

    Bodies(Limits limits) {
        this.limits = limits;
        this.bytes = new Room(limits.bodyBytes());
        this.fields = new Room(limits.values());
    }

    /** Gives a form's data to the code that uses it. Its uploads can be read only until that returns. */
    void read(Context context, Plan plan, Consumer<Post> use) {
        Allowance allowance = new Allowance(limits);
        read(context, allowance, post -> {
            long count = allowance.values() <= FEW_VALUES ? 0 : RowFields.in(post.data(), plan);
            allowance.rowFields(count);
            fields.run(count, () -> use.accept(post));
        });
    }

    /** Gives one text of a body that is no form's data; empty if it is absent. */
    void readText(Context context, String name, Consumer<String> use) {
        read(
                context,
                new Allowance(limits),
                post -> use.accept(Values.text(post.data().get(name))));
    }

    private void read(Context context, Allowance allowance, Consumer<Post> use) {
        MediaType type = type(context);
        long declared = context.req().getContentLengthLong();
        try (Spool spool = new Spool()) {
            if (type.isMultipart()) {
                allowance.multipartBytes(declared);
                MultipartBody body = new MultipartBody(spool, allowance);
                receive(() -> body.receive(stream(context), context.header(Header.CONTENT_TYPE)));
                bytes.run(
                        body.textBytes(), () -> use.accept(Post.of(body.data()).withUploads(body.uploads())));
            } else {
                allowance.bodyBytes(declared);
                receive(() -> copy(stream(context), declared, spool, allowance));
                bytes.run(spool.size(), () -> use.accept(parse(type, spool.bytes(0, spool.size()), allowance)));
            }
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
}
