package dev.isoform.submit;

import java.io.IOException;
import java.io.InputStream;

/**
 * The bytes of an uploaded file. Its name, size and type are in the submission's data, under the same id.
 *
 * @param id unique within its submission
 * @param source opens the bytes, so that a file never has to fit in memory
 */
public record FileContent(String id, Source source) {

    /** Opens a file's bytes. */
    @FunctionalInterface
    public interface Source {
        /** A new stream from the first byte, which the caller closes. */
        InputStream open() throws IOException;
    }
}
