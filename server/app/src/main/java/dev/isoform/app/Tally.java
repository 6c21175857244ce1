package dev.isoform.app;

import dev.isoform.definition.DefinitionProblem;
import java.util.Collection;

/** Counts in words. */
final class Tally {
    private Tally() {}

    static String of(long count, String noun) {
        return (count == 0 ? "no" : count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Such as "2 errors and 1 warning". */
    static String of(Collection<DefinitionProblem> problems) {
        long errors = problems.stream().filter(DefinitionProblem::isError).count();
        long warnings = problems.size() - errors;
        return of(errors, "error") + (warnings == 0 ? "" : " and " + of(warnings, "warning"));
    }
}
