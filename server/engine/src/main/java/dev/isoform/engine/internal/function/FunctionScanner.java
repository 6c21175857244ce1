package dev.isoform.engine.internal.function;

import dev.isoform.annotation.ExpressionFunction;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds the classes that have functions, and loads no others. */
public final class FunctionScanner {
    private static final String MARK = ExpressionFunction.class.descriptorString();

    private FunctionScanner() {}

    /** Returns a loader for some jars and folders. It asks Isoform's own first, so that both share the annotation. */
    public static URLClassLoader loaderOf(List<Path> classPath) {
        URL[] urls = new URL[classPath.size()];
        try {
            for (int i = 0; i < urls.length; i++) {
                urls[i] = classPath.get(i).toUri().toURL();
            }
        } catch (MalformedURLException e) {
            throw new IllegalArgumentException(e);
        }
        return new URLClassLoader(urls, FunctionScanner.class.getClassLoader());
    }

    /**
     * Returns the classes with functions in a jar or a folder of classes, sorted by name.
     *
     * @throws IllegalArgumentException if one cannot be loaded, or has a function that expressions cannot call
     */
    public static List<Class<?>> scan(Path location, ClassLoader loader) throws IOException {
        if (Files.isDirectory(location)) {
            return scanFolder(location, loader);
        }
        try (FileSystem jar = FileSystems.newFileSystem(location)) {
            return scanFolder(jar.getPath("/"), loader);
        } catch (ProviderNotFoundException notZip) {
            throw new IOException("it is no ZIP file", notZip);
        }
    }

    private static List<Class<?>> scanFolder(Path root, ClassLoader loader) throws IOException {
        List<Class<?>> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".class"))
                    .sorted()
                    .toList()) {
                String path = root.relativize(file).toString();
                if (!path.startsWith("META-INF")
                        && Files.readString(file, StandardCharsets.ISO_8859_1).contains(MARK)) {
                    Class<?> type = load(path.replaceFirst("\\.class$", "").replaceAll("[/\\\\]", "."), loader);
                    if (!UserFunction.allIn(type).isEmpty()) {
                        found.add(type);
                    }
                }
            }
        }
        return found;
    }

    static Class<?> load(String name, ClassLoader loader) {
        try {
            Class<?> type = Class.forName(name, false, loader);
            // This fails now, and not on a request, if a class in a signature is missing.
            var unused = type.getDeclaredMethods();
            return type;
        } catch (ClassNotFoundException | LinkageError e) {
            throw new IllegalArgumentException("cannot load " + name + ", which has expression functions: " + e, e);
        }
    }
}
