package dev.isoform.web.internal.body;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.submit.Upload;
import dev.isoform.web.WebException;
import dev.isoform.web.internal.http.HttpStatus;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.fileupload.FileUploadBase;
import org.apache.commons.fileupload.MultipartStream;
import org.jspecify.annotations.Nullable;

/**
 * A multipart/form-data body whose parts lie one after another in a spool. The server's own parser is not used, because
 * its limits belong to the application.
 */
final class MultipartBody {
    /** The part in which the browser's element sends everything but the files, as JSON. */
    private static final String DATA = "_data";

    private static final int MAX_HEADER_BYTES = 4096;
    private static final int MAX_BOUNDARY_LENGTH = 1024;
    private static final int BUFFER_BYTES = 16 * 1024;

    /** What becomes of files. */
    enum Files {
        /** The first byte over a limit ends the reading. */
        REFUSE_EXCESS,
        /** Those over a limit are read and thrown away, and {@link #uploads} refuses. */
        SKIP_EXCESS,
        SKIP_ALL
    }

    private record Part(
            String name,
            @Nullable String fileName,
            @Nullable String type,
            long start,
            long length) {}

    private final Spool spool;
    private final Files files;
    private final BodyDeadline deadline;
    private final RequestLimitCounter counter;
    private final List<Part> texts = new ArrayList<>();
    private final List<Upload> uploads = new ArrayList<>();
    private long textBytes;
    private long fileBytes;
    private boolean hasFiles;
    private @Nullable WebException excess;

    MultipartBody(Spool spool, RequestLimitCounter counter, BodyDeadline deadline, Files files) {
        this.files = files;
        this.spool = spool;
        this.counter = counter;
        this.deadline = deadline;
    }

    /** Reads all the parts. The body as a whole may be {@code slack} times as long as the limits allow. */
    void receive(InputStream in, @Nullable String contentType, int slack) throws IOException {
        MultipartStream parts = new MultipartStream(counted(in, slack), boundary(contentType), BUFFER_BYTES, null);
        parts.setHeaderEncoding("UTF-8");
        parts.setPartHeaderSizeMax(MAX_HEADER_BYTES);
        try {
            // skipPreamble would take a body with no boundary in it for an empty one.
            parts.discardBodyData();
            while (parts.readBoundary()) {
                receivePart(parts);
            }
        } catch (MultipartStream.MalformedStreamException | FileUploadBase.FileUploadIOException e) {
            throw new WebException(HttpStatus.BAD_REQUEST, "The multipart body is malformed or cut short.");
        }
    }

    /** The parser's delimiter starts with a line break, which the body's first boundary lacks. */
    private InputStream counted(InputStream body, int slack) {
        InputStream whole = new SequenceInputStream(new ByteArrayInputStream(new byte[] {'\r', '\n'}), body);
        return new FilterInputStream(whole) {
            private long total;

            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                int count = in.read(target, offset, length);
                total += Math.max(count, 0);
                counter.multipartBytes(total / slack);
                deadline.require(Math.max(count, 0));
                return count;
            }
        };
    }

    private static byte[] boundary(@Nullable String contentType) {
        String boundary =
                contentType == null ? null : MediaType.parameters(contentType).get("boundary");
        if (boundary == null
                || boundary.length() > MAX_BOUNDARY_LENGTH
                || boundary.chars().anyMatch(c -> c >= 0x7f)) {
            throw new WebException(
                    HttpStatus.BAD_REQUEST, "A multipart body needs a boundary in its Content-Type header.");
        }
        return boundary.getBytes(UTF_8);
    }

    private void receivePart(MultipartStream parts) throws IOException {
        Map<String, String> headers = new HashMap<>();
        for (String line : parts.readHeaders().replaceAll("\r\n[ \t]+", " ").split("\r\n", -1)) {
            int colon = line.indexOf(':');
            if (colon > 0) {
                headers.put(
                        line.substring(0, colon).trim().toLowerCase(Locale.ROOT),
                        line.substring(colon + 1).trim());
            }
        }
        Map<String, @Nullable String> disposition =
                MediaType.parameters(headers.getOrDefault("content-disposition", ""));
        String name = parameter(disposition, "name");
        if (name == null) {
            throw new WebException(HttpStatus.BAD_REQUEST, "A part of the multipart body has no name.");
        }
        String fileName = parameter(disposition, "filename");
        long start = spool.size();
        parts.readBodyData(new PartContent(fileName != null && !name.equals(DATA)));
        add(new Part(name, fileName, headers.get("content-type"), start, spool.size() - start));
    }

    private static @Nullable String parameter(Map<String, @Nullable String> parameters, String name) {
        String value = parameters.get(name);
        return value != null ? value.replace("\\\"", "\"") : parameters.containsKey(name) ? "" : null;
    }

    long textBytes() {
        return textBytes;
    }

    boolean hasFiles() {
        return hasFiles;
    }

    List<Upload> uploads() {
        if (excess != null) {
            throw excess;
        }
        return uploads;
    }

    Map<String, @Nullable Object> data(RequestLimitCounter values) {
        FormFields fields = new FormFields(values);
        for (Part part : texts) {
            byte[] bytes = spool.bytes(part.start(), part.length());
            MediaType type = MediaType.of(part.type());
            if (part.name().equals(DATA)) {
                fields.data().putAll(JsonBody.read(type.text(bytes), values));
            } else {
                fields.add(part.name(), MediaType.decode(bytes, type.charset()));
            }
        }
        return fields.data();
    }

    private void add(Part part) {
        countText(part.name().length() + (part.type() == null ? 0 : part.type().length()));
        counter.value();
        String fileName = part.fileName();
        if (fileName == null || part.name().equals(DATA)) {
            texts.add(part);
        } else if (!fileName.isEmpty() || part.length() > 0) { // else a file input that was left empty
            String path = FormFields.path(part.name());
            hasFiles = true;
            if (keeps(counter::file)) {
                counter.name(path, 1);
                uploads.add(Upload.of(path, fileName, part.length(), () -> spool.open(part.start(), part.length())));
            }
        }
    }

    /** Runs the check of a limit on files, and returns whether files are still being kept. */
    private boolean keeps(Runnable check) {
        if (files == Files.SKIP_ALL || excess != null) {
            return false;
        }
        try {
            check.run();
        } catch (WebException tooLarge) {
            if (files == Files.REFUSE_EXCESS) {
                throw tooLarge;
            }
            excess = tooLarge;
        }
        return excess == null;
    }

    private void countText(int count) {
        textBytes += count;
        counter.bodyBytes(textBytes);
    }

    /** Counts a part's bytes on their way into the spool. */
    private final class PartContent extends OutputStream {
        private final boolean file;

        PartContent(boolean file) {
            this.file = file;
        }

        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            if (file) {
                fileBytes += length;
                if (!keeps(() -> counter.uploadBytes(fileBytes))) {
                    return;
                }
            } else {
                countText(length);
            }
            spool.write(ByteBuffer.wrap(bytes, offset, length));
        }
    }
}
