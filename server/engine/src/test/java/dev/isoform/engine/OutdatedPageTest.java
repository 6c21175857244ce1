package dev.isoform.engine;

import static dev.isoform.engine.Fixtures.errors;
import static dev.isoform.engine.Fixtures.form;
import static dev.isoform.engine.Fixtures.json;
import static dev.isoform.engine.Fixtures.plan;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.definition.Definitions;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OutdatedPageTest {
    private static final String FIRST = form("name, diet, {name: pw, presentation: password}", "name, diet, pw");

    private final History history = new History().serve(FIRST);
    private final Input post = Input.of(
                    Map.of("_form:version", history.version(), "name", "Kim", "diet", "nut <allergy>", "pw", "hunter2"))
            .asHtmlPost();

    private String redrawn(Plan plan) {
        assertThat(plan.submits(post)).isFalse();
        assertThat(errors(plan.validate(post))).containsExactly(":version");
        return plan.html(Rendering.create().withInput(post));
    }

    @Test
    void aPagePostsItsVersion() {
        assertThat(history.as().html()).contains("name=\"_form:version\" value=\"" + history.version() + "\"");
        assertThat(history.as().validate(post).valid()).isTrue();
    }

    @Test
    void anAnswerFollowsItsRenamedField() {
        String html = redrawn(history.serve(form("name, {name: food, formerly: diet}", "name, food"))
                .as());

        assertThat(html)
                .contains("has changed since you opened it", "value=\"Kim\"", "value=\"" + history.version() + "\"")
                .containsPattern("name=\"food\"[^>]*value=\"nut &lt;allergy&gt;\"")
                .doesNotContain("hunter2");
    }

    @Test
    void anAnswerFollowsARenameThatIsUndoneUnlessBothNamesAreInUse() {
        String renamed = form("{name: food, formerly: diet}", "food");
        Input later = Input.of(Map.of("_form:version", history.serve(renamed).version(), "food", "nuts"))
                .asHtmlPost();
        Rendering rendering = Rendering.create().withInput(later);

        assertThat(history.serve(FIRST).as().html(rendering)).containsPattern("name=\"diet\"[^>]*value=\"nuts\"");
        assertThat(history.serve(form("diet, food", "diet, food")).as().html(rendering))
                .containsPattern("name=\"food\"[^>]*value=\"nuts\"")
                .doesNotContainPattern("name=\"diet\"[^>]*value=")
                .contains("“Diet” is new.");
    }

    @Test
    void anAnswerThatHasNoPlaceIsRepeatedInWords() {
        assertThat(redrawn(history.serve(form("name, food", "name, food")).as()))
                .contains("“Food” is new.", "“Diet” is no longer on the form. Your answer was: nut &lt;allergy&gt;")
                .doesNotContain("hunter2");
        assertThat(redrawn(history.serve(form("name, {name: diet, presentation: date}, pw", "name, diet, pw"))
                        .as()))
                .contains("“Diet” has changed. Your answer was: nut &lt;allergy&gt;")
                .doesNotContain("hunter2");
    }

    @Test
    void aServerThatDoesNotKnowThePagesVersionStillLosesNothing() {
        Input unknown = Input.of(Map.of("_form:version", "x", "diet", "nuts", "when", "soon", "password", "hunter2"))
                .asHtmlPost();

        assertThat(plan(form("{name: when, presentation: date}", "when"))
                        .html(Rendering.create().withInput(unknown)))
                .contains("Your answer was: nuts", "“When” has changed. Your answer was: soon")
                .doesNotContain("hunter2");
    }

    @Test
    void itNamesNothingThatTheCallerMayNotKnowOf() {
        assertThat(redrawn(history.serve(form("name, diet, {name: salary, roles: 'admin:write'}", "name, diet, salary"))
                        .as()))
                .doesNotContainIgnoringCase("salary");
    }

    @Test
    void aStoredAnswerThatThePageDidNotAskForStays() {
        History versions = new History().serve(form("name", "name"));
        Input input = Input.of(Map.of("_form:version", versions.version(), "name", "Kim"))
                .withStored(json("{'ok': true}"))
                .asHtmlPost();
        versions.serve(form("name, {name: ok, presentation: checkbox}", "name, ok"));

        assertThat(versions.as().html(Rendering.create().withInput(input))).containsPattern("name=\"ok\"[^>]*checked");
    }

    @Test
    void theVersionFollowsOptionFilesAndNotLooksOrOtherForms() {
        String shop = form("{name: item, population: {query: items}}", "item");

        assertThat(version(shop, "value,sidecar\nink,4.50"))
                .isEqualTo(version(shop, "value;sidecar\r\nink;4.50\r\n"))
                .isEqualTo(version(
                        "labels: Shop\nshow: 'layout:horizontal'\n" + shop.replace("objects: []", "objects: [unused]"),
                        "value,sidecar\nink,4.50"))
                .isNotEqualTo(version(shop, "value,sidecar\nink,9.00"));
    }

    private static String version(String yaml, String csv) {
        return new History()
                .serve(Fixtures.builder(yaml).definitions(Definitions.parse("items.csv", csv)))
                .version();
    }
}
