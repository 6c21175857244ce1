package dev.isoform.web.internal.http;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The spelling of ETag, If-Match and If-None-Match. */
public final class EntityTags {
    private static final int MAX_LENGTH = 200;
    private static final Pattern CODINGS = Pattern.compile("(?:--?(?:gzip|br|zstd|deflate))+$");

    private EntityTags() {}

    public static String quote(String tag) {
        return '"' + tag + '"';
    }

    /**
     * The tags in a header as this server gave them out. Proxies that compress change a tag: nginx marks it weak, and
     * Apache, Caddy and Jetty append the coding. So even If-Match compares without either.
     */
    public static List<String> parse(String header) {
        return Arrays.stream(header.split(",", -1)).map(EntityTags::original).toList();
    }

    private static String original(String spelled) {
        String tag = spelled.trim();
        tag = (tag.startsWith("W/") ? tag.substring(2) : tag).replace("\"", "");
        return tag.length() > MAX_LENGTH ? tag : CODINGS.matcher(tag).replaceFirst("");
    }
}
