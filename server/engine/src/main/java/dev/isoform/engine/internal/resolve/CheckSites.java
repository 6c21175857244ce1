package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.value.Values;
import dev.isoform.model.Check;
import java.util.ArrayList;
import java.util.List;

/** Gives each of an author's checks across fields to the field that is to show its error. */
final class CheckSites {
    record Site(ResolvedField slot, Expr test, Check check) {}

    private final ExpressionBinder binder;
    private final Findings findings;
    private final List<Site> sites = new ArrayList<>();

    private CheckSites(ExpressionBinder binder, Findings findings) {
        this.binder = binder;
        this.findings = findings;
    }

    static List<Site> find(Outline outline, ExpressionBinder binder, Findings findings) {
        CheckSites found = new CheckSites(binder, findings);
        for (ResolvedField slot : outline.slots) {
            for (Check check : slot.object.validation().checks()) {
                Expr test = binder.parse(check.test(), slot.shape, slot, check, "test");
                if (test != null) {
                    found.sites.add(new Site(slot, test, check));
                }
            }
        }
        outline.shapes.forEach(shape -> shape.checks.forEach(check -> found.place(check, shape)));
        return found.sites;
    }

    private void place(Check check, ResolvedScope shape) {
        Expr test = binder.parse(check.test(), shape, null, check, "test");
        if (test == null) {
            return;
        }
        List<ResolvedField> candidates = new ArrayList<>();
        String at = check.at();
        if (at != null) {
            ResolvedField named = PathLookup.slot(at, shape);
            if (named == null || named.shape != shape) {
                String elsewhere =
                        "\"" + at + "\" is not beside this check; give the check to the form or repeat that holds it";
                findings.error(check, "at", named == null ? PathLookup.unknown(at, shape) : elsewhere);
                return;
            }
            candidates.add(named);
        }
        collect(test, shape, candidates);
        if (candidates.isEmpty()) {
            findings.error(check, "test", "this check reads no field beside it; say with \"at\" where its error shows");
            return;
        }
        // A field that the role cannot write is not validated, and the check must not lapse with it.
        ResolvedField slot = candidates.stream()
                .filter(candidate -> !candidate.isLocked() || (candidate.compute != null && !candidate.isConcealed()))
                .findFirst()
                .orElse(candidates.get(0));
        sites.add(new Site(slot, anchored(test), check));
    }

    /** The fields of one form or row that a test reads. A repeat stands for the fields of its rows. */
    private static void collect(Expr test, ResolvedScope shape, List<ResolvedField> into) {
        Ref ref = test.op().isReference() ? PathLookup.find(Values.text(test.constant()), shape) : null;
        if (ref != null && ref.start() == shape && ref.target() instanceof ResolvedField slot) {
            into.add(ref.hops().isEmpty() ? slot : ref.hops().get(0).repeat());
        }
        test.args().forEach(arg -> collect(arg, shape, into));
    }

    /** The test with paths that mean the same whichever field holds it. */
    private static Expr anchored(Expr expr) {
        return expr.op().isReference()
                ? Expr.reference(expr.op(), PathLookup.ANCHOR + expr.constant())
                : expr.withArgs(expr.args().stream().map(CheckSites::anchored).toList());
    }
}
