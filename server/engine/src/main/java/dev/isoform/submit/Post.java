package dev.isoform.submit;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a caller sends: the data, and what comes with it. None of it is trusted. Each {@code with} gives a copy. */
public final class Post {
    private static final int MAX_KEY_LENGTH = 255;

    private final Map<String, ?> data;
    private final List<Upload> uploads;
    private final @Nullable String key;
    private final boolean fromPage;

    private Post(Map<String, ?> data, List<Upload> uploads, @Nullable String key, boolean fromPage) {
        this.data = data;
        this.uploads = uploads;
        this.key = key;
        this.fromPage = fromPage;
    }

    /** Data that is nested or has dotted keys. A captcha's answer and token are {@code _captcha} and {@code _captcha_token}. */
    public static Post of(Map<String, ?> data) {
        return new Post(data, List.of(), null, false);
    }

    /** With these files. */
    public Post withUploads(List<Upload> uploads) {
        return new Post(data, List.copyOf(uploads), key, fromPage);
    }

    /**
     * With a key that makes a repeated create give the same record, and a repeated patch no conflict; null for none.
     *
     * @throws RefusedException unless it is 1 to 255 printable ASCII characters
     */
    public Post withIdempotencyKey(@Nullable String key) {
        if (key != null
                && (key.isEmpty()
                        || key.length() > MAX_KEY_LENGTH
                        || key.chars().anyMatch(c -> c < ' ' || c > '~'))) {
            throw new RefusedException(
                    RefusedException.Reason.MALFORMED,
                    "An idempotency key must be 1 to " + MAX_KEY_LENGTH
                            + " printable ASCII characters, such as a UUID.");
        }
        return new Post(data, uploads, key, fromPage);
    }

    /** As posted by a page with no script: an absent checkbox is unticked, and numbers are spelled for the locale. */
    public Post fromPage() {
        return new Post(data, uploads, key, true);
    }

    /** The data as it was given. */
    public Map<String, ?> data() {
        return data;
    }

    List<Upload> uploads() {
        return uploads;
    }

    @Nullable
    String key() {
        return key;
    }

    boolean isFromPage() {
        return fromPage;
    }
}
