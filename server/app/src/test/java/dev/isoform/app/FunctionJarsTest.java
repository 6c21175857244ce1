package dev.isoform.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FunctionJarsTest {
    @TempDir
    Path folder;

    private static void tool(String name, Object... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, Run.words(arguments)))
                .isZero();
    }

    private Path forms() throws IOException {
        Path forms = Files.createDirectories(folder.resolve("forms"));
        Files.writeString(forms.resolve("table.yaml"), """
                useSegment: table
                segments: [{name: table, objects: [seats]}]
                elements: [seats]
                checks: [{test: even(seats), message: Pairs only}]
                """);
        return forms;
    }

    @Test
    void theCommandsCallTheFunctionsOfAJar() throws IOException {
        Path source = Files.writeString(folder.resolve("Pairs.java"), """
                public class Pairs {
                    @dev.isoform.annotation.ExpressionFunction
                    public static boolean even(int number) { return number % 2 == 0; }
                }""");
        Path jar = folder.resolve("pairs.jar");
        tool("javac", "-proc:none", "-cp", System.getProperty("java.class.path"), source);
        tool("jar", "cf", jar, "-C", folder, "Pairs.class");
        Path data = Files.writeString(folder.resolve("data.json"), "{\"seats\": \"3\"}");

        assertThat(Run.of("check", forms()).out()).contains("unknown function \"even\"");
        assertThat(Run.of("check", forms(), "--functions", jar).exitCode()).isZero();
        assertThat(Run.of("validate", forms(), "table", data, "--functions", jar)
                        .out())
                .contains("Pairs only");
    }

    @Test
    void aFileWithoutFunctionsIsAWrongCall() throws IOException {
        Path text = Files.writeString(folder.resolve("notes.jar"), "notes");
        Path empty = folder.resolve("empty.jar");
        tool("jar", "cf", empty, "-C", folder, "notes.jar");

        assertThat(Run.of("serve", forms(), "--functions", text).complaint())
                .startsWith("cannot read " + text + " as a jar");
        assertThat(Run.of("serve", forms(), "--functions", empty).complaint())
                .contains("is marked @ExpressionFunction");
    }
}
