package dev.isoform.engine;

import static dev.isoform.engine.Fixtures.form;
import static dev.isoform.engine.Fixtures.json;
import static dev.isoform.engine.Fixtures.plan;
import static dev.isoform.engine.Fixtures.problems;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.definition.Definitions;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RetiredFieldsTest {
    private static final String COST = "{name: cost, roles: 'admin:write'}";
    private static final String REPEAT = "{type: repeat, name: rows, elements: [item, cost]}";
    private static final Map<String, Object> ROWS = json("{'rows': [{'_id': 'a', 'item': 'ink', 'cost': '3'}]}");

    @Test
    void aRenamedFieldRepeatAndOptionAreReadUnderTheirNewNames() {
        Plan plan = plan(form(
                "name, {name: food, formerly: [diet, meal], presentation: checkbox, population: [{value: plant, formerly: [veg, vegan]}, fish]}",
                "{name: item, formerly: product}, n",
                "name, food, {type: repeat, name: rows, formerly: lines, elements: [item, n]}"));
        Map<String, Object> stored =
                json("{'meal': ['veg', 'vegan', 'fish'], 'lines': [{'_id': 'a', 'product': 'ink'}]}");

        assertThat(plan.reveal(stored))
                .isEqualTo(json("{'food': ['plant', 'fish'], 'rows': [{'_id': 'a', 'item': 'ink'}]}"));
        assertThat(plan.records().leftovers(stored)).isEmpty();
        assertThat(stored(plan, stored, "{'name': 'Kim', 'rows.0.n': '2'}"))
                .isEqualTo(
                        json(
                                "{'name': 'Kim', 'meal': ['veg', 'vegan', 'fish'], 'lines': [{'_id': 'a', 'product': 'ink', 'n': '2'}]}"));
        assertThat(stored(plan, stored, "{'food': ['fish'], 'rows': null}")).isEqualTo(json("{'food': ['fish']}"));
    }

    private static Map<String, Object> stored(Plan plan, Map<String, Object> stored, String patch) {
        Verdict verdict = plan.validate(Input.of(json(patch)).withStored(stored));
        return plan.records().withStoredNames(verdict.record(), stored);
    }

    @Test
    void anOptionFileCanRenameAnOption() {
        Plan plan = Fixtures.builder(form("{name: city, population: {query: cities}}", "city"))
                .definitions(Definitions.parse("cities.csv", "value,formerly\nmumbai,bombay|bom\nlyon,\n"))
                .build()
                .plan("form");

        assertThat(plan.reveal(json("{'city': 'bom'}"))).isEqualTo(json("{'city': 'mumbai'}"));
    }

    @Test
    void aFormerNameThatCouldMeanTwoThingsIsAnError() {
        assertThat(problems(form("a, {name: b, formerly: a}", "a, b")))
                .singleElement()
                .asString()
                .contains("\"a\" is still on the form");
        assertThat(problems(form("{name: a, population: [x, {value: y, formerly: x}]}", "a")))
                .singleElement()
                .asString()
                .contains("already stands for");
    }

    @Test
    void aFieldThatIsGoneHasTheRolesOfTheLastDefinitionThatHadIt() {
        History history = new History()
                .serve(form("name, diet, pay", "name, diet, pay"))
                .serve(form(
                        "name, {name: diet, labels: What you eat}, {name: pay, roles: '*:mask|admin:view'}",
                        "name, diet, pay"))
                .serve(form("name", "name"));
        Map<String, Object> record = json("{'name': 'Kim', 'diet': 'fish', 'pay': '9', 'never': 'known'}");

        assertThat(history.as("clerk").records().retired(record)).isEqualTo(json("{'diet': 'fish'}"));
        assertThat(history.as("clerk").records().retiredFields()).isEqualTo(Map.of("diet", "What you eat"));
        assertThat(history.as("admin").records().retired(record)).isEqualTo(json("{'diet': 'fish', 'pay': '9'}"));
        assertThat(history.as("admin").records().leftovers(record)).containsOnlyKeys("diet", "pay", "never");
    }

    @Test
    void aFieldThatWasRenamedAndThenRemovedIsRetiredUnderItsLastNameAndRoles() {
        History history = new History()
                .serve(form("name, diet", "name, diet"))
                .serve(form("name, {name: food, formerly: diet, roles: 'admin:write'}", "name, food"))
                .serve(form("name", "name"));

        assertThat(history.as("admin").records().retired(json("{'diet': 'fish'}")))
                .isEqualTo(json("{'food': 'fish'}"));
        assertThat(history.as("admin").records().retiredFields()).containsOnlyKeys("food");
        assertThat(history.as("clerk").records().retired(json("{'diet': 'fish'}")))
                .isEmpty();
    }

    @Test
    void aFieldThatIsGoneFromRowsIsRetiredRowByRow() {
        History history = new History()
                .serve(form("name", "item, " + COST, REPEAT))
                .serve(form("name", "item", "{type: repeat, name: rows, elements: [item]}"));

        assertThat(history.as("admin").records().retired(ROWS))
                .isEqualTo(json("{'rows': [{'_id': 'a', 'cost': '3'}]}"));
        assertThat(history.as("admin").records().retiredFields()).containsOnlyKeys("rows.*.cost");
        assertThat(history.as("clerk").records().retired(ROWS)).isEmpty();
    }

    @Test
    void rowsUnderWhatIsNowATextKeepTheRolesOfTheirFields() {
        History history =
                new History().serve(form("name", "item, " + COST, REPEAT)).serve(form("name, rows", "name, rows"));
        Map<String, Object> shown = history.as("clerk").reveal(ROWS);

        assertThat(shown).isEqualTo(json("{'rows': [{'_id': 'a', 'item': 'ink'}]}"));
        assertThat(history.as("admin").reveal(ROWS)).isEqualTo(ROWS);
        assertThat(history.as("clerk")
                        .validate(Input.of(shown).withStored(ROWS))
                        .record())
                .isEqualTo(ROWS);
        assertThat(plan(form("rows", "rows"), "admin").reveal(ROWS)).isEmpty();
    }

    @Test
    void aPasswordThatIsGoneIsShownToNobody() {
        History history = new History()
                .serve(form("name, {name: pin, presentation: password}", "name, pin"))
                .serve(form("name", "name"));

        assertThat(history.as("admin").records().retired(json("{'pin': 'still plain'}")))
                .isEmpty();
    }

    @Test
    void aFieldThatATransformTakesOffIsConcealedAndNotRetired() {
        History history = new History()
                .serve(form("name, email", "name, email"))
                .serve(Fixtures.builder(form("name, email", "name, email"))
                        .transformForm(
                                (form, caller) -> caller.roles().contains("admin") ? form : form.remove("email")));
        Map<String, Object> record = json("{'email': 'a@example.com'}");

        assertThat(history.as("clerk").records().retired(record)).isEmpty();
        assertThat(history.serve(form("name", "name")).as("clerk").records().retired(record))
                .isEmpty();
    }
}
