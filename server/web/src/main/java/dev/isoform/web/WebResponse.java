package dev.isoform.web;

import java.io.IOException;
import java.io.OutputStream;

/**
 * The reply to a {@link WebRequest}. The status and the headers are set first. Then either {@link #send} or
 * {@link #stream} is called, or neither for a reply that has no body.
 */
public interface WebResponse {

    /** Sets the status, which is 200 until then. */
    void setStatus(int status);

    /** Sets a header, in place of any that has this name. */
    void setHeader(String name, String value);

    /** Adds a header line beside any that have this name. */
    void addHeader(String name, String value);

    /** Sends a whole body. For a HEAD request, the server sends only its length. */
    void send(byte[] body) throws IOException;

    /**
     * Starts a body of unknown length. For a HEAD request or status 304, nothing is written and no Content-Length
     * may be sent. The adapter closes the stream once the request has been handled.
     */
    OutputStream stream() throws IOException;

    /**
     * Breaks off a body that {@link #stream} began, so that the client cannot take it for whole.
     *
     * @throws IOException if throwing out of the handler is how this server drops a connection
     */
    void abort() throws IOException;

    /** Asks a server that compresses replies to leave this one as it is. */
    default void skipCompression() {}

    /**
     * Hands an exception from a form's post to the application's own exception handlers.
     *
     * @return whether one of them has answered the request; if not, Isoform draws the form again with status 500
     */
    default boolean handOver(Exception thrown) {
        return false;
    }

    /**
     * Hands a guest who needs a role for a page to the application's own login.
     *
     * @return whether that has answered the request; if not, Isoform shows its page for status 401
     */
    default boolean sendToLogin() throws IOException {
        return false;
    }
}
