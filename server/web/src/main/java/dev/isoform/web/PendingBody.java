package dev.isoform.web;

import dev.isoform.annotation.Beta;
import dev.isoform.web.internal.body.BodyDeadline;
import dev.isoform.web.internal.body.Spool;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A body that an adapter receives without blocking, so that a slow sender holds no thread. Once it is there, the adapter
 * handles the request, with {@link #open()} as {@link WebRequest#body()}. Only one thread may use it at a time.
 */
@Beta
public final class PendingBody implements AutoCloseable {
    /** Small, since thousands may be waiting. The rest goes to a temporary file. */
    private static final int MEMORY_BYTES = 8 * 1024;

    private final Spool spool = new Spool(MEMORY_BYTES);
    private final BodyDeadline deadline;
    private final long maxBytes;
    private final long length;
    private @Nullable IOException failure;

    PendingBody(BodyDeadline deadline, long maxBytes, long length) {
        this.deadline = deadline;
        this.maxBytes = maxBytes;
        this.length = length;
    }

    /**
     * Takes the bytes that have just arrived.
     *
     * @return false if the body is too large or too late; the adapter then stops reading and handles the request, which is refused
     */
    public boolean add(ByteBuffer bytes) {
        boolean inTime = deadline.isMetBy(bytes.remaining());
        spool.write(bytes);
        if (spool.size() > maxBytes) {
            fail(new IOException("The body is too large."));
        } else if (!inTime && spool.size() != length) {
            fail(BodyDeadline.missed());
        }
        return failure == null;
    }

    /** Notes that the rest will not come, so that what has come is never taken for the whole. */
    public void fail(IOException cause) {
        failure = cause;
    }

    /** The bytes received. If they are not the whole body, reading beyond them throws. */
    public InputStream open() {
        InputStream received = spool.open(0, spool.size());
        IOException cause = failure;
        return cause == null
                ? received
                : new SequenceInputStream(received, new InputStream() {
                    @Override
                    public int read() throws IOException {
                        throw cause;
                    }

                    @Override
                    public int read(byte[] target, int offset, int count) throws IOException {
                        throw cause;
                    }
                });
    }

    /** Frees the temporary file. */
    @Override
    public void close() {
        spool.close();
    }
}
