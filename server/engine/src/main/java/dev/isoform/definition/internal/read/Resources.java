package dev.isoform.definition.internal.read;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;

/** Finds a folder on the class path, be it a real one or in a jar. */
public final class Resources {
    private Resources() {}

    public static void read(ClassLoader classLoader, String folder, Loader loader) {
        String name = folder.replaceAll("^/+|/+$", "");
        try {
            List<URL> found = Collections.list(classLoader.getResources(name));
            if (found.isEmpty()) {
                loader.missing(name, "there is no such file or folder on the class path");
            }
            for (URL url : found) {
                if (url.openConnection() instanceof JarURLConnection entry) {
                    try (FileSystem jar = FileSystems.newFileSystem(
                            Path.of(entry.getJarFileURL().toURI()))) {
                        loader.read(jar.getPath(entry.getEntryName()), name);
                    }
                } else {
                    loader.read(Path.of(url.toURI()), name);
                }
            }
        } catch (IOException | URISyntaxException | java.nio.file.FileSystemNotFoundException e) {
            loader.missing(name, "cannot be read from the class path: " + e.getMessage());
        }
    }
}
