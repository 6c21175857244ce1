package dev.isoform.submit;

import dev.isoform.annotation.Beta;
import java.util.Collection;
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

    private final @Nullable DraftToEnd draft;

    /** The draft that a create ends, and the tags of which it must have one. */
    record DraftToEnd(String key, List<String> etags) {}

    private Post(
            Map<String, ?> data,
            List<Upload> uploads,
            @Nullable String key,
            boolean fromPage,
            @Nullable DraftToEnd draft) {
        this.draft = draft;
        this.data = data;
        this.uploads = uploads;
        this.key = key;
        this.fromPage = fromPage;
    }

    /** Data that is nested or has dotted keys. A captcha's answer and token are {@code _captcha} and {@code _captcha_token}. */
    public static Post of(Map<String, ?> data) {
        return new Post(data, List.of(), null, false, null);
    }

    /** With these files. */
    public Post withUploads(List<Upload> uploads) {
        return new Post(data, List.copyOf(uploads), key, fromPage, draft);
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
        return new Post(data, uploads, key, fromPage, draft);
    }

    /**
     * As the submission of a draft: the data may name the draft's files by id, and the draft ends when the record is
     * created. The draft's key takes the place of an idempotency key.
     *
     * @param etags refuse unless the draft's etag is one of these; with none, whichever it has
     */
    @Beta
    public Post withDraft(String draftKey, Collection<String> etags) {
        return new Post(data, uploads, key, fromPage, new DraftToEnd(draftKey, List.copyOf(etags)));
    }

    /** As posted by a page with no script: an absent checkbox is unticked, and numbers are spelled for the locale. */
    public Post fromPage() {
        return new Post(data, uploads, key, true, draft);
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

    @Nullable
    DraftToEnd draft() {
        return draft;
    }

    boolean isFromPage() {
        return fromPage;
    }
}
