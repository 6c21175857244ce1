package dev.isoform.submit;

/** How {@link SubmissionStore#create} ended. Only {@link Created} has written anything. */
public sealed interface Creation {

    /**
     * The submission is stored.
     *
     * @param submission the submission with its new id
     */
    record Created(Submission submission) implements Creation {}

    /**
     * The idempotency key was used before.
     *
     * @param receipt what that earlier create left; another fingerprint means that this is no retry of it
     */
    record Repeated(Receipt receipt) implements Creation {}

    /** The captcha ticket was spent before. */
    record TicketSpent() implements Creation {}
}
