package dev.isoform.testkit.internal.database;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A server on a free loopback port, with a temporary folder. Both end when it is closed, or else with the JVM. */
public abstract class ServerProcess implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final boolean ROOT = "root".equals(System.getProperty("user.name"));
    private static final String NOBODY = "nobody";

    final Path folder;
    private final int port;
    private @Nullable Process process;

    ServerProcess() {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
            folder = Files.createTempDirectory("isoform-test-");
            if (ROOT) {
                Files.setOwner(
                        folder,
                        folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName(NOBODY));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    /** The program's name and its arguments. */
    abstract List<String> command();

    /** The JDBC URL of one of its databases, for its administrator. */
    public abstract String url(String database);

    /** The URL of a database that it always has. */
    abstract String url();

    public final int port() {
        return port;
    }

    /** Starts it, also again after {@link #kill()}, and waits until it answers. */
    public final synchronized void start() {
        Process started = launch(command());
        process = started;
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            try {
                DriverManager.getConnection(url()).close();
                return;
            } catch (SQLException e) {
                if (!started.isAlive() || System.nanoTime() - deadline > 0) {
                    throw new IllegalStateException(command().get(0) + " did not start:\n" + log(), e);
                }
                LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
            }
        }
    }

    /** Ends it as a crash does, so that it writes nothing more. */
    public final synchronized void kill() {
        if (process != null) {
            crash(process);
            process.onExit().join();
            process = null;
        }
    }

    void crash(Process running) {
        running.destroyForcibly();
    }

    /** Runs a program that prepares or signals the server, and waits for its end. */
    final void runProgram(String... command) {
        if (launch(List.of(command)).onExit().join().exitValue() != 0) {
            throw new IllegalStateException(command[0] + " failed:\n" + log());
        }
    }

    /** PostgreSQL and PgBouncer refuse to run as root. setpriv becomes the program, so a signal reaches the server. */
    private Process launch(List<String> command) {
        List<String> words = new ArrayList<>(
                ROOT ? List.of("setpriv", "--reuid=" + NOBODY, "--regid=65534", "--clear-groups") : List.of());
        words.add(DatabasePrograms.find(command.get(0)).toString());
        words.addAll(command.subList(1, command.size()));
        try {
            return new ProcessBuilder(words)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.appendTo(
                            folder.resolve("log").toFile()))
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String log() {
        try {
            return Files.readString(folder.resolve("log"));
        } catch (IOException e) {
            return e.toString();
        }
    }

    @Override
    public final synchronized void close() {
        kill();
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
