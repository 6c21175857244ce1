package dev.isoform.describe;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import dev.isoform.engine.Plan;
import dev.isoform.engine.Verdict;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

/** On generated fields and values, the schema and the server give the same verdict. */
class GeneratedSchemasTest {
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12,
            registry -> registry.schemaRegistryConfig(
                    SchemaRegistryConfig.builder().formatAssertionsEnabled(true).build()));

    /** One field's schema, a value, and the server's verdict. It is exact if the schema can say all the rules. */
    record Case(String field, String schema, String data, boolean valid, boolean exact) {}

    /** Fields that take one sort of value. A rule after a tilde is one that JSON Schema cannot say in full. */
    private record Family(List<String> fields, List<String> rules, List<?> values) {}

    private static final List<Object> TEXTS = List.copyOf(items("""
            a; ab; AB; abc; aBc; a b; red; é; É; ßü; 😀; 😀😀😀; 12; 007; 1234; -5; 1.5; 1e3; a-b_c; Mr X; x.; #00aaFF; #abc
            a@b; a@b.co; jörg@example.de; a@müller.de; "a b"@c.de; a..b@c.de; a@[1.2.3.4]; a&b@c.de; @; a@-b.de
            https://example.com; http://müller.de/ä?x=[1]; HTTP://a.b:80/#c; mailto:a@b; http://a b; x:y; http://1.2.3.999
            1.2.3.4; 01.2.3.4; ::1; 1::2:1.2.3.4; 1::2::3; 00:1a:2B:3c:4d:5e; 01ARZ3NDEKTSV4RRFFQ69G5FAV; {"a":1}
            123e4567-e89b-42d3-a456-426614174000; 123E4567-E89B-02D3-0456-426614174000; 31/12/2025; 31/02/2025; yes; no"""));
    private static final List<BigDecimal> NUMBERS = items(
                    "-100; -99.99; -1; -0.5; 0; 0.07; 0.125; 0.25; 0.3; 1; 1.5; 2; 3; 5; 6; 9; 10; 19.99; 99; 99.99; 100; 101; 999; 1000; 123456789")
            .stream()
            .map(BigDecimal::new)
            .toList();

    private static final List<Family> FAMILIES = List.of(
            new Family(
                    items(
                            "presentation: text; presentation: email; presentation: url; presentation: color; presentation: password; store: 'string|size:5'"),
                    items("""
                    min:2; max:3; size:2; between:2,12; max:0; minLength:3; maxLength:=2 + 1; email; email:strict; email:filter; email:filter_unicode
                    url; url:https; uuid; uuid:4; ulid; ip; ipv4; ipv6; mac_address; hex_color; alpha; alpha_num; alpha_dash; alpha:ascii; ascii
                    lowercase; uppercase; starts_with:a,Mr; ends_with:.,😀; doesnt_start_with:a; doesnt_end_with:b; in:red,12; not_in:ab,007
                    digits:3; digits_between:1,2; regex:/^ab$/i; regex:/^[[:alpha:]]+$/; regex:/\\bb/; regex:/^\\w+$/u; not_regex:/\\d/; regex:/b/A
                    pattern:a.+; pattern:/AB?/i; pattern:a\\-b_c; ~regex:/^(a)\\1?$/; ~regex:/a++b/; ~json; ~date_format:d/m/Y; ~gt:5; ~accepted"""),
                    TEXTS),
            new Family(
                    items(
                            "presentation: number; presentation: range; store: int; store: 'decimal|size:4,2'; store: 'int|size:2'"),
                    items("""
                    min:1; max:99; size:3; between:-1,5; gt:0; lt:100; gte:0.3; lte:19.99; minValue:-0.5; maxValue:=5 * 2; integer; multiple_of:3
                    multiple_of:0.25; in:1,1.50,x; not_in:0,5; digits:2; max_digits:2; min_digits:3; ~step:2; ~step:0.01; multiple_of:0.07
                    decimal:0,1; ~regex:/^9/; ~max:=days('2020-01-01', today())"""),
                    NUMBERS),
            new Family(
                    items("presentation: date; store: date"),
                    items(
                            "minValue:2024-02-29; maxValue:2024-12-09; after:1999-12-31; before:2024-03-01; date_equals:2024-03-01; ~before:today; ~step:2"),
                    items(
                            "0001-01-01; 1999-12-31; 2000-01-01; 2024-02-28; 2024-02-29; 2024-03-01; 2024-12-09; 2024-12-10; 2025-02-29; 9999-12-31; 12345-01-01; soon")),
            new Family(
                    items("presentation: text"),
                    items("~after:2024-02-29; ~before_or_equal:2024-02-29T10:30"),
                    items(
                            "2024-02-28; 2024-02-29; 2024-02-29T00:00; 2024-02-29T10:30Z; 2024-02-29T11:00+05:00; 2024-02-28T23:00-05:00; 2024-03-01")),
            new Family(
                    items("presentation: time"),
                    items(
                            "minValue:09:00; maxValue:17:30; maxValue:02:00; gt:09:00; lt:17:30:01; between:22:00,09:00; ~step:900"),
                    items(
                            "00:00; 02:00; 08:59:59; 09:00; 09:00:00; 09:00:00.001; 17:30; 17:30:00.000; 17:30:01; 23:59; 24:00")),
            new Family(
                    items("presentation: datetime-local"),
                    items("minValue:2024-02-29T00:00; maxValue:2024-02-29T10:30; after:2024-02-29T10:00"),
                    items(
                            "2024-02-28T23:59:59; 2024-02-29T00:00; 2024-02-29T10:00; 2024-02-29T10:30:00; 2024-02-29T10:30:01; 2024-13-01T00:00")),
            new Family(
                    items("presentation: month"),
                    items("minValue:1969-12; maxValue:2024-09"),
                    items("1969-11; 1969-12; 2024-09; 2024-10; 2024-13")),
            new Family(
                    items("presentation: week"),
                    items("minValue:2020-W53; maxValue:2025-W01"),
                    items("2020-W52; 2020-W53; 2021-W01; 2025-W01; 2025-W02; 2024-W54")),
            new Family(
                    items(
                            "presentation: 'money|currency:EUR'; presentation: 'money|currency:JPY'; presentation: rating"),
                    items("minValue:0; maxValue:10; not_in:3"),
                    List.of(-1, 0, 1, 3, 5, 6, 10, 11, new BigDecimal("2.5"), new BigDecimal("2.505"))),
            new Family(
                    items("presentation: 'text|format:99-a*'"),
                    items("starts_with:1; uppercase"),
                    items("12ab; 22A3; 12a; 12abc; abab")),
            new Family(items("presentation: checkbox"), items("accepted; ~declined; boolean"), List.of(true, false)),
            new Family(
                    items("population: [a, bb, 3, {value: d, enabled: false}]"),
                    items("in:a,3; not_in:bb; max:1; alpha"),
                    List.of("a", "bb", 3, "d", "e", 4)),
            new Family(items("presentation: hidden"), items("in:a,3; ~max:1; ~alpha"), List.of("a", "bb", 3, 4, true)),
            new Family(
                    items("presentation: checkbox, population: [a, b, c]"),
                    items("min:2; max:2; size:1; contains:a; doesnt_contain:c; not_in:b; distinct"),
                    List.of(
                            List.of(),
                            List.of("a"),
                            List.of("b"),
                            List.of("a", "c"),
                            List.of("a", "b", "c"),
                            List.of("d"))));

    private static List<String> items(String text) {
        return List.of(text.split("; |\n", -1));
    }

    static List<Case> cases(long seed, int pairsPerFamily) {
        Random random = new Random(seed);
        List<Case> cases = new ArrayList<>();
        for (Family family : FAMILIES) {
            for (int i = 0; i < family.rules.size() + pairsPerFamily; i++) {
                List<String> rules = new ArrayList<>(
                        i < family.rules.size()
                                ? List.of(family.rules.get(i))
                                : Stream.of(pick(family.rules, random), pick(family.rules, random))
                                        .distinct()
                                        .toList());
                if (random.nextBoolean()) {
                    rules.add("required");
                }
                addCases(
                        family,
                        i < family.rules.size() ? family.fields.get(0) : pick(family.fields, random),
                        rules,
                        cases);
            }
        }
        return cases;
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    private static void addCases(Family family, String keys, List<String> rules, List<Case> cases) {
        JsonMapper json = JsonMapper.shared();
        String field = keys + ", validation: {rules: "
                + json.writeValueAsString(
                        rules.stream().map(rule -> rule.replace("~", "")).toList()) + "}";
        Plan plan = Isoform.of(Definitions.parse(
                        "f.yaml",
                        "{useSegment: s, segments: [{name: s, objects: [{name: x, " + field + "}]}], elements: [x]}"))
                .plan("f");
        String schema = DataSchema.of(plan);
        List<Object> values = new ArrayList<>(family.values);
        values.add(null);
        if (family.values.get(0) instanceof String) {
            values.add("");
        }
        for (Object value : values) {
            Verdict verdict = plan.validate(Collections.singletonMap("x", value));
            cases.add(new Case(
                    field,
                    schema,
                    json.writeValueAsString(Collections.singletonMap("x", value)),
                    verdict.errors().isEmpty(),
                    rules.stream().noneMatch(rule -> rule.startsWith("~"))));
        }
    }

    @Test
    void theSchemaTakesAllThatTheServerTakesAndRefusesWhatBreaksAFixedLimit() {
        List<Case> cases = cases(Long.getLong("seed", 1), 25);
        List<String> disagreements = new ArrayList<>();
        String text = "";
        Schema schema = null;
        for (Case each : cases) {
            schema = each.schema.equals(text) ? schema : SCHEMAS.getSchema(each.schema);
            text = each.schema;
            boolean taken =
                    schema.validate(JsonMapper.shared().readTree(each.data)).isEmpty();
            if (taken != each.valid && (each.valid || each.exact)) {
                disagreements.add(each.field + (taken ? " takes " : " refuses ") + each.data);
            }
        }

        assertThat(disagreements).isEmpty();
        assertThat(cases).filteredOn(Case::valid).hasSizeGreaterThan(1000);
        assertThat(cases).filteredOn(each -> each.exact && !each.valid).hasSizeGreaterThan(1000);
    }
}
