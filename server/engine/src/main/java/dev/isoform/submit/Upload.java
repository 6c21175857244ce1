package dev.isoform.submit;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A file that arrives with a post. What the sender says of its type is not asked for: its content decides. */
public final class Upload {
    private static final int MAX_NAME_LENGTH = 255;

    /** The bytes of a file, which may be read more than once. */
    @FunctionalInterface
    public interface Content {
        /** A new stream from the first byte. The caller closes it. */
        InputStream open() throws IOException;
    }

    private final String path;
    private final String name;
    private final long size;
    private final Content content;

    private Upload(String path, String name, long size, Content content) {
        this.path = path;
        this.name = plainName(name);
        this.size = size;
        this.content = content;
    }

    /** A file of {@code size} bytes for the field at {@code path}, such as {@code lines.0.receipt}. */
    public static Upload of(String path, String name, long size, Content content) {
        return new Upload(path, name, size, content);
    }

    /** A file in memory for the field at {@code path}. */
    public static Upload of(String path, String name, byte[] content) {
        return new Upload(path, name, content.length, () -> new ByteArrayInputStream(content));
    }

    /** The path of the field that the file is for. */
    public String path() {
        return path;
    }

    /** The file's name, without folders, control characters or marks that reverse the direction of text. */
    public String name() {
        return name;
    }

    /** The number of bytes. */
    public long size() {
        return size;
    }

    /** A new stream of the file's bytes. The caller closes it. */
    public InputStream open() throws IOException {
        return content.open();
    }

    private static String plainName(String given) {
        String name = given.substring(Math.max(given.lastIndexOf('/'), given.lastIndexOf('\\')) + 1)
                .replaceAll("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]", "")
                .strip();
        // The end is kept, because that is where the extension is.
        int excess = name.codePointCount(0, name.length()) - MAX_NAME_LENGTH;
        name = excess > 0 ? name.substring(name.offsetByCodePoints(0, excess)) : name;
        return name.replace(".", "").isEmpty() ? "file" : name;
    }
}
