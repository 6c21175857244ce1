package dev.isoform.describe;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import dev.isoform.engine.Plan;
import dev.isoform.spi.Caller;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class DataSchemaTest {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

    private static Isoform load(String yaml) {
        return Isoform.of(Definitions.parse("f.yaml", yaml));
    }

    @Test
    void objectsInsideObjectsKeepTheirLimitsAtAnyDepth() {
        Plan plan = load("""
                useSegment: person
                segments:
                  - {name: person, objects: [{name: home, segment: address}, {name: work, segment: address}]}
                  - {name: address, objects: [{name: geo, segment: geo}, {name: legs, presentation: number}]}
                  - {name: geo, objects: [{name: lat, presentation: number, validation: "required|max:90"}]}
                  - {name: pets, objects: [{name: legs, store: int}, {name: vet, segment: address}]}
                elements:
                  - person.home.geo
                  - {type: repeat, name: person.home.pets, max: 2, elements: [legs, vet.geo.lat, {object: pets.vet.legs, compute: legs}]}
                  - {object: work.legs, compute: sum(home.pets.*.legs)}
                """).plan("f");

        assertThat(JSON.readTree(DataSchema.of(plan)).get("properties"))
                .isEqualTo(JSON.readTree("""
                {"home": {"type": "object", "required": ["geo"], "properties": {
                   "geo": %1$s,
                   "pets": {"title": "Pets", "type": ["array", "null"], "maxItems": 2, "items": {
                     "type": "object", "required": ["vet"], "properties": {
                       "legs": {"title": "Legs", "type": ["integer", "null"]},
                       "vet": {"type": "object", "required": ["geo"], "properties": {"geo": %1$s, "legs": %2$s}}}}}}},
                 "work": {"type": ["object", "null"], "properties": {"legs": %2$s}}}
                """.formatted("""
                {"type": "object", "required": ["lat"], "properties": {"lat": {"title": "Lat", "type": "number", "maximum": 90}}}""", """
                {"title": "Legs", "type": "number", "readOnly": true}""")));
    }

    @Test
    void segmentsAndRowsAreNestedAsInTheData() {
        Plan plan = load("""
                useSegment: order
                labels: Order
                segments:
                  - name: order
                    objects:
                      - {name: pin, labels: PIN, description: For authors, presentation: password|confirm, validation: required}
                      - {name: total, labels: Total, presentation: number, validation: "min:1"}
                      - {name: vat, labels: VAT, validation: required}
                  - {name: billing, objects: [{name: city, labels: City, validation: required, population: [a, b]}]}
                  - {name: lines, objects: [{name: count, labels: Count, store: int, validation: required|min:1}]}
                elements:
                  - pin
                  - billing.city
                  - {type: repeat, name: lines, labels: Lines, max: 3, elements: [count]}
                  - {object: total, compute: sum(lines.*.count)}
                  - {object: vat, when: total > 5}
                """).plan("f");

        assertThat(JSON.readTree(DataSchema.of(plan))).isEqualTo(JSON.readTree("""
                {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": "Order", "type": "object",
                 "required": ["pin", "pin_confirmation", "billing"],
                 "properties": {
                   "pin": {"title": "PIN", "type": "string", "minLength": 1, "format": "password", "writeOnly": true},
                   "pin_confirmation": {"title": "PIN", "type": "string", "minLength": 1, "format": "password",
                     "writeOnly": true, "description": "The same as pin, whenever that is new."},
                   "billing": {"type": "object", "required": ["city"],
                     "properties": {"city": {"title": "City", "type": "string", "enum": ["a", "b"]}}},
                   "lines": {"title": "Lines", "type": ["array", "null"], "maxItems": 3, "items": {"type": "object",
                     "required": ["count"], "properties": {"count": {"title": "Count", "type": "integer", "minimum": 1}}}},
                   "total": {"title": "Total", "type": "number", "readOnly": true},
                   "vat": {"title": "VAT", "type": ["string", "null"]}}}
                """));
    }

    @Test
    void whatARoleMayNotSeeIsNotDescribed() {
        Isoform isoform = load("""
                useSegment: s
                segments:
                  - name: s
                    objects:
                      - {name: seen, roles: "*:view|admin:write"}
                      - {name: salary, roles: "*:mask|admin:write", population: [secretBand]}
                  - {name: secretSegment, roles: "admin:write", objects: [secretField]}
                  - {name: row, objects: [secretCell]}
                elements:
                  - seen
                  - salary
                  - secretSegment.secretField
                  - {type: repeat, name: secretRows, segment: row, roles: "admin:write", elements: [secretCell]}
                """);

        String guests = DataSchema.of(isoform.plan("f", Caller.guest()));

        assertThat(guests).doesNotContainIgnoringCase("secret").doesNotContainIgnoringCase("salary");
        assertThat(JSON.readTree(guests).at("/properties/seen/readOnly").asBoolean())
                .isTrue();
        assertThat(DataSchema.of(isoform.plan("f", Caller.of("a", "admin"))))
                .contains("secretBand", "secretField", "secretCell")
                .doesNotContain("readOnly");
    }

    /** Where the third column is empty, the schema cannot say the rule, and must only let the valid values through. */
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            validation: required                                         ¦ ["a"]                ¦ ["", null, 1, ["a"]]
            validation: "between:2,3"                                    ¦ ["ab", "😀😀😀", null] ¦ ["a", "abcd"]
            validation: {maxLength: 5, rules: "max:9"}, store: size:3    ¦ ["abc"]              ¦ ["abcd"]
            validation: "numeric|size:12"                                ¦ [12]                 ¦ [11, 13, "twelve"]
            validation: "numeric|digits:3|max:500"                       ¦ ["007"]              ¦ ["07", "abc"]
            validation: "integer|gt:0|lte:9"                             ¦ [1, 9]               ¦ [0, 10, 1.5]
            presentation: number, validation: {minValue: 0.1, maxValue: "=1 + 1"} ¦ [0.1, 2]    ¦ [0.09]
            presentation: range                                          ¦ [0, 100]             ¦ [-1, 101]
            presentation: range, validation: "min:200"                   ¦ [200, 300]           ¦ [199]
            validation: {pattern: "a|b+"}                                ¦ ["a", "bb"]          ¦ ["ab"]
            validation: {pattern: "/ab/i"}                               ¦ ["AB"]               ¦
            validation: {pattern: 'a\\-b'}                               ¦ ["a-b"]              ¦
            validation: 'regex:/\\d{2}/'                                 ¦ ["a12"]              ¦ ["a1"]
            validation: 'regex:/^[[:alpha:]]+$/'                         ¦ ["abc"]              ¦
            validation: "in:red,green"                                   ¦ ["red", null]        ¦ ["blue"]
            presentation: color                                          ¦ ["#00aaFF"]          ¦ ["red"]
            presentation: checkbox                                       ¦ [true, false]        ¦ [[1]]
            presentation: checkbox, validation: accepted                 ¦ [true]               ¦ [false]
            presentation: checkbox, population: [a, b, c], validation: "required|max:2" ¦ [["a", "b"]] ¦ [[], ["d"], ["a", "b", "c"]]
            population: [{label: Pick, value: ""}, 1, {value: false}, x] ¦ [1, false, "x", null] ¦ [2, true, "y"]
            presentation: text, population: [suggested]                  ¦ ["other"]            ¦ [{}]
            presentation: email, validation: {multiple: true, maxLength: 6} ¦ [["a@b.co", "c@d.co"]] ¦ [["ab@b.co"]]
            presentation: date, validation: {minValue: 2020-01-01}       ¦ ["2024-02-29"]       ¦ [5]
            validation: "date|max:30"                                    ¦ ["2024-02-29T10:30"] ¦
            presentation: time                                           ¦ ["10:30", "10:30:05"] ¦ ["soon"]
            presentation: month                                          ¦ ["2024-02"]          ¦ ["2024"]
            presentation: week                                           ¦ ["2024-W09"]         ¦ ["2024"]
            presentation: datetime-local                                 ¦ ["2024-02-29T10:30"] ¦ ["10:30"]
            """)
    void theSchemaAndTheServerAgree(String keys, String valid, String invalid) {
        Plan plan = load("{useSegment: s, segments: [{name: s, objects: [{name: x, " + keys + "}]}], elements: [x]}")
                .plan("f");
        Schema schema = SCHEMAS.getSchema(DataSchema.of(plan));

        for (JsonNode value : JSON.readTree(valid)) {
            JsonNode data = JSON.createObjectNode().set("x", value);
            assertThat(plan.validate(plain(data)).errors()).as("%s", data).isEmpty();
            assertThat(schema.validate(data)).as("%s", data).isEmpty();
            assertThat(schema.validate(JSON.<JsonNode>valueToTree(
                            plan.validate(plain(data)).data())))
                    .as("result of %s", data)
                    .isEmpty();
        }
        for (JsonNode value : JSON.readTree(invalid == null ? "[]" : invalid)) {
            JsonNode data = JSON.createObjectNode().set("x", value);
            assertThat(plan.validate(plain(data)).errors()).as("%s", data).isNotEmpty();
            assertThat(schema.validate(data)).as("%s", data).isNotEmpty();
        }
    }

    private static Map<String, Object> plain(JsonNode data) {
        return JSON.convertValue(data, new TypeReference<Map<String, Object>>() {});
    }

    @Test
    void everyExampleGivesAValidSchema() {
        Isoform examples = Isoform.load(Path.of(System.getProperty("isoform.root"), "examples/forms"));
        Schema meta = SCHEMAS.getSchema(SchemaLocation.of("https://json-schema.org/draft/2020-12/schema"));

        assertThat(examples.forms())
                .isNotEmpty()
                .allSatisfy(form -> assertThat(meta.validate(JSON.readTree(DataSchema.of(examples.plan(form)))))
                        .isEmpty());
    }
}
