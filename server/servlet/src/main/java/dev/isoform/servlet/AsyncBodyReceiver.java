package dev.isoform.servlet;

import dev.isoform.web.IsoformWeb;
import dev.isoform.web.PendingBody;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Receives a body without holding a thread, and then has the container dispatch the request again. */
final class AsyncBodyReceiver implements ReadListener, AsyncListener {
    private static final String ATTRIBUTE = PendingBody.class.getName();
    private static final int BUFFER_BYTES = 8 * 1024;

    private final AsyncContext async;
    private final ServletInputStream in;
    private final PendingBody body;
    private boolean done;

    private AsyncBodyReceiver(AsyncContext async, ServletInputStream in, PendingBody body) {
        this.async = async;
        this.in = in;
        this.body = body;
    }

    /** Returns false if the request is to be handled now: its body is all there, or cannot be waited for. */
    static boolean begin(IsoformWeb web, HttpServletRequest request) throws IOException {
        boolean posts =
                request.getMethod().equals("POST") || request.getMethod().equals("PATCH");
        long length = request.getContentLengthLong();
        if (!posts
                || length == 0
                || !request.isAsyncSupported()
                || request.getDispatcherType() != DispatcherType.REQUEST) {
            return false;
        }
        ServletInputStream in = request.getInputStream();
        boolean arrived = in.isFinished() || (length > 0 && in.available() >= length);
        PendingBody body = arrived ? null : web.expectBody(request.getContentType(), length);
        if (body == null) {
            return false;
        }
        request.setAttribute(ATTRIBUTE, body);
        AsyncBodyReceiver receiver = new AsyncBodyReceiver(request.startAsync(), in, body);
        // The body has its own deadline, and the connector's timeout ends a silence.
        receiver.async.setTimeout(0);
        receiver.async.addListener(receiver);
        in.setReadListener(receiver);
        return true;
    }

    /** The body of a request that is dispatched again; null for any other. */
    static @Nullable PendingBody received(HttpServletRequest request) {
        return (PendingBody) request.getAttribute(ATTRIBUTE);
    }

    @Override
    public void onDataAvailable() throws IOException {
        byte[] buffer = new byte[BUFFER_BYTES];
        while (!done && !in.isFinished() && in.isReady()) {
            int count = in.read(buffer);
            if (count > 0 && !body.add(ByteBuffer.wrap(buffer, 0, count))) {
                dispatch();
            }
        }
    }

    @Override
    public void onAllDataRead() {
        dispatch();
    }

    private void dispatch() {
        if (!done) {
            done = true;
            async.dispatch();
        }
    }

    /** The connection has failed or timed out. A container allows no dispatch after that. */
    @Override
    public void onError(Throwable failure) {
        if (!done) {
            done = true;
            if (async.getResponse() instanceof HttpServletResponse response && !response.isCommitted()) {
                response.setStatus(HttpServletResponse.SC_BAD_REQUEST);
            }
            async.complete();
        }
    }

    @Override
    public void onComplete(AsyncEvent event) {
        body.close();
    }

    @Override
    public void onError(AsyncEvent event) {
        body.close();
    }

    @Override
    public void onTimeout(AsyncEvent event) {}

    @Override
    public void onStartAsync(AsyncEvent event) {}
}
