package dev.isoform.submit;

import org.jspecify.annotations.Nullable;

/**
 * The storage cannot be reached now, and a retry may succeed: HTTP's 503. A write that ends this way was applied wholly
 * or not at all, and the caller cannot know which.
 */
public final class StoreUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The message may be logged, so it must hold no submitted value and no credential. */
    public StoreUnavailableException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
