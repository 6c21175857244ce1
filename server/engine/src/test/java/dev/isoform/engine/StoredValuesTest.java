package dev.isoform.engine;

import static dev.isoform.engine.Fixtures.errors;
import static dev.isoform.engine.Fixtures.form;
import static dev.isoform.engine.Fixtures.json;
import static dev.isoform.engine.Fixtures.plan;
import static dev.isoform.engine.Fixtures.save;
import static dev.isoform.engine.Fixtures.saveFromPage;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.submit.Passwords;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredValuesTest {
    private static final Plan CARD = plan(
            form("name, {name: member, presentation: checkbox}, card", "name, member, {object: card, when: member}"));
    private static final String FILE =
            "{'id': '0b9c2f5e-7f6d-4a55-9d0e-3f3a1c2b4d5e', 'name': 'cv.pdf', 'size': 3, 'type': 'application/pdf'}";

    @Test
    void aNewConditionDoesNotClearAStoredAnswer() {
        assertThat(save(CARD, "{'card': 'A-77'}", "{'name': 'Kim'}").record())
                .isEqualTo(json("{'card': 'A-77', 'name': 'Kim'}"));
        assertThat(saveFromPage(CARD, "{'card': 'A-77'}", "{'name': 'Kim', 'card': 'A-77'}")
                        .record())
                .isEqualTo(json("{'card': 'A-77', 'name': 'Kim'}"));
        assertThat(save(CARD, "{'card': 'A-77'}", "{'member': true}").record()).containsEntry("card", "A-77");
    }

    @Test
    void aSaveThatTurnsAFieldOffClearsIt() {
        assertThat(save(CARD, "{'member': true, 'card': 'A-77'}", "{'member': false}")
                        .record())
                .isEqualTo(json("{'member': false}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            presentation: date                                ~ 'next spring'     ~ 'x': ''
            presentation: number                              ~ 'a dozen'         ~ 'x': ''
            presentation: number                              ~ '12'              ~ 'x': '12'
            presentation: number                              ~ 4.50              ~ 'x': '4.5'
            presentation: text                                ~ 12                ~ 'x': ''
            presentation: text                                ~ 'one\\ntwo'       ~ 'x': 'onetwo'
            presentation: text                                ~ ' padded '        ~ 'x': ' padded '
            presentation: textarea                            ~ 'one\\ntwo'       ~ 'x': 'one\\r\\ntwo'
            presentation: text                                ~ FILE              ~ 'x': ''
            presentation: text                                ~ [{'_id': 'a', 'y': 1}] ~ 'x': ''
            presentation: file                                ~ 'by post'         ~ 'x': ''
            presentation: checkbox                            ~ 'maybe'           ~ 'y': ''
            `population: [s, m]`                              ~ ['s', 'm']        ~ 'x': ''
            `population: [s, m]`                              ~ 'xl'              ~ 'x': 'xl'
            `presentation: checkbox, population: [s, m]`      ~ ['m', 's']        ~ 'x': ['s', 'm']
            `presentation: checkbox, population: [s, m]`      ~ 'm'               ~ 'x': 'm'
            presentation: color                               ~ 'teal'            ~ 'x': '#000000'
            presentation: color                               ~ '#AABBCC'         ~ 'x': '#aabbcc'
            `presentation: range, validation: {maxValue: 10}` ~ 70                ~ 'x': '10'
            `presentation: range, validation: {minValue: 0, step: 5}` ~ 12        ~ 'x': '10'
            presentation: datetime-local                      ~ '2024-01-02T10:00:00' ~ 'x': '2024-01-02T10:00'
            """)
    void aValueThatIsLeftAloneStaysExactlyAsItIsStored(String object, String value, String asThePagePostsIt) {
        Plan plan = plan(form("name, {name: x, " + object + "}", "name, x"));
        String stored = "{'x': " + value.replace("FILE", FILE) + "}";
        Map<String, Object> expected = json(stored.substring(0, stored.length() - 1) + ", 'name': 'Kim'}");

        for (Verdict verdict : List.of(
                save(plan, stored, "{'name': 'Kim'}"),
                save(plan, stored, "{'name': 'Kim', " + stored.substring(1)),
                saveFromPage(plan, stored, "{'name': 'Kim', " + asThePagePostsIt + "}"))) {
            assertThat(errors(verdict)).isEmpty();
            assertThat(verdict.record()).isEqualTo(expected);
        }
    }

    @Test
    void aControlThatCannotBeEmptyInventsNoAnswer() {
        Plan plan = plan(form(
                "{name: c, presentation: color}, {name: r, presentation: range}, {name: b, presentation: checkbox}",
                "c, r, b"));

        assertThat(saveFromPage(plan, "{}", "{'c': '#000000', 'r': '50'}").record())
                .isEmpty();
        assertThat(saveFromPage(plan, "{}", "{'c': '#000001', 'r': '51', 'b': 'true'}")
                        .record())
                .isEqualTo(json("{'c': '#000001', 'r': 51, 'b': true}"));
    }

    @Test
    void aBoxThatWasDisabledOnThePageIsNotUnticked() {
        Plan plan = plan(form(
                "mode, {name: b, presentation: checkbox}",
                "{object: mode, triggers: {value: open, actions: ['b:enable:true']}}, {object: b, enabled: false}"));

        assertThat(html(plan, "{'b': true}")).contains("name=\"b:inactive\"");
        assertThat(saveFromPage(plan, "{'b': true}", "{'mode': 'open', 'b:inactive': ''}")
                        .record())
                .containsEntry("b", true);
        assertThat(saveFromPage(plan, "{'mode': 'open', 'b': true}", "{'mode': 'open'}")
                        .record())
                .containsEntry("b", false);
    }

    @Test
    void aTextThatIsNowARepeatIsKeptUntilARowIsAdded() {
        Plan plan = plan(form("name", "y", "name, {type: repeat, name: rows, min: 1, elements: [y]}"));
        String stored = "{'rows': 'ink and pens'}";

        assertThat(saveFromPage(plan, stored, "{'name': 'Kim'}").record()).containsEntry("rows", "ink and pens");
        assertThat(plan.reveal(json(stored))).isEqualTo(json(stored));
        assertThat(html(plan, stored))
                .contains("no longer fits", "ink and pens")
                .doesNotContain("rows.0.y");
        assertThat(save(plan, stored, "{'rows': [{'y': 'ink'}]}").data()).isEqualTo(json("{'rows': [{'y': 'ink'}]}"));
    }

    @Test
    void aValueThatNoLongerFitsIsShownAsTextAndCanBeReplacedOrRemoved() {
        Plan plan = plan(form("{name: x, presentation: date}", "x"));
        String stored = "{'x': '<next> spring'}";

        assertThat(html(plan, stored)).contains("no longer fits", "&lt;next&gt; spring", "name=\"x:discard\"");
        assertThat(plan.records().inspect(json(stored))).isEqualTo(Map.of("x", ValueStatus.MISFIT));
        assertThat(saveFromPage(plan, stored, "{'x': '2027-04-01'}").record()).isEqualTo(json("{'x': '2027-04-01'}"));
        assertThat(saveFromPage(plan, stored, "{'x': '', 'x:discard': 'true'}").record())
                .isEmpty();
        assertThat(save(plan, stored, "{'x': null}").record()).isEmpty();
        assertThat(errors(save(plan, stored, "{'x': 'next autumn'}"))).hasSize(1);
    }

    @Test
    void theHashOfAPasswordIsNeverShownOrReadWhateverItsFieldHasBecome() {
        String hash = Passwords.hash("secret");
        Plan plan = plan(form("name, pin, copy", "name, pin, {object: copy, compute: \"name + pin\"}"));
        String stored = "{'pin': '" + hash + "'}";
        Verdict verdict = save(plan, stored, "{'name': 'Kim', 'pin': null}");

        assertThat(verdict.record()).containsEntry("pin", hash);
        assertThat(List.of(verdict.data(), plan.reveal(verdict.record()), html(plan, stored))
                        .toString())
                .doesNotContain("pbkdf2");
        assertThat(save(plan, stored, "{'pin': '1234'}").record()).containsEntry("pin", "1234");
    }

    private static String html(Plan plan, String stored) {
        return plan.html(Rendering.create().withInput(Input.of(Map.of()).withStored(json(stored))));
    }
}
