package dev.isoform.web;

/** Refuses a request with an HTTP status. The message is shown to the client, in a problem or on an error page. */
public final class WebException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    /** A refusal with a status from 400 to 599. */
    public WebException(int status, String message) {
        super(message, null, false, false);
        if (status < 400 || status > 599) {
            throw new IllegalArgumentException("A refusal's status is from 400 to 599, not " + status);
        }
        this.status = status;
    }

    /** The reply's status. */
    public int status() {
        return status;
    }
}
