package dev.isoform.submit;

import dev.isoform.hydrate.Problem;
import java.util.List;

/** A request that was turned down, with nothing written. Its message is for the caller and holds no posted value. */
public final class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why. More reasons may be added, so prefer {@link #status()} to a switch. */
    public enum Reason {
        /** The request itself is malformed, whatever its data. */
        MALFORMED(400),
        /** The caller is anonymous, and someone who is known might be let in. */
        UNAUTHENTICATED(401),
        /** The form's {@code access} does not let this caller do this. */
        FORBIDDEN(403),
        /** There is no such form, record or file, or none that this caller may know of. */
        NOT_FOUND(404),
        /** Other writers kept changing the record; the same request may be sent again. */
        CONTENDED(409),
        /** The record has changed since the caller read it. */
        STALE(412),
        /** The data is not valid; {@link #errors()} says where. */
        INVALID(422),
        /** The application has given neither a store nor a handler, so a submission would be lost. */
        UNSUPPORTED(501);

        private final int status;

        Reason(int status) {
            this.status = status;
        }

        /** The HTTP status that means the same. */
        public int status() {
            return status;
        }
    }

    private final Reason reason;
    private final transient List<Problem> errors;

    RefusedException(Reason reason, String message) {
        this(reason, message, List.of());
    }

    private RefusedException(Reason reason, String message, List<Problem> errors) {
        super(message, null, false, false);
        this.reason = reason;
        this.errors = List.copyOf(errors);
    }

    /** Refuses data with one error, which the form shows at the field with this path, or at its top for "". */
    public static RefusedException invalid(String path, String rule, String message) {
        return invalid(List.of(new Problem(path, rule, message)));
    }

    /** Refuses data with these errors. */
    public static RefusedException invalid(List<Problem> errors) {
        return new RefusedException(Reason.INVALID, "The data is not valid.", errors);
    }

    /** Why the request was refused. */
    public Reason reason() {
        return reason;
    }

    /** What is wrong with the data; empty unless the reason is {@link Reason#INVALID}. */
    public List<Problem> errors() {
        return errors;
    }
}
