package dev.isoform.maven.internal;

import dev.isoform.definition.internal.write.Digest;
import dev.isoform.engine.internal.function.FunctionIndex;
import dev.isoform.engine.internal.function.FunctionScanner;
import dev.isoform.engine.internal.function.UserFunction;
import dev.isoform.engine.internal.function.UserFunctions;
import java.io.Closeable;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.maven.plugin.logging.Log;

/** Keeps the list of a project's functions, and their module, up to date among its classes. */
final class FunctionBuild implements Closeable {
    private final Path classes;
    private final List<Path> classPath;
    private final String version;
    private final Log log;
    private final URLClassLoader loader;
    private final Path indexFile;

    FunctionBuild(Path classes, List<Path> classPath, String version, Log log) {
        this.classes = classes;
        this.classPath = classPath;
        this.version = version;
        this.log = log;
        loader = FunctionScanner.loaderOf(classPath);
        indexFile = classes.resolve(FunctionIndex.RESOURCE);
    }

    /**
     * @param work a folder for the generated source
     * @throws IllegalArgumentException if a function is faulty, or cannot run in a browser
     */
    void run(Path work, List<Path> sourceRoots, List<String> allowedCalls) throws IOException {
        List<Class<?>> found = Files.isDirectory(classes) ? FunctionScanner.scan(classes, loader) : List.of();
        List<String> names = found.stream().map(Class::getName).toList();
        if (isUpToDate(names)) {
            log.info("The expression functions are up to date");
            return;
        }
        removeEarlierBuild();
        if (found.isEmpty()) {
            log.info("No method is marked @ExpressionFunction");
            return;
        }
        Map<String, UserFunction> byName = new TreeMap<>();
        found.forEach(type -> UserFunction.allIn(type).forEach(function -> UserFunctions.addTo(byName, function)));
        List<UserFunction> forBrowser = byName.values().stream()
                .filter(function -> !function.serverOnly)
                .toList();
        Files.createDirectories(classes.resolve(FunctionIndex.FOLDER));
        if (forBrowser.isEmpty()) {
            Files.writeString(indexFile, new FunctionIndex(names, "", List.of(), "", version).text());
            return;
        }
        ModuleCompiler compiled = new ModuleCompiler(forBrowser, classPath, work);
        CallTracer tracer = new CallTracer(compiled.dependencies(), classes, sourceRoots);
        List<String> errors = tracer.describe(compiled.errors());
        if (!errors.isEmpty()) {
            throw new IllegalArgumentException(
                    "An expression function uses what a browser lacks. Remove that, or mark the"
                            + " function @ExpressionFunction(serverOnly = true).\n" + String.join("\n", errors));
        }
        JdkDifferences.find(compiled.dependencies(), tracer, allowedCalls).forEach(log::warn);
        write(names, compiled);
        log.info("Compiled for the browser: "
                + String.join(
                        ", ", forBrowser.stream().map(function -> function.name).toList()));
    }

    private void write(List<String> names, ModuleCompiler compiled) throws IOException {
        // A class whose functions are all for the server counts too, since one of them may cease to be.
        List<String> inputs = Stream.concat(names.stream(), compiled.dependencies().getReachableClasses().stream())
                .filter(name -> !name.startsWith("dev.isoform.internal.")
                        && loader.findResource(name.replace('.', '/') + ".class") != null)
                .distinct()
                .sorted()
                .toList();
        String id = Digest.of(compiled.script(""));
        FunctionIndex index = new FunctionIndex(names, id, inputs, FunctionIndex.digestOf(inputs, loader), version);
        Files.writeString(classes.resolve(index.script()), compiled.script(id));
        Files.writeString(indexFile, index.text());
    }

    private boolean isUpToDate(List<String> names) throws IOException {
        if (!Files.exists(indexFile)) {
            return false;
        }
        FunctionIndex index = FunctionIndex.read(indexFile.toUri().toURL());
        return index.classes().equals(names) && index.compiler().equals(version) && index.isCurrent(loader);
    }

    private void removeEarlierBuild() throws IOException {
        if (Files.deleteIfExists(indexFile)) {
            try (DirectoryStream<Path> scripts =
                    Files.newDirectoryStream(classes.resolve(FunctionIndex.FOLDER), "functions-*.js")) {
                for (Path script : scripts) {
                    Files.delete(script);
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        loader.close();
    }
}
