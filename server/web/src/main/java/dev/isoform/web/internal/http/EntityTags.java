package dev.isoform.web.internal.http;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The spelling of ETag, If-Match and If-None-Match. */
public final class EntityTags {
    private EntityTags() {}

    public static String quote(String tag) {
        return '"' + tag + '"';
    }

    /** The tags in a header, without quotes. A weak mark is dropped, because proxies that compress add one. */
    public static List<String> parse(String header) {
        return Arrays.stream(header.split(",", -1))
                .map(String::trim)
                .map(tag -> (tag.startsWith("W/") ? tag.substring(2) : tag).replace("\"", ""))
                .toList();
    }

    public static boolean listed(@Nullable String header, String tag) {
        return header != null && (header.equals("*") || parse(header).contains(tag));
    }
}
