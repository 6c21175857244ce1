package dev.isoform.e2e.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds a project of somebody else's, outside the checkout, on the artifacts that this build has packaged. */
class OutsideProjectTest {
    private static final Path ROOT = Path.of(System.getProperty("isoform.root"));
    private static final String VERSION = System.getProperty("isoform.version");
    private static final Map<String, String> FOLDERS = Map.of(
            "isoform-shared", "shared",
            "isoform-web-client", "web-client",
            "isoform-hydrate", "server/hydrate",
            "isoform-engine", "server/engine",
            "isoform-web", "server/web",
            "isoform-javalin", "server/javalin");

    @TempDir
    static Path home;

    @BeforeAll
    static void build() throws Exception {
        Path repository = install();
        Path sources = Path.of(OutsideProjectTest.class.getResource("outside").toURI());
        try (Stream<Path> files = Files.walk(sources)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                copy(file, home.resolve("project").resolve(sources.relativize(file)));
            }
        }
        for (Map.Entry<String, String> example :
                Map.of("web", "JdkServer", "javalin", "JavalinServer").entrySet()) {
            Path module = home.resolve("project").resolve(example.getKey());
            String file = "src/main/java/examples/" + example.getValue() + ".java";
            copy(ROOT.resolve("examples/java").resolve(file), module.resolve(file));
            copy(sources.resolve("Visitor.java"), module.resolve("src/main/java/Visitor.java"));
        }
        run(
                home.resolve("project"),
                Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
                "-B",
                "-q",
                "-Dmaven.repo.local=" + repository,
                "-Disoform.version=" + VERSION,
                "compile");
    }

    /** JUnit would warn of each link as it clears the folder. */
    @AfterAll
    static void removeLinks() throws IOException {
        try (Stream<Path> entries = Files.walk(home, 3)) {
            for (Path link : entries.filter(Files::isSymbolicLink).toList()) {
                Files.delete(link);
            }
        }
    }

    /** A repository with Isoform in it as "mvn install" lays it out, and links to the user's own for all else. */
    private static Path install() throws IOException {
        Path own = Path.of(System.getProperty("maven.repository"));
        Path repository = Files.createDirectories(home.resolve("repository"));
        link(own, repository, "dev");
        link(own.resolve("dev"), Files.createDirectories(repository.resolve("dev")), "isoform");
        copy(ROOT.resolve("pom.xml"), installed("isoform-parent", ".pom"));
        for (Map.Entry<String, String> module : FOLDERS.entrySet()) {
            Path folder = ROOT.resolve(module.getValue());
            copy(folder.resolve("pom.xml"), installed(module.getKey(), ".pom"));
            for (String ending : List.of(".jar", "-sources.jar", "-javadoc.jar")) {
                Path jar = folder.resolve("target/" + module.getKey() + "-" + VERSION + ending);
                assertThat(jar)
                        .as("this test needs the jars: run it with scripts/test or mvn verify")
                        .exists();
                copy(jar, installed(module.getKey(), ending));
            }
        }
        return repository;
    }

    private static Path installed(String artifact, String ending) {
        return home.resolve(
                "repository/dev/isoform/" + artifact + "/" + VERSION + "/" + artifact + "-" + VERSION + ending);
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

    private static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        Files.copy(from, to);
    }

    private static String run(Path folder, String... command) throws Exception {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().remove("MAVEN_PROJECTBASEDIR");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    private static String classPath(String module) throws IOException {
        Path target = home.resolve("project").resolve(module).resolve("target");
        return target.resolve("classes") + File.pathSeparator + Files.readString(target.resolve("classpath"));
    }

    private static String main(String module) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return run(
                home,
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath(module),
                "Main",
                ROOT.resolve("examples/forms").toString());
    }

    @Test
    void hydrateWorksAlone() throws Exception {
        assertThat(classPath("hydrate")).doesNotContain("isoform-engine", "javalin");
        assertThat(main("hydrate").lines()).containsExactly("Signup[email=ada@example.com, age=36]", "age min");
    }

    @Test
    void theWebModuleServesAFormWithNoFramework() throws Exception {
        assertThat(classPath("web")).doesNotContain("javalin", "servlet", "jetty", "sqlite", "teavm");
        assertThat(main("web").lines()).containsSubsequence("script 200", "empty 422", "handled Ada", "valid 201");
    }

    @Test
    void thePluginServesAForm() throws Exception {
        assertThat(main("javalin").lines()).containsSubsequence("script 200", "empty 422", "handled Ada", "valid 201");
    }

    @Test
    void eachJarHasAModuleNameSourcesAndJavadoc() throws IOException {
        Set<String> names = new HashSet<>();
        for (String artifact : FOLDERS.keySet()) {
            try (JarFile classes = new JarFile(installed(artifact, ".jar").toFile());
                    JarFile sources =
                            new JarFile(installed(artifact, "-sources.jar").toFile());
                    JarFile javadoc =
                            new JarFile(installed(artifact, "-javadoc.jar").toFile())) {
                names.add(classes.getManifest().getMainAttributes().getValue("Automatic-Module-Name"));
                assertThat(sources.stream()).anyMatch(entry -> entry.getName().endsWith(".java"));
                assertThat(javadoc.getEntry("index.html")).isNotNull();
            }
        }

        assertThat(names).hasSameSizeAs(FOLDERS.keySet()).allMatch(name -> name.startsWith("dev.isoform."));
    }
}
