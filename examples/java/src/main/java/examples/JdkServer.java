package examples;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.isoform.engine.Isoform;
import dev.isoform.submit.SubmitHandler;
import dev.isoform.web.IsoformWeb;
import dev.isoform.web.WebRequest;
import dev.isoform.web.WebResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Every route and page on the JDK's own HTTP server. It shows all that an adapter for another server must do. */
public final class JdkServer {
    private static final int BACKLOG = 1000;

    private JdkServer() {}

    public static void main(String[] args) throws IOException {
        // This server waits for ever for a client that falls silent, unless it is told how many seconds.
        System.setProperty("sun.net.httpserver.maxReqTime", "300");
        HttpServer server = start(Path.of("examples/forms"), 7071, submitted -> System.out.println(submitted.data()));
        System.out.println("http://127.0.0.1:" + server.getAddress().getPort() + "/");
    }

    /** Starts on this port of the loopback address; 0 is any free one. */
    public static HttpServer start(Path folder, int port, SubmitHandler handler) throws IOException {
        IsoformWeb web = IsoformWeb.builder(Isoform.load(folder))
                .onSubmit(handler)
                .standalone()
                .build();
        return start(web, port);
    }

    /** The same for routes with any options. */
    public static HttpServer start(IsoformWeb web, int port) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), BACKLOG);
        server.createContext("/", exchange -> {
            Adapter adapter = new Adapter(exchange);
            if (!web.handle(adapter, adapter)) {
                adapter.setStatus(404);
            }
            adapter.finish();
        });
        // It can only read a body by blocking, so each request gets a thread.
        server.setExecutor(Executors.newCachedThreadPool(task -> {
            Thread thread = new Thread(task);
            thread.setDaemon(true);
            return thread;
        }));
        server.start();
        return server;
    }

    private static final class Adapter implements WebRequest, WebResponse {
        /** The lengths by which this server means "no body" and "not known". */
        private static final int NONE = -1;

        private static final int UNKNOWN = 0;

        private final HttpExchange exchange;
        private int status = 200;

        Adapter(HttpExchange exchange) {
            this.exchange = exchange;
        }

        @Override
        public String method() {
            return exchange.getRequestMethod();
        }

        @Override
        public String path() {
            return exchange.getRequestURI().getRawPath();
        }

        @Override
        public @Nullable String query() {
            return exchange.getRequestURI().getRawQuery();
        }

        @Override
        public List<String> headers(String name) {
            return exchange.getRequestHeaders().getOrDefault(name, List.of());
        }

        @Override
        public String clientAddress() {
            return exchange.getRemoteAddress().getAddress().getHostAddress();
        }

        @Override
        public InputStream body() {
            return exchange.getRequestBody();
        }

        @Override
        public void setStatus(int status) {
            this.status = status;
        }

        @Override
        public void setHeader(String name, String value) {
            exchange.getResponseHeaders().set(name, value);
        }

        @Override
        public void addHeader(String name, String value) {
            exchange.getResponseHeaders().add(name, value);
        }

        @Override
        public void send(byte[] body) throws IOException {
            if (method().equals("HEAD")) {
                setHeader("Content-Length", Integer.toString(body.length));
            } else {
                exchange.sendResponseHeaders(status, body.length);
                exchange.getResponseBody().write(body);
                exchange.getResponseBody().flush();
            }
        }

        @Override
        public OutputStream stream() throws IOException {
            exchange.sendResponseHeaders(status, method().equals("HEAD") || status == 304 ? NONE : UNKNOWN);
            return exchange.getResponseBody();
        }

        @Override
        public void abort() throws IOException {
            throw new IOException("The reply broke off"); // on which the server drops the connection
        }

        void finish() throws IOException {
            if (exchange.getResponseCode() < 0) {
                exchange.sendResponseHeaders(status, NONE);
            }
            exchange.close();
        }
    }
}
