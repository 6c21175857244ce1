package dev.isoform.hydrate.internal.syntax;

/** A fault after which the rest of a file cannot be read. */
final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Place place;
    private final String reason;

    Unreadable(Place place, String reason) {
        super(reason);
        this.place = place;
        this.reason = reason;
    }

    Place place() {
        return place;
    }

    String reason() {
        return reason;
    }
}
