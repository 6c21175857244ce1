package dev.isoform.jdbc.internal.table;

import java.security.SecureRandom;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;

/** Version 7 UUIDs (RFC 9562): they sort by time, so an id is also a page's cursor, and end in 62 random bits. */
public final class Ids {
    private static final int COUNTER_BITS = 12;
    private static final long VERSION = 0x7000;

    private final SecureRandom random = new SecureRandom();
    /** The milliseconds and a counter, which keeps the order within a millisecond and when the clock steps back. */
    private final AtomicLong last = new AtomicLong();

    public String next(Instant now) {
        long tick = last.updateAndGet(before -> Math.max(before + 1, now.toEpochMilli() << COUNTER_BITS));
        long high = (tick >>> COUNTER_BITS << 16) | VERSION | (tick & ((1 << COUNTER_BITS) - 1));
        return new UUID(high, (random.nextLong() >>> 2) | Long.MIN_VALUE).toString();
    }
}
