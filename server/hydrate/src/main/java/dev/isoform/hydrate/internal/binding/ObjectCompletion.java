package dev.isoform.hydrate.internal.binding;

import dev.isoform.hydrate.internal.context.HydrationContext;
import dev.isoform.hydrate.internal.context.Mark;
import dev.isoform.hydrate.internal.context.PendingWrites;
import dev.isoform.hydrate.internal.context.ProblemCollector;
import java.util.Comparator;

/**
 * Ends the reading of an object that has problems or Jakarta constraints: makes it if it may be made, and has it judged.
 *
 * @param before how many problems there were before the object's own
 * @param writes how many writes a patch had held back before the object's own
 */
record ObjectCompletion(ObjectFrame frame, ObjectFactory factory, int before, int writes) {
    /** Returns the object, or the mark of a failure. */
    Object complete() {
        ProblemCollector findings = findings();
        ObjectChecker checker = frame.shape.checker;
        Object made = findings.count() == before ? factory.finish() : mayMakeAnyway() ? makeAnyway() : Mark.FAILED;
        PendingWrites pending = frame.scope.context.writes;
        int reports = findings.reports();
        if (made != Mark.FAILED) {
            frame.checkDefaults(made);
        }
        if (made == Mark.FAILED) {
            checker.checkValues(frame, before);
        } else if (pending != null && pending.count() > writes) {
            checker.checkValues(frame, before);
            pending.constrainAfter(() -> checker.check(made, frame, true, findings.count(), true));
        } else {
            checker.check(made, frame, true, before, false);
        }
        if (findings.count() == before) {
            return made;
        }
        if (findings.count() > before + 1 && findings.reports() != reports) {
            findings.since(before).sort(Comparator.comparingInt(this::position));
        }
        return findings.onlyConstraintsSince(before) && frame.scope.context.pendingWrites() == writes
                ? frame.scope.reject(made)
                : Mark.FAILED;
    }

    /**
     * Whether to make an object whose values break Jakarta constraints. They are about the finished object, whose
     * constructor, defaults and setters may change a value. Only a constraint on a parameter guards the call itself.
     */
    private boolean mayMakeAnyway() {
        HydrationContext context = frame.scope.context;
        if (!findings().onlyConstraintsSince(before)
                || context.pendingWrites() > writes
                || (frame.existing != null && factory.changesInPlace())) {
            return false;
        }
        for (PropertySlot slot : frame.shape.slots) {
            if (frame.valueOf(slot) == Mark.FAILED) {
                return false;
            }
        }
        for (PropertySlot slot : frame.shape.checker.checks.onParameterOnly) {
            for (ProblemCollector.Finding finding : findings().since(before)) {
                if (finding.scope().frame == frame && finding.scope().isWithin(frame.scopeOf(slot))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** What a constructor or a setter says of values that are known to be bad adds nothing. */
    private Object makeAnyway() {
        int found = findings().count();
        Object made = factory.finish();
        findings().takeSince(found);
        PendingWrites pending = frame.scope.context.writes;
        // Links back to a parent are held back in a patch, and then the object cannot be judged yet.
        return pending != null && pending.count() > writes ? Mark.FAILED : made;
    }

    /** The index of the property that a problem is in; after the last for a problem of the object's own. */
    private int position(ProblemCollector.Finding finding) {
        for (PropertySlot slot : frame.shape.slots) {
            if (finding.scope().isWithin(frame.scopeOf(slot))) {
                return slot.index;
            }
        }
        return frame.shape.slots.size();
    }

    private ProblemCollector findings() {
        return frame.scope.context.findings;
    }
}
