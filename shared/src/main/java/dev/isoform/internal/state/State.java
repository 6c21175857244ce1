package dev.isoform.internal.state;

import dev.isoform.internal.plan.Blueprint;
import dev.isoform.internal.rule.Spelling;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A plan evaluated against some values. Read it through {@link #root}, {@link #field} and {@link Results}; change it
 * through an {@link Editor}. It belongs to one thread.
 */
public final class State {
    public final Blueprint plan;

    /** How entered text is read. */
    public final Spelling spelling;

    /** The form's own values, and its element. */
    public final ScopeState root;

    /** Whether this is the stored record with nothing posted, which a save is compared with. */
    final boolean isBaseline;

    /** Whether the values come from a page, which shows an empty control for a value that no longer fits. */
    public final boolean fromPage;

    /** Whether the values are a page's, with or without a stored record. */
    final boolean postsEveryKey;

    final boolean live;
    final boolean html;
    final @Nullable RemoteOptions remote;
    final @Nullable StoredOnServer server;
    final GivenText today;
    final GivenText reference;
    final List<Object> draftFiles;

    @Nullable
    Memo computing;

    List<ElementState> touched = new ArrayList<>();
    boolean unsettled;
    int computations;
    int rowCount;

    /** The server's outcomes for the baseline. */
    Map<String, Object> baselineOutcomes = new LinkedHashMap<>();

    private final Computed<State> baseline;

    private State(Blueprint plan, EvaluationInput given, boolean isBaseline) {
        this.isBaseline = isBaseline;
        postsEveryKey = given.typed || given.values.containsKey(Paths.VERSION);
        fromPage = given.typed || (given.stored != null && postsEveryKey);
        server = given.server;
        baseline = new Computed<>(this, null, this::evaluateBaseline);
        this.plan = plan;
        spelling = given.spelling(plan.spelling);
        live = given.live;
        html = given.html;
        remote = given.remote;
        draftFiles = given.draftFiles;
        today = new GivenText(this, given.today);
        reference = new GivenText(this, given.reference);
        root = new ScopeState(this, plan.root, null, Paths.nest(given.values), given.stored, "");
    }

    public static State evaluate(Blueprint plan, EvaluationInput given) {
        return new State(plan, given, false);
    }

    /** The field or repeat at a path such as {@code lines.2.price}. */
    public @Nullable FieldState field(String path) {
        return root.find(path);
    }

    /** Every field and repeat in the order of the form, each repeat followed by the fields of its rows. */
    public List<FieldState> fields() {
        List<FieldState> fields = new ArrayList<>();
        root.collect(fields);
        return fields;
    }

    /** How many answers have been worked out so far: the measure of what an edit costs. */
    public int computations() {
        return computations;
    }

    State baseline() {
        return baseline.get();
    }

    void settleBaseline(Map<String, Object> outcomes) {
        if (!Values.same(outcomes, baselineOutcomes)) {
            baselineOutcomes = outcomes;
            baseline.invalidate();
        }
    }

    private State evaluateBaseline() {
        EvaluationInput given = new EvaluationInput(today.get());
        given.stored = root.stored;
        given.remote = remote;
        given.server = server;
        State before = new State(plan, given, true);
        before.baselineOutcomes = baselineOutcomes;
        return before;
    }
}
