package dev.isoform.javalin;

import dev.isoform.spi.Caller;
import dev.isoform.web.CsrfToken;
import dev.isoform.web.WebRequest;
import dev.isoform.web.WebResponse;
import dev.isoform.web.internal.http.HttpStatus;
import io.javalin.http.Context;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.jspecify.annotations.Nullable;

/** Javalin's context as a request and a response. It keeps the application's resolvers, compression and after-handlers. */
record JavalinExchange(Context context, IsoformOptions options) implements WebRequest, WebResponse {

    @Override
    public String method() {
        return context.method().name();
    }

    @Override
    public String path() {
        return context.path();
    }

    @Override
    public String basePath() {
        String path = context.contextPath();
        return path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
    }

    @Override
    public @Nullable String query() {
        return context.queryString();
    }

    @Override
    public @Nullable String header(String name) {
        return context.header(name);
    }

    @Override
    public List<String> headers(String name) {
        return Collections.list(context.req().getHeaders(name));
    }

    @Override
    public @Nullable String host() {
        return context.host();
    }

    @Override
    public boolean isSecure() {
        return context.scheme().equals("https");
    }

    @Override
    public String clientAddress() {
        return context.ip();
    }

    @Override
    public InputStream body() throws IOException {
        // If a handler of the application has read the body before, Javalin has kept it.
        var in = context.req().getInputStream();
        return in.isFinished() ? new ByteArrayInputStream(context.bodyAsBytes()) : in;
    }

    @Override
    public Caller caller() {
        return options.roles.resolve(context);
    }

    @Override
    public @Nullable CsrfToken csrfToken() {
        return options.csrfToken.apply(context);
    }

    @Override
    public boolean sendToLogin() throws IOException {
        try {
            if (options.login != null) {
                options.login.handle(context);
            }
            return options.login != null;
        } catch (IOException | RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException("The login handler failed", e);
        }
    }

    @Override
    public String navigation() {
        return options.navigation.apply(context);
    }

    @Override
    public void setStatus(int status) {
        context.status(status);
    }

    @Override
    public void setHeader(String name, String value) {
        context.res().setHeader(name, value);
    }

    @Override
    public void addHeader(String name, String value) {
        context.res().addHeader(name, value);
    }

    @Override
    public void send(byte[] body) {
        context.result(body);
    }

    @Override
    public OutputStream stream() throws IOException {
        if (method().equals("HEAD") || context.statusCode() == HttpStatus.NOT_MODIFIED) {
            context.res().flushBuffer(); // or else Jetty would say that the length is 0
        }
        return context.outputStream();
    }

    @Override
    public void skipCompression() {
        context.minSizeForCompression(Integer.MAX_VALUE);
    }

    /** Javalin does not tell whether it has a handler, but without one it gives its own words for 500. */
    @Override
    public boolean handOver(Exception thrown) {
        options.exceptionHandlers.accept(context, thrown);
        return context.statusCode() != HttpStatus.INTERNAL_SERVER_ERROR
                || !io.javalin.http.HttpStatus.INTERNAL_SERVER_ERROR
                        .getMessage()
                        .equals(context.result());
    }

    @Override
    public void abort() {
        // Closing the connection leaves out the mark that ends a whole reply.
        ServletContextRequest.getServletContextRequest(context.req())
                .getConnectionMetaData()
                .getConnection()
                .getEndPoint()
                .close();
    }
}
