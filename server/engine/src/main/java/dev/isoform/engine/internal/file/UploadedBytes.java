package dev.isoform.engine.internal.file;

import java.io.IOException;
import java.io.InputStream;

/** The content of a file that has just been uploaded. */
@FunctionalInterface
public interface UploadedBytes {
    /** Returns a new stream from the first byte. The caller closes it. */
    InputStream open() throws IOException;
}
