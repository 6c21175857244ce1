package dev.isoform.web.internal.asset;

import dev.isoform.web.internal.http.Exchange;
import dev.isoform.web.internal.http.HttpStatus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** A reply that is sent many times over, so it is compressed and tagged once. */
public final class Asset {
    /** A {@code gzip} in Accept-Encoding whose weight is not zero. */
    private static final Pattern GZIP_ACCEPTED =
            Pattern.compile("(?i)(?:^|,)\\s*gzip\\s*(?:,|$|;\\s*q=(?:1|0\\.\\d*[1-9]))");

    private final String contentType;
    private final byte[] plain;
    private final byte[] gzipped;
    private final String tag;

    public Asset(String contentType, byte[] content) {
        this(contentType, content, digest(content));
    }

    public Asset(String contentType, byte[] content, String tag) {
        this.contentType = contentType;
        this.plain = content;
        this.gzipped = gzip(content);
        this.tag = tag;
    }

    /** Changes whenever the content does. */
    public String tag() {
        return tag;
    }

    public int weight() {
        return plain.length + gzipped.length;
    }

    public void send(Exchange exchange, String cacheControl) {
        exchange.tag(tag).header("Cache-Control", cacheControl).contentType(contentType);
        boolean compress = acceptsGzip(exchange.header("Accept-Encoding"));
        if (compress && exchange.statusCode() == HttpStatus.OK) {
            exchange.header("Content-Encoding", "gzip");
        }
        exchange.response().skipCompression();
        exchange.send(compress ? gzipped : plain);
    }

    private static boolean acceptsGzip(@Nullable String header) {
        return header != null && GZIP_ACCEPTED.matcher(header).find();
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
