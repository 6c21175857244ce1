package dev.isoform.engine;

import dev.isoform.annotation.Beta;
import dev.isoform.captcha.Captcha;
import dev.isoform.hydrate.Problem;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a form's HTML shows beyond its plan. It is immutable. */
public final class Rendering {
    Input input = Input.of(Map.of());
    List<Problem> errors = List.of();
    boolean prefilled;
    boolean ofDraft;
    boolean readOnly;
    boolean titled = true;

    @Nullable
    String action;

    @Nullable
    String source;

    @Nullable
    String record;

    @Nullable
    String key;

    @Nullable
    String etag;

    Captcha.@Nullable Challenge captcha;

    @Nullable
    Csrf csrf;

    record Csrf(String header, String parameter, String value) {}

    private Rendering() {}

    /** An empty form that posts to its own page. */
    public static Rendering create() {
        return new Rendering();
    }

    /** The values and the stored record to show. For an HTML post, the button that was pressed takes effect too. */
    public Rendering withInput(Input shown) {
        return change(copy -> copy.input = shown);
    }

    /** What {@link Plan#firstValues} gave, in place of an input. A draft that the browser has kept comes before them. */
    @Beta
    public Rendering withFirstValues(Map<String, ?> values) {
        return withInput(Input.of(values)).change(copy -> copy.prefilled = !values.isEmpty());
    }

    /** The errors to show at their fields and in the summary. */
    public Rendering withErrors(List<Problem> found) {
        return change(copy -> copy.errors = List.copyOf(found));
    }

    /** Where the form posts without scripts. */
    public Rendering withAction(String url) {
        return change(copy -> copy.action = url);
    }

    /** Where the script fetches the plan, if that is not {@code /api/forms/NAME}. */
    public Rendering withSource(String url) {
        return change(copy -> copy.source = url);
    }

    /** The id of the stored record that the form edits. */
    public Rendering withRecord(String id) {
        return change(copy -> copy.record = id);
    }

    /** The idempotency key that the form posts as {@code _key}. */
    public Rendering withKey(String idempotencyKey) {
        return change(copy -> copy.key = idempotencyKey);
    }

    /** The stored record's entity tag, which the form posts as {@code _etag}. */
    public Rendering withEtag(String entityTag) {
        return change(copy -> copy.etag = entityTag);
    }

    /** The question to ask. If the input answers this very one, its answer is shown again. */
    public Rendering withCaptcha(Captcha.Challenge challenge) {
        return change(copy -> copy.captcha = challenge);
    }

    /** The application's token against request forgery, which the element sends in the header and a page posts as the parameter. */
    public Rendering withCsrfToken(String header, String parameter, String value) {
        return change(copy -> copy.csrf = new Csrf(header, parameter, value));
    }

    /** Says that the server keeps the form as a draft, so that each change of step is posted, with scripts on too. */
    @Beta
    public Rendering asDraft() {
        return change(copy -> copy.ofDraft = true);
    }

    /** Leaves out the form's heading, for a page that has its own. */
    public Rendering untitled() {
        return change(copy -> copy.titled = false);
    }

    /** Shows the values with nothing to edit, and no script takes over. */
    public Rendering asReadOnly() {
        return change(copy -> copy.readOnly = true);
    }

    private Rendering change(Consumer<Rendering> edit) {
        Rendering copy = new Rendering();
        copy.input = input;
        copy.errors = errors;
        copy.prefilled = prefilled;
        copy.ofDraft = ofDraft;
        copy.readOnly = readOnly;
        copy.titled = titled;
        copy.action = action;
        copy.source = source;
        copy.record = record;
        copy.key = key;
        copy.etag = etag;
        copy.captcha = captcha;
        copy.csrf = csrf;
        edit.accept(copy);
        return copy;
    }
}
