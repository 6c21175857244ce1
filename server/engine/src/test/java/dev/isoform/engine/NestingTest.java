package dev.isoform.engine;

import static dev.isoform.engine.Fixtures.errors;
import static dev.isoform.engine.Fixtures.json;
import static dev.isoform.engine.Fixtures.plan;
import static dev.isoform.engine.Fixtures.problems;
import static dev.isoform.engine.Fixtures.save;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.definition.DefinitionFormat;
import dev.isoform.definition.Definitions;
import dev.isoform.describe.DataSchema;
import dev.isoform.internal.value.Json;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NestingTest {
    private static final String SCHEMA = """
            useSegment: person
            segments:
              - name: person
                objects:
                  - {name: home, segment: address}
                  - {name: work, segment: address, roles: "staff:write"}
                  - {name: legs, presentation: number}
              - name: address
                objects:
                  - {name: city, validation: "required_with:geo.lat"}
                  - {name: geo, segment: geo}
              - name: geo
                objects:
                  - {name: lat, presentation: number}
                  - {name: lon, presentation: number, validation: "required_with:lat", roles: "*:view|mapper:write"}
              - {name: pets, objects: [{name: legs, presentation: number, validation: required}, {name: vet, segment: address}]}
            """;
    private static final String FORM = SCHEMA + """
            elements:
              - {type: section, labels: Where, elements: [home, {object: work, when: "home.city == 'Oslo'"}]}
              - {type: repeat, name: home.pets, elements: [legs, vet.city, vet.geo.lat]}
              - {object: legs, compute: sum(home.pets.*.legs)}
            """;
    private static final Plan ALL = plan(FORM, "staff", "mapper");

    @Test
    void dataIsNestedAsTheObjectsAreHoweverItIsPosted() {
        Map<String, Object> nested = json("""
                {'home': {'city': 'Oslo', 'geo': {'lat': 59.9, 'lon': 10.7}, 'pets': [{'legs': 4, 'vet': {'city': 'Asker'}}, {'legs': 2}]},
                 'work': {'city': 'Bergen'}, 'legs': 6}""");
        Input page = Input.of(json("""
                {'home.city': 'Oslo', 'home.geo.lat': '59.9', 'home.geo.lon': '10.7', 'home.pets.0.legs': '4',
                 'home.pets.0.vet.city': 'Asker', 'home.pets.1.legs': '2', 'work.city': 'Bergen'}""")).asHtmlPost();

        assertThat(ALL.validate(nested).data()).isEqualTo(nested);
        assertThat(ALL.validate(page).data()).isEqualTo(nested);
        assertThat(ALL.validate(page).ignored()).isEmpty();
        assertThat(ALL.html(Rendering.create().withInput(page)))
                .contains("name=\"home.pets.1.vet.geo.lat\"", "value=\"add:home.pets\"");
    }

    @Test
    void aRuleReadsItsNeighboursInItsOwnObject() {
        assertThat(
                        errors(
                                ALL.validate(
                                        json(
                                                "{'home': {'city': 'Oslo', 'pets': [{'vet': {'geo': {'lat': 1}}}]}, 'work': {'geo': {'lat': 1}}}"))))
                .containsExactly(
                        "work.city:required_with",
                        "work.geo.lon:required_with",
                        "home.pets.0.legs:required",
                        "home.pets.0.vet.city:required_with");
        assertThat(errors(ALL.validate(json("{'home': {'geo': 5}}")))).containsExactly("home.geo:object");
    }

    @Test
    void aCallerGetsTheLeastThatTheOuterAndTheInnerRolesGive() {
        assertThat(plan(FORM, "mapper").fields())
                .extracting(PlanField::path)
                .noneMatch(path -> path.startsWith("work"));
        assertThat(plan(FORM, "mapper").json()).doesNotContain("Work");
        assertThat(plan(FORM, "staff").fields())
                .filteredOn(field -> field.path().startsWith("work"))
                .extracting(field -> field.path() + " " + field.access())
                .containsExactly("work.city WRITE", "work.geo.lat WRITE", "work.geo.lon VIEW");
    }

    @Test
    void aPatchChangesOneLeafAndNullClearsAnObject() {
        String stored = "{'home': {'city': 'Oslo', 'geo': {'lat': 1, 'lon': 2}}}";

        assertThat(save(ALL, stored, "{'home': {'geo': {'lat': 3}}}").record())
                .isEqualTo(json("{'home': {'city': 'Oslo', 'geo': {'lat': 3, 'lon': 2}}}"));
        assertThat(save(ALL, stored, "{'home': {'geo': null}}").record()).isEqualTo(json("{'home': {'city': 'Oslo'}}"));
        assertThat(save(ALL, stored, "{'home': null}").record()).isEmpty();
    }

    @Test
    void anOuterObjectCanBeRenamedOrRemoved() {
        String first = SCHEMA + "elements: [home, work]";
        Map<String, Object> record = json("{'home': {'geo': {'lat': 1}}, 'work': {'geo': {'lat': 2}}}");
        History history = new History()
                .serve(first)
                .serve(first.replace("{name: home,", "{name: house, formerly: home,")
                        .replace("[home, work]", "[house]"));

        assertThat(history.as().reveal(record)).isEqualTo(json("{'house': {'geo': {'lat': 1}}}"));
        assertThat(history.as().records().retired(record)).isEmpty();
        assertThat(history.as("staff").records().retired(record)).isEqualTo(json("{'work': {'geo': {'lat': 2}}}"));
    }

    @Test
    void theJsonSchemaAndTheWrittenDefinitionAreNestedToo() {
        Definitions read = Definitions.parse("form.yaml", FORM);

        assertThat(Definitions.parse("form.yaml", DefinitionFormat.YAML.write(read))
                        .forms())
                .isEqualTo(read.forms());
        assertThat(at(
                        Json.parse(DataSchema.of(ALL)),
                        "properties.home.properties.pets.items.properties.vet.properties.geo.properties.lat.title"))
                .isEqualTo("Lat");
    }

    private static Object at(Object json, String path) {
        Object found = json;
        for (String step : path.split("\\.", -1)) {
            found = ((Map<?, ?>) found).get(step);
        }
        return found;
    }

    @Test
    void aPathThatLeadsNowhereIsAnErrorThatSaysWhy() {
        assertThat(problems(SCHEMA + "elements: [home.geo.latt]"))
                .singleElement()
                .asString()
                .contains("unknown object \"latt\" in segment \"geo\"; did you mean \"lat\"?");
        assertThat(problems(SCHEMA + "elements: [legs.left]"))
                .singleElement()
                .asString()
                .contains("\"legs\" is one value");
        assertThat(problems(SCHEMA.replace("segment: geo}", "segment: address}") + "elements: [home]"))
                .asString()
                .contains("inside itself");
        assertThat(problems(
                        SCHEMA.replace("segment: geo}", "segment: geo, validation: required}") + "elements: [home]"))
                .singleElement()
                .asString()
                .contains("no value of its own");
    }
}
