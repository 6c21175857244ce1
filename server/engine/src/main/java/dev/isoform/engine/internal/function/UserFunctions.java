package dev.isoform.engine.internal.function;

import dev.isoform.internal.compile.expr.Functions;
import dev.isoform.internal.expr.FunctionCaller;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An application's functions, and the modules that have them for the browser. It is not changed once it is made. */
public final class UserFunctions implements FunctionCaller {
    private static final System.Logger LOG = System.getLogger(UserFunctions.class.getName());

    private final Map<String, UserFunction> byName = new LinkedHashMap<>();
    private final Map<String, String> moduleByFunction = new HashMap<>();
    private final Map<String, byte[]> scripts = new HashMap<>();
    private final Functions registry;

    /**
     * Collects the functions of some classes, and those that the Maven plugin has listed.
     *
     * @param application where to look for the plugin's lists, besides the loaders of the classes
     * @throws IllegalArgumentException if a class has no function, if one cannot be called, or if two have one name
     */
    public UserFunctions(Collection<Class<?>> classes, ClassLoader application) {
        Set<ClassLoader> loaders = new LinkedHashSet<>(List.of(application));
        for (Class<?> type : classes) {
            if (add(type).isEmpty()) {
                throw new IllegalArgumentException(type.getName() + " has no method marked @ExpressionFunction");
            }
            loaders.add(type.getClassLoader());
        }
        try {
            Set<String> seen = new LinkedHashSet<>();
            for (ClassLoader loader : loaders) {
                for (URL index : Collections.list(loader.getResources(FunctionIndex.RESOURCE))) {
                    if (seen.add(index.toString())) {
                        add(FunctionIndex.read(index), loader);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + FunctionIndex.RESOURCE, e);
        }
        registry = Functions.BUILT_IN.with(
                byName.values().stream().map(UserFunction::definition).toList());
    }

    private List<UserFunction> add(Class<?> type) {
        List<UserFunction> functions = UserFunction.allIn(type);
        functions.forEach(function -> addTo(byName, function));
        return functions;
    }

    /** Adds a function under its name, which no other method may have. */
    public static void addTo(Map<String, UserFunction> byName, UserFunction function) {
        UserFunction other = byName.put(function.name, function);
        if (other != null && !other.method.equals(function.method)) {
            throw new IllegalArgumentException(other + " and " + function + " are both the function \"" + function.name
                    + "\"; name one of them with @ExpressionFunction(\"…\")");
        }
    }

    private void add(FunctionIndex index, ClassLoader loader) throws IOException {
        List<UserFunction> functions = index.classes().stream()
                .flatMap(name -> add(FunctionScanner.load(name, loader)).stream())
                .filter(function -> !function.serverOnly)
                .toList();
        if (functions.isEmpty()) {
            return;
        }
        if (index.module().isEmpty() || !index.isCurrent(loader)) {
            // The browser could otherwise refuse what the server would accept. An IDE compiles without the plugin.
            LOG.log(
                    System.Logger.Level.WARNING,
                    "The code of " + functions + " has changed since isoform-maven-plugin compiled it, so it runs only"
                            + " on the server. Build with Maven to run it in the browser again.");
            return;
        }
        try (InputStream script = Objects.requireNonNull(loader.getResourceAsStream(index.script()))) {
            scripts.put(index.module(), script.readAllBytes());
        }
        functions.forEach(function -> moduleByFunction.put(function.name, index.module()));
    }

    /** Returns the built-in functions and these. */
    public Functions registry() {
        return registry;
    }

    /** Returns the id of the module that has a function, or null if only the server has it. */
    public @Nullable String moduleOf(String function) {
        return moduleByFunction.get(function);
    }

    public byte @Nullable [] script(String module) {
        return scripts.get(module);
    }

    @Override
    public @Nullable Object call(String name, List<@Nullable Object> arguments) {
        return Objects.requireNonNull(byName.get(name)).call(arguments);
    }
}
