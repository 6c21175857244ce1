package dev.isoform.submit;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Supplier;

/**
 * Lets the requests about one thing run one after another on this server, so that a double click runs the application's
 * handler once. Between servers it is the store that decides.
 */
final class KeyedLock {
    private final ConcurrentMap<Object, CompletableFuture<Void>> last = new ConcurrentHashMap<>();

    <T> T take(Object subject, Supplier<T> work) {
        CompletableFuture<Void> mine = new CompletableFuture<>();
        CompletableFuture<Void> before = last.put(subject, mine);
        try {
            if (before != null) {
                before.join();
            }
            return work.get();
        } finally {
            last.remove(subject, mine);
            mine.complete(null);
        }
    }
}
