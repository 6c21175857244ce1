package dev.isoform.engine;

import static dev.isoform.engine.Fixtures.errors;
import static dev.isoform.engine.Fixtures.json;
import static dev.isoform.engine.Fixtures.plan;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.hydrate.Problem;
import dev.isoform.model.Access;
import dev.isoform.spi.Caller;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RolesTest {
    private static final String STAFF = """
            useSegment: p
            segments:
              - name: p
                objects:
                  - {name: name}
                  - {name: grade, roles: "*:view|boss:write"}
                  - {name: badge, roles: "*:hide|boss:write"}
                  - {name: iban, roles: "*:mask|boss:write"}
                  - {name: salary, labels: Yearly pay, presentation: number, roles: "boss:write|audit:view"}
                  - {name: pension, validation: required}
                  - {name: loan, presentation: number, validation: "lte:salary"}
            elements:
              - name
              - {object: grade, when: "name != 'nobody'"}
              - badge
              - {object: iban, default: DE-DEFAULT}
              - {type: section, labels: Money matters, elements: [{object: salary, default: 31337}]}
              - {object: pension, when: "salary > 54321"}
              - loan
            """;
    private static final Map<String, Object> STORED =
            json("{'name': 'Ada', 'grade': 'B', 'badge': '7', 'iban': 'DE-STORED', 'salary': 77777, 'pension': 'p'}");
    private static final Plan GUEST = plan(STAFF);

    @Test
    void aRoleChangesOnlyWhatItMayWrite() {
        Verdict verdict =
                GUEST.validate(Input.of(json("{'name': 'Bo', 'grade': 'A', 'badge': '1', 'iban': 'x', 'salary': 1}"))
                        .withStored(STORED));

        assertThat(verdict.record())
                .isEqualTo(
                        json(
                                "{'name': 'Bo', 'grade': 'B', 'badge': '7', 'iban': 'DE-STORED', 'salary': 77777, 'pension': 'p'}"));
        assertThat(verdict.data()).containsOnlyKeys("name", "grade", "badge", "pension");
        assertThat(verdict.ignored()).containsExactly("grade", "badge", "iban");
        assertThat(verdict.written()).containsExactly("name", "pension", "loan");
    }

    @Test
    void hidingAFieldDoesNotEraseWhatTheRoleMayNotWrite() {
        Input input = Input.of(json("{'name': 'nobody'}")).withStored(STORED);

        assertThat(GUEST.validate(input).record()).containsEntry("grade", "B");
        assertThat(plan(STAFF, "boss").validate(input).record()).doesNotContainKey("grade");
    }

    @Test
    void neitherThePlanNorThePageTellsOfConcealedValues() {
        String page = GUEST.html(Rendering.create().withInput(Input.of(Map.of()).withStored(STORED)));

        assertThat(GUEST.json() + page)
                .contains("iban", "Ada")
                .doesNotContain(
                        "salary", "Yearly pay", "Money matters", "31337", "54321", "77777", "DE-DEFAULT", "DE-STORED");
        assertThat(GUEST.fields()).extracting(PlanField::path).doesNotContain("salary");
    }

    @Test
    void theBrowserGetsTheOutcomeOfAConditionOnAConcealedValue() {
        assertThat(GUEST.settle(Input.of(Map.of()).withStored(STORED)).get("outcomes"))
                .isEqualTo(Map.of("0", true, "before", Map.of("0", true), "changed", List.of()));
        assertThat(GUEST.settle(Input.of(Map.of())).get("outcomes")).isEqualTo(Map.of("0", false));
        assertThat(errors(GUEST.validate(Input.of(json("{'pension': null}")).withStored(STORED))))
                .containsExactly("pension:required");
    }

    @Test
    void aRuleOnAConcealedValueRunsOnTheServerAndDoesNotNameIt() {
        Input input = Input.of(json("{'loan': 80000}")).withStored(STORED);

        assertThat(errors(GUEST.validate(input))).containsExactly("loan:lte");
        assertThat(GUEST.settle(input).get("errors").toString())
                .contains("loan")
                .doesNotContain("77777", "pay");
    }

    @Test
    void severalRolesGiveTheGreatestAccess() {
        assertThat(plan(STAFF, "audit").reveal(STORED)).containsKey("salary").doesNotContainKey("iban");
        assertThat(plan(STAFF, "audit", "boss").fields())
                .extracting(PlanField::access)
                .containsOnly(Access.WRITE);
    }

    @Test
    void aPolicyDecidesPerCallerAndNoCallerGetsAnothersPlan() {
        Isoform isoform = Fixtures.builder(STAFF)
                .accessPolicy((caller, form, path, declared) ->
                        path.equals("salary") && "ada".equals(caller.subject()) ? Access.VIEW : declared)
                .build();
        Plan ada = isoform.plan("form", Caller.of("ada", "staff"));
        Plan bo = isoform.plan("form", Caller.of("bo", "staff"));

        assertThat(ada.json()).contains("Yearly pay");
        assertThat(bo.json()).doesNotContain("Yearly pay");
        assertThat(bo.etag()).isNotEqualTo(ada.etag());
        assertThat(bo.version()).isEqualTo(ada.version());
    }

    @Test
    void aCheckMovesToAFieldThatTheRoleCanWrite() {
        Plan plan = plan("""
                segments:
                  - name: s
                    objects: [{name: from, presentation: number}, {name: to, presentation: number, roles: "*:view"}]
                elements: [from, {object: to, default: 5}]
                checks: [{test: "to > from", message: Start earlier., at: to}]
                """);

        assertThat(plan.validate(json("{'from': 6}")).errors())
                .containsExactly(new Problem("from", "check", "Start earlier."));
    }
}
