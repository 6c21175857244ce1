package dev.isoform.engine;

import dev.isoform.annotation.Beta;
import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.state.EvaluationInput;
import dev.isoform.internal.state.Paths;
import dev.isoform.internal.value.Values;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What was posted, and the record that it changes. It is immutable, and reads the given maps when it is used. */
public final class Input {
    private final Map<String, ?> values;
    private final @Nullable Map<String, ?> stored;
    private final boolean html;

    private final String reference;

    private final List<? extends Map<String, ?>> files;

    private Input(
            Map<String, ?> values,
            @Nullable Map<String, ?> stored,
            boolean html,
            String reference,
            List<? extends Map<String, ?>> files) {
        this.files = files;
        this.reference = reference;
        this.values = values;
        this.stored = stored;
        this.html = html;
    }

    /** The data of a new record, nested or with dotted keys. */
    public static Input of(Map<String, ?> values) {
        return new Input(values, null, false, "", List.of());
    }

    /** Makes it a patch of a record, such as an earlier {@link Verdict#record()}. */
    public Input withStored(Map<String, ?> record) {
        return new Input(values, record, html, reference, files);
    }

    /**
     * Says that a page posted it without scripts: an absent box is unticked, and the locale decides on spelling. Values that
     * have both the page's {@code _form:version} and its button's {@code _action} count as such a post anyway.
     */
    public Input asHtmlPost() {
        return new Input(values, stored, true, reference, files);
    }

    /** Gives the texts the reference of the record, which they show as <code>{{ record.reference }}</code>. */
    @Beta
    public Input withReference(String reference) {
        return new Input(values, stored, html, reference, files);
    }

    /** Lets file fields name these files of a {@linkplain DraftAnswers#files draft} by their ids. They are trusted. */
    @Beta
    public Input withFiles(List<? extends Map<String, ?>> draftFiles) {
        return new Input(values, stored, html, reference, draftFiles);
    }

    @Nullable
    Map<String, ?> stored() {
        return stored;
    }

    /** The version of the form that the posting page drew; empty if no page has said so. */
    String version() {
        return control(Paths.VERSION);
    }

    /** All but the stored record. */
    EvaluationInput given(String today) {
        EvaluationInput given = new EvaluationInput(today);
        given.values = PostedValues.of(values);
        given.reference = reference;
        if (!files.isEmpty()) {
            given.draftFiles = Values.list(JavaValues.in(files));
        }
        given.html = isHtmlPost();
        given.typed = given.html;
        return given;
    }

    /** The script posts the version too, but never a button. */
    boolean isHtmlPost() {
        return html || (values.containsKey(PageWriter.ACTION) && values.containsKey(Paths.VERSION));
    }

    /** One of the keys that a page posts beside its fields; empty if it is absent. */
    String control(String key) {
        Object value = values.get(key);
        if (value instanceof List<?> repeated) {
            value = repeated.isEmpty() ? null : repeated.get(repeated.size() - 1);
        }
        return value == null ? "" : value.toString();
    }
}
