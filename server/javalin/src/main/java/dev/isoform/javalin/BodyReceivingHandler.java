package dev.isoform.javalin;

import dev.isoform.web.IsoformWeb;
import dev.isoform.web.PendingBody;
import io.javalin.config.JavalinState;
import io.javalin.http.HandlerType;
import io.javalin.router.Endpoint;
import io.javalin.router.ParsedEndpoint;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a request for one of the plugin's routes from Javalin until its body is there, so that a slow sender holds no
 * thread. All of Javalin's handlers then run on one thread, as they do for any request.
 */
final class BodyReceivingHandler extends Handler.Wrapper {
    private static final int REPLAY_BYTES = 16 * 1024;

    private final IsoformWeb web;
    private final JavalinState javalin;
    private final Set<Endpoint> own;

    BodyReceivingHandler(IsoformWeb web, JavalinState javalin, Set<Endpoint> own) {
        this.web = web;
        this.javalin = javalin;
        this.own = own;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
        String method = request.getMethod();
        if (!method.equals("POST") && !method.equals("PATCH")) {
            return super.handle(request, response, callback);
        }
        // The usual body came with its head, and is spared all the rest. Reading does not send "100 Continue".
        Content.Chunk first = request.read();
        Request replayed = first == null ? request : new FirstChunk(request, first);
        boolean whole = first != null && (first.isLast() || first.remaining() == request.getLength());
        PendingBody body = whole || !isOwn(request)
                ? null
                : web.expectBody(request.getHeaders().get("Content-Type"), request.getLength());
        if (replayed instanceof FirstChunk holder) {
            Request.addCompletionListener(request, failure -> holder.release());
        }
        if (body == null) {
            return super.handle(replayed, response, callback);
        }
        Request.addCompletionListener(request, failure -> body.close());
        new Receiver(replayed, response, callback, body).run();
        return true;
    }

    private boolean isOwn(Request request) {
        String path = request.getHttpURI().getPath();
        String context =
                Objects.requireNonNullElse(Request.getContextPath(request), "").replaceFirst("/$", "");
        ParsedEndpoint found = path == null || !path.startsWith(context)
                ? null
                : javalin.internalRouter.findFirstHttpHandlerEntry(
                        HandlerType.findOrCreate(request.getMethod()), path.substring(context.length()));
        return found != null && own.contains(found.endpoint);
    }

    /** Reads what has arrived, and asks to be run again when there is more. */
    private final class Receiver implements Runnable {
        private final Request request;
        private final Response response;
        private final Callback callback;
        private final PendingBody body;

        Receiver(Request request, Response response, Callback callback, PendingBody body) {
            this.request = request;
            this.response = response;
            this.callback = callback;
            this.body = body;
        }

        @Override
        public void run() {
            try {
                for (Content.Chunk chunk = request.read(); chunk != null; chunk = request.read()) {
                    if (!take(chunk)) {
                        handOn();
                        return;
                    }
                }
                request.demand(this);
            } catch (Exception e) {
                Response.writeError(request, response, callback, e);
            }
        }

        /** Returns whether more is to come. */
        private boolean take(Content.Chunk chunk) {
            try {
                if (Content.Chunk.isFailure(chunk)) {
                    body.fail(new IOException(chunk.getFailure()));
                    return false;
                }
                return body.add(chunk.getByteBuffer()) && !chunk.isLast();
            } finally {
                chunk.release();
            }
        }

        private void handOn() throws Exception {
            if (!getHandler().handle(new Received(request, body.open()), response, callback)) {
                Response.writeError(request, response, callback, 404);
            }
        }
    }

    /** A request whose first chunk has been looked at. */
    private static final class FirstChunk extends Request.Wrapper {
        private volatile Content.@Nullable Chunk first;

        FirstChunk(Request request, Content.Chunk first) {
            super(request);
            this.first = first;
        }

        @Override
        public Content.Chunk read() {
            Content.Chunk chunk = first;
            first = null;
            return chunk == null ? super.read() : chunk;
        }

        @Override
        public void demand(Runnable ready) {
            if (first == null) {
                super.demand(ready);
            } else {
                ready.run();
            }
        }

        void release() {
            if (first != null) {
                read().release();
            }
        }
    }

    /** A request whose body is read from where it was received. */
    private static final class Received extends Request.Wrapper {
        private final InputStream body;

        Received(Request request, InputStream body) {
            super(request);
            this.body = body;
        }

        @Override
        public Content.Chunk read() {
            try {
                long length = getLength();
                byte[] bytes = new byte[length > 0 && length < REPLAY_BYTES ? (int) length : REPLAY_BYTES];
                int count = body.read(bytes);
                return count < 0 ? Content.Chunk.EOF : Content.Chunk.from(ByteBuffer.wrap(bytes, 0, count), false);
            } catch (IOException e) {
                return Content.Chunk.from(e, true);
            }
        }

        @Override
        public void demand(Runnable ready) {
            ready.run();
        }
    }
}
