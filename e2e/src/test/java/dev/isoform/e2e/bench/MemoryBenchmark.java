package dev.isoform.e2e.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.app.Main;
import dev.isoform.app.store.SqlStore;
import dev.isoform.submit.NewSubmission;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/** One {@code serve} in a 128 MB heap serves 1,000 forms and exports 100,000 records. Arguments are for its JVM. */
public final class MemoryBenchmark {
    private static final int FORMS = 1000;
    private static final int RECORDS = 100_000;
    private static final List<String> LOCALES = List.of("en", "de");
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private final ServerProcess server;
    private final String token;

    private MemoryBenchmark(ServerProcess server, String token) {
        this.server = server;
        this.token = token;
    }

    public static void main(String[] arguments) throws Exception {
        System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "warn");
        Path folder = Files.createTempDirectory("isoform-memory");
        try {
            Path forms = Files.createDirectory(folder.resolve("forms"));
            for (int i = 0; i < FORMS; i++) {
                Files.writeString(forms.resolve("form" + i + ".yaml"), Applicants.definition("form" + i));
            }
            fill(folder.resolve("isoform.db"));
            run(forms, "--data=" + folder, arguments);
        } finally {
            ServerProcess.delete(folder);
        }
    }

    private static void fill(Path database) {
        System.out.printf("Storing %,d records, each in a transaction of its own%n", RECORDS);
        try (SqlStore store = SqlStore.sqlite(database)) {
            for (int i = 0; i < RECORDS; i++) {
                store.create(new NewSubmission("form0", null, "1", Applicants.valid(i), List.of(), null, null));
            }
        }
    }

    private static void run(Path forms, String data, String[] jvmOptions) throws Exception {
        Process signer = ServerProcess.java(List.of(), Main.class, "token", "--subject=bench", "--role=admin", data)
                .start();
        String token = new String(signer.getInputStream().readAllBytes(), UTF_8).strip();
        List<String> jvm = Stream.concat(
                        Stream.of("-Xmx128m", "-XX:+ExitOnOutOfMemoryError", "-XX:+DisplayVMOutputToStderr"),
                        Stream.of(jvmOptions))
                .toList();
        long start = System.nanoTime();
        try (ServerProcess server =
                new ServerProcess(jvm, Main.class, "serve", forms.toString(), "--port=0", "--rate-limit=0", data)) {
            MemoryBenchmark benchmark = new MemoryBenchmark(server, token);
            benchmark.report("loaded %,d forms of %d fields".formatted(FORMS, Applicants.FIELDS), start);
            benchmark.step(benchmark::serveEachForm);
            benchmark.step(benchmark::export);
            for (String path : List.of("/", "/api/forms", "/openapi.json")) {
                benchmark.step(() -> benchmark.listForms(path));
            }
        }
    }

    private void step(Callable<String> work) throws Exception {
        long start = System.nanoTime();
        report(work.call(), start);
    }

    private void report(String done, long start) throws IOException {
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.printf("%-64s %5.1f s, then %3d of 128 MB live%n", done, seconds, server.liveBytes() >> 20);
    }

    private String serveEachForm() throws Exception {
        String data = JsonMapper.shared().writeValueAsString(Applicants.valid(1));
        for (String locale : LOCALES) {
            for (int form = 0; form < FORMS; form++) {
                String name = "form" + form;
                String query = "?locale=" + locale;
                assertThat(text(request("/forms/" + name + query))).contains("The form " + name, "name=\"vatId\"");
                assertThat(text(request("/api/forms/" + name + query))).contains("vatId");
                assertThat(text(request("/api/forms/" + name + "/validate" + query)
                                .header("Content-Type", "application/json")
                                .POST(HttpRequest.BodyPublishers.ofString(data))))
                        .startsWith("{\"valid\":true");
            }
        }
        return "served each page, plan and verdict in " + LOCALES.size() + " languages";
    }

    private String listForms(String path) throws Exception {
        assertThat(text(request(path))).contains("The form form0", "The form form" + (FORMS - 1));
        return "named them all at " + path;
    }

    private String export() throws Exception {
        HttpResponse<Stream<String>> reply =
                HTTP.send(request("/api/forms/form0/submissions.csv").build(), BodyHandlers.ofLines());
        Iterator<String> lines = reply.body().iterator();
        assertThat(lines.next()).contains("firstName", "terms");
        int count = 0;
        long bytes = 0;
        while (lines.hasNext()) {
            String line = lines.next();
            assertThat(line).contains("zoe" + count++ + "@example.com");
            bytes += line.getBytes(UTF_8).length;
        }
        assertThat(count).isEqualTo(RECORDS);
        return "exported %,d records, %d MB of CSV".formatted(count, bytes >> 20);
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(server.address().resolve(path)).header("Authorization", "Bearer " + token);
    }

    private static String text(HttpRequest.Builder request) throws Exception {
        HttpResponse<String> reply = HTTP.send(request.build(), BodyHandlers.ofString());
        assertThat(reply.statusCode()).isEqualTo(200);
        return reply.body();
    }
}
