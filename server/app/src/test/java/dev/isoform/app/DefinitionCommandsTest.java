package dev.isoform.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.isoform.definition.Definitions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The commands that read definitions and print something about them. */
class DefinitionCommandsTest {
    private static final Path ROOT = Path.of(System.getProperty("isoform.root"));
    private static final String SCHEMA = """
            segments:
              - name: user
                objects:
                  - {name: email, labels: Email}
                  - {name: city, labels: City}
            """;

    @TempDir
    Path folder;

    @Test
    void checkIsQuietAboutSoundDefinitions() {
        assertThat(Run.of("check", Server.FORMS, "--strict"))
                .isEqualTo(new Run(0, "", "Checked 2 forms: no errors%n".formatted()));
    }

    @Test
    void checkListsEveryProblemWithItsPlaceAndTheOtherCommandsRefuseTheFolder() throws IOException {
        write("user.yaml", SCHEMA);
        Path first = write("a.yaml", "useSegment: user\nelements:\n  - emial\n");
        Path second = write("b.json", "{\"elements\": [], \"lables\": \"B\"}");

        Run check = Run.of("check", folder);

        assertThat(check.exitCode()).isEqualTo(1);
        assertThat(check.out().lines())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith(first + ":3:5: ").endsWith("did you mean \"email\"?"),
                        line -> assertThat(line).startsWith(second + ":1:18: ").endsWith("did you mean \"labels\"?"));
        Run refusal = new Run(1, "", check.out() + "isoform: %s has 2 errors%n".formatted(folder));
        assertThat(Run.of("render", folder, "a")).isEqualTo(refusal);
        assertThat(Run.of("serve", folder, "--port=0", "--data", folder)).isEqualTo(refusal);
    }

    @Test
    void aMissingTranslationIsAWarningThatOnlyStrictFailsOn() throws IOException {
        Path schema = write("user.yaml", SCHEMA);
        write("form.yaml", "elements: [user.email, user.city]");
        write("messages/de.yaml", "Email: E-Mail");

        Run check = Run.of("check", folder);

        assertThat(check.exitCode()).isZero();
        assertThat(check.out()).hasLineCount(1).contains("warning: ", "\"City\"", "de");
        assertThat(check.out()).startsWith(schema + ":5:");
        assertThat(Run.of("check", folder, "--strict").exitCode()).isEqualTo(1);
    }

    @Test
    void foldersAreCheckedApartAndALoneFormWithTheSchemaBesideIt() throws IOException {
        write("one/user.yaml", SCHEMA);
        write("two/user.yaml", SCHEMA);
        Path good = write("one/good.yaml", "elements: [user.email]");
        Path bad = write("one/bad.yaml", "elements: [user.mail]");
        write("three/notes.txt", "");

        assertThat(Run.of("check", good, folder.resolve("two")).exitCode()).isZero();
        assertThat(Run.of("check", bad).out()).hasLineCount(1).contains("did you mean \"email\"?");
        assertThat(Run.of("check", folder.resolve("one"), folder.resolve("two")).out())
                .isEqualTo(Run.of("check", bad).out());
        assertThat(Run.of("check", folder.resolve("three")).complaint()).contains("has no definitions");
    }

    @Test
    void aLoneFileIsCheckedWithTheListsBesideIt() {
        assertThat(Run.of("check", ROOT.resolve("examples/forms/delivery.yaml")).exitCode())
                .isZero();
    }

    @Test
    void nextFormsOwnFilesPassAndItsBrokenOneDoesNot() {
        Path real = ROOT.resolveSibling("shared").resolve("nextform");
        assumeTrue(Files.isDirectory(real));

        assertThat(Run.of("check", real.resolve("member"), real.resolve("elements"), real.resolve("yaml"))
                        .exitCode())
                .isZero();
        assertThat(Run.of("check", real.resolve("broken")).exitCode()).isEqualTo(1);
    }

    @Test
    void formatTurnsYamlIntoJsonAndBackWithoutChangingTheModel() throws IOException {
        Path original = ROOT.resolve("examples/forms/order.yaml");

        Path json =
                write("order.json", Run.of("format", original, "--to", "JSON").out());
        Path yaml = write("order.yaml", Run.of("format", json, "--to", "yaml").out());

        assertThat(json).content().startsWith("{");
        assertThat(Run.of("format", json).out()).isEqualTo(Files.readString(json));
        assertThat(Run.of("format", original).out()).isEqualTo(Files.readString(yaml));
        assertThat(Definitions.read(yaml).forms())
                .isEqualTo(Definitions.read(original).forms());
        assertThat(Definitions.read(yaml).schema())
                .isEqualTo(Definitions.read(original).schema());
    }

    @Test
    void formatPrintsNothingOfAFileThatItCouldNotReadWhole() throws IOException {
        Run run = Run.of("format", write("a.yaml", "elements: [a]\nlables: A"));

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("a.yaml:2:1: ");
    }

    @Test
    void everyCommandPrintsALoadWarningOnce() throws IOException {
        Path file = write(
                "typo.yaml", "{segments: [{name: s, objects: [{name: a, validation: requierd}]}], elements: [a]}");

        for (Run run : List.of(
                Run.of("validate", file, "typo", write("data.json", "{}")),
                Run.of("render", file, "typo"),
                Run.of("export", file, "typo"),
                Run.of("format", file))) {
            assertThat(run.exitCode()).isZero();
            assertThat(run.err()).containsOnlyOnce("warning: unknown rule \"requierd\"");
        }
    }

    @Test
    void renderDrawsTheFormForARoleALocaleAndATheme() {
        assertThat(Run.of("render", Server.FORMS, "note").out())
                .startsWith("<iso-form")
                .contains("name=\"text\"")
                .doesNotContain("grade", "form-control");
        assertThat(Run.of("render", Server.FORMS, "note", "--role=admin", "--locale=de", "--theme=bootstrap5")
                        .out())
                .contains("name=\"grade\"", "Wortlaut", "form-control");
    }

    @Test
    void exportDescribesOnlyWhatTheRoleMaySee() {
        JsonNode guest = JsonMapper.shared()
                .readTree(Run.of("export", Server.FORMS, "note").out());
        JsonNode admin = JsonMapper.shared()
                .readTree(Run.of("export", Server.FORMS, "note", "--role=admin").out());

        assertThat(guest.get("required")).hasToString("[\"text\"]");
        assertThat(guest.get("properties").propertyNames())
                .contains("text", "amount", "lines")
                .doesNotContain("grade");
        assertThat(admin.get("properties").propertyNames()).contains("grade");
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }
}
