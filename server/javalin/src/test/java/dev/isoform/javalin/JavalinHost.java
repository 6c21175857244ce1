package dev.isoform.javalin;

import dev.isoform.engine.Isoform;
import dev.isoform.testkit.RunningHost;
import dev.isoform.testkit.internal.http.TestServer;
import dev.isoform.web.WebOptions;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Starts Javalin on a free port of the loopback address. */
final class JavalinHost {
    private JavalinHost() {}

    static RunningHost serving(Supplier<Isoform> forms, Consumer<WebOptions> options) {
        return run(config -> config.registerPlugin(new IsoformPlugin(forms, plugin -> plugin.web(options))));
    }

    static TestServer of(Consumer<IsoformOptions> options) {
        return start(config -> config.registerPlugin(new IsoformPlugin(TestServer.FORMS, options)));
    }

    static TestServer start(Consumer<JavalinConfig> setUp) {
        return new TestServer(run(setUp));
    }

    private static RunningHost run(Consumer<JavalinConfig> setUp) {
        Javalin javalin = Javalin.create(config -> {
                    config.startup.showJavalinBanner = false;
                    config.jetty.host = "127.0.0.1";
                    config.jetty.port = 0;
                    setUp.accept(config);
                })
                .start();
        return new RunningHost(javalin.port(), javalin::stop);
    }
}
