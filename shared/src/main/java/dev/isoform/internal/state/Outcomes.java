package dev.isoform.internal.state;

import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The server's answers to whatever reads concealed values, keyed by the row's prefix and the signal's place. For a
 * stored record they also have the answers before the save, the keys of those whose inputs have changed, and the old
 * errors that only the server can find.
 */
public final class Outcomes {
    /** The key of the old errors, by path. */
    public static final String NOTES = "notes";

    private static final String BEFORE = "before";
    private static final String CHANGED = "changed";

    private Outcomes() {}

    /** The outcomes of a state of the server's plan. */
    public static Map<String, Object> of(State state) {
        Map<String, @Nullable Object> outcomes = new LinkedHashMap<>();
        List<Object> changed = new ArrayList<>();
        boolean saves = state.root.stored != null && !state.isBaseline;
        for (Signal signal : settled(state)) {
            outcomes.put(signal.key(), signal.value());
            if (saves && signal.changed()) {
                changed.add(signal.key());
            }
        }
        if (saves && !outcomes.isEmpty()) {
            outcomes.put(BEFORE, of(state.baseline()));
            outcomes.put(CHANGED, changed);
        }
        return outcomes;
    }

    /** Gives them to a state of the caller's plan. */
    static void settle(State state, Map<String, Object> outcomes) {
        state.settleBaseline(Values.map(outcomes.get(BEFORE)));
        for (Signal signal : settled(state)) {
            String key = signal.key();
            if (outcomes.containsKey(key)) {
                signal.settle(
                        outcomes.get(key), Values.list(outcomes.get(CHANGED)).contains(key));
            }
        }
        for (Map.Entry<String, Object> note : Values.map(outcomes.get(NOTES)).entrySet()) {
            FieldState field = state.field(note.getKey());
            if (field != null && field.storedField != null) {
                field.storedField.serverNote = Values.text(note.getValue());
                field.touch();
            }
        }
    }

    private static List<Signal> settled(State state) {
        List<Signal> signals = new ArrayList<>();
        addSettled(state.root, signals);
        for (FieldState field : state.fields()) {
            for (ScopeState row : field.rows()) {
                addSettled(row, signals);
            }
        }
        return signals;
    }

    private static void addSettled(ScopeState scope, List<Signal> into) {
        for (Signal signal : scope.signals) {
            if (signal.isSettled()) {
                into.add(signal);
            }
        }
    }
}
