package dev.isoform.javalin;

import dev.isoform.submit.Upload;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.io.Content;
import org.jspecify.annotations.Nullable;

/**
 * A multipart/form-data body whose parts lie one after another in a spool. Jetty's parser is driven directly, because
 * the servlet API's limits belong to the host application.
 */
final class MultipartBody {
    /** The part in which the browser's element sends everything but the files, as JSON. */
    private static final String DATA = "_data";

    private static final int MAX_HEADER_BYTES = 4096;

    private record Part(
            String name,
            @Nullable String fileName,
            @Nullable String type,
            long start,
            long length) {}

    private final Spool spool;
    private final Allowance allowance;
    private final List<Part> texts = new ArrayList<>();
    private final List<Upload> uploads = new ArrayList<>();
    private long textBytes;

    MultipartBody(Spool spool, Allowance allowance) {
        this.spool = spool;
        this.allowance = allowance;
    }

    void receive(InputStream in, @Nullable String contentType) throws IOException {
        Listener listener = new Listener();
        MultiPart.Parser parser = new MultiPart.Parser(boundary(contentType), listener);
        parser.setMaxParts(-1);
        parser.setPartHeadersMaxLength(MAX_HEADER_BYTES);
        byte[] buffer = new byte[16 * 1024];
        long total = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            total += count;
            allowance.multipartBytes(total);
            parser.parse(Content.Chunk.from(ByteBuffer.wrap(buffer, 0, count), false));
            listener.check();
        }
        if (!listener.complete) {
            parser.parse(Content.Chunk.EOF);
            listener.check();
        }
    }

    private static String boundary(@Nullable String contentType) {
        try {
            String boundary = MultiPart.extractBoundary(contentType);
            if (boundary != null && !boundary.isEmpty() && boundary.chars().allMatch(c -> c < 0x7f)) {
                return boundary;
            }
        } catch (IllegalArgumentException e) {
            throw new BadRequestResponse("The Content-Type header is malformed.");
        }
        throw new BadRequestResponse("A multipart body needs a boundary in its Content-Type header.");
    }

    long textBytes() {
        return textBytes;
    }

    List<Upload> uploads() {
        return uploads;
    }

    Map<String, @Nullable Object> data() {
        FormFields fields = new FormFields(allowance);
        for (Part part : texts) {
            byte[] bytes = spool.bytes(part.start(), part.length());
            MediaType type = MediaType.of(part.type());
            if (part.name().equals(DATA)) {
                fields.data().putAll(JsonBody.read(type.text(bytes), allowance));
            } else {
                fields.add(part.name(), MediaType.decode(bytes, type.charset()));
            }
        }
        return fields.data();
    }

    /** Jetty logs and drops what a listener throws, so the first failure is kept and thrown by {@link #check}. */
    private final class Listener extends MultiPart.AbstractPartsListener {
        private @Nullable RuntimeException failure;
        private boolean complete;
        private long start;
        private long fileBytes;

        void check() {
            if (failure != null) {
                throw failure;
            }
        }

        private void attempt(Runnable step) {
            try {
                if (failure == null) {
                    step.run();
                }
            } catch (HttpResponseException | UncheckedIOException e) {
                failure = e;
            } catch (RuntimeException e) {
                onFailure(e);
            }
        }

        @Override
        public void onPartHeader(String name, String value) {
            attempt(() -> super.onPartHeader(name, value));
        }

        @Override
        public void onPartContent(Content.Chunk chunk) {
            attempt(() -> {
                if (isFile(getName(), getFileName())) {
                    fileBytes += chunk.remaining();
                    allowance.uploadBytes(fileBytes);
                } else {
                    countText(chunk.remaining());
                }
                spool.write(chunk.getByteBuffer().slice());
            });
        }

        @Override
        public void onPart(@Nullable String name, @Nullable String fileName, HttpFields headers) {
            attempt(() -> {
                if (name == null) {
                    throw new BadRequestResponse("A part of the multipart body has no name.");
                }
                String type = headers.get(HttpHeader.CONTENT_TYPE);
                countText(name.length() + (type == null ? 0 : type.length()));
                add(new Part(name, fileName, type, start, spool.size() - start));
                start = spool.size();
            });
        }

        private void add(Part part) {
            allowance.value();
            String fileName = part.fileName();
            if (fileName == null || part.name().equals(DATA)) {
                texts.add(part);
            } else if (!fileName.isEmpty() || part.length() > 0) { // else a file input that was left empty
                String path = FormFields.path(part.name());
                allowance.file();
                allowance.name(path, 1);
                uploads.add(Upload.of(path, fileName, part.length(), () -> spool.open(part.start(), part.length())));
            }
        }

        private void countText(int count) {
            textBytes += count;
            allowance.bodyBytes(textBytes);
        }

        private static boolean isFile(@Nullable String name, @Nullable String fileName) {
            return fileName != null && !DATA.equals(name);
        }

        @Override
        public void onComplete() {
            complete = true;
        }

        @Override
        public void onFailure(Throwable cause) {
            if (failure == null && !complete) {
                failure = new BadRequestResponse("The multipart body is malformed or cut short.");
            }
        }
    }
}
