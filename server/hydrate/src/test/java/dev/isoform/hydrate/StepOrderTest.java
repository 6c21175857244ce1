package dev.isoform.hydrate;

import static dev.isoform.hydrate.Faults.faults;
import static dev.isoform.hydrate.Faults.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.PropertyNamingStrategies;

/** The job of ngexp's hydrator and of php-dto: transforms and constraints on a property. */
class StepOrderTest {
    record Box(Object value) {}

    private final Hydrator hydrator = Hydrator.create();

    private static Result<Box> through(String rules, Object value) {
        return Hydrator.builder()
                .map(Box.class, box -> box.rules("value", rules))
                .build()
                .hydrate(Collections.singletonMap("value", value), Box.class);
    }

    static Stream<Object[]> transforms() {
        return Stream.of(
                new Object[] {"trim", " \ta b\u00a0", "a b"},
                new Object[] {"ltrim", " a ", "a "},
                new Object[] {"rtrim", " a ", " a"},
                new Object[] {"ltrim:0|rtrim:/-", "00a0-/", "a0"},
                new Object[] {"lower", "ÀB", "àb"},
                new Object[] {"upper", "àb", "ÀB"},
                new Object[] {"as:int", "12", 12},
                new Object[] {"as:double", "1.5", 1.5},
                new Object[] {"as:boolean", "on", true},
                new Object[] {"as:string", 12, "12"},
                new Object[] {"wrap", "a", List.of("a")},
                new Object[] {"from_json", "{\"a\": [1]}", Map.of("a", List.of(1))},
                new Object[] {"pairs:k,v", List.of(Map.of("k", "a", "v", 1), List.of("b", 2)), Map.of("a", 1, "b", 2)});
    }

    @ParameterizedTest
    @MethodSource("transforms")
    void aTransformChangesTheValue(String rules, Object given, Object expected) {
        assertThat(through(rules, given).orThrow().value()).isEqualTo(expected);
    }

    static Stream<Object[]> constraints() {
        return Stream.of(
                new Object[] {"alpha_num", "a1", "a-1"},
                new Object[] {"alpha", "ab", "a1"},
                new Object[] {"between:2,3", "abc", "abcd"},
                new Object[] {"between:1,2", List.of(1, 2), List.of(1, 2, 3)},
                new Object[] {"digits_between:1,99", "007", "7a"},
                new Object[] {"email", "a@example.org", "a@"},
                new Object[] {"regex:/^[!-~]+$/", "a#1", "a 1"},
                new Object[] {"regex:/^(a|b)$/", "b", "c"},
                new Object[] {"max:5", 5, 6},
                new Object[] {"min:5", 5, 4},
                new Object[] {"date_format:d.m.Y", "28.02.2031", "30.02.2031"},
                new Object[] {"lt:0", -1, 0},
                new Object[] {"lte:0", 0, 1},
                new Object[] {"gt:0", 1, 0},
                new Object[] {"gte:0", 0, -1},
                new Object[] {"required", "a", "  "},
                new Object[] {"required", List.of(0), List.of()},
                new Object[] {"nullable|alpha", null, "1"});
    }

    @ParameterizedTest
    @MethodSource("constraints")
    void aConstraintPassesOneValueAndRefusesAnother(String rules, Object good, Object bad) {
        assertThat(through(rules, good).problems()).isEmpty();
        assertThat(faults(through(rules, bad)))
                .containsExactly("value:" + rules.replace("nullable|", "").split(":", 2)[0]);
    }

    @Test
    void stepsRunInTheOrderWritten() {
        assertThat(through("upper|in:AB", "ab").orThrow().value()).isEqualTo("AB");
        assertThat(faults(through("in:AB|upper", "ab"))).containsExactly("value:in");
        assertThat(faults(through("max:5|ltrim:0|min:2|split|max:1", "0001,2")))
                .containsExactly("value:max", "value:max");
    }

    @Test
    void repeatedAnnotationsKeepTheirOrderAndTheirOwnCodeAndMessage() {
        record Voucher(
                @Rules("upper")
                @Rules(value = "starts_with:V", code = "voucher", message = "That is no voucher.")
                @Rules("size:3")
                String code) {}

        assertThat(hydrator.hydrate(Map.of("code", "v12"), Voucher.class)
                        .orThrow()
                        .code())
                .isEqualTo("V12");
        Result<Voucher> result = hydrator.hydrate(Map.of("code", "x1"), Voucher.class);
        assertThat(faults(result)).containsExactly("code:voucher", "code:size");
        assertThat(result.problems().get(0).message()).isEqualTo("That is no voucher.");
    }

    @Test
    void aRuleKeepsItsMeaningAcrossAnnotations() {
        record Amount(
                @Rules("numeric") @Rules(value = "min:10", message = "Too little.")
                String text) {}

        assertThat(hydrator.hydrate(Map.of("text", "11"), Amount.class).problems())
                .isEmpty();
        assertThat(faults(hydrator.hydrate(Map.of("text", "9"), Amount.class))).containsExactly("text:min");
    }

    @Test
    void aTypeArgumentHasStepsOfItsOwn() {
        record Mailing(
                List<@Rules("lower|email") String> to,
                Map<String, @Rules("truth:ja,nein") Boolean> flags,
                Optional<@Rules("min:2") String> note) {}

        Mailing mailing = hydrator.hydrate(json("{'to': ['A@example.org'], 'flags': {'x': 'ja'}}"), Mailing.class)
                .orThrow();

        assertThat(mailing).isEqualTo(new Mailing(List.of("a@example.org"), Map.of("x", true), Optional.empty()));
        assertThat(hydrator.extract(mailing)).containsEntry("flags", Map.of("x", "ja"));
        assertThat(faults(hydrator.hydrate(json("{'to': ['a@example.org', 'b'], 'note': 'x'}"), Mailing.class)))
                .containsExactly("to.1:email", "note:min");
    }

    @Test
    void snakeCaseKeysReachCamelCaseProperties() {
        record Member(@Rules("required") String firstName) {}
        Hydrator snake = Hydrator.builder()
                .jackson(mapper -> mapper.propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE))
                .build();

        assertThat(snake.hydrate(Map.of("first_name", "Ada"), Member.class).orThrow())
                .isEqualTo(new Member("Ada"));
        assertThat(faults(snake.hydrate(Map.of(), Member.class))).containsExactly("first_name:required");
        assertThat(snake.patch(new Member("Ada"), Map.of()).orThrow()).isEqualTo(new Member("Ada"));
    }

    @Test
    void aNameReplacesTheKeyAndAnAliasAddsOne() {
        record Paging(
                @JsonProperty("size") Integer limit,
                @JsonAlias("skip") Integer offset) {}

        assertThat(hydrator.hydrate(Map.of("size", 1, "skip", 2), Paging.class).orThrow())
                .isEqualTo(new Paging(1, 2));
        assertThat(hydrator.hydrate(Map.of("limit", 1, "offset", 2), Paging.class)
                        .orThrow())
                .isEqualTo(new Paging(null, 2));
        assertThat(faults(hydrator.hydrate(Map.of("skip", 1, "offset", 2), Paging.class)))
                .containsExactly("offset:duplicate");
    }

    static class Ticket {
        @Rules(value = "missing", message = "The server picks the id.")
        public String id = "new";

        @Rules(value = "present", message = "Say which queue, or null.")
        public String queue = "general";
    }

    @Test
    void aKeyIsRejectedOrRequiredWithAReason() {
        assertThat(hydrator.hydrate(Map.of("id", "7"), Ticket.class).problems())
                .containsExactly(
                        new Problem("id", "missing", "The server picks the id."),
                        new Problem("queue", "present", "Say which queue, or null."));
        Ticket ticket = hydrator.hydrate(json("{'queue': null}"), Ticket.class).orThrow();
        assertThat(hydrator.extract(ticket)).isEqualTo(json("{'id': 'new', 'queue': null}"));
        assertThat(hydrator.patch(ticket, Map.of()).problems()).isEmpty();
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Rules(value = "between:{from},{to}", message = "From {from} to {to}, please.")
    @interface Range {
        int from();

        int to();
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Rules(using = Divides.class)
    @interface Every {
        int value();
    }

    record Divides(Every every) implements Check<Integer> {
        @Override
        public void check(Integer value, Scope scope) {
            if (value % every.value() != 0) {
                scope.refuse("every", "In steps of " + every.value() + ".");
            }
        }
    }

    @Test
    void annotationsOfOnesOwnValidateWithTheirAttributes() {
        record Booking(@Range(from = 15, to = 60) @Every(15) int minutes) {}

        assertThat(hydrator.hydrate(Map.of("minutes", "45"), Booking.class).problems())
                .isEmpty();
        assertThat(hydrator.hydrate(Map.of("minutes", "70"), Booking.class).problems())
                .containsExactly(
                        new Problem("minutes", "between", "From 15 to 60, please."),
                        new Problem("minutes", "every", "In steps of 15."));
    }

    @Test
    void aHigherPriorityRunsFirstAndABlockerEndsTheChecks() {
        record Ordered(
                @Rules("alpha") @Rules(value = "min:3", priority = 1)
                String name) {}
        record Blocked(
                @Rules("alpha") @Rules(value = "min:3", priority = 1, blocker = true)
                String name) {}

        assertThat(faults(hydrator.hydrate(Map.of("name", "1"), Ordered.class)))
                .containsExactly("name:min", "name:alpha");
        assertThat(faults(hydrator.hydrate(Map.of("name", "1"), Blocked.class))).containsExactly("name:min");
        assertThat(faults(through("bail|alpha|lower|min:3", "1"))).containsExactly("value:alpha");
    }

    @Test
    void aStrategyWithBadParametersNamesItsPlace() {
        assertThatThrownBy(() -> through("truth:yes", "a"))
                .isInstanceOf(IllegalStateException.class)
                .hasMessage("Box.value: \"truth:yes\" is wrong: it takes 2 parameters, not 1");
    }
}
