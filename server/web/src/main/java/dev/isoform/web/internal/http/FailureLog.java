package dev.isoform.web.internal.http;

import dev.isoform.submit.StoreUnavailableException;
import dev.isoform.web.WebRequest;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs failures without anything that a person typed. */
public final class FailureLog {
    private static final Logger LOG = LoggerFactory.getLogger("dev.isoform.web");
    private static final int MAX_CAUSES = 8;

    private FailureLog() {}

    /** The cause stays out of the log, because a database may quote the row that it failed on. */
    public static void storeDown(StoreUnavailableException down) {
        LOG.warn("The store is unavailable: {}", down.getMessage());
    }

    /** Leaves out the path too, which may contain a secret. The stack trace says which route it was. */
    public static void failed(WebRequest request, Exception thrown) {
        if (thrown instanceof StoreUnavailableException down) {
            storeDown(down);
        } else {
            LOG.error("A {} request failed", request.method(), withoutMessages(thrown, MAX_CAUSES));
        }
    }

    /** The types and stack traces alone: a message may quote what someone typed. */
    private static Throwable withoutMessages(Throwable thrown, int causes) {
        Throwable cause = thrown.getCause();
        Throwable bare = new Throwable(
                thrown.getClass().getName(), cause == null || causes == 0 ? null : withoutMessages(cause, causes - 1));
        bare.setStackTrace(thrown.getStackTrace());
        return bare;
    }
}
