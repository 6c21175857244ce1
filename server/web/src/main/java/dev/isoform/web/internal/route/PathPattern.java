package dev.isoform.web.internal.route;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.web.WebException;
import dev.isoform.web.internal.http.HttpStatus;
import java.net.URLDecoder;
import java.util.List;

/** Matches a route's path. A slash at the end makes no difference. */
final class PathPattern {
    private final List<String> segments;

    PathPattern(String path) {
        this.segments = segments(path);
    }

    /** The segments of a path that is empty or starts with a slash, still escaped. */
    static List<String> segments(String path) {
        String inner = path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
        return inner.isEmpty() ? List.of() : List.of(inner.substring(1).split("/", -1));
    }

    boolean matches(List<String> path) {
        for (int i = 0; i < segments.size(); i++) {
            String segment = segments.get(i);
            if (i == path.size() || path.get(i).isEmpty()) {
                return false;
            }
            if (segment.startsWith("<")) {
                return true;
            }
            if (!segment.startsWith("{") && !segment.equals(path.get(i))) {
                return false;
            }
        }
        return path.size() == segments.size();
    }

    /** The decoded value of a parameter in a path that matches. */
    String parameter(List<String> path, String name) {
        String escaped = path.get(segments.indexOf("{" + name + "}"));
        try {
            return URLDecoder.decode(escaped.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException e) {
            throw new WebException(
                    HttpStatus.BAD_REQUEST, "The path has a % that is not followed by two hexadecimal digits.");
        }
    }
}
