package dev.isoform.app;

import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import dev.isoform.engine.internal.function.FunctionScanner;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --functions}. The jars are read once, and stay open for as long as the command runs. */
final class FunctionJars {
    private static final String OPTION = "--functions";

    @Option(
            names = OPTION,
            paramLabel = "JAR",
            description = "A jar with @ExpressionFunction methods, or a library that they need; repeatable.")
    private List<Path> jars = new ArrayList<>();

    private Class<?> @Nullable [] classes;

    /** Returns a builder that has the definitions and the functions. */
    Isoform.Builder engine(Definitions definitions) {
        if (classes == null) {
            classes = CommandException.explaining(OPTION, this::load);
        }
        return Isoform.builder().definitions(definitions).functions(classes);
    }

    private Class<?>[] load() {
        jars.forEach(DefinitionFolder::requireExisting);
        URLClassLoader loader = FunctionScanner.loaderOf(jars);
        List<Class<?>> found = new ArrayList<>();
        for (Path jar : jars) {
            try {
                found.addAll(FunctionScanner.scan(jar, loader));
            } catch (IOException e) {
                throw new CommandException("cannot read " + jar + " as a jar: " + CommandException.reason(e));
            }
        }
        if (found.isEmpty() && !jars.isEmpty()) {
            throw new CommandException(OPTION + ": no method in " + jars.get(0) + " is marked @ExpressionFunction");
        }
        Class<?>[] all = found.toArray(Class<?>[]::new);
        // Two functions of one name are a fault of this option, and not of the definitions.
        var unused = Isoform.builder().functions(all).problems();
        return all;
    }
}
