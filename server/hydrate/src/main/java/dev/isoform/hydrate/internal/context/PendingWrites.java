package dev.isoform.hydrate.internal.context;

import dev.isoform.hydrate.internal.reflect.Snapshot;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** What a patch will do to existing objects, held back until all of its data has passed. */
public final class PendingWrites {
    private record Write(Collection<?> targets, Runnable action) {}

    private final List<Write> writes = new ArrayList<>();
    private final List<Runnable> constraints = new ArrayList<>();
    private final List<Runnable> checks = new ArrayList<>();

    public int count() {
        return writes.size();
    }

    public void add(Collection<?> targets, Runnable action) {
        writes.add(new Write(targets, action));
    }

    public void dropSince(int count) {
        writes.subList(count, writes.size()).clear();
    }

    /** Adds a check that has to see the objects as they will be. */
    public void checkAfter(Runnable check) {
        checks.add(check);
    }

    /** Adds a run of Jakarta constraints on an object as it will be. These come before the other checks. */
    public void constrainAfter(Runnable check) {
        constraints.add(check);
    }

    /** Writes, and puts every field back if a setter or one of the last checks refuses. */
    void commit(ProblemCollector findings) {
        Snapshot before = new Snapshot();
        writes.forEach(write -> write.targets.forEach(before::add));
        boolean done = false;
        try {
            writes.forEach(write -> write.action.run());
            writes.clear();
            if (findings.count() == 0) {
                constraints.forEach(Runnable::run);
            }
            if (findings.count() == 0) {
                checks.forEach(Runnable::run);
            }
            done = findings.count() == 0;
        } finally {
            if (!done) {
                before.restore();
            }
        }
    }
}
