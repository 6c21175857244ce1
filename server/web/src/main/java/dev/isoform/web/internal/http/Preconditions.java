package dev.isoform.web.internal.http;

import dev.isoform.web.WebException;
import dev.isoform.web.WebRequest;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A request's If-Match and If-None-Match, as section 13 of RFC 9110 has them. Either is empty if it is absent. */
public record Preconditions(List<String> ifMatch, List<String> ifNoneMatch) {
    private static final String ANY = "*";

    /** No record has this tag. */
    private static final List<String> UNMET = List.of("");

    public static Preconditions of(WebRequest request) {
        return new Preconditions(tags(request, "If-Match"), tags(request, "If-None-Match"));
    }

    private static List<String> tags(WebRequest request, String header) {
        return request.header(header) == null ? List.of() : EntityTags.parse(String.join(",", request.headers(header)));
    }

    /** Whether a GET gets 304. The tag is null for a reply that has none. */
    boolean isNotModified(@Nullable String tag) {
        if (!ifMatch.isEmpty() && !matches(ifMatch, tag)) {
            throw new WebException(
                    HttpStatus.PRECONDITION_FAILED, "What is at this path does not have a tag in If-Match.");
        }
        return matches(ifNoneMatch, tag);
    }

    /**
     * The tags of which a record must have one when it is written; empty for any. The engine compares them, so that no
     * other write can come between, and so that a refusal for another reason comes first.
     *
     * @param current gives the record's tag, or null if the caller may not read it
     */
    public List<String> tagsForWrite(Supplier<@Nullable String> current) {
        List<String> wanted = ifMatch.contains(ANY) ? List.of() : ifMatch;
        if (ifNoneMatch.isEmpty()) {
            return wanted;
        }
        String tag = ifNoneMatch.contains(ANY) ? null : current.get();
        boolean met = tag != null && !ifNoneMatch.contains(tag) && (wanted.isEmpty() || wanted.contains(tag));
        return tag != null && met ? List.of(tag) : UNMET;
    }

    private static boolean matches(List<String> tags, @Nullable String tag) {
        return tags.contains(ANY) || (tag != null && tags.contains(tag));
    }
}
