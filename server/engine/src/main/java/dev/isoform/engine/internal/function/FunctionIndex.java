package dev.isoform.engine.internal.function;

import dev.isoform.definition.internal.write.Digest;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;

/**
 * What the Maven plugin records in a jar about its functions. Later releases must go on reading this format.
 *
 * @param classes the classes that have functions
 * @param module the id of the script that has those for the browser, or empty
 * @param inputs the application's classes that the script was compiled from
 * @param digest of those classes at that time
 * @param compiler the version of the plugin
 */
public record FunctionIndex(List<String> classes, String module, List<String> inputs, String digest, String compiler) {
    public static final String FOLDER = "META-INF/isoform/";
    public static final String RESOURCE = FOLDER + "functions.properties";

    public static FunctionIndex read(URL resource) throws IOException {
        Properties entries = new Properties();
        URLConnection connection = resource.openConnection();
        // A cached connection would keep the jar open.
        connection.setUseCaches(false);
        try (InputStream in = connection.getInputStream()) {
            entries.load(new InputStreamReader(in, StandardCharsets.UTF_8));
        }
        return new FunctionIndex(
                words(entries.getProperty("classes", "")),
                entries.getProperty("module", ""),
                words(entries.getProperty("inputs", "")),
                entries.getProperty("digest", ""),
                entries.getProperty("compiler", ""));
    }

    private static List<String> words(String text) {
        return Stream.of(text.split(" ", -1)).filter(word -> !word.isEmpty()).toList();
    }

    /** Has no date, unlike what {@link Properties#store} writes, so that builds are reproducible. */
    public String text() {
        return "classes=%s\nmodule=%s\ninputs=%s\ndigest=%s\ncompiler=%s\n"
                .formatted(String.join(" ", classes), module, String.join(" ", inputs), digest, compiler);
    }

    /** The name of the script as a resource. */
    public String script() {
        return FOLDER + "functions-" + module + ".js";
    }

    /** Whether the script exists, and was compiled from the classes that the loader has now. */
    public boolean isCurrent(ClassLoader loader) throws IOException {
        return loader.getResource(script()) != null && digest.equals(digestOf(inputs, loader));
    }

    public static String digestOf(List<String> classes, ClassLoader loader) throws IOException {
        StringBuilder all = new StringBuilder();
        for (String name : classes) {
            try (InputStream in = loader.getResourceAsStream(name.replace('.', '/') + ".class")) {
                all.append(in == null ? "" : new String(in.readAllBytes(), StandardCharsets.ISO_8859_1));
            }
        }
        return Digest.of(all.toString());
    }
}
