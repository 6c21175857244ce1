package dev.isoform.submit;

import dev.isoform.annotation.Beta;
import dev.isoform.engine.Plan;
import dev.isoform.model.Permissions.Operation;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A stored record as one caller may see it. */
public final class SubmissionView {
    private final Submission whole;
    private final AccessChecker clearance;
    private final boolean readable;
    private final ReferenceLookup references;
    private final Map<String, Object> data;

    SubmissionView(Submission whole, AccessChecker clearance) {
        this(whole, clearance, true, clearance.referencesOf(List.of(whole)));
    }

    SubmissionView(Submission whole, AccessChecker clearance, boolean readable, ReferenceLookup references) {
        this.references = references;
        this.whole = whole;
        this.clearance = clearance;
        this.readable = readable;
        this.data = readable ? clearance.plan(whole).reveal(whole.data()) : Map.of();
    }

    /** For a caller who may change the record but not read it. */
    static SubmissionView withoutData(Submission whole, AccessChecker clearance) {
        return new SubmissionView(whole, clearance, false, clearance.referencesOf(List.of()));
    }

    /** The record's id. */
    public String id() {
        return whole.id();
    }

    /**
     * Returns the record's reference, or nothing if it was created while its form had no {@code reference}.
     *
     * @throws StoreUnavailableException if the store does not answer
     */
    @Beta
    public Optional<String> reference() {
        return Optional.ofNullable(references.of(whole));
    }

    /** The values that the caller's roles reveal. Passwords are never among them. */
    public Map<String, Object> data() {
        return data;
    }

    /**
     * Returns the values whose fields the form no longer has, if the last definition that had a field lets the caller
     * see it. They are nested as they were stored.
     */
    public Map<String, Object> retired() {
        return readable ? plan().records().retired(whole.data()) : Map.of();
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
