package dev.isoform.app;

import dev.isoform.app.store.SqlStore;
import dev.isoform.captcha.Captcha;
import dev.isoform.javalin.IsoformOptions;
import dev.isoform.javalin.IsoformPlugin;
import dev.isoform.javalin.Limits;
import dev.isoform.javalin.TokenVerifier;
import dev.isoform.spi.Caller;
import io.javalin.config.JavalinConfig;
import java.nio.file.Files;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Serves the forms in a folder, and keeps what people submit.")
final class ServeCommand implements Runnable {
    /** The file beside the definitions with the functions that {@code script} actions call. */
    private static final String ACTIONS = "actions.js";

    @Mixin
    private final DefinitionFolder folder = new DefinitionFolder();

    @Option(names = "--host", paramLabel = "HOST", description = "The address to listen on. Default: ${DEFAULT-VALUE}")
    private String host = WebServer.LOOPBACK;

    @Option(names = "--port", paramLabel = "N", description = "0 takes any free one. Default: ${DEFAULT-VALUE}")
    private int port = WebServer.USUAL_PORT;

    @Option(names = "--watch", description = "Reload the definitions when they change, unless they have errors.")
    private boolean watch;

    @Option(
            names = "--db",
            paramLabel = "JDBC-URL",
            description = "Keep the records in PostgreSQL, MariaDB, MySQL, H2 or SQLite. Default: "
                    + DataFolder.DATABASE_VARIABLE + ", else SQLite in --data")
    private @Nullable String database;

    @Mixin
    private final TokenOptions tokens = new TokenOptions();

    @Option(
            names = "--jwks",
            paramLabel = "URL",
            description = "Take tokens signed by a key of this key set, a URL or a file, and no others.")
    private @Nullable String jwks;

    @Option(
            names = "--allow-origin",
            split = ",",
            paramLabel = "ORIGIN",
            description = "Another site whose pages may use the forms, such as https://example.com; repeatable.")
    private List<String> origins = new ArrayList<>();

    @Option(
            names = "--rate-limit",
            paramLabel = "N",
            description = "Requests a minute from one address; 0 is no limit. Default: ${DEFAULT-VALUE}")
    private int rateLimit = Limits.defaults().requestsPerMinute();

    @Option(
            names = "--proxies",
            paramLabel = "N",
            description = "How many proxies in front add to X-Forwarded-For. Default: 0, and it is not read")
    private int proxies;

    @Option(names = "--prefix", paramLabel = "PATH", description = "Put every route under a path such as /intake.")
    private String prefix = "";

    private final Terminal terminal;

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        requireCount("--rate-limit", rateLimit);
        requireCount("--proxies", proxies);
        try (WatchedForms forms = new WatchedForms(folder, watch, terminal)) {
            byte[] secret = tokens.data().secret(terminal);
            TokenVerifier verifier = verifier(secret);
            try (Lifetime lifetime = new Lifetime();
                    SqlStore store = openStore();
                    WebServer server = WebServer.start(host, port, config -> {
                        trustProxies(config);
                        config.registerPlugin(new IsoformPlugin(
                                forms,
                                options -> configure(options.store(store)
                                        .tokens(verifier)
                                        .captcha(Captcha.arithmetic(secret, Clock.systemUTC())))));
                    })) {
                terminal.out()
                        .println("Serving " + Tally.of(forms.get().forms().size(), "form") + " at " + server.address()
                                + prefix.replaceAll("^/|/$", ""));
                lifetime.awaitEnd();
            }
        }
    }

    private static void requireCount(String option, int count) {
        if (count < 0) {
            throw new CommandException(option + " takes 0 or more, not " + count);
        }
    }

    private TokenVerifier verifier(byte[] secret) {
        Tokens accepted = jwks == null
                ? Tokens.signedWith(secret, tokens.parties())
                : Tokens.signedBy(KeySets.open(jwks), tokens.parties());
        return token -> accepted.verify(token).map(holder -> Caller.of(holder.subject(), holder.roles()));
    }

    private SqlStore openStore() {
        String url = database == null ? terminal.environment().get(DataFolder.DATABASE_VARIABLE) : database;
        if (url != null && url.startsWith("jdbc:sqlite:")) {
            SqliteLibrary.load();
        }
        return CommandException.explaining(
                url == null ? "--data" : database == null ? DataFolder.DATABASE_VARIABLE : "--db",
                () -> url == null ? SqlStore.sqlite(tokens.data().database()) : SqlStore.open(url));
    }

    private void trustProxies(JavalinConfig config) {
        if (proxies > 0) {
            config.contextResolver.ip = new ForwardedFor(proxies)::client;
        }
    }

    private void configure(IsoformOptions options) {
        options.standalone().limits(Limits.defaults().withRequestsPerMinute(rateLimit));
        CommandException.explaining("--prefix", () -> options.prefix(prefix));
        origins.forEach(origin -> CommandException.explaining("--allow-origin", () -> options.allowOrigin(origin)));
        if (Files.isDirectory(folder.path())) {
            options.script(folder.path().resolve(ACTIONS));
        }
    }
}
