package dev.isoform.javalin;

import dev.isoform.web.RequestLimits;
import java.time.Duration;

/** How much one request may hold, and how many requests one address may make. Immutable. {@link RequestLimits} is the same for any server. */
public final class Limits {
    private static final Limits DEFAULTS = new Limits(RequestLimits.defaults());

    final RequestLimits limits;

    private Limits(RequestLimits limits) {
        this.limits = limits;
    }

    /** Limits that lie above what a form filled in by a person needs, and that hold in a 256 MB heap. */
    public static Limits defaults() {
        return DEFAULTS;
    }

    /** See {@link RequestLimits#bodyBytes()}. */
    public int bodyBytes() {
        return limits.bodyBytes();
    }

    /** A copy with another {@link #bodyBytes()}. */
    public Limits withBodyBytes(int limit) {
        return new Limits(limits.withBodyBytes(limit));
    }

    /** See {@link RequestLimits#uploadBytes()}. */
    public long uploadBytes() {
        return limits.uploadBytes();
    }

    /** A copy with another {@link #uploadBytes()}. */
    public Limits withUploadBytes(long limit) {
        return new Limits(limits.withUploadBytes(limit));
    }

    /** See {@link RequestLimits#files()}. */
    public int files() {
        return limits.files();
    }

    /** A copy with another {@link #files()}. */
    public Limits withFiles(int limit) {
        return new Limits(limits.withFiles(limit));
    }

    /** See {@link RequestLimits#depth()}. */
    public int depth() {
        return limits.depth();
    }

    /** A copy with another {@link #depth()}. */
    public Limits withDepth(int limit) {
        return new Limits(limits.withDepth(limit));
    }

    /** See {@link RequestLimits#listLength()}. */
    public int listLength() {
        return limits.listLength();
    }

    /** A copy with another {@link #listLength()}. */
    public Limits withListLength(int limit) {
        return new Limits(limits.withListLength(limit));
    }

    /** See {@link RequestLimits#values()}. */
    public int values() {
        return limits.values();
    }

    /** A copy with another {@link #values()}. */
    public Limits withValues(int limit) {
        return new Limits(limits.withValues(limit));
    }

    /** See {@link RequestLimits#requestsPerMinute()}. */
    public int requestsPerMinute() {
        return limits.requestsPerMinute();
    }

    /** A copy with another {@link #requestsPerMinute()}. */
    public Limits withRequestsPerMinute(int limit) {
        return new Limits(limits.withRequestsPerMinute(limit));
    }

    /** See {@link RequestLimits#bodyTime()}. */
    public Duration bodyTime() {
        return limits.bodyTime();
    }

    /** A copy with another {@link #bodyTime()}. */
    public Limits withBodyTime(Duration limit) {
        return new Limits(limits.withBodyTime(limit));
    }
}
