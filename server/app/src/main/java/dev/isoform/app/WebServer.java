package dev.isoform.app;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.util.JavalinException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.jetty.server.AbstractConnector;
import org.eclipse.jetty.server.Connector;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.handler.GracefulHandler;

/** A running HTTP server. Closing it refuses new requests and finishes those in hand. */
final class WebServer implements AutoCloseable {
    static final String LOOPBACK = "127.0.0.1";
    static final int USUAL_PORT = 8080;

    private static final Duration GRACE = Duration.ofSeconds(25);
    private static final int LAST_PORT = 65_535;

    /** Javalin allocates this much for every reply, by default 32 KB. Under 1,500 bytes it would compress nothing. */
    private static final int COPY_BYTES = 2048;

    private final Javalin javalin;
    private final String host;

    private WebServer(Javalin javalin, String host) {
        this.javalin = javalin;
        this.host = host;
    }

    static WebServer start(String host, int port, Consumer<JavalinConfig> routes) {
        return startIfFree(host, port, routes)
                .orElseThrow(() -> new CommandException(
                        "port " + port + " is in use; choose another with --port, or 0 for any free one"));
    }

    /** Empty if the port is in use. */
    static Optional<WebServer> startIfFree(String host, int port, Consumer<JavalinConfig> routes) {
        if (host.isBlank()) {
            // Jetty would take it for every interface.
            throw new CommandException("--host takes an address, such as " + LOOPBACK);
        }
        if (port < 0 || port > LAST_PORT) {
            throw new CommandException("--port takes a number from 0 to " + LAST_PORT + ", not " + port);
        }
        Javalin javalin = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.http.responseBufferSize = COPY_BYTES;
            config.jetty.host = host;
            config.jetty.port = port;
            config.jetty.modifyServer(server -> server.insertHandler(new GracefulHandler()));
            routes.accept(config);
        });
        try {
            javalin.start();
        } catch (JavalinException e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            String reason = cause.getMessage() == null ? "no such host" : cause.getMessage();
            if (reason.contains("in use")) {
                return Optional.empty();
            }
            throw new CommandException(
                    "cannot listen on " + host + " port " + port + ": " + reason + "; check --host and --port");
        }
        return Optional.of(new WebServer(javalin, host));
    }

    String address() {
        return "http://" + (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host) + ":"
                + javalin.port() + "/";
    }

    /**
     * Waits for requests and not for connections. Jetty's own graceful stop waits for both, so it must either cut off an
     * upload that pauses for a second or wait for every idle connection.
     */
    @Override
    public void close() {
        Server jetty = javalin.jettyServer().server();
        for (Connector connector : jetty.getConnectors()) {
            ((AbstractConnector) connector).setShutdownIdleTimeout(GRACE.toMillis());
            var unused = connector.shutdown();
        }
        jetty.getDescendant(GracefulHandler.class)
                .shutdown()
                .copy()
                .completeOnTimeout(null, GRACE.toSeconds(), TimeUnit.SECONDS)
                .join();
        javalin.stop();
    }
}
