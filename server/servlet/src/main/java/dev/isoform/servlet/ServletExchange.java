package dev.isoform.servlet;

import dev.isoform.spi.Caller;
import dev.isoform.web.CsrfToken;
import dev.isoform.web.IsoformWeb;
import dev.isoform.web.PendingBody;
import dev.isoform.web.WebRequest;
import dev.isoform.web.WebResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A servlet's request and response, as Isoform takes them. */
final class ServletExchange implements WebRequest, WebResponse {
    private final IsoformWeb web;
    private final ServletHost host;
    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final String mount;
    private final @Nullable PendingBody received;
    private boolean justSignedIn;

    ServletExchange(
            IsoformWeb web,
            ServletHost host,
            HttpServletRequest request,
            HttpServletResponse response,
            String mount,
            @Nullable PendingBody received) {
        this.web = web;
        this.host = host;
        this.request = request;
        this.response = response;
        this.mount = mount;
        this.received = received;
    }

    /** Whether the login took credentials that came with this very request, which is still to be answered. */
    boolean hasJustSignedIn() {
        return justSignedIn;
    }

    /** A container drops the connection if a servlet throws after the reply has begun. There is no other way to ask it. */
    static IOException dropConnection(HttpServletResponse response, String reason) throws IOException {
        response.flushBuffer();
        IOException signal = new IOException(reason + ", so Isoform drops the connection");
        signal.setStackTrace(new StackTraceElement[0]);
        return signal;
    }

    @Override
    public String method() {
        return request.getMethod();
    }

    @Override
    public String path() {
        // As the container does, this passes over a parameter such as ;jsessionid.
        String path = request.getRequestURI();
        return path.indexOf(';') < 0 ? path : path.replaceAll(";[^/]*", "");
    }

    @Override
    public String basePath() {
        return request.getContextPath() + escaped(mount);
    }

    @Override
    public @Nullable String query() {
        return request.getQueryString();
    }

    @Override
    public @Nullable String header(String name) {
        return request.getHeader(name);
    }

    @Override
    public List<String> headers(String name) {
        return Collections.list(request.getHeaders(name));
    }

    @Override
    public @Nullable String host() {
        // The container's own view, so that its handling of X-Forwarded-Host counts.
        int port = request.getServerPort();
        return request.getServerName() + (port == 80 || port == 443 ? "" : ":" + port);
    }

    @Override
    public boolean isSecure() {
        return request.isSecure();
    }

    @Override
    public String clientAddress() {
        return request.getRemoteAddr();
    }

    @Override
    public InputStream body() throws IOException {
        return ParsedBodies.restore(request, received == null ? request.getInputStream() : received.open());
    }

    @Override
    public Caller caller() {
        return host.caller(request, web.roles());
    }

    @Override
    public @Nullable CsrfToken csrfToken() {
        return host.csrfToken(request);
    }

    @Override
    public String navigation() {
        return host.navigation(request);
    }

    @Override
    public void setStatus(int status) {
        response.setStatus(status);
    }

    @Override
    public void setHeader(String name, String value) {
        response.setHeader(name, value);
    }

    @Override
    public void addHeader(String name, String value) {
        response.addHeader(name, value);
    }

    @Override
    public void send(byte[] body) throws IOException {
        response.setContentLength(body.length);
        response.getOutputStream().write(body);
    }

    @Override
    public OutputStream stream() throws IOException {
        if (method().equals("HEAD") || response.getStatus() == HttpServletResponse.SC_NOT_MODIFIED) {
            response.flushBuffer(); // or else the container would say that the length is 0
        }
        return response.getOutputStream();
    }

    @Override
    public void abort() throws IOException {
        throw dropConnection(response, "The reply broke off");
    }

    @Override
    public boolean sendToLogin() throws IOException {
        if (request.getUserPrincipal() != null) {
            return false;
        }
        if (host.sendToLogin(request, response)) {
            return true;
        }
        justSignedIn = request.getUserPrincipal() != null;
        return justSignedIn;
    }

    /** A container gives the servlet's path decoded, and the request's as it was sent. */
    private static String escaped(String path) {
        try {
            return path.isEmpty() ? path : new URI(null, null, path, null).toASCIIString();
        } catch (URISyntaxException e) {
            throw new IllegalStateException("The servlet is mounted at " + path + ", which is no path", e);
        }
    }
}
