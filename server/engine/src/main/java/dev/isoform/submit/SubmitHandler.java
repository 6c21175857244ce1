package dev.isoform.submit;

/** The application's own code for valid data. It runs before anything is stored, and may be called from many threads. */
@FunctionalInterface
public interface SubmitHandler {

    /**
     * Takes valid data. If this throws, nothing is stored.
     *
     * @throws RefusedException from {@link RefusedException#invalid}, to show errors at fields
     * @throws Exception anything else is passed on to the caller, a checked one inside a
     *     {@link java.util.concurrent.CompletionException}
     */
    void handle(Submitted submitted) throws Exception;
}
