package dev.isoform.describe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import dev.isoform.model.Permissions.Operation;
import dev.isoform.spi.Caller;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class OpenApiTest {
    private static final Isoform FORMS = Isoform.builder()
            .options("cities", query -> List.of())
            .definitions(Definitions.parse("f.yaml", """
                    name: plain
                    segments:
                      - name: s
                        objects:
                          - note
                          - {name: pin, presentation: password}
                          - {name: city, population: {query: cities}}
                          - {name: scan, presentation: file}
                    elements: [s.note, s.pin]
                    ---
                    {name: größe 1, elements: [s.city, s.scan, {type: captcha}]}
                    ---
                    {name: grüße 1, elements: []}
                    ---
                    {name: long, resume: true, elements: [{object: s.note, prefill: true}, s.scan]}
                    """))
            .build();

    private static JsonNode document(Set<Operation> allowed, String... forms) {
        OpenApi api = OpenApi.at("");
        List.of(forms).forEach(form -> api.add(FORMS.plan(form), allowed));
        return JsonMapper.shared().readTree(api.json());
    }

    @Test
    void onlyWhatTheCallerMayDoAndTheFormHasIsDescribed() {
        JsonNode document = document(Set.of(Operation.CREATE), "plain");

        assertThat(document.findValuesAsString("operationId"))
                .containsExactly("forms", "health", "plain.plan", "plain.validate", "plain.state", "plain.create");
        assertThat(document.toString()).doesNotContain("_captcha", "multipart", "needs", "$FORM", "plain.Patch");
    }

    @Test
    void aCachedPartIsNeverThatOfAnotherRoleLanguageOrPermission() {
        Definitions definitions = Definitions.parse(
                        "f.yaml",
                        "{segments: [{name: s, objects: [{name: a, labels: Name}, {name: pay, roles: 'admin:write'}]}], elements: [a, pay]}")
                .withMessages(Locale.GERMAN, Map.of("Name", "Vorname"));
        Isoform shared = Isoform.of(definitions);
        Set<String> documents = new HashSet<>();

        for (int round = 0; round < 2; round++) {
            for (Caller caller : List.of(
                    Caller.of("a", "admin"), Caller.guest(), Caller.guest().withLocale(Locale.GERMAN))) {
                for (Set<Operation> allowed : List.of(EnumSet.allOf(Operation.class), Set.of(Operation.CREATE))) {
                    String document = OpenApi.at("")
                            .add(shared.plan("f", caller), allowed)
                            .json();
                    assertThat(document)
                            .isEqualTo(OpenApi.at("")
                                    .add(Isoform.of(definitions).plan("f", caller), allowed)
                                    .json());
                    documents.add(document);
                }
            }
        }

        assertThat(documents).hasSize(6);
    }

    @Test
    void aPasswordIsPostedAndNeverReturned() {
        JsonNode schemas = document(Set.of(Operation.UPDATE), "plain").at("/components/schemas");

        assertThat(schemas.at("/plain.Patch/properties/s/properties").propertyNames())
                .containsExactly("note", "pin");
        assertThat(schemas.at("/plain.Data/properties/s/properties").propertyNames())
                .containsExactly("note");
    }

    @Test
    void anyNameOfAFormGivesUniqueKeysAndEveryReferenceResolves() {
        JsonNode document = document(EnumSet.allOf(Operation.class), "größe 1", "grüße 1", "long");

        assertThat(document.get("paths").propertyNames())
                .contains("/api/forms/gr%C3%B6%C3%9Fe%201/captcha", "/api/forms/gr%C3%B6%C3%9Fe%201/options/{path}");
        assertThat(document.findValuesAsString("operationId"))
                .contains("gr__e_1.download", "gr__e_1_2.read", "long.prefill", "long.createDraft", "long.replaceDraft")
                .doesNotHaveDuplicates();
        assertThat(document.findValuesAsString("$ref"))
                .isNotEmpty()
                .allSatisfy(reference -> assertThat(
                                document.at(reference.substring(1)).isObject())
                        .as(reference)
                        .isTrue());
    }
}
