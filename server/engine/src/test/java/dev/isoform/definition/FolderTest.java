package dev.isoform.definition;

import static dev.isoform.definition.Loading.problems;
import static dev.isoform.definition.Loading.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.isoform.model.Form;
import dev.isoform.model.Labels;
import dev.isoform.model.Schema;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What several files make together. */
class FolderTest {
    @TempDir
    Path folder;

    @Test
    void aFolderIsReadAtAnyDepthWithoutWhatToolsLeaveInIt() throws IOException {
        write(folder, "b.yml", "elements: []\n---\n{name: c, elements: []}");
        write(folder, "a/A.JSON", "{\"segments\": [{\"name\": \"s\"}], \"elements\": []}");
        write(folder, ".git/x.json", "{");
        write(folder, "node_modules/x.json", "{");
        write(folder, "~$b.yml", "{");
        write(folder, "README.md", "{");

        Definitions read = Definitions.read(folder, folder.resolve("b.yml"));

        assertThat(read.problems()).isEmpty();
        assertThat(read.forms()).extracting(Form::name).containsExactly("A", "b", "c");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read.form("a"))
                .withMessage("unknown form \"a\"; did you mean \"A\"?");
    }

    @Test
    void aFilesDefaultIsForItsOwnSegmentsUnlessItHasNone() throws IOException {
        write(folder, "a.yaml", "{default: {labels: {help: A}}, segments: [{name: a, objects: [x]}]}");
        write(folder, "b.yaml", "segments: [{name: b, objects: [x]}]");
        write(folder, "c.yaml", "default: {labels: {help: All}}");
        Schema schema = Definitions.read(folder).schema();

        assertThat(schema.segments())
                .extracting(
                        segment -> schema.labelsOf(segment, segment.object("x")).text(Labels.Kind.HELP))
                .containsExactly("A", "All");
    }

    @Test
    void whatTwoFilesBothDefineIsReportedWithBothPlaces() throws IOException {
        write(folder, "a.yaml", "name: f\nelements: []\nsegments: [{name: s}]");
        write(folder, "b.yaml", "segments: [{name: s}]\nelements: []\nname: f");

        assertThat(problems(folder))
                .containsExactly(
                        "b.yaml:1:19: duplicate segment \"s\"; it is already at a.yaml:3:19",
                        "b.yaml:3:7: duplicate form \"f\"; it is already at a.yaml:1:7");
    }

    @Test
    void aMissingPathIsAProblemAndNoException() {
        assertThat(problems(Definitions.read(folder.resolve("none"))))
                .containsExactly(folder.resolve("none") + ":1:1: there is no such file or folder");
    }

    @Test
    void translationsAreJsonYamlOrProperties() throws IOException {
        write(folder, "messages/de.json", "{\"name\": {\"head\": \"Größe\"}, \"#\": \"a comment\"}");
        write(folder, "messages/pt_BR.yaml", "Yes: Sim\n1.10: 1.10");
        write(folder, "messages/fr.properties", "# a comment \\\nFirst\\ name = Pr\\u00e9nom \\\n  usuel\nyear: Année");

        Definitions read = Definitions.read(folder).withMessages(Locale.GERMAN, Map.of("more", "Mehr"));

        assertThat(read.problems()).isEmpty();
        assertThat(read.messages())
                .isEqualTo(Map.of(
                        Locale.GERMAN,
                        Map.of("name.head", "Größe", "more", "Mehr"),
                        Locale.forLanguageTag("pt-BR"),
                        Map.of("Yes", "Sim", "1.10", "1.10"),
                        Locale.FRENCH,
                        Map.of("First name", "Prénom usuel", "year", "Année")));
    }

    @Test
    void aTranslationThatWouldBeShownAmissIsTidiedOrWarnedOf() throws IOException {
        write(folder, "messages/de.properties", "a\u00a0=\u00a0Eins\nb = \"Zwei\"\nc =\nd = \\u00a0km");
        write(folder, "messages/fr.json", "{\"a\": \"\", \"b\": \" \"}");

        assertThat(Definitions.read(folder).messages().get(Locale.GERMAN))
                .isEqualTo(Map.of("a", "Eins", "b", "\"Zwei\"", "c", "", "d", "\u00a0km"));
        assertThat(problems(folder))
                .satisfiesExactly(
                        problem -> assertThat(problem).contains("de.properties:2:1: warning", "the quotes are part"),
                        problem -> assertThat(problem).contains("de.properties:3:1: warning", "of \"c\" is empty"),
                        problem -> assertThat(problem).contains("fr.json:1:2: warning", "of \"a\" is empty"));
    }

    @Test
    void faultsOfTranslationsHaveTheirPlace() throws IOException {
        write(folder, "messages/de.properties", "a=1\nb=C:\\users\na=2");
        write(folder, "messages/es.json", "\n");
        write(folder, "messages/fr.yaml", "a: [1]");
        write(folder, "messages/german.json", "{}");

        assertThat(problems(folder))
                .containsExactly(
                        "messages/de.properties:2:1: \\u must be followed by four hexadecimal digits; write a backslash as \\\\",
                        "messages/de.properties:3:1: duplicate message \"a\"; it is already at messages/de.properties:1:1",
                        "messages/es.json:1:1: warning: the file is empty, so it translates nothing",
                        "messages/fr.yaml:1:4: \"a\" must be text, but is a list; if this is text that holds \": \" or starts with a bracket, put it in quotes",
                        "messages/german.json:1:1: a file in \"messages\" is named after its language, as de or de-CH are, and \"german\" is none");
    }

    @Test
    void aFolderInAJarIsReadWithItsOptionFiles() throws IOException {
        Path jar = folder.resolve("forms.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry("forms/"));
            out.putNextEntry(new JarEntry("forms/f.yaml"));
            out.write("{segments: [{name: s, objects: [{name: a, population: {query: q}}]}], elements: []}"
                    .getBytes(UTF_8));
            out.putNextEntry(new JarEntry("forms/q.csv"));
            out.write("value\na\na".getBytes(UTF_8));
        }
        try (URLClassLoader classes = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
            Definitions read = Definitions.resources(classes, "/forms/");

            assertThat(read.forms()).extracting(Form::name).containsExactly("f");
            assertThat(read.optionSources()).containsOnlyKeys("q");
            assertThat(problems(read))
                    .containsExactly("forms/q.csv:3:1: warning: duplicate option value \"a\"; it is already on line 2");
            assertThat(problems(Definitions.resources(classes, "none")))
                    .containsExactly("none:1:1: there is no such file or folder on the class path");
        }
    }
}
