package dev.isoform.build;

import dev.isoform.internal.compile.lean.LeftOut;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.tooling.ConsoleTeaVMToolLog;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;

/**
 * Compiles isoform.js and isoform-lean.js, and holds each to its size. TeaVM's own plugin would compile on every build; this does so only
 * when one of the classes that went into the script has changed.
 */
public final class ScriptBuild {
    private static final ClassLoader LOADER = ScriptBuild.class.getClassLoader();

    private final Path work;
    private final boolean readable;

    private final boolean lean;
    private final String name;

    private ScriptBuild(Path target, boolean readable, boolean lean) {
        this.lean = lean;
        name = lean ? "isoform-lean.js" : "isoform.js";
        work = target.resolve(lean ? "lean-script" : "script");
        this.readable = readable;
    }

    /** Takes the module's target folder, the limit in gzipped bytes, whether to keep names readable, and the lean script's limit. */
    public static void main(String[] arguments) throws Exception {
        Path target = Path.of(arguments[0]);
        boolean readable = Boolean.parseBoolean(arguments[2]);
        Path output = target.resolve("classes/dev/isoform/client");
        LeanTransformer.checkNames();
        new ScriptBuild(target, readable, false).write(output, Integer.parseInt(arguments[1]));
        new ScriptBuild(target, readable, true).write(output, Integer.parseInt(arguments[3]));
    }

    private void write(Path output, int limit) throws IOException, TeaVMToolException, NoSuchAlgorithmException {
        byte[] script = script();
        Files.write(output.resolve(name), script);
        int size = gzippedSize(script);
        System.out.printf("%s: %,d bytes, %,d gzipped (limit %,d)%n", name, script.length, size, limit);
        if (size > limit && !readable) {
            throw new IllegalStateException(name + " is " + (size - limit) + " gzipped bytes over its limit");
        }
    }

    private byte[] script() throws IOException, TeaVMToolException, NoSuchAlgorithmException {
        Path inputs = work.resolve("classes.txt");
        Path stamp = work.resolve("classes.sha256");
        if (!Files.exists(stamp) || !Files.readString(stamp).equals(digest(Files.readAllLines(inputs)))) {
            Files.deleteIfExists(stamp);
            List<String> classes = compile();
            Files.write(inputs, classes);
            Files.writeString(stamp, digest(classes));
        }
        return Files.readAllBytes(work.resolve(name));
    }

    /** Writes the script, and names the classes that it was made from. */
    private List<String> compile() throws TeaVMToolException, IOException {
        TeaVMTool tool = new TeaVMTool();
        tool.setClassLoader(LOADER);
        tool.setMainClass("dev.isoform.client.Exports");
        tool.setTargetDirectory(work.toFile());
        tool.setTargetFileName(name);
        tool.setJsModuleType(JSModuleType.ES2015);
        tool.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
        tool.setObfuscated(!readable);
        // Strict mode only turns JavaScript's errors into Java's exceptions, which nothing catches. It costs 4 KB.
        tool.setStrict(false);
        if (lean) {
            tool.getTransformers().add(LeanTransformer.class.getName());
        }
        tool.generate();
        if (!tool.getProblemProvider().getSevereProblems().isEmpty()) {
            TeaVMProblemRenderer.describeProblems(
                    tool.getDependencyInfo().getCallGraph(), tool.getProblemProvider(), new ConsoleTeaVMToolLog(false));
            throw new IllegalStateException("the browser reaches code that TeaVM cannot compile; see above");
        }
        Path script = work.resolve(name);
        Files.writeString(script, Packaging.finish(Files.readString(script), !readable));
        return tool.getDependencyInfo().getReachableClasses().stream()
                .map(LeanLibrary::sourceOf)
                .sorted()
                .toList();
    }

    private String digest(List<String> classes) throws IOException, NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        String settings = readable + " " + TeaVMTool.class.getResource("TeaVMTool.class");
        digest.update(settings.getBytes(StandardCharsets.UTF_8));
        digest.update(bytecode(ScriptBuild.class.getName()));
        digest.update(bytecode(LeanLibrary.class.getName()));
        digest.update(bytecode(Packaging.class.getName()));
        digest.update(bytecode(LeanTransformer.class.getName()));
        digest.update(bytecode(LeftOut.class.getName()));
        for (String className : classes) {
            if (className.startsWith("dev.isoform.")) {
                digest.update(bytecode(className));
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Empty for a class that is gone, and for one that TeaVM made up, such as a lambda's. */
    private static byte[] bytecode(String className) throws IOException {
        try (InputStream in = LOADER.getResourceAsStream(className.replace('.', '/') + ".class")) {
            return in == null ? new byte[0] : in.readAllBytes();
        }
    }

    private static int gzippedSize(byte[] bytes) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(out)) {
            gzip.write(bytes);
        }
        return out.size();
    }
}
