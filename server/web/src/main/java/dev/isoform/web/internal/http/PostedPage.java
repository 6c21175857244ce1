package dev.isoform.web.internal.http;

import java.util.Map;
import java.util.function.Consumer;

/** What a form's page has posted, kept in case the request fails. */
public record PostedPage(boolean hadFiles, Texts texts) {
    /** The posted texts by name. */
    @FunctionalInterface
    public interface Texts {
        /**
         * Parses them once there is room in the heap, and holds that room while they are used.
         *
         * @throws dev.isoform.web.WebException if they are malformed or over a limit
         */
        void parse(Consumer<Map<String, ?>> use);
    }
}
