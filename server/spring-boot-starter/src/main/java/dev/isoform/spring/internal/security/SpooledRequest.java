package dev.isoform.spring.internal.security;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.isoform.web.IsoformWeb;
import dev.isoform.web.PendingBody;
import dev.isoform.web.WebException;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A multipart request that receives its body when it is asked for the CSRF token, and then gives that body again. The
 * token is looked for at the two ends of the body, where forms have it.
 */
final class SpooledRequest extends HttpServletRequestWrapper implements AutoCloseable {
    private static final int END_BYTES = 4096;

    private final IsoformWeb web;
    private @Nullable PendingBody body;
    private @Nullable ServletInputStream again;
    private String start = "";
    private String end = "";

    SpooledRequest(HttpServletRequest request, IsoformWeb web) {
        super(request);
        this.web = web;
    }

    @Override
    public @Nullable String getParameter(String name) {
        String inQuery = super.getParameter(name);
        if (inQuery != null || !isToken(name)) {
            return inQuery;
        }
        if (body == null) {
            receive();
        }
        Matcher part = Pattern.compile(
                        "; name=\"" + Pattern.quote(name) + "\"\r\n(?:[^\r]+\r\n){0,5}\r\n([^\r]*)\r\n--")
                .matcher(end + "\r\r" + start);
        return part.find() ? part.group(1) : null;
    }

    private boolean isToken(String name) {
        return getAttribute(org.springframework.security.web.csrf.CsrfToken.class.getName())
                        instanceof org.springframework.security.web.csrf.CsrfToken token
                && token.getParameterName().equals(name);
    }

    private void receive() {
        PendingBody pending = web.expectBody(getContentType(), getContentLengthLong());
        if (pending == null) {
            throw tooLarge();
        }
        body = pending;
        byte[] buffer = new byte[END_BYTES];
        try {
            InputStream in = super.getInputStream();
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                if (!pending.add(ByteBuffer.wrap(buffer, 0, count))) {
                    throw tooLarge();
                }
                String piece = new String(buffer, 0, count, ISO_8859_1);
                start = start.length() < END_BYTES ? start + piece : start;
                end = end.substring(Math.max(0, end.length() - END_BYTES)) + piece;
            }
        } catch (IOException e) {
            throw new WebException(HttpServletResponse.SC_BAD_REQUEST, "The body broke off.");
        }
        again = new Received(pending.open());
    }

    private static WebException tooLarge() {
        return new WebException(
                HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE,
                "The files are too large, or arrived too slowly. Go back and choose smaller ones.");
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        return again == null ? super.getInputStream() : again;
    }

    /** There is nothing to wait for once the body is here. */
    @Override
    public boolean isAsyncSupported() {
        return again == null && super.isAsyncSupported();
    }

    @Override
    public void close() {
        if (body != null) {
            body.close();
        }
    }

    private static final class Received extends ServletInputStream {
        private final InputStream in;
        private boolean finished;

        Received(InputStream in) {
            this.in = in;
        }

        @Override
        public int read() throws IOException {
            return noting(in.read());
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            return noting(in.read(target, offset, length));
        }

        private int noting(int result) {
            finished = result < 0;
            return result;
        }

        @Override
        public boolean isFinished() {
            return finished;
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void setReadListener(ReadListener listener) {
            throw new IllegalStateException("The body has been received already");
        }
    }
}
