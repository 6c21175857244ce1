package dev.isoform.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.annotation.Beta;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * An application's own Mustache templates for the pages. Each is read once, at the start, and replaces the built-in one
 * of its name.
 */
@Beta
@FunctionalInterface
public interface PageTemplates {

    /** The text of a file such as {@code layout.mustache}; null to use the built-in one. */
    @Nullable
    String read(String fileName) throws IOException;

    /** The templates in a folder. */
    static PageTemplates inFolder(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new IllegalArgumentException("There is no folder of templates at " + folder);
        }
        return name -> Files.exists(folder.resolve(name)) ? Files.readString(folder.resolve(name)) : null;
    }

    /** The templates in a folder on the class path, such as {@code templates/isoform}. */
    static PageTemplates onClassPath(ClassLoader loader, String folder) {
        String start = (folder + "/").replaceAll("/+", "/").replaceFirst("^/", "");
        return name -> {
            try (InputStream in = loader.getResourceAsStream(start + name)) {
                return in == null ? null : new String(in.readAllBytes(), UTF_8);
            }
        };
    }
}
