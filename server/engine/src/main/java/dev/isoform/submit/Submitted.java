package dev.isoform.submit;

import dev.isoform.engine.Verdict;
import dev.isoform.spi.Caller;
import java.util.Map;
import java.util.Optional;

/** Valid data, as a {@link SubmitHandler} gets it. */
public final class Submitted {
    private final String form;
    private final String id;
    private final Caller caller;
    private final Verdict verdict;
    private final Map<String, Upload> uploads;

    Submitted(String form, String id, Caller caller, Verdict verdict, Map<String, Upload> uploads) {
        this.form = form;
        this.id = id;
        this.caller = caller;
        this.verdict = verdict;
        this.uploads = uploads;
    }

    /** The form's name. */
    public String form() {
        return form;
    }

    /** The id of the record that is being changed; empty for a new one. */
    public Optional<String> id() {
        return id.isEmpty() ? Optional.empty() : Optional.of(id);
    }

    /** Who sent it. */
    public Caller caller() {
        return caller;
    }

    /** The whole record, with the values that the caller may not see and with new passwords as they were typed. */
    public Map<String, Object> data() {
        return verdict.record();
    }

    /** The verdict, for binding the data to an object. */
    public Verdict verdict() {
        return verdict;
    }

    /** The new files that the data names, by their {@code id} in it. They can be read until the handler returns. */
    public Map<String, Upload> uploads() {
        return uploads;
    }
}
