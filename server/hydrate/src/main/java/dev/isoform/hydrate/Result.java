package dev.isoform.hydrate;

import dev.isoform.hydrate.internal.context.Outcome;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An object, or everything that is wrong with the data for it. */
public final class Result<T> {
    private final @Nullable T value;
    private final List<Problem> problems;
    private final List<String> ignored;

    private Result(@Nullable T value, List<Problem> problems, List<String> ignored) {
        this.value = value;
        this.problems = problems;
        this.ignored = ignored;
    }

    @SuppressWarnings("unchecked") // The binding was made for T, or for its wrapper class.
    static <T> Result<T> of(Outcome outcome) {
        return new Result<>((T) outcome.value(), outcome.problems(), outcome.ignored());
    }

    /**
     * A result with no object.
     *
     * @throws IllegalArgumentException if there are no problems
     */
    public static <T> Result<T> refused(List<Problem> problems) {
        if (problems.isEmpty()) {
            throw new IllegalArgumentException("a refusal needs at least one problem");
        }
        return new Result<>(null, List.copyOf(problems), List.of());
    }

    public boolean valid() {
        return problems.isEmpty();
    }

    /** Every problem, of type and of rule, in the order of the properties. */
    public List<Problem> problems() {
        return problems;
    }

    /** The paths of the keys that were passed over because they are unknown or blocked. */
    public List<String> ignored() {
        return ignored;
    }

    /** The object, or empty if there are problems. */
    public Optional<T> value() {
        return Optional.ofNullable(value);
    }

    /**
     * The object.
     *
     * @throws HydrationException with all the problems, if there are any
     */
    public T orThrow() {
        return orThrow(HydrationException::new);
    }

    /** The object, or an exception of the caller's choice. */
    public <X extends Exception> T orThrow(Function<List<Problem>, X> exception) throws X {
        if (value == null) {
            throw exception.apply(problems);
        }
        return value;
    }

    /**
     * The messages, shaped like the input: a map for each object or list, and a list of messages for each bad value.
     * What is wrong with an object or a list itself, beside what is wrong in it, is under the key {@code ""}.
     */
    public Map<String, Object> problemTree() {
        return tree(problems);
    }

    private static Map<String, Object> tree(List<Problem> problems) {
        Map<String, List<Problem>> groups = new LinkedHashMap<>();
        for (Problem problem : problems) {
            String[] parts = problem.path().split("\\.", 2);
            groups.computeIfAbsent(parts[0], key -> new ArrayList<>())
                    .add(new Problem(parts.length > 1 ? parts[1] : "", problem.rule(), problem.message()));
        }
        Map<String, Object> tree = new LinkedHashMap<>();
        groups.forEach((key, group) -> {
            boolean leaf = group.stream().allMatch(problem -> problem.path().isEmpty());
            tree.put(key, leaf ? group.stream().map(Problem::message).toList() : tree(group));
        });
        return tree;
    }

    /** Names the problems and never the object, which may hold secrets. */
    @Override
    public String toString() {
        return valid() ? "Result[valid]" : "Result" + problems;
    }
}
