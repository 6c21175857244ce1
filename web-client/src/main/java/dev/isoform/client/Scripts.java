package dev.isoform.client;

import dev.isoform.internal.state.FieldState;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs {@code script} actions. Each calls a function of the page by its name, so nothing is ever evaluated. */
final class Scripts {
    /** Functions that keep changing each other's fields are stopped after this many rounds. */
    private static final int MAX_DEPTH = 16;

    private final List<String> missing = new ArrayList<>();
    private List<String> names = new ArrayList<>();
    private List<FieldState> sources = new ArrayList<>();
    private int depth;

    void add(String name, FieldState source) {
        names.add(name);
        sources.add(source);
    }

    /** Calls what has been added, now that the DOM shows the change, and takes in what the functions wrote. */
    void run(LiveForm form) {
        if (names.isEmpty()) {
            return;
        }
        List<String> due = names;
        List<FieldState> from = sources;
        names = new ArrayList<>();
        sources = new ArrayList<>();
        if (++depth <= MAX_DEPTH) {
            for (int i = 0; i < due.size(); i++) {
                call(due.get(i), form.drawing.domOf(from.get(i).element()), form);
            }
            form.catchUp();
        }
        depth--;
    }

    /** Of a group of options, the function is given the one that was just clicked, or else one that is chosen. */
    private void call(String name, @Nullable Dom element, LiveForm form) {
        Dom control = element == null ? null : Controls.primaryControl(element, form.lastEdited);
        if (control != null && !Js.call(name, control) && !missing.contains(name)) {
            missing.add(name);
            Js.warn("the page has no function " + name);
        }
    }
}
