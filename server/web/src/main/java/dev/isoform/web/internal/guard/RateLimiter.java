package dev.isoform.web.internal.guard;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Ticker;
import dev.isoform.web.WebException;
import dev.isoform.web.internal.http.Exchange;
import dev.isoform.web.internal.http.HttpStatus;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** Counts each client's requests over the minute that begins with its first. */
public final class RateLimiter {
    private static final Duration WINDOW = Duration.ofMinutes(1);
    private static final int MAX_ADDRESSES = 50_000;

    private record Window(long start, AtomicLong requests) {}

    private final int perMinute;
    private final Ticker ticker;
    private final Cache<String, Window> windows;

    public RateLimiter(int perMinute, Ticker ticker) {
        this.perMinute = perMinute;
        this.ticker = ticker;
        this.windows = Caffeine.newBuilder()
                .ticker(ticker)
                .executor(Runnable::run) // Waking another thread would cost more than the upkeep itself.
                .expireAfterWrite(WINDOW)
                .maximumSize(MAX_ADDRESSES)
                .build();
    }

    public void check(Exchange exchange) {
        long wait = perMinute == 0 ? 0 : secondsToWait(exchange.request().clientAddress());
        if (wait > 0) {
            exchange.header("Retry-After", Long.toString(wait));
            throw new WebException(
                    HttpStatus.TOO_MANY_REQUESTS,
                    "This address is over the limit of " + perMinute + " requests a minute. Wait " + wait + " s.");
        }
    }

    /** Counts a request, and gives 0 if it may go ahead. */
    public long secondsToWait(String address) {
        Window window = windows.get(ClientNetworks.of(address), key -> new Window(ticker.read(), new AtomicLong()));
        if (window.requests().incrementAndGet() <= perMinute) {
            return 0;
        }
        return Math.max(1, WINDOW.toSeconds() - TimeUnit.NANOSECONDS.toSeconds(ticker.read() - window.start()));
    }
}
