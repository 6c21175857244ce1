package dev.isoform.engine;

import static dev.isoform.engine.Fixtures.errors;
import static dev.isoform.engine.Fixtures.form;
import static dev.isoform.engine.Fixtures.json;
import static dev.isoform.engine.Fixtures.plan;
import static dev.isoform.engine.Fixtures.problems;
import static dev.isoform.engine.Fixtures.save;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** The keys {@code required}, {@code enabled} and {@code initial} with an expression. */
class FieldExpressionsTest {
    private static final Plan NICKNAME =
            plan(form("name, {name: nick, default: Guest}", "name, {object: nick, initial: name}"));

    @Test
    void aFieldIsRequiredWhileItsExpressionIsTrue() {
        Plan plan = plan(form(
                "{name: age, presentation: number}, {name: parent, validation: {required: '=age < 18'}}",
                "age, parent"));
        assertThat(errors(plan.validate(json("{'age': 17}")))).containsExactly("parent:required");
        assertThat(errors(plan.validate(json("{'age': 18}")))).isEmpty();
        assertThat(errors(plan.validate(json("{}")))).isEmpty();
    }

    @Test
    void anElementIsEnabledWhileItsExpressionIsTrue() {
        Plan plan = plan(
                form("{name: on, presentation: checkbox}, x", "'on', {type: section, enabled: '=on', elements: [x]}")
                        .replace("name: on", "name: 'on'"));
        assertThat(plan.validate(json("{'on': true, 'x': 'a'}")).data()).containsEntry("x", "a");
        assertThat(plan.validate(json("{'on': false, 'x': 'a'}")).data()).doesNotContainKey("x");
        assertThat(save(plan, "{'on': false, 'x': 'old'}", "{'x': 'new'}").data())
                .containsEntry("x", "old");
    }

    @Test
    void aFaultInSuchAnExpressionIsReportedAtItsColumn() {
        assertThat(
                        problems(
                                "segments: [{name: s, objects: [name, x]}]\nuseSegment: s\nelements:\n- name\n- {object: x, enabled: '=nmae'}"))
                .singleElement()
                .asString()
                .contains("form.yaml:5:26", "did you mean \"name\"");
        assertThat(problems(form("name, {name: x, validation: {required: '=nmae'}}", "name, x")))
                .singleElement()
                .asString()
                .contains("did you mean \"name\"");
        assertThat(problems(form("name, {name: x, validation: {required: 'name == 1'}}", "name, x")))
                .singleElement()
                .asString()
                .contains("an expression after \"=\"");
    }

    @Test
    void initialGivesTheValueUnlessOneIsSent() {
        assertThat(NICKNAME.validate(json("{'name': 'Kim'}")).data()).containsEntry("nick", "Kim");
        assertThat(NICKNAME.validate(json("{}")).data()).containsEntry("nick", "Guest");
        assertThat(NICKNAME.validate(json("{'name': 'Kim', 'nick': 'K'}")).data())
                .containsEntry("nick", "K");
        assertThat(NICKNAME.validate(json("{'name': 'Kim', 'nick': null}")).data())
                .doesNotContainKey("nick");
    }

    @Test
    void initialLeavesAStoredRecordAloneButFillsItsNewRows() {
        assertThat(save(NICKNAME, "{'name': 'Kim'}", "{'name': 'Lee'}").data()).isEqualTo(json("{'name': 'Lee'}"));
        Plan rows =
                plan(form("name", "who", "name, {type: repeat, name: rows, elements: [{object: who, initial: name}]}"));
        assertThat(save(rows, "{'name': 'Kim'}", "{'rows': [{}]}").data().toString())
                .contains("who=Kim");
    }

    @Test
    void withoutScriptsAValueThatIsPostedAsItWasShownGoesOnFollowing() {
        String html = NICKNAME.html(Rendering.create().withInput(Input.of(Map.of("name", "Kim"))));
        assertThat(html).contains("name=\"nick:initial\" value=\"[&quot;Kim&quot;]\"");
        Verdict untouched =
                NICKNAME.validate(Input.of(Map.of("name", "Lee", "nick", "Kim", "nick:initial", "[\"Kim\"]"))
                        .asHtmlPost());
        assertThat(untouched.data()).containsEntry("nick", "Lee");
        assertThat(untouched.ignored()).isEmpty();
        Input edited = Input.of(Map.of("name", "Lee", "nick", "K", "nick:initial", "[\"Kim\"]"))
                .asHtmlPost();
        assertThat(NICKNAME.validate(edited).data()).containsEntry("nick", "K");
    }

    @Test
    void initialIsValidatedAndAppliesToWhatTheRoleCannotWrite() {
        Plan plan = plan(form(
                "name, {name: short, validation: 'max:2'}, {name: copy, roles: {'*': view}}",
                "name, {object: short, initial: name}, {object: copy, initial: name}"));
        Verdict verdict = plan.validate(json("{'name': 'Kim', 'copy': 'forged'}"));
        assertThat(errors(verdict)).containsExactly("short:max");
        assertThat(verdict.data()).containsEntry("copy", "Kim");
    }

    @Test
    void initialCannotReadItselfNorFillWhatIsComputedOrSecret() {
        assertThat(problems(form("a, b", "{object: a, initial: b}, {object: b, initial: a}")))
                .singleElement()
                .asString()
                .contains("a cycle");
        assertThat(problems(form("a, b", "a, {object: b, initial: a, compute: a}")))
                .singleElement()
                .asString()
                .contains("a computed field cannot");
        assertThat(problems(form("a, {name: b, presentation: password}", "a, {object: b, initial: a}")))
                .singleElement()
                .asString()
                .contains("a password cannot");
    }
}
