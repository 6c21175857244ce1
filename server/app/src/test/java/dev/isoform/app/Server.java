package dev.isoform.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The command line in a process of its own, on a free loopback port, with a 256 MB heap that it must not exhaust. */
final class Server implements AutoCloseable {
    static final Path FORMS =
            Path.of("src/test/resources/dev/isoform/app/forms").toAbsolutePath();
    static final String SECRET = "a secret of thirty-two bytes, or more";

    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final Pattern ADDRESS = Pattern.compile("(http://127\\.0\\.0\\.1:\\d+)\\S*\\R");

    private final Process process;
    private final Path log;

    private Server(Path folder, Map<String, String> environment, List<String> program, Object... arguments)
            throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                // A killed process cannot clear up after itself.
                "-Djava.io.tmpdir=" + folder));
        command.addAll(program);
        command.addAll(List.of(Run.words(arguments)));
        command.add("--port=0");
        log = Files.createTempFile(folder, "server", ".log");
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("ISOFORM_"));
        builder.environment().putAll(environment);
        process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    }

    /** Starts with {@link #SECRET}, in a working folder. It does not wait, so several can start at once. */
    static Server start(Path folder, Object... arguments) throws IOException {
        return with(Map.of("ISOFORM_SECRET", SECRET), folder, arguments);
    }

    static Server with(Map<String, String> environment, Path folder, Object... arguments) throws IOException {
        List<String> program = List.of("-cp", System.getProperty("java.class.path"), Main.class.getName());
        return new Server(folder, environment, program, arguments);
    }

    static Server ofJar(Path jar, Path folder, Object... arguments) throws IOException {
        return new Server(folder, Map.of(), List.of("-jar", jar.toString()), arguments);
    }

    static String token(String subject, String... roles) {
        return Tokens.sign(
                SECRET.getBytes(UTF_8), new Tokens.Parties(null, null), subject, List.of(roles), Duration.ofHours(1));
    }

    Client guest() throws Exception {
        await(() -> !process.isAlive() || ADDRESS.matcher(log()).find());
        Matcher address = ADDRESS.matcher(log());
        assertThat(address.find()).as("an address in: %s", log()).isTrue();
        return new Client(URI.create(address.group(1)), Map.of());
    }

    Client admin() throws Exception {
        return guest().holding(token("root", "admin"));
    }

    /** All that it has printed. */
    String log() {
        try {
            return new String(Files.readAllBytes(log), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sends SIGTERM. */
    void askToStop() {
        process.destroy();
    }

    boolean ends() throws InterruptedException {
        return process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    }

    /** Sends SIGKILL, and waits for the end. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }

    static void await(Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.call()) {
            assertThat(deadline - System.nanoTime()).as("time left to wait").isPositive();
            Thread.sleep(20);
        }
    }
}
