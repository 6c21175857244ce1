package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Trial.input;
import static dev.isoform.internal.compile.rule.Trial.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ChoiceRulesTest {
    @Test
    void inComparesTextExactlyAndNumbersByValue() {
        text("in:a,1").takes("a", "1", 1).refuses("in", "A", "01", "1.0", "a,1");
        input("number", "in:1,2.5").takes("1.0", "2.50").refuses("in", 2);
        text("not_in:a,0").takes("b", "00", 5).refuses("not_in", "a", "0", 0);
    }

    @Test
    void aQuotedParameterMayHoldCommasBarsAndQuotes() {
        text("in:\"a,b\",\"c|d\",\"e\"\"f\"|min:3").takes("a,b", "c|d", "e\"f").refuses("in", "a,c");
    }

    @Test
    void rulesOfAValueApplyToEachItemOfAList() {
        text("array|in:a,b").takes(List.of("b", "a")).refuses("in", List.of("a", "c"));
        text("array|not_in:a").takes(List.of("b")).refuses("not_in", List.of("b", "a"));
        text("list|integer").gives("[1,2]", List.of("1", 2)).refuses("integer", List.of("1", "x"));
    }

    @Test
    void containsAsksForAllAndDoesntContainForNone() {
        text("array|contains:a,b").takes(List.of("b", "c", "a")).refuses("contains", List.of("a"));
        text("array|doesnt_contain:a,b").takes(List.of("c")).refuses("doesnt_contain", List.of("c", "b"));
    }

    @Test
    void inArrayReadsAnotherFieldsItems() {
        text("in_array:a.*")
                .beside("a", text("array"), List.of("x", "y"))
                .takes("y")
                .refuses("in_array", "z");
    }

    @Test
    void anArrayMustBeAListOverTheApiAndIsTypedWithCommasOnAPage() {
        text("array").gives("['a','1']", List.of("a", "", 1)).refuses("array", "a", Map.of("k", "a"));
        text("array").typedIn("en").gives("['a','b']", "a, b,");
        input("textarea", "array").typedIn("en").gives("['a,b','c']", "a,b\r\nc");
    }

    @Test
    void booleanTakesOnlyOneZeroTrueAndFalse() {
        text("boolean")
                .gives("true", true, 1, "1")
                .gives("false", false, 0, "0")
                .refuses("boolean", "true", "yes", 2);
        text("integer|boolean").takes("0", 1).refuses("boolean", 2);
        input("select", "boolean").options().takes(true, 0, "1").refuses("boolean", "yes");
    }

    @Test
    void sameAndDifferentCompareWithOtherFields() {
        text("same:a")
                .beside("a", "x")
                .takes("x")
                .refuses("same", "X")
                .beside("a", "")
                .refuses("same", "x");
        text("different:a,b").beside("a", "x").beside("b", "y").takes("z").refuses("different", "x", "y");
        input("number", "same:a").beside("a", input("number"), "1.0").takes(1);
    }

    @Test
    void confirmedAsksTheFormForAConfirmation() {
        assertThat(text("confirmed").compiled().confirmed()).isTrue();
        assertThat(text("required").compiled().confirmed()).isFalse();
    }

    @Test
    void distinctRefusesARepeatedItem() {
        text("array|distinct").takes(List.of("a", "A")).refuses("distinct", List.of("a", "b", "a"));
        text("array|numeric|distinct").refuses("distinct", List.of("1", "1.0"));
        text("array|distinct:ignore_case")
                .takes(List.of("a", "b", "á", "@", "ｚ"))
                .refuses("distinct", List.of("az", "AZ"), List.of("οδός", "ΟΔΌΣ"), List.of("ｚ", "Ｚ"));
    }

    @Test
    void distinctInARowReadsItsColumn() {
        List<String> column = List.of("a", "b", "B", "c", "c");
        Trial field = text("distinct").change(spec -> spec.column("rows")).beside("rows", text("array"), column);
        field.takes("a", "b", "B").refuses("distinct", "c");
        field.change(spec -> spec.rules("distinct:ignore_case")).takes("a").refuses("distinct", "b", "B", "c");
    }

    @Test
    void aValueOfAnotherJsonTypeIsAnError() {
        Object[] structures = {List.of(), List.of("1"), Map.of(), Map.of("a", 1)};
        input("text").refuses("string", structures).refuses("string", 5, true);
        text("string|in:5").refuses("string", 5);
        input("password").refuses("string", structures);
        input("number").refuses("numeric", structures).refuses("numeric", true);
        input("date").refuses("date", structures).refuses("date", 20240101, false);
        input("time").refuses("time", structures).refuses("time", 1200);
        input("checkbox").refuses("boolean", List.of(true), Map.of(), 2, "maybe");
        input("select").options().refuses("options", List.of("a"), Map.of());
        input("checkbox").options().refuses("array", Map.of()).refuses("options", List.of(List.of("a")));
        input(RuleSpec.REPEAT).refuses("array", "a", 1, Map.of());
    }
}
