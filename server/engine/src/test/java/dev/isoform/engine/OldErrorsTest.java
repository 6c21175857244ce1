package dev.isoform.engine;

import static dev.isoform.engine.Fixtures.errors;
import static dev.isoform.engine.Fixtures.form;
import static dev.isoform.engine.Fixtures.json;
import static dev.isoform.engine.Fixtures.plan;
import static dev.isoform.engine.Fixtures.save;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.hydrate.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OldErrorsTest {
    private static final Plan PLAN =
            plan(form("""
            name, level, {name: code, validation: "max:3"}, {name: phone, validation: required},
             {name: partner, validation: "required_if:level,family,couple"}, {name: note, validation: required},
             {name: from, presentation: number}, {name: to, presentation: number, validation: "bail|max:5|gte:from"}""", "name, level, code, phone, partner, {object: note, when: \"level == 'other'\"}, from, to"));
    private static final String STORED = "{'level': 'family', 'code': 'ABCDE', 'from': 1, 'to': 9}";

    @Test
    void anErrorThatTheRecordAlreadyHasIsANote() {
        Verdict verdict = save(PLAN, STORED, "{'name': 'Kim', 'code': 'ABCDE', 'phone': null}");

        assertThat(errors(verdict)).isEmpty();
        assertThat(verdict.notes()).extracting(Problem::path).containsExactly("code", "phone", "partner", "to");
        assertThat(PLAN.html(Rendering.create().withInput(Input.of(Map.of()).withStored(json(STORED)))))
                .contains("Phone is required. This was already so")
                .doesNotContain("aria-invalid");
    }

    @Test
    void itBlocksOnceTheSaveChangesAValueThatItReads() {
        assertThat(errors(save(PLAN, STORED, "{'code': 'ABCD'}"))).containsExactly("code:max");
        assertThat(errors(save(PLAN, STORED, "{'level': 'couple'}"))).containsExactly("partner:required_if");
    }

    @Test
    void aFieldThatTheSaveTurnsOnIsCheckedInFull() {
        assertThat(errors(save(PLAN, STORED, "{'level': 'other'}"))).containsExactly("note:required");
    }

    @Test
    void anOldErrorDoesNotHideANewOneOfTheSameField() {
        assertThat(errors(save(PLAN, STORED, "{'from': 10}"))).containsExactly("to:gte");
    }

    @Test
    void somethingUnreadableInAnEmptyFieldIsANewError() {
        assertThat(errors(save(PLAN, "{}", "{'from': 'abc'}"))).hasSize(1).allMatch(error -> error.startsWith("from:"));
    }

    @Test
    void aNewRowIsCheckedInFullAndAStoredOneIsNot() {
        Plan plan = plan(form(
                "name",
                "x, {name: y, validation: required}",
                "name, {type: repeat, name: rows, min: 3, elements: [x, y]}"));
        String stored = "{'rows': [{'_id': 'a', 'x': '1'}]}";

        assertThat(errors(save(plan, stored, "{'rows': [{'_id': 'a', 'x': '2'}]}")))
                .isEmpty();
        assertThat(errors(save(plan, stored, "{'rows': [{'_id': 'a'}, {'x': '3'}]}")))
                .containsExactly("rows:min", "rows.1.y:required");
    }

    @Test
    void theApplicationsOwnChecksBlockOnlyIfTheyReadAChange() {
        Plan plan = Fixtures.builder(form("name, a, b, {name: c, validation: unlike}", "name, a, b, c"))
                .rule(
                        "unlike",
                        "Not as A.",
                        candidate -> !candidate.value().equals(candidate.data().get("a")))
                .check(
                        "form",
                        (data, caller) ->
                                "x".equals(data.get("b")) ? List.of(new Problem("b", "own", "No x.")) : List.of())
                .build()
                .plan("form");
        String stored = "{'a': '1', 'b': 'x', 'c': '1'}";

        assertThat(errors(save(plan, stored, "{'name': 'Kim'}"))).isEmpty();
        assertThat(plan.html(Rendering.create().withInput(Input.of(Map.of()).withStored(json(stored)))))
                .contains("Not as A. This was");
        assertThat(errors(save(plan, "{'a': '2', 'c': '1'}", "{'a': '1'}"))).containsExactly("c:unlike");
        assertThat(errors(save(plan, "{}", "{'b': 'x'}"))).containsExactly("b:own");
    }

    @Test
    void aRuleThatLogsItsCandidateHasReadNoOtherField() {
        List<String> log = new ArrayList<>();
        Plan plan = Fixtures.builder(form("{name: user, validation: unique}, account", "user, account"))
                .rule("unique", "Taken.", candidate -> {
                    log.add(candidate.toString());
                    return !List.of("ada", "kim").contains(candidate.value());
                })
                .build()
                .plan("form");
        String stored = "{'user': 'kim', 'account': 'DE89'}";
        String page = "{'user': 'kim', 'account': 'GB82'}";

        assertThat(errors(save(plan, stored, "{'account': 'GB82'}"))).isEmpty();
        assertThat(errors(Fixtures.saveFromPage(plan, stored, page))).isEmpty();
        assertThat(plan.settle(Input.of(json(page)).withStored(json(stored)))).containsEntry("errors", List.of());
        assertThat(errors(save(plan, stored, "{'user': 'ada'}"))).containsExactly("user:unique");
        assertThat(log).containsOnly("Candidate[path=user, parameters=[]]");
    }

    @Test
    void aProblemOfTheWholeRecordBlocksEveryChange() {
        Plan plan = Fixtures.builder(form("name", "name"))
                .check("form", (data, caller) -> List.of(new Problem("", "closed", "Closed.")))
                .build()
                .plan("form");

        assertThat(errors(save(plan, "{'name': 'A'}", "{'name': 'B'}"))).containsExactly(":closed");
    }
}
