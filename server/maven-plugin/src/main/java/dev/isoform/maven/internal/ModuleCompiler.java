package dev.isoform.maven.internal;

import dev.isoform.engine.internal.function.FunctionScanner;
import dev.isoform.engine.internal.function.UserFunction;
import dev.isoform.internal.function.FunctionValues;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.dependency.DependencyInfo;
import org.teavm.diagnostics.Problem;
import org.teavm.jso.JSExport;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;

/** One run of TeaVM over some functions, and what came of it. */
final class ModuleCompiler {
    private static final String SCRIPT = "functions.js";
    private static final Pattern EXPORT = Pattern.compile("export\\s*\\{\\s*([\\w$]+)\\s+as\\s+call\\s*};");

    private final TeaVMTool tool = new TeaVMTool();
    private final Path work;

    ModuleCompiler(List<UserFunction> functions, List<Path> classPath, Path work) throws IOException {
        this.work = Files.createDirectories(work);
        compileEntry(functions, classPath);
        List<Path> all = new ArrayList<>(classPath);
        all.add(0, work);
        try (URLClassLoader loader = FunctionScanner.loaderOf(all)) {
            tool.setClassLoader(loader);
            tool.setMainClass(EntrySource.NAME);
            tool.setTargetDirectory(work.toFile());
            tool.setTargetFileName(SCRIPT);
            tool.setJsModuleType(JSModuleType.ES2015);
            tool.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
            tool.setObfuscated(true);
            // Without this, an index outside an array gives undefined where the JVM throws.
            tool.setStrict(true);
            tool.generate();
        } catch (TeaVMToolException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private void compileEntry(List<UserFunction> functions, List<Path> classPath) throws IOException {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        if (javac == null) {
            throw new IOException("Maven runs on a Java that has no compiler; set JAVA_HOME to a JDK");
        }
        Path source = Files.writeString(work.resolve(EntrySource.NAME + ".java"), EntrySource.of(functions));
        List<String> path = new ArrayList<>(List.of(jarOf(FunctionValues.class), jarOf(JSExport.class)));
        classPath.forEach(entry -> path.add(entry.toString()));
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        String[] arguments = {
            "-proc:none",
            "--release",
            "17",
            "-encoding",
            "UTF-8",
            "-cp",
            String.join(File.pathSeparator, path),
            source.toString()
        };
        if (javac.run(null, output, output, arguments) != 0) {
            throw new IOException(output.toString(Charset.defaultCharset()));
        }
    }

    private static String jarOf(Class<?> type) throws IOException {
        try {
            return Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString();
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    List<Problem> errors() {
        return tool.getProblemProvider().getSevereProblems();
    }

    DependencyInfo dependencies() {
        return tool.getDependencyInfo();
    }

    /** Returns the module, which adds itself under an id to the global object that isoform.js looks in. */
    String script(String id) throws IOException {
        Matcher export = EXPORT.matcher(Files.readString(work.resolve(SCRIPT)));
        if (!export.find()) {
            throw new IOException("TeaVM has not exported the function \"call\"");
        }
        return export.replaceFirst("(globalThis.isoformFunctions??={})[\"" + id + "\"]=$1;");
    }
}
