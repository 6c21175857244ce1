package dev.isoform.javalin;

import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.eclipse.jetty.http.QuotedQualityCSV;
import org.jspecify.annotations.Nullable;

/** A reply that is sent many times over, so it is compressed and tagged once. */
final class Asset {
    private final String contentType;
    private final byte[] plain;
    private final byte[] gzipped;
    private final String tag;

    Asset(String contentType, byte[] content) {
        this(contentType, content, digest(content));
    }

    Asset(String contentType, byte[] content, String tag) {
        this.contentType = contentType;
        this.plain = content;
        this.gzipped = gzip(content);
        this.tag = tag;
    }

    /** Changes whenever the content does. */
    String tag() {
        return tag;
    }

    int weight() {
        return plain.length + gzipped.length;
    }

    void send(Context context, String cacheControl) {
        context.header(Header.CACHE_CONTROL, cacheControl);
        context.header(Header.ETAG, EntityTags.quote(tag));
        context.contentType(contentType);
        if (EntityTags.listed(context.header(Header.IF_NONE_MATCH), tag)) {
            context.status(HttpStatus.NOT_MODIFIED);
            return;
        }
        boolean compress = acceptsGzip(context.header(Header.ACCEPT_ENCODING));
        if (compress) {
            context.header(Header.CONTENT_ENCODING, "gzip");
        }
        context.minSizeForCompression(Integer.MAX_VALUE).result(compress ? gzipped : plain);
    }

    private static boolean acceptsGzip(@Nullable String header) {
        if (header == null) {
            return false;
        }
        QuotedQualityCSV accepted = new QuotedQualityCSV();
        try {
            accepted.addValue(header);
        } catch (RuntimeException malformed) {
            return false;
        }
        return accepted.getValues().stream().anyMatch("gzip"::equalsIgnoreCase);
    }

    private static byte[] gzip(byte[] content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(bytes) {
            {
                def.setLevel(Deflater.BEST_COMPRESSION);
            }
        }) {
            out.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static String digest(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content), 0, 12);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
