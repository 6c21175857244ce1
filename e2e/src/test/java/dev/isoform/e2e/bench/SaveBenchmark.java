package dev.isoform.e2e.bench;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Saves of a stored record, by today's code and by release 0.1.0. The two have a class loader each and take turns on one
 * thread, and each ratio is of neighbouring turns. The argument is that release's isoform.jar; without one it is built
 * from the git history.
 */
public final class SaveBenchmark {
    private static final String RELEASE = "38b8b6c";
    private static final int SAVES_PER_TURN = 100;
    private static final int WARM_UP_ROUNDS = 150;
    private static final int ROUNDS = 101;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private SaveBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path jar = arguments.length > 0 ? Path.of(arguments[0]) : buildRelease();
        URL own = Saves.class.getProtectionDomain().getCodeSource().getLocation();
        List<URL> classPath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            classPath.add(Path.of(entry).toUri().toURL());
        }
        Path folder = Files.createTempDirectory("isoform-save");
        try {
            Map<String, Runnable> release = load(List.of(jar.toUri().toURL(), own), folder.resolve("release.db"));
            Map<String, Runnable> today = load(classPath, folder.resolve("today.db"));
            Samples samples = new Samples();
            for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
                Samples counted = round < 0 ? new Samples() : samples;
                for (String kind : today.keySet()) {
                    takeTurns(kind, release.get(kind), today.get(kind), round % 2 == 0, counted);
                }
            }
            System.out.printf("CPU microseconds, medians of %d turns of %d saves%n", ROUNDS, SAVES_PER_TURN);
            today.keySet()
                    .forEach(kind -> System.out.printf(
                            "%-32s 0.1.0 %6.1f   today %6.1f   ratio %.2f%n",
                            kind,
                            samples.median(kind, "release"),
                            samples.median(kind, "today"),
                            samples.median(kind, "ratio")));
        } finally {
            ServerProcess.delete(folder);
        }
    }

    private static void takeTurns(
            String kind, Runnable release, Runnable today, boolean releaseFirst, Samples samples) {
        double first = cpuMicros(releaseFirst ? release : today);
        double second = cpuMicros(releaseFirst ? today : release);
        samples.add(kind, "release", releaseFirst ? first : second);
        samples.add(kind, "today", releaseFirst ? second : first);
        samples.add(kind, "ratio", releaseFirst ? second / first : first / second);
    }

    private static double cpuMicros(Runnable save) {
        long start = THREADS.getCurrentThreadCpuTime();
        for (int i = 0; i < SAVES_PER_TURN; i++) {
            save.run();
        }
        return (THREADS.getCurrentThreadCpuTime() - start) / 1e3 / SAVES_PER_TURN;
    }

    @SuppressWarnings("unchecked") // Each loader has a class Saves of its own.
    private static Map<String, Runnable> load(List<URL> classPath, Path database) throws ReflectiveOperationException {
        ClassLoader loader = new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        Thread.currentThread().setContextClassLoader(loader);
        Object saves = loader.loadClass(Saves.class.getName()).getConstructor().newInstance();
        return ((Function<Path, Map<String, Runnable>>) saves).apply(database);
    }

    private static Path buildRelease() throws IOException, InterruptedException {
        Path root = Path.of(System.getProperty("isoform.root"));
        Path sources = Files.createDirectories(root.resolve("e2e/target/release-" + RELEASE));
        Path jar = sources.resolve("server/app/target/isoform.jar");
        if (Files.notExists(jar)) {
            String build = "git archive $0 | tar -x -C \"$1\" && cd \"$1\""
                    + " && mvn -B -q -pl server/app -am -Dmaven.test.skip package";
            new ProcessBuilder("sh", "-c", build, RELEASE, sources.toString())
                    .directory(root.toFile())
                    .inheritIO()
                    .start()
                    .waitFor();
        }
        if (Files.notExists(jar)) {
            throw new IllegalStateException(
                    "cannot build commit " + RELEASE + "; name the isoform.jar of release 0.1.0 as the argument");
        }
        return jar;
    }
}
