package dev.isoform.maven.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.teavm.callgraph.CallGraphNode;
import org.teavm.callgraph.CallSite;
import org.teavm.dependency.DependencyInfo;
import org.teavm.diagnostics.DefaultProblemTextConsumer;
import org.teavm.diagnostics.Problem;
import org.teavm.model.CallLocation;
import org.teavm.model.MethodReference;
import org.teavm.model.TextLocation;

/** Follows calls backwards, from a place in the JDK or a library to the line of the project that leads there. */
final class CallTracer {
    private static final int MOST_ERRORS = 20;

    /** @param callee what the method calls there, on the way to where the search began */
    private record Step(
            MethodReference method,
            @Nullable TextLocation line,
            @Nullable MethodReference callee) {}

    private final DependencyInfo dependencies;
    private final Path classes;
    private final List<Path> sourceRoots;

    CallTracer(DependencyInfo dependencies, Path classes, List<Path> sourceRoots) {
        this.dependencies = dependencies;
        this.classes = classes;
        this.sourceRoots = sourceRoots;
    }

    /** Returns errors as {@code file:line: cause}. One call can lead to hundreds, so each line gets only its first. */
    List<String> describe(List<Problem> errors) {
        Map<String, String> byPlace = new TreeMap<>();
        errors.stream().map(this::describe).forEach(text -> byPlace.putIfAbsent(text.split(": ", 2)[0], text));
        return byPlace.values().stream().limit(MOST_ERRORS).toList();
    }

    private String describe(Problem error) {
        DefaultProblemTextConsumer text = new DefaultProblemTextConsumer();
        error.render(text);
        CallLocation at = error.getLocation();
        return at == null || at.getMethod() == null
                ? text.getText()
                : describe(at.getMethod(), at.getSourceLocation(), text.getText());
    }

    /** Returns a message about a line of any method, after the nearest line of the project's own that leads to it. */
    String describe(MethodReference method, @Nullable TextLocation line, String message) {
        Deque<Step> open = new ArrayDeque<>(List.of(new Step(method, line, null)));
        Set<MethodReference> seen = new HashSet<>(Set.of(method));
        for (Step step = open.poll(); step != null; step = open.poll()) {
            if (Files.exists(classes.resolve(step.method().getClassName().replace('.', '/') + ".class"))) {
                return place(step) + ": " + (step.callee() == null ? "" : "in " + nameOf(step.callee()) + ": ")
                        + message;
            }
            CallGraphNode node = dependencies.getCallGraph().getNode(step.method());
            for (CallSite site : node == null ? List.<CallSite>of() : node.getCallerCallSites()) {
                for (CallGraphNode caller : site.getCallers()) {
                    if (seen.add(caller.getMethod())) {
                        open.add(new Step(caller.getMethod(), lineOf(site, caller), step.method()));
                    }
                }
            }
        }
        return nameOf(method) + ": " + message;
    }

    static @Nullable TextLocation lineOf(CallSite site, CallGraphNode caller) {
        return site.getLocations(caller).stream().findFirst().orElse(null);
    }

    /** Such as {@code String.format}. */
    static String nameOf(MethodReference method) {
        String type = method.getClassName().substring(method.getClassName().lastIndexOf('.') + 1);
        return method.getName().equals("<init>") ? "new " + type : type + "." + method.getName();
    }

    private String place(Step step) {
        TextLocation line = step.line();
        if (line == null || line.isEmpty() || line.getFileName() == null) {
            return nameOf(step.method());
        }
        return sourceRoots.stream()
                        .map(root -> root.resolve(line.getFileName()))
                        .filter(Files::exists)
                        .findFirst()
                        .orElse(Path.of(line.getFileName()))
                + ":" + line.getLine();
    }
}
