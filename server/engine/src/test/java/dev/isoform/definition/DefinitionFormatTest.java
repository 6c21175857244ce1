package dev.isoform.definition;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.isoform.engine.Isoform;
import dev.isoform.model.Form;
import dev.isoform.model.Schema;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DefinitionFormatTest {
    private static final Definitions SPELLED_OUT = Loading.yaml("""
            segments:
              - name: user
                objects:
                  - {name: note}
                  - name: email
                    labels: {heading: Email}
                    presentation: {confirm: true, type: email}
                    store: {size: 200, type: string}
                    validation: {rules: required, required: false}
                    roles: {"*": view, owner: write}
                  - name: news
                    population: {source: fixed, list: [{label: "No"}, {label: Weekly, value: w}, {label: Days, value: 1}]}
            elements:
              - {type: field, object: email, enabled: true}
              - {type: field, object: note, memberOf: [extra]}
              - object: news
                triggers: [{event: change, value: [w], actions: [{target: ["{extra}"], subject: visible, value: enable}]}]
            """);

    @Test
    void yamlUsesEveryShorthandAndQuotesOnlyWhatNeedsIt() {
        assertThat(DefinitionFormat.YAML.write(SPELLED_OUT)).isEqualTo("""
                name: f
                segments:
                  - name: user
                    objects:
                      - note
                      - name: email
                        labels: Email
                        presentation: email|confirm
                        store: string|size:200
                        validation: required
                        roles: '*:view|owner:write'
                      - {name: news, population: ["No", 'Weekly:w', {label: Days, value: 1}]}
                elements:
                  - email
                  - note:extra
                  - {object: news, triggers: [{value: w, actions: ['{extra}:display:true']}]}
                """);
    }

    @Test
    void jsonKeepsWhatFitsOnOneLine() {
        assertThat(DefinitionFormat.JSON.write(SPELLED_OUT.form("f"))).isEqualTo("""
                {
                  "name": "f",
                  "elements": [
                    "email",
                    "note:extra",
                    {"object": "news", "triggers": [{"value": "w", "actions": ["{extra}:display:true"]}]}
                  ]
                }
                """);
    }

    @ParameterizedTest
    @EnumSource
    void anyModelLoadsAgainAsAnEqualOne(DefinitionFormat format) {
        for (int seed = 0; seed < 300; seed++) {
            RandomModels models = new RandomModels(seed);
            Schema schema = models.schema();
            Form form = models.form();
            String text = new String(format.write(schema, form).getBytes(UTF_8), UTF_8);

            Definitions loaded = Definitions.parse("written." + format, text);

            assertThat(loaded.problems()).as("seed %d: %s", seed, text).noneMatch(DefinitionProblem::isError);
            assertThat(loaded.schema()).as("seed %d: %s", seed, text).isEqualTo(schema);
            assertThat(loaded.forms()).as("seed %d: %s", seed, text).containsExactly(form);
            assertThat(format.write(loaded.schema(), loaded.forms().get(0)))
                    .as("seed %d", seed)
                    .isEqualTo(text);
        }
    }

    @Test
    void aFolderOfFormsIsOneYamlFileOfSeveralDocuments() {
        Definitions examples = Definitions.read(Loading.EXAMPLES);

        Definitions loaded = Loading.yaml(DefinitionFormat.YAML.write(examples));

        assertThat(loaded.schema()).isEqualTo(examples.schema());
        assertThat(loaded.forms()).hasSizeGreaterThan(1).isEqualTo(examples.forms());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DefinitionFormat.JSON.write(examples))
                .withMessageStartingWith("a JSON file holds one form");
    }

    @Test
    void aFormsVersionFollowsItsMeaningAndNotItsSpelling() {
        String form = "{elements: [s.x], segments: [{name: s, objects: [{name: x, %s}]}]}";
        List<String> versions = Stream.of(
                        "labels: X, population: ['A:a']",
                        "population: {list: [{value: a, label: A}]}, labels: {heading: X}",
                        "labels: X, population: ['A:b']")
                .map(keys -> Isoform.of(Loading.yaml(form.replace("%s", keys)))
                        .plan("f")
                        .version())
                .toList();

        assertThat(versions.get(0)).isEqualTo(versions.get(1)).isNotEqualTo(versions.get(2));
    }

    @Test
    void aFileThatIsOnlyASchemaOrOnlyAFormStaysSo() {
        assertThat(DefinitionFormat.YAML.write(Loading.yaml("elements: [a]"))).isEqualTo("name: f\nelements: [a]\n");
        assertThat(DefinitionFormat.YAML.write(Loading.yaml("segments: [{name: s}]")))
                .isEqualTo("segments: [{name: s}]\n");
    }
}
