package dev.isoform.javalin;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Ticker;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.TooManyRequestsResponse;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** Counts each address's requests over the minute that begins with its first. */
final class RateLimiter {
    private static final Duration WINDOW = Duration.ofMinutes(1);
    private static final int MAX_ADDRESSES = 50_000;

    private record Window(long start, AtomicLong requests) {}

    private final int perMinute;
    private final Ticker ticker;
    private final Cache<String, Window> windows;

    RateLimiter(int perMinute, Ticker ticker) {
        this.perMinute = perMinute;
        this.ticker = ticker;
        this.windows = Caffeine.newBuilder()
                .ticker(ticker)
                .executor(Runnable::run) // Waking another thread would cost more than the upkeep itself.
                .expireAfterWrite(WINDOW)
                .maximumSize(MAX_ADDRESSES)
                .build();
    }

    void check(Context context) {
        long wait = perMinute == 0 ? 0 : secondsToWait(context.ip());
        if (wait > 0) {
            context.header(Header.RETRY_AFTER, Long.toString(wait));
            throw new TooManyRequestsResponse(
                    "This address is over the limit of " + perMinute + " requests a minute. Wait " + wait + " s.");
        }
    }

    /** Counts a request, and gives 0 if it may go ahead. */
    long secondsToWait(String address) {
        Window window = windows.get(address, key -> new Window(ticker.read(), new AtomicLong()));
        if (window.requests().incrementAndGet() <= perMinute) {
            return 0;
        }
        return Math.max(1, WINDOW.toSeconds() - TimeUnit.NANOSECONDS.toSeconds(ticker.read() - window.start()));
    }
}
