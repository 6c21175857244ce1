package dev.isoform.hydrate;

import java.util.List;
import java.util.stream.Collectors;

/** Data was refused. Thrown inside a strategy, as by {@link Result#orThrow()}, its problems join those of the call. */
public final class HydrationException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int SHOWN = 20;

    private final transient List<Problem> problems;

    HydrationException(List<Problem> problems) {
        super(summary(problems));
        this.problems = List.copyOf(problems);
    }

    public List<Problem> problems() {
        return problems;
    }

    private static String summary(List<Problem> problems) {
        String shown = problems.stream()
                .limit(SHOWN)
                .map(problem ->
                        problem.path().isEmpty() ? problem.message() : problem.path() + ": " + problem.message())
                .collect(Collectors.joining("\n"));
        return problems.size() > SHOWN ? shown + "\nand " + (problems.size() - SHOWN) + " more" : shown;
    }
}
