package dev.isoform.engine;

import static dev.isoform.engine.Fixtures.errors;
import static dev.isoform.engine.Fixtures.form;
import static dev.isoform.engine.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.isoform.annotation.ExpressionFunction;
import dev.isoform.describe.DataSchema;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An application's functions where there is no module for the browser. */
public class UserFunctionsTest {
    public static final class Own {
        private Own() {}

        @ExpressionFunction
        public static boolean even(int number) {
            return number % 2 == 0;
        }

        @ExpressionFunction
        public static BigDecimal share(BigDecimal total, long people) {
            return total.divide(BigDecimal.valueOf(people));
        }

        @ExpressionFunction
        public static LocalDate monthEnd(LocalDate date) {
            return date.withDayOfMonth(date.lengthOfMonth());
        }

        @ExpressionFunction
        public static String describe(@Nullable String name, boolean ticked, List<String> items) {
            return name + " " + ticked + " " + items;
        }

        @ExpressionFunction("trim")
        public static String ownTrim(String text) {
            return "own " + text;
        }
    }

    public static final class NotStatic {
        @ExpressionFunction
        public boolean odd(int number) {
            return number % 2 != 0;
        }
    }

    public static final class Twin {
        private Twin() {}

        @ExpressionFunction
        public static boolean even(String text) {
            return text.length() % 2 == 0;
        }
    }

    private static Plan plan(String yaml) {
        return Fixtures.builder(yaml).functions(Own.class).build().plan("form");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '§', textBlock = """
            concat(even(4), even('3'), even(4.0), even(-2147483648)) ~ truefalsetruetrue
            count(even(null), even(2.5), even('x'), even(2147483648)) ~ 0
            share(10.50, 2) + 1 ~ 6.25
            empty(share(1, 0)) ~ true
            monthEnd('2024-02-03') + 1 ~ 2024-03-01
            describe(null, null, null) ~ null false []
            describe(1.50, true, ['a', '', 2]) ~ 1.50 true [a, 2]
            'x'.trim() ~ own x
            """)
    void argumentsAndResultsAreConverted(String expression, String result) {
        Plan plan = plan(form("result", "{object: result, compute: \"" + expression + "\"}"));

        assertThat(plan.validate(Map.of()).data()).containsEntry("result", result);
    }

    @Test
    void aCheckRunsOnTheServerAndWaitsForItsArguments() {
        Plan plan = plan(form("seats", "seats") + "\nchecks: [{test: even(seats), message: Pairs only}]");

        assertThat(errors(plan.validate(json("{'seats': '3'}")))).containsExactly("seats:check");
        assertThat(errors(plan.validate(json("{'seats': 'x'}")))).containsExactly("seats:check");
        assertThat(errors(plan.validate(json("{'seats': '4'}")))).isEmpty();
        assertThat(errors(plan.validate(Map.of()))).isEmpty();
        assertThat(plan.json()).doesNotContain("even");
        assertThat(plan.settle(Input.of(json("{'seats': '3'}"))).toString()).contains("Pairs only");
    }

    @Test
    void aLimitMayCallOne() {
        Plan plan = plan(form("{name: paid, presentation: number, validation: {maxValue: '=share(10, 4)'}}", "paid"));

        assertThat(errors(plan.validate(json("{'paid': 3}")))).containsExactly("paid:max");
        assertThat(errors(plan.validate(json("{'paid': 2.5}")))).isEmpty();
        assertThat(plan.json()).doesNotContain("share");
        assertThat(DataSchema.of(plan).toString()).doesNotContain("maximum");
    }

    @Test
    void conditionsAndTextsAreSettledByTheServer() {
        Plan plan = plan("interpolate: true\n"
                + form("seats", "seats, {type: static, when: even(seats), value: '{{ share(10, seats) }} each'}"));
        Input four = Input.of(json("{'seats': '4'}"));

        assertThat(plan.json()).doesNotContain("even", "share");
        assertThat(plan.settle(four).get("outcomes")).isEqualTo(json("{'0': 2.5, '1': true}"));
        assertThat(plan.html(Rendering.create().withInput(four))).contains("2.5 each");
    }

    @Test
    void aFaultyClassIsRefusedWithItsMethod() {
        assertThatIllegalArgumentException()
                .isThrownBy(Isoform.builder().functions(NotStatic.class)::build)
                .withMessageContaining("NotStatic.odd must be public and static");
        assertThatIllegalArgumentException()
                .isThrownBy(Isoform.builder().functions(Own.class, Twin.class)::build)
                .withMessageContaining("Twin.even are both the function \"even\"");
        assertThatIllegalArgumentException()
                .isThrownBy(Isoform.builder().functions(String.class)::build)
                .withMessageContaining("has no method marked");
    }
}
