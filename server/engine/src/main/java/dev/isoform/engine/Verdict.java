package dev.isoform.engine;

import dev.isoform.annotation.Beta;
import dev.isoform.hydrate.Problem;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.plan.Node;
import dev.isoform.internal.state.ElementState;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.Mode;
import dev.isoform.internal.state.Results;
import dev.isoform.internal.state.State;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the server makes of a post. Values are String, BigDecimal, Boolean, List and Map. Its parts are worked out when
 * they are asked for, so it belongs to one thread.
 */
public final class Verdict {
    private final Plan plan;
    private final State state;
    private final ServerChecks checks;
    private final List<Problem> errors;
    private @Nullable Map<String, Object> data;
    private @Nullable Map<String, Object> record;

    Verdict(Plan plan, State state, List<Problem> errors, ServerChecks checks) {
        this.plan = plan;
        this.checks = checks;
        this.state = state;
        this.errors = Collections.unmodifiableList(errors);
    }

    public boolean valid() {
        return errors.isEmpty();
    }

    /** Whether the post was validated against a stored record. */
    @Beta
    public boolean changesStoredRecord() {
        return state.root.stored != null;
    }

    /** Whether a page has posted the change to a stored record, with or without scripts, and not a caller of the API. */
    @Beta
    public boolean isEditOnPage() {
        return changesStoredRecord() && state.fromPage;
    }

    /** All that is wrong, in the order of the form. */
    public List<Problem> errors() {
        return errors;
    }

    /** The errors that the stored record already has and that do not stop this save, without those of concealed fields. */
    @Beta
    public List<Problem> notes() {
        return checks.notes();
    }

    /**
     * The clean values that the caller may see. Passwords and empty fields are left out. What a save leaves alone is
     * given as it is stored.
     */
    public Map<String, Object> data() {
        if (data == null) {
            Map<String, Object> values = Results.data(state.root, Results.DATA);
            data = Records.toJava(
                    state.root.stored == null
                            ? values
                            : plan.records().disclosure().data(values));
        }
        return data;
    }

    /** The posted paths that did not count: unknown ones, and those of fields that cannot be edited. */
    public List<String> ignored() {
        return Results.ignored(state);
    }

    /**
     * The whole record to keep, which is not for the caller's eyes. Beyond {@link #data()} it has concealed values, new
     * passwords as they were typed, what was stored for fields that the form lacks, and an {@code _id} in each row.
     */
    public Map<String, Object> record() {
        if (record == null) {
            record = Records.toJava(Records.merge(state.root));
        }
        return record;
    }

    /** The paths of the passwords that were typed, and so are not yet hashed in {@link #record()}. */
    public List<String> newPasswords() {
        return paths(field -> field.field.is(Field.SECRET) && isEntered(field) && field.value() != null);
    }

    /** The paths whose value in {@link #record()} is not the stored one, and the repeats whose rows were added, removed or moved. */
    @Beta
    public List<String> changed() {
        return paths(Verdict::isChanged);
    }

    static boolean isChanged(FieldState field) {
        return Records.changes(field) || (field.field.is(Field.REPEAT) && isEntered(field) && field.changed(true));
    }

    /** The paths that the post decides: those that the caller may edit, and any whose value the form has changed. */
    public List<String> written() {
        return paths(Verdict::isWritten);
    }

    static boolean isWritten(FieldState field) {
        return isEntered(field) || Records.changes(field);
    }

    /** The fields of the form that gave this verdict, as {@link Plan#allFields()} lists them. */
    @Beta
    public List<PlanField> fields() {
        return plan.allFields();
    }

    /** The locale of its messages. */
    @Beta
    public Locale locale() {
        return plan.locale();
    }

    /** Whether the form shows a captcha for these answers. One that is hidden or disabled cannot be solved. */
    public boolean asksCaptcha() {
        return asksCaptcha(state.root.element);
    }

    private static boolean asksCaptcha(ElementState element) {
        return element.node.kind.equals(Node.CAPTCHA)
                ? element.shown() && element.enabled()
                : element.field == null && element.children().stream().anyMatch(Verdict::asksCaptcha);
    }

    private static boolean isEntered(FieldState field) {
        return field.mode() == Mode.EDITABLE && !field.keepsSecret();
    }

    private List<String> paths(Predicate<FieldState> wanted) {
        return state.fields().stream().filter(wanted).map(FieldState::path).toList();
    }

    /** Names no value, so that it may be logged. */
    @Override
    public String toString() {
        return valid()
                ? "valid"
                : "invalid "
                        + errors.stream()
                                .map(error -> error.path() + ":" + error.rule())
                                .toList();
    }
}
