package dev.isoform.e2e.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class BomTest {
    private static final Path ROOT = Path.of(System.getProperty("isoform.root"));

    @Test
    void itListsEveryInstalledArtifactAtThisVersion() throws IOException {
        List<String> installed = new ArrayList<>();
        for (String module : all("<module>(.*)</module>", pom("."))) {
            if (!module.equals("server/bom") && !pom(module).contains("<maven.install.skip>true")) {
                installed.addAll(all("(?m)^  <artifactId>(.*)</artifactId>", pom(module)));
            }
        }
        String bom = pom("server/bom");

        assertThat(all("<artifactId>(.*)</artifactId>\\s*<version>\\$\\{project.version}", bom))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(installed);
        assertThat(all("(?m)^  <version>(.*)</version>", bom)).containsExactly(System.getProperty("isoform.version"));
    }

    private static String pom(String module) throws IOException {
        return Files.readString(ROOT.resolve(module).resolve("pom.xml"));
    }

    private static List<String> all(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }
}
