package dev.isoform.testkit.internal.http;

import static dev.isoform.testkit.internal.http.TestReply.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Generated forms, roles and posts: nothing concealed is in any reply, and nothing locked changes. */
public abstract class ConcealmentTests extends HttpTests {
    private static final List<String> LEVELS = List.of("none", "hide", "mask", "view", "write");
    private static final List<String> ROLES = List.of("red", "green", "blue");
    private static final List<String> TYPES = List.of("text", "textarea", "hidden", "search");
    private static final List<String> PLACES = List.of("", "", "", "other.", "other.", "rows.0.", "rows.0.");
    private static final int FORMS = 40;

    private final Random random = new Random(20_260_304);

    private final AtomicReference<Isoform> engine = new AtomicReference<>(TestServer.FORMS);

    protected ConcealmentTests(HttpFixture fixture) {
        super(fixture);
    }

    /** @param levels each role's access, as a place in {@link #LEVELS} */
    private record Field(String place, String name, Map<String, Integer> levels) {
        String level(List<String> roles) {
            return LEVELS.get(roles.stream().mapToInt(levels::get).max().orElseThrow());
        }

        String stored() {
            return "stored-" + name;
        }
    }

    @Test
    void noRoleSeesOrChangesMoreThanItMay() {
        int written = 0;
        try (TestServer server =
                start(engine::get, options -> options.store(store).tokens(TestServer::verify))) {
            for (int i = 0; i < FORMS; i++) {
                List<Field> fields =
                        IntStream.range(0, PLACES.size()).mapToObj(this::field).toList();
                String definition = definition(fields);
                engine.set(Isoform.of(Definitions.parse("f.yaml", definition)));
                List<String> roles = random.ints(1 + random.nextInt(2), 0, ROLES.size())
                        .mapToObj(ROLES::get)
                        .toList();
                written += check(
                        server.client().as("someone", roles.toArray(String[]::new)), fields, roles, roles + definition);
            }
        }
        assertThat(written).as("values that a post did change").isGreaterThan(FORMS / 2);
    }

    private int check(TestClient client, List<Field> fields, List<String> roles, String about) {
        store.clear();
        String id = store.put("f", null, record(fields));
        String record = "/api/forms/f/submissions/" + id;
        String json = fields.stream()
                .map(field -> "'" + field.place + field.name + "':'" + posted() + "'")
                .collect(Collectors.joining(",", "{'rows.0._id':'row',", "}"));
        String encoded = json.replaceAll("[{}']", "").replace(':', '=').replace(',', '&');
        List<TestReply> replies = new ArrayList<>();
        for (String path : List.of(
                "/api/forms/f",
                record,
                "/api/forms/f/submissions",
                "/api/forms/f/submissions.csv",
                "/forms/f",
                "/forms/f/" + id,
                "/forms/f/inbox",
                "/forms/f/" + id + "?theme=bootstrap4")) {
            replies.add(client.get(path).expect(200));
        }
        replies.add(client.post("/api/forms/f/state?record=" + id, json).expect(200));
        replies.add(
                client.postForm("/forms/f/" + id, encoded + "&_action=refresh").expect(200));
        replies.add(random.nextBoolean() ? client.patch(record, json) : client.postForm("/forms/f/" + id, encoded));
        replies.add(client.get(record));
        assertThat(replies).extracting(TestReply::status).as(about).allMatch(status -> status < 400 || status == 422);

        String said = replies.stream().map(TestReply::text).collect(Collectors.joining("\n"));
        String kept = store.data(id).toString();
        int written = 0;
        for (Field field : fields) {
            String level = field.level(roles);
            boolean concealed = level.equals("none") || level.equals("mask");
            assertThat(said.contains(field.stored()))
                    .as("%s is shown to %s", field.stored(), about)
                    .isEqualTo(!concealed);
            assertThat(level.equals("none") && said.contains(field.name))
                    .as("%s is named to %s", field.name, about)
                    .isFalse();
            if (!kept.contains(field.name + "=" + field.stored())) {
                assertThat(level).as("%s was changed by %s", field.name, about).isEqualTo("write");
                written++;
            }
        }
        return written;
    }

    private String posted() {
        return List.of("new", "new", "go", "").get(random.nextInt(4));
    }

    private Field field(int index) {
        Map<String, Integer> levels = new LinkedHashMap<>();
        ROLES.forEach(role -> levels.put(role, Math.min(random.nextInt(LEVELS.size() + 1), LEVELS.size() - 1)));
        return new Field(PLACES.get(index), "qzfield" + index, levels);
    }

    private static Map<String, Object> record(List<Field> fields) {
        Map<String, Object> record = values(fields, "");
        Map<String, Object> row = values(fields, "rows.0.");
        row.put("_id", "row");
        record.put("other", values(fields, "other."));
        record.put("rows", List.of(row));
        return record;
    }

    private static Map<String, Object> values(List<Field> fields, String place) {
        return fields.stream()
                .filter(field -> field.place.equals(place))
                .collect(Collectors.toMap(Field::name, Field::stored));
    }

    private String definition(List<Field> fields) {
        return """
                useSegment: top
                access: {read: ["*"], update: ["*"]}
                segments:
                  - {name: top, objects: [%s]}
                  - {name: other, objects: [%s]}
                  - {name: row, objects: [%s]}
                elements: [%s, %s, {type: repeat, name: rows, segment: row, elements: [%s]}]
                """.formatted(
                        objects(fields, ""),
                        objects(fields, "other."),
                        objects(fields, "rows.0."),
                        elements(fields, "", ""),
                        elements(fields, "other.", "other."),
                        elements(fields, "rows.0.", ""));
    }

    private String objects(List<Field> fields, String place) {
        return fields.stream()
                .filter(field -> field.place.equals(place))
                .map(field -> "{name: %s, labels: Label of %1$s, presentation: %s, roles: '%s', validation: '%s'}"
                        .formatted(
                                field.name,
                                TYPES.get(random.nextInt(TYPES.size())),
                                ROLES.stream()
                                        .map(role ->
                                                role + ":" + LEVELS.get(Objects.requireNonNull(field.levels.get(role))))
                                        .collect(Collectors.joining("|")),
                                field.name.endsWith("0") || random.nextInt(4) > 0
                                        ? "max:99"
                                        : List.of("required", "different:qzfield0", "required_with:qzfield0")
                                                .get(random.nextInt(3))))
                .collect(Collectors.joining(", "));
    }

    /** Some depend on the first field, whatever the caller may see of it. */
    private String elements(List<Field> fields, String place, String segment) {
        return fields.stream()
                .filter(field -> field.place.equals(place))
                .map(field -> field.name.endsWith("0") || random.nextBoolean()
                        ? segment + field.name
                        : "{object: " + segment + field.name + ", when: \"qzfield0 "
                                + (random.nextBoolean() ? "==" : "!=") + " 'go'\"}")
                .collect(Collectors.joining(", "));
    }
}
