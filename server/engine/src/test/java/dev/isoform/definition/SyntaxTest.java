package dev.isoform.definition;

import static dev.isoform.definition.Loading.problems;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.model.DataObject;
import dev.isoform.model.Element;
import dev.isoform.model.Form;
import dev.isoform.model.Labels;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Encodings, the two syntaxes, and the limits on a file. */
class SyntaxTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeIsReadWithOrWithoutAMarkAndWithAnyLineEnds(String encoding) throws IOException {
        Map<String, String> files = Map.of(
                "f.yaml", "labels: |-\n  Größe\n  名😀\nelements: [a]\n",
                "f.json", "{\n\"labels\": \"Größe\\n名😀\", // why\n\"elements\": [\"a\"]\n}\n");
        for (Map.Entry<String, String> file : files.entrySet()) {
            for (String mark : List.of("", "\uFEFF")) {
                for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                    Path path = folder.resolve(file.getKey());
                    Files.writeString(path, mark + file.getValue().replace("\n", lineEnd), Charset.forName(encoding));

                    Definitions read = Definitions.read(path);

                    assertThat(read.problems()).isEmpty();
                    assertThat(read.forms())
                            .containsExactly(Form.of("f", Element.field("a")).withLabels(Labels.of("Größe\n名😀")));
                }
            }
        }
    }

    @Test
    void windows1252IsReadWithAWarningThatNamesIt() throws IOException {
        Files.writeString(
                folder.resolve("f.yaml"), "elements: []\nlabels: Größe – 5 €", Charset.forName("windows-1252"));

        assertThat(Definitions.read(folder).form("f").labels()).isEqualTo(Labels.of("Größe – 5 €"));
        assertThat(problems(folder))
                .containsExactly("f.yaml:2:11: warning: the encoding is not UTF-8, so the file is read"
                        + " as Windows-1252, in which this is \"ö\"; save it as UTF-8");
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Фамилия", "Shift_JIS, お名前を入力してください", "GBK, 请输入姓名"})
    void anotherCodePageIsRefused(String encoding, String label) throws IOException {
        Files.writeString(folder.resolve("f.yaml"), "elements: []\nlabels: " + label, Charset.forName(encoding));

        assertThat(problems(folder))
                .containsExactly("f.yaml:2:9: the encoding is not valid UTF-8 here, and the file does"
                        + " not read as Windows-1252 either; save it as UTF-8");
    }

    @Test
    void jsonMayHaveCommentsAndTrailingCommas() {
        Definitions read = Loading.sound("f.json", "/* a */ {\"#\": 1, \"#\": 2, \"elements\": [\"a\", // b\n],}");

        assertThat(read.forms()).containsExactly(Form.of("f", Element.field("a")));
    }

    @Test
    void yamlIsVersion12WithExactNumbers() {
        assertThat(Loading.object(
                                "default: [no, on, ~, TRUE, 1.10, 0x1F, 12345678901234567890, 10:30, 2020-01-01, !!str 5]")
                        .defaultValue())
                .isEqualTo(Arrays.asList(
                        "no",
                        "on",
                        null,
                        true,
                        new BigDecimal("1.10"),
                        new BigDecimal("31"),
                        new BigDecimal("12345678901234567890"),
                        "10:30",
                        "2020-01-01",
                        "5"));
    }

    @Test
    void anchorsAndMergeKeysShareSettingsAndOwnKeysWin() {
        Definitions read = Loading.yaml("""
                shared:
                  - &mail {presentation: email, validation: required}
                  - &short {store: "string|size:60", validation: "max:60"}
                segments:
                  - name: s
                    objects:
                      - {name: a, <<: [*mail, *short]}
                      - {validation: nullable, <<: *mail, name: b}
                """);

        assertThat(read.schema().segment("s").objects())
                .containsExactly(
                        DataObject.of("a")
                                .withPresentation("email")
                                .withRules("required")
                                .withStore("string|size:60"),
                        DataObject.of("b").withPresentation("email").withRules("nullable"));
    }

    @Test
    void aliasesCountAsWhatTheyStandFor() {
        StringBuilder text = new StringBuilder("elements: []\nk0: &k0 [x, x]\n");
        for (int level = 1; level < 30; level++) {
            text.append("k%d: &k%1$d [*k%d, *k%2$d]\n".formatted(level, level - 1));
        }

        assertThat(problems(text.toString()))
                .containsExactly("f.yaml:18:18: the file holds more than the limit of 500000"
                        + " values or 16 MB of text, with each YAML alias counted as what it stands for");
        assertThat(problems("elements: &self [*self]"))
                .containsExactly(
                        "f.yaml:1:18: the alias \"*self\" names no anchor that ends before it; if this is text, put it in quotes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"f.json", "f.yaml"})
    void nestingSizeAndNumbersHaveLimits(String name) {
        assertThat(problems(Definitions.parse(name, "{\"elements\": " + "[".repeat(100_000))))
                .containsExactly(name + ":1:78: lists and mappings are nested deeper than the limit of 64");
        assertThat(problems(Definitions.parse(name, "{\"elements\": []}" + " ".repeat(8 << 20))))
                .containsExactly(name + ":1:1: the file is larger than the limit of 8 MB; split it");
        assertThat(problems(Definitions.parse(name, "{\"elements\": [1e999999999999]}")))
                .containsExactly(name + ":1:15: a number may have up to 400 digits; if this is text, put it in quotes");
    }

    @ParameterizedTest
    @EnumSource
    void aDamagedFileEndsInAModelOrInProblemsThatHaveAPlace(DefinitionFormat format) throws IOException {
        Path path = folder.resolve("f." + format);
        byte[] marks = "{}[]:,\"'\\&*!|>-?%#\n\t 0e.é\0".getBytes(UTF_8);
        for (int seed = 0; seed < 300; seed++) {
            RandomModels models = new RandomModels(seed);
            byte[] bytes = format.write(models.schema(), models.form()).getBytes(UTF_8);
            Random random = new Random(seed);
            for (int left = 1 + random.nextInt(3); left > 0; left--) {
                bytes[random.nextInt(bytes.length)] = marks[random.nextInt(marks.length)];
            }
            Files.write(path, bytes);

            Definitions read = Definitions.read(path);

            assertThat(read.hasErrors() || !read.forms().isEmpty())
                    .as("seed %d", seed)
                    .isTrue();
            assertThat(problems(read))
                    .as("seed %d", seed)
                    .allSatisfy(problem -> assertThat(problem)
                            .startsWith(path + ":")
                            .doesNotContain("Exception", "java.", "Feature", "\n"));
        }
    }
}
