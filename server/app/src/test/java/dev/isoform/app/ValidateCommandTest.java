package dev.isoform.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

class ValidateCommandTest {

    @Test
    void aValidDocumentGivesItsCleanDataWithEveryDigit(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("one.json"), "{\n\"text\": \" Zoë \",\n\"amount\": 1234567890123456789.01, \"x\": 1}");

        assertThat(Run.of("validate", Server.FORMS, "note", file))
                .isEqualTo(valid("{\"text\":\"Zoë\",\"amount\":1234567890123456789.01}", "\"x\""));
    }

    @Test
    void eachDocumentGetsOneLineAndOneInvalidMakesItExitWith1() {
        Run run = validate("{\"text\":\"a\"}\n{}\n[{}] null {\"text\":\"b\",\"amount\":1e999999999}{\"text\":\"c\"}");

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()
                        .lines()
                        .map(line -> JsonMapper.shared().readTree(line).findValuesAsString("path") + ""))
                .containsExactly("[]", "[text]", "[]", "[]", "[amount]", "[]");
        assertThat(run.out().lines().map(line -> line.startsWith("{\"valid\":true")))
                .containsExactly(true, false, false, false, false, true);
    }

    @Test
    void theRoleDecidesWhatIsTakenAndTheLocaleTheWords() {
        String graded = "{\"text\":\"a\",\"grade\":\"A\"}";

        assertThat(validate(graded)).isEqualTo(valid("{\"text\":\"a\"}", ""));
        assertThat(validate(graded, "--role", "staff", "--role", "admin", "-")).isEqualTo(valid(graded, ""));
        assertThat(validate("{}", "--locale", "de_CH.UTF-8").out()).contains("Wortlaut");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void anyUnicodeEncodingIsReadWithOrWithoutAMark(String encoding) {
        for (String mark : new String[] {"", "\uFEFF"}) {
            byte[] input = (mark + "{\"text\": \"Zoë 😀\"}\r\n\r\n").getBytes(Charset.forName(encoding));

            assertThat(validate(input)).isEqualTo(valid("{\"text\":\"Zoë 😀\"}", ""));
        }
    }

    @Test
    void inputThatCannotBeReadEndsItAfterTheVerdictsSoFarAndIsNotQuoted() {
        Run run = validate("{\"text\":\"a\"}\n{\"text\": hunter2}");

        assertThat(run.out()).hasLineCount(1);
        assertThat(run.complaint())
                .matches("standard input:2:\\d+: this is not valid JSON.*")
                .doesNotContain("hunter2");
        assertThat(validate("{\"text\":\"Zoë\"}".getBytes(Charset.forName("windows-1252")))
                        .complaint())
                .contains("this is not UTF-8, perhaps Windows-1252");
        assertThat(validate("{\"text\":1,\"text\":2}").complaint()).contains("the same key twice");
        assertThat(validate("[".repeat(100_000)).complaint()).contains("nested too deeply");
    }

    private static Run valid(String data, String ignored) {
        return new Run(0, "{\"valid\":true,\"data\":%s,\"errors\":[],\"ignored\":[%s]}%n".formatted(data, ignored), "");
    }

    private static Run validate(String input, String... options) {
        return validate(input.getBytes(UTF_8), options);
    }

    private static Run validate(byte[] input, String... options) {
        Stream<Object> call = Stream.concat(Stream.of("validate", Server.FORMS, "note"), Stream.of(options));
        return Run.with(input, Map.of(), call.toArray());
    }
}
