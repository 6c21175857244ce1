package dev.isoform.definition;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.isoform.hydrate.internal.syntax.Report;
import dev.isoform.hydrate.internal.syntax.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The JSON Schema for editors gives the verdict that the loader does. */
class EditorSchemaTest {
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(Definitions.class.getResourceAsStream("definition.schema.json"));

    private static List<String> faults(String name, String text) {
        return new Source(name, text)
                .documents(new Report()).stream()
                        .flatMap(document ->
                                SCHEMA.validate(JsonMapper.shared().<JsonNode>valueToTree(document.json())).stream())
                        .map(Object::toString)
                        .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "examples/forms",
                "../shared/nextform/member",
                "../shared/nextform/elements",
                "../shared/nextform/yaml"
            })
    void realFilesFit(String folder) throws IOException {
        Path path = Loading.ROOT.resolve(folder);
        Assumptions.assumeTrue(!folder.startsWith("..") || Files.isDirectory(path), "there is no " + path);
        try (Stream<Path> files = Files.list(path)) {
            assertThat(files.filter(file -> file.toString().matches(".*\\.(json|yaml)")))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(faults(file.toString(), Files.readString(file)))
                            .isEmpty());
        }
    }

    @Test
    void whateverTheWriterWritesFits() {
        for (int seed = 0; seed < 100; seed++) {
            RandomModels models = new RandomModels(seed);
            assertThat(faults("f.json", DefinitionFormat.JSON.write(models.schema(), models.form())))
                    .as("seed %d", seed)
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{elements: [], drafts: true}",
                "elements: [{labels: Lost}]",
                "elements: [{type: sektion}]",
                "elements: [{type: button, compute: a}]",
                "elements: [{type: section, elements: [{object: a, display: maybe}]}]",
                "elements: [{type: repeat, min: 1}]",
                "elements: [{object: a, triggers: {actions: ['a:display']}}]",
                "segments: [{objects: []}]",
                "segments: [{name: s, objects: [{name: a, presentation: emial}]}]",
                "segments: [{name: s, objects: [{name: a, roles: {admin: all}}]}]",
                "segments: [{name: s, objects: [{name: a, population: [{lable: A}]}]}]",
                "default: {labels: {title: A}}"
            })
    void whatTheLoaderRefusesDoesNotFit(String text) {
        assertThat(Definitions.parse("f.yaml", text).hasErrors()).isTrue();
        assertThat(faults("f.yaml", text)).isNotEmpty();
    }
}
