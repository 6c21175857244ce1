package dev.isoform.submit;

import dev.isoform.annotation.Beta;
import dev.isoform.engine.DraftAnswers;
import dev.isoform.engine.Input;
import dev.isoform.engine.Plan;
import java.time.Instant;
import java.util.Map;

/** A draft on the server, as the person whose it is may see it. */
@Beta
public final class DraftView {
    private final String key;
    private final StoredDraft stored;
    private final Plan plan;

    DraftView(String key, StoredDraft stored, Plan plan) {
        this.key = key;
        this.stored = stored;
        this.plan = plan;
    }

    /** Returns what opens the draft. A guest's key is the only proof that it is theirs, so keep it out of logs. */
    public String key() {
        return key;
    }

    /** Returns whether only one signed-in person can open it. Otherwise anyone who has its key can. */
    public boolean hasOwner() {
        return stored.owner() != null;
    }

    /** Returns when the draft ends, unless it is saved again. */
    public Instant expires() {
        return stored.expires();
    }

    /** Returns a tag that changes with every save. It has no quotes. */
    public String etag() {
        return Long.toString(stored.revision());
    }

    /** Returns the answers that have a place in today's form, under today's names. */
    public Map<String, Object> data() {
        return plan.draft(input()).values();
    }

    /** Returns what draws the form as it was left. If the form has changed since, the page says how. */
    public Input input() {
        return answers().input();
    }

    /** Returns the step that it was left on, from 0. */
    public int step() {
        return answers().step();
    }

    DraftAnswers answers() {
        return DraftAnswers.read(stored.data());
    }

    StoredDraft stored() {
        return stored;
    }
}
