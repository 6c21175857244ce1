package dev.isoform.submit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.metadata.TikaCoreProperties;
import org.apache.tika.mime.MediaType;
import org.apache.tika.mime.MimeTypes;

/**
 * Judges a file's media type by its first bytes. The name only chooses among formats that begin alike, such as plain
 * text and CSV, so renaming a file never makes it an image or a PDF.
 */
final class FileTypes {
    private static final MimeTypes TYPES = MimeTypes.getDefaultMimeTypes();
    private static final Set<String> TEXT_FORMATS = Set.of("json", "x-yaml", "yaml");

    private FileTypes() {}

    static String of(Upload upload) throws IOException {
        byte[] head;
        try (InputStream in = upload.open()) {
            head = in.readNBytes(TYPES.getMinLength());
        }
        MediaType found = TYPES.detect(new ByteArrayInputStream(head), new Metadata());
        Metadata named = new Metadata();
        // Tika reads the name as a URI, so it gets the extension alone.
        named.set(TikaCoreProperties.RESOURCE_NAME_KEY, "file." + extension(upload.name()));
        MediaType refined = TYPES.detect(new ByteArrayInputStream(head), named);
        return (isPlausible(found, refined, head) ? refined : found)
                .getBaseType()
                .toString();
    }

    private static String extension(String name) {
        return name.substring(name.lastIndexOf('.') + 1).replaceAll("[^A-Za-z0-9]", "_");
    }

    private static boolean isPlausible(MediaType found, MediaType refined, byte[] head) {
        if (found.equals(MediaType.TEXT_PLAIN)) {
            return refined.getType().equals("text") || TEXT_FORMATS.contains(refined.getSubtype());
        }
        if (found.equals(MediaType.APPLICATION_ZIP)) {
            String entries = new String(head, ISO_8859_1);
            return Stream.of("[Content_Types].xml", "docProps/", "word/", "xl/", "ppt/", "META-INF/")
                    .anyMatch(entries::contains);
        }
        return !found.equals(MediaType.OCTET_STREAM) && !found.equals(MediaType.APPLICATION_XML);
    }
}
