package dev.isoform.e2e.bench;

import io.javalin.Javalin;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;

/** The yardstick of {@link LoadBenchmark}: one Javalin route that parses JSON and writes it back. */
public final class EchoServer {
    private EchoServer() {}

    public static void main(String[] arguments) {
        JsonMapper json = JsonMapper.shared();
        Javalin javalin = Javalin.create(config -> config.routes.post("/api/forms/{form}/validate", context -> {
            Map<?, ?> data = json.readValue(context.bodyAsBytes(), Map.class);
            context.contentType("application/json").result(json.writeValueAsBytes(data));
        }));
        System.out.println("http://127.0.0.1:" + javalin.start("127.0.0.1", 0).port() + "/");
    }
}
