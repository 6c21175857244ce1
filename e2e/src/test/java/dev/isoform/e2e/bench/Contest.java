package dev.isoform.e2e.bench;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * Runs a JMH class that has one method per contender and the parameter {@code input}, and compares them. JMH would run
 * one contender's forks in a row; here they take turns, so that a slow minute of the machine does not decide.
 */
final class Contest {
    private static final String OURS = "isoform";
    private static final int ROUNDS = 5;

    /** A heap that grows would charge its page faults to whoever is being timed. */
    private static final String[] HEAP = {"-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch"};

    private final Samples samples = new Samples();
    private final Map<String, Set<String>> contenders = new LinkedHashMap<>();

    private Contest() {}

    /** @param arguments JMH's own, such as {@code -prof gc}; {@code -f} gives the number of rounds */
    static void run(Class<?> benchmark, String[] arguments) throws CommandLineOptionException, RunnerException {
        CommandLineOptions given = new CommandLineOptions(arguments);
        ChainedOptionsBuilder options =
                new OptionsBuilder().parent(given).forks(1).jvmArgsPrepend(HEAP).shouldFailOnError(true);
        if (given.getIncludes().isEmpty()) {
            options.include(Pattern.quote(benchmark.getName()));
        }
        Contest contest = new Contest();
        for (int round = given.getForkCount().orElse(ROUNDS); round > 0; round--) {
            new Runner(options.build()).run().forEach(contest::add);
        }
        System.out.printf("%n%-8s %-22s %12s %10s%n", "input", "contender", "median ns", "vs isoform");
        contest.contenders.forEach(contest::print);
    }

    /** Stops the run unless a contender has done the work. */
    static void require(String contender, Object actual, Object expected) {
        if (!Objects.equals(actual, expected)) {
            throw new IllegalStateException(contender + " gave " + actual + " and not " + expected);
        }
    }

    private void add(RunResult result) {
        String input = result.getParams().getParam("input");
        String name = result.getPrimaryResult().getLabel();
        contenders.computeIfAbsent(input, key -> new LinkedHashSet<>()).add(name);
        result.getAggregatedResult()
                .getIterationResults()
                .forEach(iteration ->
                        samples.add(input, name, iteration.getPrimaryResult().getScore()));
    }

    private void print(String input, Set<String> names) {
        double ours = names.contains(OURS) ? samples.median(input, OURS) : Double.NaN;
        names.stream()
                .sorted(Comparator.comparingDouble(name -> samples.median(input, name)))
                .forEach(name -> {
                    double median = samples.median(input, name);
                    System.out.printf(Locale.ROOT, "%-8s %-22s %12.0f %10.2f%n", input, name, median, median / ours);
                });
    }
}
