package dev.isoform.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** NextForm's own files, which are not part of this project. */
class NextFormFilesTest {
    private static final Path FILES = Loading.ROOT.resolveSibling("shared/nextform");

    @BeforeEach
    void needsTheFiles() {
        assumeTrue(Files.isDirectory(FILES), "there is no " + FILES);
    }

    @ParameterizedTest
    @CsvSource({"member, 2, 1", "elements, 1, 1", "yaml, 1, 0"})
    void aFolderLoadsUnchangedAndSurvivesBeingWritten(String name, int segments, int forms) {
        Definitions read = Definitions.read(FILES.resolve(name));

        assertThat(read.problems()).isEmpty();
        assertThat(read.schema().segments()).hasSize(segments);
        assertThat(read.forms()).hasSize(forms);
        for (DefinitionFormat format : DefinitionFormat.values()) {
            Definitions again = Loading.sound("written." + format, format.write(read));
            assertThat(again.schema()).isEqualTo(read.schema());
            assertThat(again.forms()).isEqualTo(read.forms());
        }
    }

    @Test
    void theBrokenOneIsRefused() {
        assertThat(Loading.problems(FILES.resolve("broken")))
                .singleElement()
                .asString()
                .startsWith("data-schema-bad-default.json:4:13: unknown key \"badlabel\" in labels");
    }
}
