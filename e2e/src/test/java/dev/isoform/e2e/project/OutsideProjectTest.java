package dev.isoform.e2e.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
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
    private static final List<String> ARTIFACTS = Stream.of(
                    "shared",
                    "web-client",
                    "hydrate",
                    "engine",
                    "web",
                    "javalin",
                    "jdbc",
                    "servlet",
                    "spring-boot-starter")
            .map(name -> "isoform-" + name)
            .toList();

    private static OutsideBuild outside;

    @TempDir
    static Path home;

    @BeforeAll
    static void build() throws Exception {
        outside = new OutsideBuild(home);
        Path sources = Path.of(OutsideProjectTest.class.getResource("outside").toURI());
        outside.copy(sources, "");
        for (Map.Entry<String, String> example :
                Map.of("web", "JdkServer", "javalin", "JavalinServer").entrySet()) {
            String file = "src/main/java/examples/" + example.getValue() + ".java";
            outside.copy(ROOT.resolve("examples/java").resolve(file), example.getKey() + "/" + file);
            outside.copy(sources.resolve("Visitor.java"), example.getKey() + "/src/main/java/Visitor.java");
        }
        outside.maven("compile");
    }

    @AfterAll
    static void removeLinks() throws IOException {
        outside.close();
    }

    private static String classPath(String module) throws IOException {
        Path target = outside.project().resolve(module).resolve("target");
        return target.resolve("classes") + File.pathSeparator + Files.readString(target.resolve("classpath"));
    }

    private static String main(String module) throws Exception {
        return outside.java(
                "-cp", classPath(module), "Main", ROOT.resolve("examples/forms").toString());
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
        for (String artifact : ARTIFACTS) {
            try (JarFile classes =
                            new JarFile(outside.installed(artifact, ".jar").toFile());
                    JarFile sources = new JarFile(
                            outside.installed(artifact, "-sources.jar").toFile());
                    JarFile javadoc = new JarFile(
                            outside.installed(artifact, "-javadoc.jar").toFile())) {
                names.add(classes.getManifest().getMainAttributes().getValue("Automatic-Module-Name"));
                assertThat(sources.stream()).anyMatch(entry -> entry.getName().endsWith(".java"));
                assertThat(javadoc.getEntry("index.html")).isNotNull();
            }
        }

        assertThat(names).hasSameSizeAs(ARTIFACTS).allMatch(name -> name.startsWith("dev.isoform."));
    }
}
