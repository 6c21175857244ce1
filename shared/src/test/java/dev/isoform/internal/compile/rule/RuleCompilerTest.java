package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Trial.input;
import static dev.isoform.internal.compile.rule.Trial.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.internal.compile.expr.Expressions;
import dev.isoform.internal.compile.rule.CompiledRules.Problem;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleCompilerTest {
    @Test
    void aRuleStringSplitsOnlyAtTheBarsBetweenRules() {
        assertThat(RuleText.split("required| regex:/a|b\\/|c/i|in:\"x|y\",z||pattern:(a|b)[|]|max:3"))
                .containsExactly("required", "regex:/a|b\\/|c/i", "in:\"x|y\",z", "pattern:(a|b)[|]", "max:3");
    }

    @Test
    void aListHoldsOneRuleInEachItemAndNamesMayBeInLaravelsOtherSpelling() {
        text(List.of("Required", "notIn:a|b", "regex:/^[a-z|]+$/")).takes("a").refuses("not_in", "a|b");
    }

    @Test
    void anUnknownRuleIsHandedOnWithItsParameters() {
        assertThat(text("required|unique:users,\"e,mail\"").compiled().unknown())
                .containsExactly(new Rule("unique", "users,\"e,mail\"", List.of("users", "e,mail"), "rules", 9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            min              | "min" takes 1 parameter, as in min:3
            min:few          | "min" needs a number, or an expression after "=", not "few"
            between:5,1      | "between" needs the smaller limit first
            digits:-1        | "digits" needs a whole number, not "-1"
            multiple_of:0    | "multiple_of" needs a number other than 0, not "0"
            step:0           | "step" needs a number above 0, or "any"
            required_if:a    | "required_if" takes at least 2 parameters, as in required_if:country,DE,FR
            same:nobody      | "same" names "nobody", which is no field of this form
            after:2023-02-29 | "after" needs a real date such as 2025-12-31, or an expression after "=", not "2023-02-29"
            date_format:Y-W  | "date_format" does not know the letter "W"; put a backslash before a letter that stands for itself
            email:fast       | "email" has no style "fast"; use rfc, strict, filter or filter_unicode
            uuid:9           | "uuid" takes a version from 1 to 8, not "9"
            image            | "image" needs a field whose presentation is "file"
            """)
    void aFaultyRuleIsAnErrorAtItsPlace(String rule, String message) {
        assertThat(text("required|" + rule).compiled().problems())
                .containsExactly(new Problem(true, "rules", 9, message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            text | email:dns         | "email" does not check "dns"; register a rule of your own for it
            text | distinct          | "distinct" does nothing on a single value outside a repeat
            text | integer:strict    | "integer" takes no parameter, so "strict" is not checked
            date | date_format:d/m/Y | "date_format" is not checked, since a date input always gives ISO text; use a text input
            """)
    void whatIsNotCheckedIsAWarning(String presentation, String rule, String message) {
        assertThat(input(presentation, rule).compiled().problems())
                .containsExactly(new Problem(false, "rules", 0, message));
    }

    @Test
    void aRulesOwnMessageComesBeforeTheFieldsAndThatBeforeOurs() {
        text("required|min:3|alpha")
                .says("1", "X must have at least 3 characters.", "X must have only letters.")
                .change(spec -> spec.error("Check {label}."))
                .says("", "Check X.")
                .change(spec -> spec.messages(Map.of("min", ":Attribute needs :min, yes {min}.")))
                .says("1", "X needs 3, yes 3.", "Check X.");
    }

    @Test
    void aPropertysMessageMayStandUnderItsNameOrItsCode() {
        for (String key : List.of("maxLength", "max")) {
            input("text")
                    .with("maxLength", 1)
                    .change(spec -> spec.messages(Map.of(key, "Shorter.")))
                    .says("ab", "Shorter.");
        }
    }

    @Test
    void messagesSpellNumbersAndPluralsInTheLocale() {
        input("number", "max:2.5").typedIn("de").says(3, "X darf höchstens 2,5 sein.");
        input("number").typedIn("de").says("x", "X muss eine Zahl sein, zum Beispiel 1234,5.");
        text("min:2").typedIn("ar").says("a", "يجب أن يحتوي حقل «X» على حرفين على الأقل.");
        text("max:1").typedIn("ja").says("ab", "Xは1文字以内で入力してください。");
    }

    @Test
    void aMessageNamesNeitherAConcealedFieldNorItsValue() {
        text("max:=limit")
                .beside("limit", input("number"), 1)
                .change(spec -> spec.siblings(name -> new RuleSpec.Sibling("Secret", null, true)))
                .says("ab", "X is not accepted. Check it and try again.");
    }

    @Test
    void aCheckAcrossFieldsWaitsForItsValuesAndForTheFieldsOwnRules() {
        Trial field = input("number", "max:9")
                .change(spec -> spec.check(Expressions.parse("a < b", (path, offset) -> {}), "{label}: a before b."))
                .beside("a", input("number"), 2);

        field.beside("b", input("number"), "").takes(1);
        field.beside("b", input("number"), 3).takes(1);
        field.beside("b", input("number"), 2)
                .says("", "X: a before b.")
                .refuses("check", 1)
                .refuses("max", 10);
    }
}
