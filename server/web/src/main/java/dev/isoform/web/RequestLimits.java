package dev.isoform.web;

import java.time.Duration;

/** How much one request may hold, and how many requests one address may make. Immutable. */
public final class RequestLimits {
    private static final int MEBIBYTE = 1 << 20;
    private static final RequestLimits DEFAULTS =
            new RequestLimits(2 * MEBIBYTE, 32L * MEBIBYTE, 100, 32, 10_000, 100_000, 3_000, Duration.ofSeconds(20));

    private final int bodyBytes;
    private final long uploadBytes;
    private final int files;
    private final int depth;
    private final int listLength;
    private final int values;
    private final int requestsPerMinute;
    private final Duration bodyTime;

    private RequestLimits(
            int bodyBytes,
            long uploadBytes,
            int files,
            int depth,
            int listLength,
            int values,
            int requestsPerMinute,
            Duration bodyTime) {
        this.bodyBytes = bodyBytes;
        this.uploadBytes = uploadBytes;
        this.files = files;
        this.depth = depth;
        this.listLength = listLength;
        this.values = values;
        this.requestsPerMinute = requestsPerMinute;
        this.bodyTime = bodyTime;
    }

    /** Limits that lie above what a form filled in by a person needs, and that hold in a 256 MB heap. */
    public static RequestLimits defaults() {
        return DEFAULTS;
    }

    /** The most bytes of data in a request, not counting uploaded files. By default 2 MiB. */
    public int bodyBytes() {
        return bodyBytes;
    }

    /** A copy with another {@link #bodyBytes()}. */
    public RequestLimits withBodyBytes(int limit) {
        return new RequestLimits(
                atLeast(1, limit), uploadBytes, files, depth, listLength, values, requestsPerMinute, bodyTime);
    }

    /** The most bytes in all the files of a request together. By default 32 MiB. */
    public long uploadBytes() {
        return uploadBytes;
    }

    /** A copy with another {@link #uploadBytes()}. */
    public RequestLimits withUploadBytes(long limit) {
        return new RequestLimits(
                bodyBytes, atLeast(0, limit), files, depth, listLength, values, requestsPerMinute, bodyTime);
    }

    /** The most files in a request. By default 100. */
    public int files() {
        return files;
    }

    /** A copy with another {@link #files()}. */
    public RequestLimits withFiles(int limit) {
        return new RequestLimits(
                bodyBytes, uploadBytes, atLeast(0, limit), depth, listLength, values, requestsPerMinute, bodyTime);
    }

    /** How deep data may nest, whether in brackets or in dotted names. By default 32. */
    public int depth() {
        return depth;
    }

    /** A copy with another {@link #depth()}. */
    public RequestLimits withDepth(int limit) {
        return new RequestLimits(
                bodyBytes, uploadBytes, files, atLeast(1, limit), listLength, values, requestsPerMinute, bodyTime);
    }

    /** The most items in one list, which is also the most rows in one repeat. By default 10,000. */
    public int listLength() {
        return listLength;
    }

    /** A copy with another {@link #listLength()}. */
    public RequestLimits withListLength(int limit) {
        return new RequestLimits(
                bodyBytes, uploadBytes, files, depth, atLeast(1, limit), values, requestsPerMinute, bodyTime);
    }

    /** The most values in a request, counting each list and object as one more, and the most fields in all its rows, whether posted or not. By default 100,000. */
    public int values() {
        return values;
    }

    /** A copy with another {@link #values()}. */
    public RequestLimits withValues(int limit) {
        return new RequestLimits(
                bodyBytes, uploadBytes, files, depth, listLength, atLeast(1, limit), requestsPerMinute, bodyTime);
    }

    /** The most requests for pages and the API from one IPv4 address or IPv6 /64 in a minute; 0 is no limit. By default 3,000. */
    public int requestsPerMinute() {
        return requestsPerMinute;
    }

    /** A copy with another {@link #requestsPerMinute()}. */
    public RequestLimits withRequestsPerMinute(int limit) {
        return new RequestLimits(bodyBytes, uploadBytes, files, depth, listLength, values, atLeast(0, limit), bodyTime);
    }

    /** How long a body may take to arrive, beyond one second for each KiB of it. By default 20 seconds. */
    public Duration bodyTime() {
        return bodyTime;
    }

    /** A copy with another {@link #bodyTime()}. */
    public RequestLimits withBodyTime(Duration limit) {
        if (limit.isNegative() || limit.isZero() || limit.toDays() > 0) {
            throw new IllegalArgumentException("This limit must be more than 0 and less than a day, but is " + limit);
        }
        return new RequestLimits(bodyBytes, uploadBytes, files, depth, listLength, values, requestsPerMinute, limit);
    }

    private static <N extends Number> N atLeast(int least, N limit) {
        if (limit.longValue() < least) {
            throw new IllegalArgumentException("This limit must be at least " + least + ", but is " + limit);
        }
        return limit;
    }
}
