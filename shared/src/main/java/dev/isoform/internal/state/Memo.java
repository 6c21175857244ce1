package dev.isoform.internal.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An answer that is worked out when first asked for and kept until something that it read changes. In a live state it
 * remembers its readers, so that a change reaches exactly the answers that depend on it.
 */
abstract class Memo {
    /** A reader, as of one of its computations. It lapses when the reader is computed again. */
    private static final class Reading {
        final Memo reader;
        final int run;

        Reading(Memo reader) {
            this.reader = reader;
            this.run = reader.runs;
        }

        boolean isCurrent() {
            return reader.fresh && reader.runs == run;
        }
    }

    final State state;

    /** The values in the texts of an element or a field, by their keys in the plan. */
    @Nullable
    Map<String, Computed<String>> placeholders;

    private boolean fresh;
    private int runs;
    private @Nullable List<Reading> readings;
    private int sweepAt;

    Memo(State state) {
        this.state = state;
    }

    abstract void compute();

    /** Reports the elements that show this answer, now that it may have changed. */
    void touch() {}

    /** Brings the answer up to date. Every accessor calls this first. */
    final void need() {
        if (state.live) {
            needLive();
        } else if (!fresh) {
            fresh = true;
            compute();
        }
    }

    /** Says that the answer is known from the start. */
    final void known() {
        fresh = true;
    }

    private void needLive() {
        Memo reader = state.computing;
        if (reader != null) {
            remember(reader);
        }
        if (!fresh) {
            fresh = true;
            runs++;
            state.computations++;
            state.computing = this;
            compute();
            state.computing = reader;
        }
    }

    /** Forgets this answer and all that rest on it. It loops, since a chain of readers can be as long as the form. */
    final void invalidate() {
        List<Memo> stale = new ArrayList<>();
        stale.add(this);
        fresh = false;
        for (int i = 0; i < stale.size(); i++) {
            Memo memo = stale.get(i);
            memo.touch();
            if (memo.readings != null) {
                for (Reading reading : memo.readings) {
                    if (reading.isCurrent()) {
                        reading.reader.fresh = false;
                        stale.add(reading.reader);
                    }
                }
                memo.readings = null;
            }
        }
    }

    private void remember(Memo reader) {
        List<Reading> kept = readings;
        if (kept == null || kept.size() >= sweepAt) {
            List<Reading> current = new ArrayList<>();
            if (kept != null) {
                for (Reading reading : kept) {
                    if (reading.isCurrent()) {
                        current.add(reading);
                    }
                }
            }
            kept = current;
            readings = kept;
            sweepAt = kept.size() * 2 + 8;
        }
        kept.add(new Reading(reader));
    }
}
