package examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.isoform.engine.Isoform;
import dev.isoform.engine.Rendering;
import dev.isoform.spi.Caller;
import dev.isoform.submit.Desk;
import dev.isoform.submit.Post;
import dev.isoform.submit.RefusedException;
import dev.isoform.submit.SubmissionView;
import dev.isoform.submit.Submissions;
import dev.isoform.submit.SubmitHandler;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** One form on the JDK's own HTTP server: the engine with no Javalin. It works with scripts on and off. */
public final class JdkServer {
    private static final int MAX_BODY_BYTES = 100_000;
    private static final String PAGE = """
            <!doctype html>
            <html lang="en">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Contact us</title>
            <link rel="stylesheet" href="/isoform.css">
            <script type="module" src="/isoform.js"></script>
            <body class="iso-page"><main>%s</main>
            """;
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    private final Submissions submissions;

    private JdkServer(Path folder, SubmitHandler handler) {
        submissions =
                Submissions.builder(Isoform.load(folder)).onSubmit(handler).build();
    }

    public static void main(String[] args) throws IOException {
        HttpServer server = start(Path.of("examples/forms"), 7071, submitted -> System.out.println(submitted.data()));
        System.out.println("http://127.0.0.1:" + server.getAddress().getPort() + "/");
    }

    /** Starts on this port of the loopback address; 0 is any free one. */
    public static HttpServer start(Path folder, int port, SubmitHandler handler) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        server.createContext("/", new JdkServer(folder, handler)::handle);
        server.start();
        return server;
    }

    private void handle(HttpExchange exchange) throws IOException {
        try {
            route(exchange);
        } catch (RefusedException refused) {
            problem(exchange, refused.reason().status(), String.valueOf(refused.getMessage()), refused.errors());
        } catch (JacksonException | IllegalArgumentException unreadable) {
            problem(exchange, 400, "The body is malformed, or over " + MAX_BODY_BYTES + " bytes.", List.of());
        } finally {
            exchange.close();
        }
    }

    private void route(HttpExchange exchange) throws IOException {
        Desk desk = submissions.desk("contact", Caller.guest());
        switch (exchange.getRequestMethod() + " " + exchange.getRequestURI().getPath()) {
            case "GET /" -> page(exchange, 200, desk.plan().html());
            case "GET /sent" -> page(exchange, 200, "<h1>Thank you</h1>");
            case "GET /isoform.js" -> resource(exchange, "text/javascript", "/dev/isoform/client/isoform.js");
            case "GET /isoform.css" -> resource(exchange, "text/css", "/dev/isoform/theme/isoform.css");
            case "GET /api/forms/contact" ->
                send(exchange, 200, "application/json", desk.plan().json());
            case "POST /api/forms/contact/submissions" -> fromScript(exchange, desk);
            case "POST /" -> fromPage(exchange, desk);
            default -> problem(exchange, 404, "There is nothing at this path.", List.of());
        }
    }

    private static void fromScript(HttpExchange exchange, Desk desk) throws IOException {
        if (!(JSON.readTree(body(exchange)) instanceof ObjectNode object)) {
            throw new IllegalArgumentException("no JSON object");
        }
        Map<String, Object> data = JSON.readerForMapOf(Object.class).readValue(object);
        String key = exchange.getRequestHeaders().getFirst("Idempotency-Key");
        SubmissionView created = desk.create(Post.of(data).withIdempotencyKey(key));
        send(
                exchange,
                201,
                "application/json",
                JSON.writeValueAsString(Map.of("id", created.id(), "data", created.data())));
    }

    private static void fromPage(HttpExchange exchange, Desk desk) throws IOException {
        Post post = Post.of(fields(body(exchange))).fromPage();
        Rendering again = Rendering.create().withInput(desk.input(post, null));
        if (!desk.plan().submits(desk.input(post, null))) {
            page(exchange, 200, desk.plan().html(again));
            return;
        }
        try {
            desk.create(post);
            exchange.getResponseHeaders().set("Location", "/sent");
            exchange.sendResponseHeaders(303, -1);
        } catch (RefusedException refused) {
            page(exchange, refused.reason().status(), desk.plan().html(again.withErrors(refused.errors())));
        }
    }

    /** No field of this form takes several values. One that does needs a list for its repeated name. */
    private static Map<String, String> fields(String encoded) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (String pair : encoded.split("&", -1)) {
            String[] parts = pair.split("=", 2);
            fields.put(URLDecoder.decode(parts[0], UTF_8), parts.length < 2 ? "" : URLDecoder.decode(parts[1], UTF_8));
        }
        return fields;
    }

    private static String body(HttpExchange exchange) throws IOException {
        byte[] bytes = exchange.getRequestBody().readNBytes(MAX_BODY_BYTES + 1);
        if (bytes.length > MAX_BODY_BYTES) {
            throw new IllegalArgumentException("too large");
        }
        return new String(bytes, UTF_8);
    }

    private static void page(HttpExchange exchange, int status, String html) throws IOException {
        send(exchange, status, "text/html", PAGE.formatted(html));
    }

    private static void problem(HttpExchange exchange, int status, String detail, List<?> errors) throws IOException {
        Map<String, Object> problem = Map.of("status", status, "detail", detail, "errors", errors);
        send(exchange, status, "application/problem+json", JSON.writeValueAsString(problem));
    }

    private static void resource(HttpExchange exchange, String type, String name) throws IOException {
        try (InputStream in = JdkServer.class.getResourceAsStream(name)) {
            send(exchange, 200, type, new String(in.readAllBytes(), UTF_8));
        }
    }

    private static void send(HttpExchange exchange, int status, String type, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
        exchange.sendResponseHeaders(status, bytes.length);
        exchange.getResponseBody().write(bytes);
    }
}
