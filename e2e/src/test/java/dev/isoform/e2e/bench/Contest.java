package dev.isoform.e2e.bench;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs a JMH class that has one method per contender and the parameter {@code input}, and compares them. */
final class Contest {
    private static final String OURS = "isoform";

    private Contest() {}

    /** @param arguments JMH's own, such as {@code -f 1 -prof gc} */
    static void run(Class<?> benchmark, String[] arguments) throws CommandLineOptionException, RunnerException {
        CommandLineOptions given = new CommandLineOptions(arguments);
        ChainedOptionsBuilder options = new OptionsBuilder().parent(given).shouldFailOnError(true);
        if (given.getIncludes().isEmpty()) {
            options.include(Pattern.quote(benchmark.getName()));
        }
        Collection<RunResult> results = new Runner(options.build()).run();
        Map<String, List<RunResult>> byInput = results.stream()
                .collect(Collectors.groupingBy(
                        result -> result.getParams().getParam("input"), LinkedHashMap::new, Collectors.toList()));
        System.out.printf("%n%-8s %-22s %12s %10s%n", "input", "contender", "median ns", "vs isoform");
        byInput.forEach(Contest::print);
    }

    /** Stops the run unless a contender has done the work. */
    static void require(String contender, Object actual, Object expected) {
        if (!Objects.equals(actual, expected)) {
            throw new IllegalStateException(contender + " gave " + actual + " and not " + expected);
        }
    }

    private static void print(String input, List<RunResult> results) {
        double ours = results.stream()
                .filter(result -> contender(result).equals(OURS))
                .mapToDouble(Contest::median)
                .findAny()
                .orElse(Double.NaN);
        results.stream()
                .sorted(Comparator.comparingDouble(Contest::median))
                .forEach(result -> System.out.printf(
                        Locale.ROOT,
                        "%-8s %-22s %12.0f %10.2f%n",
                        input,
                        contender(result),
                        median(result),
                        median(result) / ours));
    }

    private static String contender(RunResult result) {
        return result.getPrimaryResult().getLabel();
    }

    private static double median(RunResult result) {
        return result.getPrimaryResult().getStatistics().getPercentile(50);
    }
}
