package dev.isoform.engine;

import static dev.isoform.engine.Fixtures.errors;
import static dev.isoform.engine.Fixtures.json;
import static dev.isoform.engine.Fixtures.plan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.hydrate.Problem;
import dev.isoform.spi.Caller;
import dev.isoform.submit.Desk;
import dev.isoform.submit.Post;
import dev.isoform.submit.RefusedException;
import dev.isoform.submit.Submissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What becomes of a posted value, for each way that a field can stand. */
class MeaningTest {
    private static final Plan PLAN = plan("""
            useSegment: m
            segments:
              - name: m
                objects:
                  - {name: level, population: {list: [single, family]}}
                  - {name: partner, validation: required}
                  - {name: news, presentation: checkbox}
                  - {name: tags, presentation: checkbox, population: {list: [{label: One, value: 1}, {label: Two, value: 2}]}}
                  - {name: off, validation: required}
                  - {name: fixed, validation: "max:1"}
                  - {name: age, presentation: number}
                  - {name: note, presentation: textarea}
                  - {name: secret, presentation: password|confirm}
              - name: billing
                objects: [{name: city}]
            elements:
              - {object: level, default: single}
              - {object: partner, when: "level == 'family'"}
              - news
              - tags
              - {object: "off", enabled: false}
              - {object: fixed, readonly: true, default: long}
              - age
              - note
              - secret
              - billing.city
            """);

    private static Verdict patch(String stored, String posted) {
        return PLAN.validate(Input.of(json(posted)).withStored(json(stored)));
    }

    @Test
    void aHiddenFieldIsNeitherRequiredNorKept() {
        Verdict verdict = PLAN.validate(json("{'partner': 'Ada'}"));

        assertThat(verdict.errors()).isEmpty();
        assertThat(verdict.data()).isEqualTo(json("{'level': 'single', 'fixed': 'long'}"));
        assertThat(verdict.ignored()).containsExactly("partner");
        assertThat(errors(PLAN.validate(json("{'level': 'family'}")))).containsExactly("partner:required");
    }

    @Test
    void dataHasItsOwnTypesAndShape() {
        Verdict verdict = PLAN.validate(Map.of(
                "news",
                "on",
                "tags",
                List.of("2"),
                "age",
                " 0 ",
                "note",
                " a\r\nb ",
                "billing.city",
                "Oslo",
                "level",
                ""));

        assertThat(verdict.data())
                .isEqualTo(json("{'news': true, 'tags': [2], 'fixed': 'long', 'age': 0, 'note': 'a\\nb',"
                        + " 'billing': {'city': 'Oslo'}}"));
    }

    @Test
    void unknownDisabledAndReadonlyKeysAreIgnoredAtAnyDepth() {
        Verdict verdict =
                PLAN.validate(json("{'off': 'x', 'fixed': 'y', 'admin': true, 'billing': {'city': 'Oslo', 'zip': 1}}"));

        assertThat(verdict.ignored()).containsExactly("off", "fixed", "admin", "billing.zip");
        assertThat(verdict.record())
                .isEqualTo(json("{'level': 'single', 'fixed': 'long', 'billing': {'city': 'Oslo'}}"));
    }

    @Test
    void aValueOfTheWrongShapeIsAnErrorAtItsPath() {
        Verdict verdict = PLAN.validate(json("{'age': {'a': 1}, 'note': [[]], 'billing': 3, 'level': 'gold'}"));

        assertThat(verdict.errors())
                .extracting(Problem::path)
                .containsExactlyInAnyOrder("age", "note", "billing", "level");
    }

    @Test
    void aPatchKeepsWhatItDoesNotNameAndClearsWithNull() {
        Verdict verdict = patch(
                "{'age': 3, 'note': 'n', 'off': 'o', 'fixed': 'f', 'billing': {'city': 'Oslo'}}",
                "{'note': null, 'billing': {'city': ''}}");

        assertThat(verdict.record()).isEqualTo(json("{'age': 3, 'off': 'o', 'fixed': 'f'}"));
    }

    @Test
    void aPatchKeepsValuesOfFieldsThatTheFormNoLongerHas() {
        Verdict verdict = patch("{'fax': '1', 'billing': {'zip': '2', 'city': 'Oslo'}}", "{'billing.city': null}");

        assertThat(verdict.record()).isEqualTo(json("{'fax': '1', 'billing': {'zip': '2'}}"));
        assertThat(verdict.data()).isEmpty();
    }

    @Test
    void hidingAFieldDropsItsStoredValue() {
        Verdict verdict = patch("{'level': 'family', 'partner': 'Ada'}", "{'level': 'single'}");

        assertThat(verdict.record()).isEqualTo(json("{'level': 'single'}"));
        assertThat(verdict.written()).contains("level", "partner").doesNotContain("off", "fixed");
    }

    @Test
    void aChoiceIsTrimmedUnlessItsOptionsHaveSpacesOfTheirOwn() {
        Plan padded = plan(
                "segments: [{name: s, objects: [{name: a, population: {list: [{label: A, value: ' a'}]}}]}]\nelements: [a]");

        assertThat(PLAN.validate(Map.of("level", " single ")).data()).containsEntry("level", "single");
        assertThat(padded.validate(Map.of("a", " a")).data()).containsEntry("a", " a");
    }

    @Test
    void theVersionFollowsTheFormAndItsObjectsOnly() {
        String form = "segments: [{name: s, objects: [{name: a, labels: %s}, {name: b, labels: %s}]}]\nelements: [a]";

        assertThat(plan(form.formatted("A", "B")).version())
                .isEqualTo(plan(form.formatted("A", "Other")).version())
                .isNotEqualTo(plan(form.formatted("Other", "B")).version());
    }

    @Test
    void aCaptchaIsDemandedOnlyWhileItIsShown() {
        Isoform isoform = Fixtures.builder("""
                        segments: [{name: s, objects: [{name: link}]}]
                        elements: [link, {type: section, when: "!empty(link)", elements: [{type: captcha}]}]
                        """).build();
        Desk desk =
                Submissions.builder(isoform).onSubmit(submitted -> {}).build().desk("form", Caller.guest());

        assertThat(desk.create(Post.of(Map.of())).data()).isEmpty();
        assertThatThrownBy(() -> desk.create(Post.of(Map.of("link", "x"))))
                .isInstanceOfSatisfying(
                        RefusedException.class,
                        refused -> assertThat(refused.errors())
                                .extracting(Problem::rule)
                                .containsExactly("captcha"));
    }

    @Test
    void aStoredChoiceStaysValidWhenItIsNoLongerOnOffer() {
        assertThat(patch("{'level': 'gold'}", "{'level': 'gold'}").errors()).isEmpty();
        assertThat(patch("{'level': 'gold'}", "{'level': 'silver'}").valid()).isFalse();
    }

    @Test
    void anHtmlPostUnticksWhatItLeavesOut() {
        Input input = Input.of(Map.of("age", "4")).withStored(json("{'news': true, 'tags': [1], 'note': 'n'}"));

        assertThat(PLAN.validate(input.asHtmlPost()).record())
                .isEqualTo(json("{'news': false, 'note': 'n', 'age': 4}"));
        assertThat(PLAN.validate(input).record()).isEqualTo(json("{'news': true, 'tags': [1], 'note': 'n', 'age': 4}"));
    }

    @Test
    void aNewPasswordIsConfirmedKeptUntrimmedAndNeverEchoed() {
        Verdict verdict = PLAN.validate(json("{'secret': ' pw ', 'secret_confirmation': ' pw '}"));

        assertThat(verdict.errors()).isEmpty();
        assertThat(verdict.data()).containsOnlyKeys("level", "fixed");
        assertThat(verdict.record()).containsEntry("secret", " pw ").doesNotContainKey("secret_confirmation");
        assertThat(verdict.newPasswords()).containsExactly("secret");
        assertThat(errors(PLAN.validate(json("{'secret': 'pw'}")))).containsExactly("secret_confirmation:confirmed");
    }

    @Test
    void aStoredPasswordNeedsNoConfirmation() {
        Verdict verdict = patch("{'secret': 'hash'}", "{}");

        assertThat(verdict.errors()).isEmpty();
        assertThat(verdict.record()).isEqualTo(json("{'secret': 'hash'}"));
        assertThat(verdict.newPasswords()).isEmpty();
        assertThat(PLAN.reveal(verdict.record())).isEmpty();
    }

    @Test
    void absentNullAndEmptyTextAreOneKindOfEmpty() {
        Plan plan = plan("""
                segments: [{name: s, objects: [{name: a}, {name: b}]}]
                elements: [a, {object: b, compute: "(empty(a) ? 'e' : '-') + (a == '' ? 't' : '-') + (a == null ? 'n' : '-')"}]
                """);

        for (String posted : List.of("{}", "{'a': null}", "{'a': ''}", "{'a': '  '}")) {
            assertThat(plan.validate(json(posted)).data()).isEqualTo(json("{'b': 'etn'}"));
        }
    }
}
