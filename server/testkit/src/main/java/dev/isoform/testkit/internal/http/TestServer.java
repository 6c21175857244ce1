package dev.isoform.javalin;

import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import dev.isoform.spi.Caller;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The plugin on a free port of the loopback address. */
final class TestServer implements AutoCloseable {
    static final Isoform FORMS = Isoform.builder()
            .definitions(Definitions.read(Path.of("src/test/resources/forms")))
            .rule(
                    "free",
                    "That login is taken.",
                    candidate -> !candidate.value().equals("root"))
            .build();

    private final Javalin javalin;

    TestServer(Consumer<JavalinConfig> setUp) {
        javalin = Javalin.create(config -> {
                    config.startup.showJavalinBanner = false;
                    config.jetty.host = "127.0.0.1";
                    config.jetty.port = 0;
                    setUp.accept(config);
                })
                .start();
    }

    static TestServer of(Consumer<IsoformOptions> options) {
        return new TestServer(config -> config.registerPlugin(new IsoformPlugin(FORMS, options)));
    }

    static String token(String subject, String... roles) {
        return "ok." + subject + "." + String.join(".", roles);
    }

    static Optional<Caller> verify(String token) {
        List<String> parts = List.of(token.split("\\.", -1));
        return parts.size() > 2 && parts.get(0).equals("ok")
                ? Optional.of(Caller.of(parts.get(1), parts.subList(2, parts.size())))
                : Optional.empty();
    }

    Client client() {
        return new Client(javalin.port(), Map.of());
    }

    @Override
    public void close() {
        javalin.stop();
    }
}
