package dev.isoform.app;

import dev.isoform.app.store.SqlStore;
import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import dev.isoform.javalin.IsoformPlugin;
import io.javalin.config.JavalinConfig;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** It has no {@code --host}, because it lets any visitor be an admin. */
@Command(name = "demo", description = "Serves the bundled examples and the playground, on this machine only.")
final class DemoCommand implements Runnable {
    /** Where the build puts {@code examples/forms}. */
    static final String EXAMPLES = "dev/isoform/app/examples";

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "Default: " + WebServer.USUAL_PORT + ", or any free one if that is in use")
    private @Nullable Integer port;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Keep the records here. Default: they end with the demo")
    private @Nullable Path data;

    private final Terminal terminal;

    DemoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Definitions examples = Definitions.resources(DemoCommand.class.getClassLoader(), EXAMPLES);
        Isoform isoform = Isoform.of(examples);
        try (Lifetime lifetime = new Lifetime();
                ScratchFolder scratch = new ScratchFolder();
                SqlStore store = openStore(data == null ? scratch.path() : data);
                WebServer server = start(config -> routes(config, examples, isoform, store))) {
            terminal.out().println("The Isoform demo is at " + server.address());
            terminal.err().println("Press Ctrl-C to stop it.");
            lifetime.awaitEnd();
        }
    }

    /** All that the demo serves. */
    private static void routes(JavalinConfig config, Definitions examples, Isoform isoform, SqlStore store) {
        RolePicker roles = new RolePicker(examples);
        roles.addTo(config);
        new Playground(examples).addTo(config, isoform);
        config.registerPlugin(new IsoformPlugin(
                isoform,
                options -> options.standalone().store(store).roles(roles).navigation(roles::markup)));
    }

    private static SqlStore openStore(Path folder) {
        return CommandException.explaining("--data", () -> SqlStore.sqlite(new DataFolder(folder).database()));
    }

    private WebServer start(Consumer<JavalinConfig> routes) {
        return port != null
                ? WebServer.start(WebServer.LOOPBACK, port, routes)
                : WebServer.startIfFree(WebServer.LOOPBACK, WebServer.USUAL_PORT, routes)
                        .orElseGet(() -> WebServer.start(WebServer.LOOPBACK, 0, routes));
    }
}
