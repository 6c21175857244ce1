package dev.isoform.e2e.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A project outside the checkout, and a Maven repository of its own. That has Isoform as {@code mvn install} lays it
 * out, and links to the user's own repository for all else.
 */
final class OutsideBuild implements AutoCloseable {
    private static final Path ROOT = Path.of(System.getProperty("isoform.root"));
    private static final String VERSION = System.getProperty("isoform.version");
    private static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    private final Path home;
    private final Path repository;

    OutsideBuild(Path home) throws IOException {
        this.home = home;
        this.repository = Files.createDirectories(home.resolve("repository"));
        Path own = Path.of(System.getProperty("maven.repository"));
        link(own, repository, "dev");
        link(own.resolve("dev"), Files.createDirectories(repository.resolve("dev")), "isoform");
        install(ROOT);
        for (String module : matches("<module>(.*)</module>", ROOT)) {
            install(ROOT.resolve(module));
        }
        assertThat(installed("isoform-engine", ".jar"))
                .as("this test needs the jars: run it with scripts/test or mvn verify")
                .exists();
    }

    private void install(Path module) throws IOException {
        String artifact =
                matches("(?m)^  <artifactId>(.*)</artifactId>", module).get(0);
        copyFile(module.resolve("pom.xml"), installed(artifact, ".pom"));
        for (String ending : List.of(".jar", "-sources.jar", "-javadoc.jar")) {
            Path jar = module.resolve("target/" + artifact + "-" + VERSION + ending);
            if (Files.exists(jar)) {
                copyFile(jar, installed(artifact, ending));
            }
        }
    }

    private static List<String> matches(String pattern, Path module) throws IOException {
        Matcher matcher = Pattern.compile(pattern).matcher(Files.readString(module.resolve("pom.xml")));
        return matcher.results().map(found -> found.group(1)).toList();
    }

    Path installed(String artifact, String ending) {
        return repository.resolve("dev/isoform/" + artifact + "/" + VERSION + "/" + artifact + "-" + VERSION + ending);
    }

    Path project() {
        return home.resolve("project");
    }

    /** Copies a file, or a folder without its {@code target}, to a path in the project. */
    void copy(Path source, String path) throws IOException {
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!file.startsWith(source.resolve("target"))) {
                    copyFile(file, project().resolve(path).resolve(source.relativize(file)));
                }
            }
        }
    }

    void maven(String... arguments) throws Exception {
        String maven = Path.of(System.getProperty("maven.home"), "bin", "mvn").toString();
        ProcessBuilder builder = process(
                List.of(maven, "-B", "-q", "-Dmaven.repo.local=" + repository, "-Disoform.version=" + VERSION),
                arguments);
        builder.environment().remove("MAVEN_PROJECTBASEDIR");
        builder.environment().putIfAbsent("MAVEN_OPTS", String.join(" ", QUICK_START));
        outputOf(builder);
    }

    /** Runs a JVM to its end, and returns its output. */
    String java(String... arguments) throws Exception {
        return outputOf(jvm(arguments));
    }

    ProcessBuilder jvm(String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return process(Stream.concat(Stream.of(java), QUICK_START.stream()).toList(), arguments);
    }

    private ProcessBuilder process(List<String> start, String... arguments) {
        List<String> command = new ArrayList<>(start);
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).directory(project().toFile()).redirectErrorStream(true);
    }

    private static String outputOf(ProcessBuilder builder) throws Exception {
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    /** JUnit would warn of each link as it clears the folder. */
    @Override
    public void close() throws IOException {
        try (Stream<Path> entries = Files.walk(repository, 2)) {
            for (Path link : entries.filter(Files::isSymbolicLink).toList()) {
                Files.delete(link);
            }
        }
    }

    private static void link(Path from, Path into, String except) throws IOException {
        if (Files.isDirectory(from)) {
            try (Stream<Path> entries = Files.list(from)) {
                for (Path entry : entries.filter(path -> !path.endsWith(except)).toList()) {
                    Files.createSymbolicLink(into.resolve(entry.getFileName()), entry);
                }
            }
        }
    }

    private static void copyFile(Path from, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        Files.copy(from, to);
    }
}
