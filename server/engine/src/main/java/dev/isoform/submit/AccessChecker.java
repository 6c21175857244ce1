package dev.isoform.submit;

import dev.isoform.engine.Isoform;
import dev.isoform.engine.Plan;
import dev.isoform.model.Permissions;
import dev.isoform.model.Permissions.Operation;
import dev.isoform.spi.Caller;
import dev.isoform.submit.RefusedException.Reason;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one caller may do with one form's records, and which plan applies to each. */
final class AccessChecker {
    private static final String OWNER = "owner";
    private static final Set<String> AS_OWNER = Set.of(OWNER);

    private final Isoform isoform;
    private final DefinitionKeeper definitions;
    private final @Nullable ReferenceStore references;
    private final String form;
    private final Caller caller;
    private final Plan plan;
    private final Permissions access;
    private @Nullable Plan ownersPlan;

    AccessChecker(Isoform isoform, String form, Caller given, DefinitionKeeper definitions, SubmissionStore store) {
        this.definitions = definitions;
        this.isoform = isoform;
        this.form = form;
        // Only creating a record makes its owner: a token that claims the role would own everyone's.
        this.caller = given.roles().contains(OWNER) ? withoutOwner(given) : given;
        this.plan = isoform.plan(form, caller).withHistory(definitions.store);
        this.access = plan.form().access();
        this.references = store instanceof ReferenceStore able && plan.form().reference() != null ? able : null;
    }

    private static Caller withoutOwner(Caller caller) {
        Set<String> roles = new HashSet<>(caller.roles());
        roles.remove(OWNER);
        return Caller.of(caller.subject(), roles).withLocales(caller.locales()).withTheme(caller.theme());
    }

    /** Call this before a write: who may see a value later depends on the definition that it was stored under. */
    void keepDefinition() {
        definitions.require(isoform);
    }

    String form() {
        return form;
    }

    ReferenceLookup referencesOf(List<Submission> records) {
        return new ReferenceLookup(references, form, records);
    }

    /** A page of records as the caller may see them. */
    List<SubmissionView> views(List<Submission> records) {
        ReferenceLookup lookup = referencesOf(records);
        return records.stream()
                .map(record -> new SubmissionView(record, this, true, lookup))
                .toList();
    }

    Caller caller() {
        return caller;
    }

    /** The plan for records that others created. */
    Plan plan() {
        return plan;
    }

    Plan plan(Submission record) {
        return owns(record) ? ownersPlan() : plan;
    }

    /** The plan for a record that the caller creates, or once did. */
    Plan ownersPlan() {
        if (ownersPlan == null) {
            ownersPlan = caller.subject() == null
                    ? plan
                    : isoform.plan(form, caller.withRole(OWNER)).withHistory(definitions.store);
        }
        return ownersPlan;
    }

    boolean allowsOnAll(Operation operation) {
        return access.allows(operation, caller.roles());
    }

    boolean allowsOnOwn(Operation operation) {
        return allowsOnAll(operation)
                || (operation != Operation.CREATE && caller.subject() != null && access.allows(operation, AS_OWNER));
    }

    boolean allows(Operation operation, Submission record) {
        return owns(record) ? allowsOnOwn(operation) : allowsOnAll(operation);
    }

    private boolean owns(Submission record) {
        return record.owner() != null && record.owner().equals(caller.subject());
    }

    /** Refuses a caller who may do this to no record at all. No record is read, so nothing is learned of any. */
    void require(Operation operation) {
        if (!allowsOnOwn(operation)) {
            throw denial(operation);
        }
    }

    /** The record, if the caller may do this to it. One that the caller may not read is as good as missing. */
    Submission find(SubmissionStore store, String id, Operation operation) {
        require(operation);
        Submission record = store.read(form, id).orElse(null);
        if (record != null && allows(operation, record)) {
            return record;
        }
        throw record != null && allows(Operation.READ, record)
                ? denial(operation)
                : new RefusedException(Reason.NOT_FOUND, "There is no such record.");
    }

    /** Whose records the caller's lists hold; null for everyone's. */
    @Nullable
    String listedOwner() {
        require(Operation.READ);
        return allowsOnAll(Operation.READ) ? null : caller.subject();
    }

    private RefusedException denial(Operation operation) {
        String verb = operation.name().toLowerCase(Locale.ROOT);
        return caller.subject() == null
                ? new RefusedException(Reason.UNAUTHENTICATED, "Sign in to " + verb + " this form's records.")
                : new RefusedException(Reason.FORBIDDEN, "Your roles do not let you " + verb + " such records.");
    }
}
