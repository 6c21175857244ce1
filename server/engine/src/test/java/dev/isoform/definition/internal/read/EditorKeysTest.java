package dev.isoform.definition.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.isoform.model.Access;
import dev.isoform.model.Action;
import dev.isoform.model.Element;
import dev.isoform.model.Presentation;
import dev.isoform.model.Store;
import dev.isoform.model.Trigger;
import dev.isoform.model.Validation;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Keeps the keys and words of the JSON Schema for editors in step with the loader's. */
class EditorKeysTest {
    private static final JsonNode SCHEMA = JsonMapper.shared()
            .readTree(MappingKeys.class.getResourceAsStream("/dev/isoform/definition/definition.schema.json"));

    private static JsonNode at(String pointer) {
        return SCHEMA.requiredAt("/definitions/" + pointer);
    }

    private static List<String> words(String pointer) {
        return at(pointer).get("enum").valueStream().map(JsonNode::asString).toList();
    }

    private static List<String> words(Enum<?>[] constants) {
        return Arrays.stream(constants)
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    private static void assertKeys(JsonNode schema, MappingKeys<?> shape) {
        assertThat(schema.get("properties").propertyNames().stream().filter(key -> !key.equals("$schema")))
                .containsExactlyInAnyOrderElementsOf(shape.keys());
        assertThat(schema.get("additionalProperties").asBoolean()).isFalse();
    }

    @Test
    void everyMappingHasTheLoadersKeys() {
        assertKeys(SCHEMA, DocumentReader.DOCUMENT);
        Map.ofEntries(
                        Map.entry("access", DocumentReader.ACCESS),
                        Map.entry("labels", CommonReader.LABELS),
                        Map.entry("check", CommonReader.CHECK),
                        Map.entry("default", SchemaReader.DEFAULT),
                        Map.entry("segment", SchemaReader.SEGMENT),
                        Map.entry("object", SchemaReader.OBJECT),
                        Map.entry("presentation/anyOf/1", SchemaReader.PRESENTATION),
                        Map.entry("store/anyOf/1", SchemaReader.STORE),
                        Map.entry("validation", SchemaReader.VALIDATION),
                        Map.entry("population", PopulationReader.POPULATION),
                        Map.entry("option", PopulationReader.OPTION),
                        Map.entry("trigger", TriggerReader.TRIGGER),
                        Map.entry("action", TriggerReader.ACTION))
                .forEach((pointer, shape) -> assertKeys(at(pointer), shape));
    }

    @Test
    void everyTypeOfElementHasTheLoadersKeys() {
        ElementReader.SHAPES.forEach((type, shape) -> assertThat(at("element/allOf")
                        .valueStream()
                        .filter(branch ->
                                branch.at("/if/properties/type/enum").toString().contains('"' + type.key() + '"')))
                .singleElement()
                .satisfies(branch ->
                        assertKeys(SCHEMA.at(branch.at("/then/$ref").asString().substring(1)), shape)));
    }

    @Test
    void everyListOfWordsIsTheModels() {
        assertThat(words("presentationType")).isEqualTo(Presentation.types());
        assertThat(words("accessLevel")).isEqualTo(words(Access.values()));
        assertThat(words("element/properties/type")).isEqualTo(words(Element.Type.values()));
        assertThat(words("trigger/properties/event")).isEqualTo(words(Trigger.Event.values()));
        assertThat(words("action/properties/subject").stream()
                        .map(Action.Subject::parse)
                        .distinct())
                .containsExactly(Action.Subject.values());
        assertListed("storeType", Store.empty()::withType);
        assertListed("button/properties/function", Element::button);
        assertListed("validation/properties/capture", Validation.empty()::withCapture);
    }

    /** The model names all the words that it knows when it refuses one. */
    private static void assertListed(String pointer, Consumer<String> reader) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> reader.accept("?"))
                .withMessageEndingWith("expected one of " + String.join(", ", words(pointer)));
    }
}
