package dev.isoform.submit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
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
    private final MessageDigest digest = sha256();
    private final Secrets secrets;

    /** Each password that was left out, with its place. */
    private final List<String> passwords = new ArrayList<>();

    private int entries;

    private Fingerprint(Post post, Secrets secrets) {
        this.secrets = secrets;
        addEntries("", post.data());
        try {
            for (Upload upload : post.uploads()) {
                addFile(upload);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String of(Post post, Secrets secrets) {
        return HexFormat.of().formatHex(new Fingerprint(post, secrets).digest.digest());
    }

    static String of(String text) {
        return HexFormat.of().formatHex(sha256().digest(text.getBytes(UTF_8)));
    }

    /** Covers the passwords too, through a hash as slow as that of a stored one. The salt must be this post's own. */
    static String withPasswords(Post post, Secrets secrets, String salt) {
        Fingerprint fingerprint = new Fingerprint(post, secrets);
        if (!fingerprint.passwords.isEmpty()) {
            fingerprint.digest.update(Passwords.derive(String.join("\0", fingerprint.passwords), salt.getBytes(UTF_8)));
        }
        return HexFormat.of().formatHex(fingerprint.digest.digest());
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private void addEntries(String prefix, Map<?, ?> map) {
        Map<String, @Nullable Object> sorted = new TreeMap<>();
        map.forEach((key, value) -> sorted.put(String.valueOf(key), value));
        sorted.forEach((key, value) -> {
            if (prefix.isEmpty() && key.startsWith("_")) {
                return;
            }
            entries++;
            if (!secrets.covers(prefix + key)) {
                add(key);
                addValue(prefix + key + ".", value);
            } else if (value != null && !value.equals("")) {
                passwords.add(entries + " " + prefix + key + " " + value);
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
