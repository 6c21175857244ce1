package dev.isoform.servlet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.web.WebException;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.SequenceInputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A filter that calls {@code getParameter}, as one against CSRF does, makes the container consume a form's body. This
 * spells such a body out again, so that it meets the same reader and the same limits as any other.
 */
final class ParsedBodies {
    /** A container may leave the line break after the last boundary unread. No multipart body is this short. */
    private static final int MAX_LEFT_OVER = 4;

    private static final Pattern BOUNDARY = Pattern.compile("(?i);\\s*boundary=(?:\"([^\"]+)\"|([^;\\s]+))");
    private static final Pattern CHARSET = Pattern.compile("(?i);\\s*charset=\"?([^;\"\\s]+)");

    private ParsedBodies() {}

    /** The body as it was sent, given what is left of it. */
    static InputStream restore(HttpServletRequest request, InputStream rest) throws IOException {
        String type = Objects.requireNonNullElse(request.getHeader("Content-Type"), "");
        boolean multipart = type.toLowerCase(Locale.ROOT).startsWith("multipart/form-data");
        if (!multipart && !type.toLowerCase(Locale.ROOT).startsWith("application/x-www-form-urlencoded")) {
            return rest;
        }
        // Tomcat 10.1 keeps what it had parsed when it met one of its limits, and tells only through this attribute.
        Object failure = request.getAttribute("org.apache.catalina.parameter_parse_failed_reason");
        if (failure != null && !failure.toString().equals("MULTIPART_CONFIG_INVALID")) {
            throw new WebException(400, "The servlet container could not read all of the form: " + failure + ".");
        }
        int wanted = multipart ? MAX_LEFT_OVER + 1 : 1;
        PushbackInputStream in = new PushbackInputStream(rest, wanted);
        byte[] start = in.readNBytes(wanted);
        in.unread(start);
        if (start.length == wanted || start.length == request.getContentLengthLong()) {
            return in;
        }
        Matcher boundary = BOUNDARY.matcher(type);
        if (multipart) {
            return boundary.find()
                    ? multipart(request, Objects.requireNonNullElse(boundary.group(1), boundary.group(2)))
                    : in;
        }
        Matcher charset = CHARSET.matcher(type);
        return urlEncoded(request, charset.find() ? Charset.forName(charset.group(1)) : UTF_8);
    }

    private static InputStream urlEncoded(HttpServletRequest request, Charset charset) {
        List<String> inQuery = queryNames(request);
        StringBuilder body = new StringBuilder();
        request.getParameterMap().forEach((name, values) -> {
            // The servlet specification puts a name's values from the query before those from the body.
            for (int i = Collections.frequency(inQuery, name); i < values.length; i++) {
                body.append(URLEncoder.encode(asSent(request, name), charset))
                        .append('=')
                        .append(URLEncoder.encode(asSent(request, values[i]), charset))
                        .append('&');
            }
        });
        return text(body.toString());
    }

    private static List<String> queryNames(HttpServletRequest request) {
        List<String> names = new ArrayList<>();
        for (String pair :
                Objects.requireNonNullElse(request.getQueryString(), "").split("&", -1)) {
            try {
                names.add(URLDecoder.decode(pair.split("=", 2)[0], UTF_8));
            } catch (IllegalArgumentException e) {
                throw new WebException(400, "The query has a % that is not followed by two hexadecimal digits.");
            }
        }
        return names;
    }

    /** The parts cannot contain their own boundary, so it serves again. Their content is not copied. */
    private static InputStream multipart(HttpServletRequest request, String boundary) throws IOException {
        List<InputStream> pieces = new ArrayList<>();
        for (Part part : parts(request)) {
            StringBuilder head = new StringBuilder("--" + boundary + "\r\n");
            for (String name : part.getHeaderNames()) {
                head.append(name)
                        .append(": ")
                        .append(asSent(request, part.getHeader(name)))
                        .append("\r\n");
            }
            pieces.addAll(List.of(text(head + "\r\n"), new PartStream(part), text("\r\n")));
        }
        pieces.add(text("--" + boundary + "--\r\n"));
        return new SequenceInputStream(Collections.enumeration(pieces));
    }

    private static Collection<Part> parts(HttpServletRequest request) throws IOException {
        try {
            return request.getParts();
        } catch (ServletException | IllegalStateException e) {
            throw new WebException(400, "The servlet container could not read the multipart body.");
        }
    }

    /** With no charset named or set, Tomcat takes a browser's UTF-8 for ISO 8859-1, which can be undone. */
    private static String asSent(HttpServletRequest request, String text) {
        if (request.getCharacterEncoding() != null || text.chars().anyMatch(c -> c > 0xFF)) {
            return text;
        }
        String decoded = new String(text.getBytes(ISO_8859_1), UTF_8);
        return Arrays.equals(decoded.getBytes(UTF_8), text.getBytes(ISO_8859_1)) ? decoded : text;
    }

    private static InputStream text(String text) {
        return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    /** Opens a part's file only when its turn comes. */
    private static final class PartStream extends InputStream {
        private final Part part;
        private @Nullable InputStream content;

        PartStream(Part part) {
            this.part = part;
        }

        private InputStream content() throws IOException {
            if (content == null) {
                content = part.getInputStream();
            }
            return content;
        }

        @Override
        public int read() throws IOException {
            return content().read();
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            return content().read(target, offset, length);
        }

        @Override
        public void close() throws IOException {
            if (content != null) {
                content.close();
            }
        }
    }
}
