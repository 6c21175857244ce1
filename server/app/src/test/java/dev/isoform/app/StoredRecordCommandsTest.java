package dev.isoform.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.app.store.SqlStore;
import dev.isoform.engine.Isoform;
import dev.isoform.submit.NewSubmission;
import dev.isoform.submit.Passwords;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredRecordCommandsTest {
    private static final String FORM = """
            name: order
            useSegment: order
            segments:
              - name: order
                objects:
                  - {name: due, roles: "admin:write"}
                  - {name: size, population: [S, M]}
                  - {name: item, population: {query: items}}
                  - {name: home, segment: address}
              - {name: address, objects: [city, zip]}
              - {name: line, objects: [kind, colour]}
            elements:
              - due
              - {object: size, when: "due == 'soon'"}
              - item
              - home
              - {type: repeat, name: lines, segment: line, elements: [kind, colour]}
            """;

    @TempDir
    Path folder;

    private Path forms;
    private Path data;

    @BeforeEach
    void storeTwoOrders() throws IOException {
        forms = Files.createDirectory(folder.resolve("forms"));
        data = folder.resolve("data");
        define(FORM);
        Files.writeString(forms.resolve("items.csv"), "value,roles\nink,\ngold,admin\n");
        List<Object> lines =
                List.of(Map.of("_id", "r1", "kind", "pen", "colour", "red"), Map.of("_id", "r2", "colour", "tan"));
        store("order", Map.of("due", "soon", "size", "M", "item", "gold", "lines", lines));
        store("order", Map.of("due", "2030-01-01", "item", "ink", "home", Map.of("city", "Bonn", "zip", "53111")));
    }

    private void define(String yaml) throws IOException {
        Files.writeString(forms.resolve("order.yaml"), yaml);
    }

    private SqlStore open() {
        return SqlStore.sqlite(new DataFolder(data).database());
    }

    private void store(String form, Map<String, Object> record) {
        try (SqlStore store = open()) {
            store(store, form, record);
        }
    }

    private void store(SqlStore store, String form, Map<String, Object> record) {
        Isoform.load(forms).keepDefinitions(store);
        store.create(new NewSubmission(form, null, "v", record, List.of(), null, null));
    }

    private Run check() {
        return Run.of("check", forms, "--data", data, "--strict");
    }

    @Test
    void unchangedDefinitionsAffectNoRecordWhateverTheRoles() {
        Run run = check();

        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("Read 2 records from " + data.resolve("isoform.db") + ": none has");
        assertThat(run.exitCode()).isZero();
    }

    @Test
    void itCountsRecordsByFormAndFieldAndPrintsNoValue() throws IOException {
        store("survey", Map.of("mood", "fine"));
        define(FORM.replace("name: due,", "name: due, presentation: date,")
                .replace("due == 'soon'", "empty(item)")
                .replace("[S, M]", "[S, L]")
                .replace(", zip", "")
                .replace(", colour", ""));
        Files.writeString(forms.resolve("items.csv"), "value\npen\n");
        String misfit = " that no longer fits its type or its options";
        String retired = " that would be retired; if the field was renamed, add \"formerly\"";

        Run run = check();

        assertThat(run.out().lines())
                .containsExactly(
                        "order: warning: 1 of 2 records has a value for \"due\"" + misfit,
                        "order: warning: 1 of 2 records has a value for \"home.zip\"" + retired,
                        "order: warning: 2 of 2 records have a value for \"item\"" + misfit,
                        "order: warning: 1 of 2 records has a value for \"lines.*.colour\"" + retired,
                        "order: warning: 1 of 2 records has a value for \"size\"" + misfit,
                        "survey: warning: the form has no definition, so its 1 record would be retired;"
                                + " only the command \"retired\" could read it");
        assertThat(run.err()).contains("Read 3 records", ": 3 have values");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(Run.of("check", forms, "--data", data).exitCode()).isZero();
        assertThat(Run.of("check", forms.resolve("order.yaml"), "--data", data).out())
                .hasLineCount(5);
    }

    @Test
    void itCountsAnswersThatAConditionHidesAndValuesThatWouldBeComputedDifferently() throws IOException {
        String shop = """
                useSegment: s
                segments:
                  - {name: s, objects: [{name: total, presentation: "money|currency:EUR", roles: "admin:write"}, approver]}
                  - {name: lines, objects: [{name: item, population: {query: prices}}, {name: price, presentation: number}]}
                elements:
                  - {type: repeat, name: lines, elements: [item, {object: price, compute: sidecar(item).price}]}
                  - {object: total, compute: sum(lines.*.price) * 2}
                  - {object: approver, when: total > 5}
                """;
        String prices = "value,sidecar.price,roles\ntea,5,\npot,40,\ngold,90,admin\n";
        Files.writeString(forms.resolve("shop.yaml"), shop);
        Files.writeString(forms.resolve("prices.csv"), prices);
        Map.of("tea", 5, "pot", 40, "gold", 90)
                .forEach((item, price) -> store(
                        "shop",
                        Map.of(
                                "lines",
                                List.of(Map.of("_id", "r1", "item", item, "price", price)),
                                "total",
                                price * 2,
                                "approver",
                                "Kim")));
        assertThat(check().out()).isEmpty();
        String stale = " that would be computed differently once something that it reads is edited";

        Files.writeString(forms.resolve("prices.csv"), prices.replace("tea,5", "tea,6"));
        assertThat(check().out().lines())
                .containsExactly(
                        "shop: note: 1 of 3 records has a value for \"lines.*.price\"" + stale,
                        "shop: note: 1 of 3 records has a value for \"total\"" + stale);

        Files.writeString(forms.resolve("prices.csv"), prices);
        Files.writeString(forms.resolve("shop.yaml"), shop.replace("* 2", "* 3").replace("> 5", "> 50"));
        Run run = check();
        assertThat(run.out().lines())
                .containsExactly(
                        "shop: note: 1 of 3 records has a value for \"approver\" that a condition hides;"
                                + " it is kept, but is not on the page",
                        "shop: note: 2 of 3 records have a value for \"total\"" + stale);
        assertThat(run.err())
                .contains("; 1 has answers that a condition hides; 2 have values that would be computed differently");
        assertThat(run.exitCode()).isZero();
    }

    @Test
    void whatFormerlyRenamesIsNotAffected() throws IOException {
        define(FORM.replace("[S, M]", "[S, {value: Medium, formerly: M}]")
                .replace("name: home,", "name: house, formerly: home,")
                .replace("- home", "- house")
                .replace("name: lines,", "name: rows, formerly: lines,"));

        assertThat(check().out()).isEmpty();
        assertThat(Run.of("retired", forms, "--data", data).out()).isEmpty();
    }

    @Test
    void aValueThatIsAlreadyRetiredIsOnlyANote() throws IOException {
        define(FORM.replace(", colour", ""));
        store("order", Map.of());

        Run run = check();

        assertThat(run.out().strip())
                .isEqualTo("order: note: 1 of 3 records has a value for \"lines.*.colour\" that is already retired");
        assertThat(run.exitCode()).isZero();
    }

    @Test
    void itReadsEveryPageOfAStoreThatIsInUse() {
        try (SqlStore store = open()) {
            NewSubmission order = new NewSubmission("order", null, "v", Map.of("old", "x"), List.of(), null, null);
            for (int i = 0; i < 501; i++) {
                store.create(order);
            }

            assertThat(check().out()).contains("501 of 503 records");
        }
    }

    @Test
    void definitionsWithAnErrorLeaveTheRecordsUnread() throws IOException {
        define(FORM.replace("- item", "- itme"));

        assertThat(check().err()).contains("Fix the errors").doesNotContain("Read ");
    }

    @Test
    void aStoreThatIsNotThereIsAWrongCallAndIsNotCreated() throws IOException {
        Path empty = Files.createDirectory(folder.resolve("empty"));
        for (String store : List.of(
                "--data=" + empty, "--db=jdbc:sqlite:" + empty.resolve("a.db"), "--db=jdbc:h2:" + empty.resolve("b"))) {
            assertThat(Run.of("retired", forms, store).complaint()).containsAnyOf("no database", "not found");
        }
        assertThat(empty).isEmptyDirectory();

        Files.createFile(empty.resolve("isoform.db"));
        assertThat(Run.of("retired", forms, "--data", empty).complaint()).contains("no table isoform_migration");
        Files.writeString(empty.resolve("isoform.db"), "text ".repeat(100));
        assertThat(Run.of("retired", forms, "--data", empty).complaint()).contains("not a database");
    }

    @Test
    void retiredPrintsTheRowsOfARepeatThatIsNowAField() {
        store("order", Map.of("due", List.of(Map.of("day", "Monday")), "size", List.of("S", "M")));

        assertThat(Run.of("retired", forms, "--data", data).out().strip())
                .endsWith("\"retired\":{\"due\":[{\"day\":\"Monday\"}]}}");
    }

    @Test
    void retiredPrintsValuesWhoseRolesAreUnknownButNoPassword() {
        String hash = Passwords.hash("secret");
        store("order", Map.of("pay", new BigDecimal("1234567890123456789.10"), "pin", hash, "item", "ink"));
        store("order", Map.of("pin", hash));
        store("survey", Map.of("rows", List.of(Map.of("pin", hash, "mood", "fine"))));

        Run run = Run.of("retired", forms, "--data", data);

        assertThat(run.out().replaceAll("\"id\":\"[-0-9a-f]{36}\",", "").lines())
                .containsExactly(
                        "{\"form\":\"order\",\"retired\":{\"pay\":1234567890123456789.10}}",
                        "{\"form\":\"survey\",\"retired\":{\"rows\":[{\"mood\":\"fine\"}]}}");
        assertThat(Run.of("retired", forms, "survey", "--data", data).out()).hasLineCount(1);
        assertThat(Run.of("retired", forms, "survy", "--data", data).complaint())
                .endsWith("did you mean \"survey\"?");
    }
}
