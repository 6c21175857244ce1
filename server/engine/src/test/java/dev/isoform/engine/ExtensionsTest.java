package dev.isoform.engine;

import static dev.isoform.engine.Fixtures.errors;
import static dev.isoform.engine.Fixtures.json;
import static dev.isoform.engine.Fixtures.plan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.hydrate.Problem;
import dev.isoform.internal.value.Values;
import dev.isoform.model.Option;
import dev.isoform.spi.Caller;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The places where an application plugs its own code in. */
class ExtensionsTest {
    private static final String SIGNUP = """
            useSegment: s
            segments:
              - name: s
                objects:
                  - {name: user, labels: User name, validation: "min:2|unique:users"}
                  - {name: country}
                  - {name: city, population: {source: remote, query: cities, parameters: [country], search: true}}
                  - {name: day, presentation: date, validation: "after_or_equal:today"}
            elements: [user, country, city, day]
            """;

    private static Isoform.Builder signup() {
        return Fixtures.builder(SIGNUP)
                .rule(
                        "unique",
                        "{label} is taken.",
                        candidate -> !List.of("ada", "x").contains(candidate.value())
                                || !candidate.parameters().equals(List.of("users")))
                .options(
                        "cities",
                        query -> "CH".equals(query.parameters().get("country"))
                                ? List.of(Option.of("Zürich", 1), Option.of("Bern", 2))
                                : IntStream.range(100, 300)
                                        .mapToObj(i -> Option.of("Town " + i, i))
                                        .toList());
    }

    @Test
    void aServerRuleRunsOnlyOnAValueThatPassedTheOthers() {
        Plan plan = signup().build().plan("form");

        assertThat(plan.validate(json("{'user': 'ada', 'day': 'x'}")).errors())
                .hasSize(2)
                .startsWith(new Problem("user", "unique", "User name is taken."));
        assertThat(errors(plan.validate(json("{'user': 'x'}")))).containsExactly("user:min");
        assertThat(errors(plan.validate(json("{'user': 'bo'}")))).isEmpty();
    }

    @Test
    void aBuiltInRuleCannotBeReplaced() {
        assertThatThrownBy(() -> signup().rule("email", "", candidate -> true)).hasMessageContaining("built-in");
    }

    @Test
    void aFormCheckRunsOnceEveryFieldIsValid() {
        Plan plan = signup().check(
                        "form",
                        (data, caller) -> List.of(new Problem("country", "closed", "No " + data.get("country"))))
                .build()
                .plan("form");

        assertThat(plan.validate(json("{'country': ' CH '}")).errors())
                .containsExactly(new Problem("country", "closed", "No CH"));
        assertThat(errors(plan.validate(json("{'user': 'x'}")))).containsExactly("user:min");
    }

    @Test
    void aCheckOfAFormThatDoesNotExistIsRefused() {
        assertThatThrownBy(() ->
                        signup().check("from", (data, caller) -> List.of()).build())
                .hasMessageContaining("did you mean");
    }

    @Test
    void aRemoteChoiceIsCheckedAgainstItsSourceAndTakesItsType() {
        Plan plan = signup().build().plan("form");

        assertThat(plan.validate(json("{'country': 'CH', 'city': '2'}")).data())
                .isEqualTo(json("{'country': 'CH', 'city': 2}"));
        assertThat(plan.validate(json("{'country': 'DE', 'city': 2}")).errors())
                .extracting(Problem::path)
                .containsExactly("city");
    }

    @Test
    void aSearchIgnoresCaseAndAccents() {
        Plan plan = signup().build().plan("form");

        assertThat(plan.options("city", "ZUR", Input.of(Map.of("country", "CH"))))
                .contains(json("{'options': [{'value': 1, 'label': 'Zürich'}], 'more': false}"));
        assertThat(plan.options("country", "", Input.of(Map.of()))).isEmpty();
    }

    @Test
    void aLongListIsCutButKeepsWhatIsChosen() {
        Map<String, Object> reply = signup().build()
                .plan("form")
                .options("city", "", Input.of(Map.of("city", 299)))
                .orElseThrow();

        assertThat(reply).containsEntry("more", true);
        assertThat(Values.list(reply.get("options")))
                .hasSize(51)
                .startsWith(json("{'value': 299, 'label': 'Town 299'}"));
    }

    @Test
    void theClocksZoneDecidesWhatDayItIs() {
        Instant now = Instant.parse("2030-01-01T23:30:00Z");
        Plan west = signup().clock(Clock.fixed(now, ZoneOffset.UTC)).build().plan("form");
        Plan east = signup().clock(Clock.fixed(now, ZoneId.of("Asia/Tokyo")))
                .build()
                .plan("form");

        assertThat(west.validate(Map.of("day", "2030-01-01")).valid()).isTrue();
        assertThat(east.validate(Map.of("day", "2030-01-01")).valid()).isFalse();
        assertThat(east.json()).contains("Asia/Tokyo");
    }

    @Test
    void aTransformChangesTheFormForOneCallerOnly() {
        Isoform isoform = signup().transformForm(
                        (form, caller) -> caller.subject() == null ? form : form.remove("user"))
                .build();

        assertThat(isoform.plan("form", Caller.of("ada")).fields())
                .extracting(PlanField::path)
                .containsExactly("country", "city", "day");
        assertThat(isoform.plan("form").fields()).hasSize(4);
    }

    @Test
    void aTransformThatBreaksAFormSaysHow() {
        Isoform isoform =
                signup().transformForm((form, caller) -> form.remove("country")).build();

        assertThatThrownBy(() -> isoform.plan("form"))
                .isInstanceOf(DefinitionException.class)
                .hasMessageContaining("no field \"country\"");
    }
}
