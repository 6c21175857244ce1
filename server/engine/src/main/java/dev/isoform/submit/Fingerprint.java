package dev.isoform.submit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A digest that is the same for a post and its retry, in whatever order their keys come. It leaves out the captcha,
 * which a retry may answer anew, and passwords, which a fast digest would give away.
 */
final class Fingerprint {
    private final MessageDigest digest;
    private final Secrets secrets;

    private Fingerprint(Secrets secrets) throws NoSuchAlgorithmException {
        this.digest = MessageDigest.getInstance("SHA-256");
        this.secrets = secrets;
    }

    static String of(Post post, Secrets secrets) {
        try {
            Fingerprint fingerprint = new Fingerprint(secrets);
            fingerprint.addEntries("", post.data());
            for (Upload upload : post.uploads()) {
                fingerprint.addFile(upload);
            }
            return HexFormat.of().formatHex(fingerprint.digest.digest());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private void addEntries(String prefix, Map<?, ?> map) {
        Map<String, @Nullable Object> sorted = new TreeMap<>();
        map.forEach((key, value) -> sorted.put(String.valueOf(key), value));
        sorted.forEach((key, value) -> {
            if (!(prefix.isEmpty() && key.startsWith("_")) && !secrets.covers(prefix + key)) {
                add(key);
                addValue(prefix + key + ".", value);
            }
        });
    }

    private void addValue(String prefix, @Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            digest.update((byte) '{');
            addEntries(prefix, map);
            digest.update((byte) '}');
        } else if (value instanceof List<?> items) {
            digest.update((byte) '[');
            items.forEach(item -> addValue(prefix + "*.", item));
            digest.update((byte) ']');
        } else {
            digest.update((byte) (value instanceof String ? '"' : '='));
            add(String.valueOf(value));
        }
    }

    private void addFile(Upload upload) throws IOException {
        add(upload.path());
        add(upload.name());
        add(Long.toString(upload.size()));
        try (InputStream in = upload.open()) {
            in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        }
    }

    private void add(String text) {
        digest.update((text.length() + ":" + text).getBytes(UTF_8));
    }
}
