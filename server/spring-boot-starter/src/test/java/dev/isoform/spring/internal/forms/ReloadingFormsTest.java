package dev.isoform.spring.internal.forms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.engine.Isoform;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class ReloadingFormsTest {
    private static final String SOURCES = "src/main/resources";

    @TempDir
    Path project;

    private void write(String root, String label, String element) throws IOException {
        Files.writeString(
                Files.createDirectories(project.resolve(root).resolve("forms")).resolve("poll.yaml"),
                "useSegment: poll\nsegments: [{name: poll, objects: [{name: vote, labels: %s}]}]\nelements: [%s]"
                        .formatted(label, element));
    }

    private DefinitionLocation runningFrom(String root) throws IOException {
        write(root, "Before", "vote");
        write(SOURCES, "Before", "vote");
        return new DefinitionLocation(
                "classpath:forms/",
                new URLClassLoader(new URL[] {project.resolve(root).toUri().toURL()}, null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"target/classes", "build/resources/main"})
    void anEditOfTheSourcesAppearsWithNoBuildAndABrokenOneChangesNothing(String built) throws Exception {
        DefinitionLocation location = runningFrom(built);
        Semaphore attempts = new Semaphore(-1);
        try (ReloadingForms forms = new ReloadingForms(location, location.isInDevelopment(), definitions -> {
            try {
                return Isoform.of(definitions);
            } finally {
                attempts.release();
            }
        })) {
            write(SOURCES, "Broken", "nosuch");
            attempts.acquire();
            assertThat(forms.get().plan("poll").html()).contains("Before");

            write(SOURCES, "Afterwards", "vote");
            while (!forms.get().plan("poll").html().contains("Afterwards")) {
                Thread.sleep(50);
            }
        }
    }

    @Test
    void anUnpackedJarIsNotInDevelopment() throws IOException {
        assertThat(runningFrom("app/BOOT-INF/classes").isInDevelopment()).isFalse();
    }
}
