package dev.isoform.definition.internal.read;

import dev.isoform.hydrate.internal.syntax.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;

/**
 * Reads an option's {@code image}. A file beside the definition becomes a data URL, so that it appears under every host
 * and from inside a jar, and only for the roles that may see the option.
 */
final class ImageReader {
    private static final int MAX_BYTES = 100_000;
    private static final Map<String, String> TYPES = new TreeMap<>(Map.of(
            "avif", "image/avif",
            "gif", "image/gif",
            "jpeg", "image/jpeg",
            "jpg", "image/jpeg",
            "png", "image/png",
            "svg", "image/svg+xml",
            "webp", "image/webp"));

    private ImageReader() {}

    static String address(Value image) {
        String written = image.text();
        if (written.matches("(?is)(/|https?://|data:image/).+")) {
            return written;
        }
        String type = TYPES.get(Source.extension(written));
        if (type == null) {
            throw image.expected("an address that starts with / or https://, or a file that ends in one of "
                    + String.join(", ", TYPES.keySet()));
        }
        Path folder = image.contents().folder;
        if (folder == null) {
            throw new IllegalArgumentException("this definition is not read from a folder, so the picture \"" + written
                    + "\" cannot be found; give an address that starts with / or https://");
        }
        return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(bytes(folder, written));
    }

    private static byte[] bytes(Path folder, String name) {
        try {
            Path file = folder.resolve(name.replace('\\', '/'));
            if (Files.size(file) > MAX_BYTES) {
                throw new IllegalArgumentException("the picture \"" + name + "\" is over " + MAX_BYTES / 1000
                        + " KB, and every page would contain it; make it smaller, or serve it and give its address");
            }
            return Files.readAllBytes(file);
        } catch (NoSuchFileException e) {
            throw new IllegalArgumentException("there is no picture \"" + name + "\" beside this definition", e);
        } catch (IOException e) {
            throw new IllegalArgumentException("the picture \"" + name + "\" cannot be read: " + e.getMessage(), e);
        }
    }
}
