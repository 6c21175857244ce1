package dev.isoform.internal.state;

import dev.isoform.internal.rule.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a plan is evaluated against. Set what applies and hand it to {@link State#evaluate}. */
public final class EvaluationInput {
    /** Today's date in the plan's zone, as ISO text. */
    public final String today;

    /** What was posted or typed, nested or with dotted keys. */
    public Map<String, Object> values = new LinkedHashMap<>();

    /** The record that is being changed. */
    public @Nullable Map<String, Object> stored;

    /** The reference of that record, or of the one that has just been created; empty if there is none. */
    public String reference = "";

    /** The files that the server keeps with a draft, each as it stands in a form's data. */
    public List<Object> draftFiles = new ArrayList<>();

    /** Whether a person typed the values into a page, so that its locale decides how they are read. */
    public boolean typed;

    /** Whether the values are a posted HTML form, which leaves out unticked boxes and has no word for no rows. */
    public boolean html;

    /** Whether edits will follow, so that the state must keep track of what depends on what. */
    public boolean live;

    /** Where remote lists come from. Without it a remote choice is taken on trust, as the browser must. */
    public @Nullable RemoteOptions remote;

    /** Set on a server, when there is a stored record. */
    public @Nullable StoredOnServer server;

    public EvaluationInput(String today) {
        this.today = today;
    }

    Spelling spelling(Spelling ofPlan) {
        return typed ? ofPlan : Spelling.API;
    }
}
