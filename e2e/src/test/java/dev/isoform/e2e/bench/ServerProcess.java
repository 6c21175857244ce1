package dev.isoform.e2e.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A server in a JVM of its own, which prints its loopback address when it is ready. */
final class ServerProcess implements AutoCloseable {
    private final Process process;
    private final URI address;

    ServerProcess(List<String> jvmOptions, Class<?> main, String... arguments) throws IOException {
        process = java(jvmOptions, main, arguments).start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        String line = process.inputReader().readLine();
        if (line == null) {
            throw new IllegalStateException(main.getSimpleName() + " did not start");
        }
        address = URI.create(line.substring(line.indexOf("http://127.0.0.1:")));
    }

    static ProcessBuilder java(List<String> jvmOptions, Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>(List.of(tool("java"), "-cp", System.getProperty("java.class.path")));
        command.addAll(jvmOptions);
        command.add(main.getName());
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        // Never the database or the secret of whoever runs this.
        builder.environment().keySet().removeIf(name -> name.startsWith("ISOFORM_"));
        return builder;
    }

    URI address() {
        return address;
    }

    Duration cpuTime() {
        return process.info().totalCpuDuration().orElseThrow();
    }

    /** The size of the objects that a full collection leaves. */
    long liveBytes() throws IOException {
        Process histogram =
                new ProcessBuilder(tool("jcmd"), Long.toString(process.pid()), "GC.class_histogram").start();
        try (BufferedReader lines = histogram.inputReader()) {
            String total = lines.lines()
                    .filter(line -> line.startsWith("Total"))
                    .findFirst()
                    .orElseThrow();
            return Long.parseLong(total.substring(total.lastIndexOf(' ') + 1));
        }
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }

    static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }
}
