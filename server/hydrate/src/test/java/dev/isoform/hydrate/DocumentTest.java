package dev.isoform.hydrate;

import static dev.isoform.hydrate.Faults.faults;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentTest {
    record Office(String name, String zip, String version, BigDecimal budget, Integer floors, Boolean open) {}

    private final Hydrator hydrator = Hydrator.create();

    @TempDir
    Path folder;

    @Test
    void yamlKeepsEveryDigitAndMergesAnchors() {
        String yaml = """
                shared: &shared {name: no, floors: 0x10, open: true}
                <<: *shared
                zip: 01234
                version: 1.10
                budget: 1234567890123456789.01
                open: ~
                """;

        assertThat(hydrator.hydrateYaml(yaml, Office.class).orThrow())
                .isEqualTo(new Office("no", "01234", "1.10", new BigDecimal("1234567890123456789.01"), 16, null));
    }

    @Test
    void aMistakeIsReportedWithItsPlace() {
        assertThat(hydrator.hydrateJson("{\n\"name\": 1,\n\"name\": 2}", Office.class)
                        .problems()
                        .get(0)
                        .message())
                .contains("line 3", "duplicate");
        assertThat(hydrator.hydrateYaml("name: a\nname: b", Office.class)
                        .problems()
                        .get(0)
                        .message())
                .isEqualTo("The YAML cannot be read at line 2, column 1: this key is given twice.");
        assertThat(faults(hydrator.hydrateJson("{} {}", Office.class))).containsExactly(":syntax");
        assertThat(faults(hydrator.hydrateYaml("name: a\n---\nname: b", Office.class)))
                .containsExactly(":syntax");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false"})
    void aFileIsReadInAnyUnicodeEncoding(Charset charset, boolean mark) throws IOException {
        String start = mark ? "\uFEFF" : "";
        Path json = Files.writeString(folder.resolve("a.json"), start + "{\"name\":\r\n\"Århus\"}", charset);
        Path yaml = Files.writeString(folder.resolve("a.yml"), start + "name: Århus\r\n", charset);

        assertThat(Stream.of(json, yaml)
                        .map(file -> hydrator.hydrateFile(file, Office.class)
                                .orThrow()
                                .name()))
                .containsExactly("Århus", "Århus");
    }

    @Test
    void aLegacyEncodingIsRefusedByName() throws IOException {
        Path file = Files.writeString(folder.resolve("a.yml"), "name: Århus", Charset.forName("windows-1252"));

        assertThat(hydrator.hydrateFile(file, Office.class).problems().get(0).message())
                .contains("Windows-1252");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "json|// note~{}|no comments",
                "json|{\"budget\": NaN}|no NaN",
                "json|```json~{}~```|Markdown fence",
                "json|{\"floors\": 1,}|one too many",
                "json|[1,]|one too many",
                "yaml|name:~\ta: b|not tabs",
                "yaml|```yaml~name: a~```|Markdown fence",
                "yaml|name:\u00a0a~zip: 1|plain space"
            })
    void aCommonSlipIsNamed(String format, String lines, String cause) {
        String text = lines.replace('~', '\n');
        Result<Office> result = format.equals("json")
                ? hydrator.hydrateJson(text, Office.class)
                : hydrator.hydrateYaml(text, Office.class);

        assertThat(result.problems())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("line", cause);
    }
}
