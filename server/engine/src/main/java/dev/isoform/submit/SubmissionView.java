package dev.isoform.submit;

import dev.isoform.engine.Plan;
import dev.isoform.model.Permissions.Operation;
import java.time.Instant;
import java.util.Map;

/** A stored record as one caller may see it. */
public final class SubmissionView {
    private final Submission whole;
    private final Clearance clearance;
    private final Map<String, Object> data;

    SubmissionView(Submission whole, Clearance clearance) {
        this(whole, clearance, clearance.plan(whole).reveal(whole.data()));
    }

    SubmissionView(Submission whole, Clearance clearance, Map<String, Object> data) {
        this.whole = whole;
        this.clearance = clearance;
        this.data = data;
    }

    /** The record's id. */
    public String id() {
        return whole.id();
    }

    /** The values that the caller's roles reveal. Passwords are never among them. */
    public Map<String, Object> data() {
        return data;
    }

    /** Changes with every write. It has no quotes. */
    public String etag() {
        return etag(whole);
    }

    /** When the record was created. */
    public Instant created() {
        return whole.created();
    }

    /** When the record was last written. */
    public Instant updated() {
        return whole.updated();
    }

    /** The version of the definition that the record was created with. */
    public String version() {
        return whole.version();
    }

    /** The form's plan for the roles that the caller has on this record. */
    public Plan plan() {
        return clearance.plan(whole);
    }

    /** Whether the caller may do this to the record. */
    public boolean allows(Operation operation) {
        return clearance.allows(operation, whole);
    }

    Submission whole() {
        return whole;
    }

    static String etag(Submission submission) {
        return Long.toString(submission.revision());
    }
}
