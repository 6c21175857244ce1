package dev.isoform.e2e.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.app.CommandLineAccess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What worked with the last release still works. {@code scripts/baseline} records a new release. */
class CompatibilityTest {
    private static final Path ROOT = Path.of(System.getProperty("isoform.root"));
    private static final Path BASELINE = ROOT.resolve("e2e/baseline");
    private static final String COMMANDS = "commands";
    private static final String ELEMENT = "element";

    static List<String> releasedArtifacts() throws IOException {
        try (Stream<Path> files = Files.list(BASELINE)) {
            return files.map(file -> file.getFileName().toString().replace(".txt", ""))
                    .filter(name -> name.startsWith("isoform-"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releasedArtifacts")
    void anArtifactStillBringsInAllThatItReleased(String id) throws IOException {
        Map<String, Artifact> all = Artifact.allIn(ROOT);
        assertThat(all).containsKey(id);
        Api released = released(id);

        assertNoBreak(released, new JavaApi(all.get(id).classPath(all)).offeredBy(released.subjects()));
    }

    @Test
    void theReleasedCommandsAndFlagsAreStillAccepted() throws IOException {
        assertNoBreak(released(COMMANDS), commands());
    }

    @Test
    void theElementStillHasItsReleasedDeclarations() throws IOException {
        assertNoBreak(released(ELEMENT), element());
    }

    @AfterAll
    static void recordARelease() throws IOException {
        if (!Boolean.getBoolean("isoform.baseline")) {
            return;
        }
        Map<String, Artifact> all = Artifact.allIn(ROOT);
        for (Map.Entry<String, Artifact> entry : all.entrySet()) {
            Artifact artifact = entry.getValue();
            if (artifact.published()) {
                write(entry.getKey(), new JavaApi(artifact.classPath(all)).promisedBy(artifact.classes()));
            }
        }
        write(COMMANDS, commands());
        write(ELEMENT, element());
    }

    private static void write(String name, Api api) throws IOException {
        if (!api.subjects().isEmpty()) {
            Files.writeString(BASELINE.resolve(name + ".txt"), api.toString());
        }
    }

    private static Api commands() {
        return CommandApi.of(CommandLineAccess.commands());
    }

    private static Api element() throws IOException {
        return TypeScriptApi.of(
                Files.readString(ROOT.resolve("web-client/src/main/resources/dev/isoform/client/isoform.d.ts")));
    }

    private static Api released(String name) throws IOException {
        return Api.parse(Files.readString(BASELINE.resolve(name + ".txt")));
    }

    private static void assertNoBreak(Api released, Api today) {
        List<String> breaks = released.breaksIn(today);

        assertThat(released.subjects()).isNotEmpty();
        assertThat(breaks)
                .withFailMessage("These changes break users of the last release:%n%s", String.join("\n", breaks))
                .isEmpty();
    }
}
