package dev.isoform.web.internal.body;

import dev.isoform.web.RequestLimits;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.util.concurrent.TimeUnit;

/** The time by which more of a body must have arrived. Each KiB earns a second, so a large upload may take long. */
public final class BodyDeadline {
    private static final long NANOS_PER_BYTE = TimeUnit.SECONDS.toNanos(1) / 1024;

    private long due;

    public BodyDeadline(RequestLimits limits) {
        this.due = System.nanoTime() + limits.bodyTime().toNanos();
    }

    /** Counts bytes that have just arrived, and says whether they came in time. */
    public boolean isMetBy(int bytes) {
        due += bytes * NANOS_PER_BYTE;
        return System.nanoTime() - due < 0;
    }

    /** The same for a thread that reads. A client that sends nothing at all is left to the server's idle timeout. */
    void require(int bytes) throws IOException {
        if (!isMetBy(bytes)) {
            throw missed();
        }
    }

    public static IOException missed() {
        return new SocketTimeoutException("The body arrives too slowly.");
    }
}
