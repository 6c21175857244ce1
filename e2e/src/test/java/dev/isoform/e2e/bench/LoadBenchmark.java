package dev.isoform.e2e.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.app.Main;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The validate route of {@code serve} against {@link EchoServer}, on loopback. The two take turns, and each ratio is of
 * neighbouring turns, so that the machine's moods cancel out. Arguments are options for both servers' JVMs. If the
 * last one is an {@code isoform.jar}, such as an earlier release's, its {@code serve} takes the echo server's place.
 */
public final class LoadBenchmark {
    private static final int CONNECTIONS = 16;
    /** Counted in requests and not in seconds, as the JIT counts. */
    private static final int WARM_UP_REQUESTS = 200_000;

    private static final int ROUNDS = 31;
    private static final Duration TURN = Duration.ofSeconds(1);
    private static final JsonMapper JSON = JsonMapper.shared();

    private LoadBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        List<String> jvm =
                new ArrayList<>(List.of("-Xms256m", "-Xmx256m", "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn"));
        jvm.addAll(List.of(arguments));
        String jar = jvm.get(jvm.size() - 1).endsWith(".jar") ? jvm.remove(jvm.size() - 1) : null;
        Path folder = Files.createTempDirectory("isoform-load");
        Path form = Files.writeString(folder.resolve("apply.yaml"), Applicants.definition("apply"));
        Path otherData = Files.createDirectory(folder.resolve("baseline"));
        try (ServerProcess baseline = jar == null
                        ? new ServerProcess(jvm, EchoServer.class)
                        : new ServerProcess(withClassPath(jvm, jar), Main.class, serve(form, otherData));
                ServerProcess isoform = new ServerProcess(jvm, Main.class, serve(form, folder))) {
            List<Pair> pairs = List.of(
                    Pair.of("valid", baseline, jar == null, isoform, Map.of()),
                    Pair.of("invalid", baseline, jar == null, isoform, Applicants.mistakes()));
            List<Contender> contenders = pairs.stream()
                    .flatMap(pair -> Stream.of(pair.baseline(), pair.isoform()))
                    .toList();
            while (contenders.stream().anyMatch(Contender::isCold)) {
                for (Contender cold :
                        contenders.stream().filter(Contender::isCold).toList()) {
                    cold.takeTurn(false);
                }
            }
            for (int round = 0; round < ROUNDS; round++) {
                for (Contender contender : contenders) {
                    contender.takeTurn(true);
                }
            }
            System.out.printf(
                    "%d fields, %d connections, medians of %d turns of %d s%n",
                    Applicants.FIELDS, CONNECTIONS, ROUNDS, TURN.toSeconds());
            pairs.forEach(Pair::print);
        } finally {
            ServerProcess.delete(folder);
        }
    }

    /** The rate limit is on, as it is by default, and out of reach. */
    private static String[] serve(Path form, Path data) {
        return new String[] {"serve", form.toString(), "--port=0", "--data=" + data, "--rate-limit=2000000000"};
    }

    /** Of two class paths on a command line, the later one counts. */
    private static List<String> withClassPath(List<String> jvm, String jar) {
        return Stream.concat(jvm.stream(), Stream.of("-cp", jar)).toList();
    }

    private record Pair(String name, Contender baseline, Contender isoform) {
        static Pair of(
                String name,
                ServerProcess baseline,
                boolean echoes,
                ServerProcess isoform,
                Map<String, Object> mistakes)
                throws IOException {
            Map<String, Object> data = Applicants.valid(1);
            data.putAll(mistakes);
            String body = JSON.writeValueAsString(data);
            Pair pair = new Pair(name, new Contender(baseline, body), new Contender(isoform, body));
            JsonNode verdict = JSON.readTree(pair.isoform().expected);
            assertThat(JSON.readTree(pair.baseline().expected)).isEqualTo(echoes ? JSON.readTree(body) : verdict);
            assertThat(verdict.get("errors").findValuesAsString("path"))
                    .containsExactlyInAnyOrderElementsOf(mistakes.keySet());
            if (mistakes.isEmpty()) {
                assertThat(verdict.get("data")).isEqualTo(JSON.readTree(body));
            }
            return pair;
        }

        void print() {
            double[] shares = IntStream.range(0, ROUNDS)
                    .mapToDouble(round -> 100
                            * isoform.turns.get(round).perSecond()
                            / baseline.turns.get(round).perSecond())
                    .sorted()
                    .toArray();
            System.out.printf(
                    "%-8s baseline %s   Isoform %s   %.0f%% of baseline (%.0f to %.0f)%n",
                    name, baseline, isoform, shares[ROUNDS / 2], shares[0], shares[ROUNDS - 1]);
        }
    }

    private record Turn(double perSecond, double cpuMicros) {}

    private static final class Contender {
        private final ServerProcess server;
        private final URI route;
        private final String body;
        private final byte[] expected;
        private final List<Turn> turns = new ArrayList<>();
        private long served;

        Contender(ServerProcess server, String body) throws IOException {
            this.server = server;
            this.route = server.address().resolve("/api/forms/apply/validate");
            this.body = body;
            try (RepeatedPost post = new RepeatedPost(route, body)) {
                this.expected = post.send();
            }
        }

        boolean isCold() {
            return served < WARM_UP_REQUESTS;
        }

        void takeTurn(boolean counts) throws Exception {
            ExecutorService threads = Executors.newFixedThreadPool(CONNECTIONS);
            try {
                Duration cpuBefore = server.cpuTime();
                long start = System.nanoTime();
                Callable<Long> connection = () -> postUntil(start + TURN.toNanos());
                long replies = 0;
                for (Future<Long> count : threads.invokeAll(Collections.nCopies(CONNECTIONS, connection))) {
                    replies += count.get();
                }
                served += replies;
                if (counts) {
                    turns.add(new Turn(
                            replies * 1e9 / (double) (System.nanoTime() - start),
                            server.cpuTime().minus(cpuBefore).toNanos() / 1e3 / replies));
                }
            } finally {
                threads.shutdown();
            }
        }

        private long postUntil(long end) throws IOException {
            try (RepeatedPost post = new RepeatedPost(route, body)) {
                long replies = 0;
                for (; System.nanoTime() - end < 0; replies++) {
                    if (!Arrays.equals(post.send(), expected)) {
                        throw new IllegalStateException("a reply differs from the first");
                    }
                }
                return replies;
            }
        }

        private double median(ToDoubleFunction<Turn> measure) {
            return turns.stream().mapToDouble(measure).sorted().toArray()[ROUNDS / 2];
        }

        @Override
        public String toString() {
            return "%,6.0f/s, %3.0f us of CPU each".formatted(median(Turn::perSecond), median(Turn::cpuMicros));
        }
    }
}
