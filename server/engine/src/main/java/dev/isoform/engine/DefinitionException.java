package dev.isoform.engine;

import dev.isoform.definition.DefinitionProblem;
import java.util.List;
import java.util.stream.Collectors;

/** Says that definitions cannot be used. Its message has a line for each problem. */
public final class DefinitionException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<DefinitionProblem> problems;

    DefinitionException(List<DefinitionProblem> problems) {
        super(problems.stream().map(DefinitionProblem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    /** The errors and the warnings. */
    public List<DefinitionProblem> problems() {
        return problems;
    }
}
