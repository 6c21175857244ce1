package dev.isoform.e2e;

import dev.isoform.app.store.SqlStore;
import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import dev.isoform.javalin.IsoformOptions;
import dev.isoform.javalin.IsoformPlugin;
import dev.isoform.javalin.Limits;
import dev.isoform.spi.Caller;
import dev.isoform.submit.Submission;
import dev.isoform.submit.SubmissionQuery;
import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The Javalin plugin in this JVM, on a free loopback port, over a SQLite store of its own. A token is simply the name
 * of a role. Keep one in a static {@code @AutoClose} field.
 */
public final class Site implements AutoCloseable {
    /** Allows no eval, no inline script and no inline style. */
    public static final String POLICY = "default-src 'self'; img-src 'self' data:";

    public static final String SCRIPT = "<script type=\"module\" src=\"/isoform.js\"></script>";

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Map<String, String> files = new ConcurrentHashMap<>();
    private volatile Isoform isoform;
    private final Path folder = temporaryFolder();
    private final SqlStore store = SqlStore.sqlite(folder.resolve("records.db"));
    private final Javalin server;

    private Site(Isoform isoform, Consumer<IsoformOptions> more) {
        this.isoform = isoform;
        server = Javalin.create(config -> {
                    config.startup.showJavalinBanner = false;
                    config.routes.get("/host/{name}", this::sendFile);
                    config.registerPlugin(new IsoformPlugin(this::isoform, options -> more.accept(defaults(options))));
                })
                .start("127.0.0.1", 0);
    }

    public static Site of(Path folder) {
        return of(Isoform.load(folder), options -> {});
    }

    /** Each text is one YAML file. */
    public static Site of(String... yaml) {
        return of(Isoform.of(definitions(yaml)), options -> {});
    }

    public static Site of(Isoform isoform, Consumer<IsoformOptions> options) {
        return new Site(isoform, options);
    }

    public static Definitions definitions(String... yaml) {
        Definitions all = Definitions.parse("form0.yaml", yaml[0]);
        for (int i = 1; i < yaml.length; i++) {
            all = all.plus(Definitions.parse("form" + i + ".yaml", yaml[i]));
        }
        return all;
    }

    private IsoformOptions defaults(IsoformOptions options) {
        return options.store(store)
                .standalone()
                .limits(Limits.defaults().withRequestsPerMinute(0))
                .tokens(role -> Optional.of(Caller.of("a " + role, role)));
    }

    public Isoform isoform() {
        return isoform;
    }

    /** Deploys other definitions over the same records. */
    public void deploy(Definitions next) {
        isoform = Isoform.of(next);
    }

    /** The whole address of a path such as {@code /forms/order}. */
    public String url(String path) {
        return "http://127.0.0.1:" + server.port() + path;
    }

    /** Serves a host application's page under {@link #POLICY}, and gives its address. Add {@link #SCRIPT} yourself. */
    public String page(String body) {
        return url(file("html", "<!doctype html><html lang=\"en\"><title>Host</title><main>" + body + "</main>"));
    }

    /** Serves a script, and gives the tag that loads it. */
    public String script(String source) {
        return "<script src=\"" + file("js", source) + "\"></script>";
    }

    private String file(String extension, String content) {
        String name = files.size() + "." + extension;
        files.put(name, content);
        return "/host/" + name;
    }

    private void sendFile(Context context) {
        String name = context.pathParam("name");
        if (!files.containsKey(name)) {
            throw new NotFoundResponse();
        }
        context.header("Content-Security-Policy", POLICY)
                .contentType((name.endsWith(".js") ? "text/javascript" : "text/html") + "; charset=utf-8")
                .result(files.get(name));
    }

    /** A form's records as they are stored, oldest first. */
    public List<Submission> records(String form) {
        return store.list(new SubmissionQuery(form, null, null, 1000, false)).items();
    }

    public Submission lastRecord(String form) {
        return store.list(new SubmissionQuery(form, null, null, 1, true))
                .items()
                .get(0);
    }

    /** Sends JSON to a path, with the role {@code admin}. */
    public HttpResponse<String> send(String method, String path, String json) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url(path)))
                .header("Content-Type", "application/json")
                .header("Authorization", "Bearer admin")
                .method(method, HttpRequest.BodyPublishers.ofString(json))
                .build();
        return HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
    }

    /** Stores a record with the role {@code admin}, and gives its id. */
    public String create(String form, String json) {
        HttpResponse<String> reply = send("POST", "/api/forms/" + form + "/submissions", json);
        String location = reply.headers().firstValue("Location").orElseThrow(() -> new AssertionError(reply.body()));
        return location.substring(location.lastIndexOf('/') + 1);
    }

    @Override
    public void close() throws IOException {
        server.stop();
        store.close();
        try (Stream<Path> left = Files.list(folder)) {
            for (Path file : left.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }

    private static Path temporaryFolder() {
        try {
            return Files.createTempDirectory("isoform-site");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
