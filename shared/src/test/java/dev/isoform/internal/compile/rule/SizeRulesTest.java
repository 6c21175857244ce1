package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Trial.ABSENT;
import static dev.isoform.internal.compile.rule.Trial.input;
import static dev.isoform.internal.compile.rule.Trial.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SizeRulesTest {
    @Test
    void textIsMeasuredInCodePoints() {
        text("max:1").takes("🙂", "9").refuses("max", "ab", "e\u0301");
        text("min:2").takes("🙂🙂").refuses("min", "🙂", "9");
        text("size:2").takes("ab").refuses("size", "a", "abc");
        text("between:2,3").takes("ab", "abc").refuses("between", "a", "abcd");
        input("text")
                .with("minLength", 2)
                .with("maxLength", 3)
                .takes("abc")
                .refuses("min", "a")
                .refuses("max", "abcd");
    }

    @Test
    void tooLongATextIsAnErrorAndNeverCut() {
        Trial field = text("max:3").refuses("max", "abcd");

        assertThat(field.convert("abcd").value()).isEqualTo("abcd");
        assertThat(field.compiled().hints()).isEmpty();
    }

    @Test
    void numbersAreWeighedByValue() {
        for (Trial field : List.of(input("number", "min:-1.5|max:10"), text("numeric|min:-1.5|max:10"))) {
            field.takes("-1.5", "10.000").refuses("min", "-1.51").refuses("max", "10.000000000000000000001");
        }
        text("integer|between:1,100").takes("100").refuses("between", "0", "101");
        input("number", "size:10").takes("1e1").refuses("size", "10.1");
        input("number")
                .with("minValue", 1)
                .with("maxValue", "2.5")
                .takes(1, 2.5)
                .refuses("min", 0)
                .refuses("max", 3);
    }

    @Test
    void listsAreCounted() {
        input("checkbox", "min:2|max:3")
                .options()
                .takes(List.of(), List.of("a", "b"))
                .refuses("min", List.of("long"))
                .refuses("max", List.of("a", "b", "c", "d"));
        text("array|size:1").takes(List.of("abc")).refuses("size", List.of("a", "b"));
    }

    @Test
    void aRepeatWithNoRowsHasTooFew() {
        input(RuleSpec.REPEAT).with("minValue", 1).takes(List.of(Map.of())).refuses("min", List.of(), ABSENT);
    }

    @Test
    void aLiteralAfterGtIsANumberWhateverTheField() {
        text("gt:5").takes("6").refuses("gt", "5").refuses("numeric", "long enough");
        text("string|gte:5").takes("5").refuses("gte", "4.999");
        input("number", "lt:0").takes("-0.1").refuses("lt", "-0");
        input("number", "lte:0.3").takes("0.3").refuses("lte", "0.30000000000000004");
    }

    @Test
    void aFieldAfterGtIsWeighedAsThisOneIs() {
        input("number", "gt:a").beside("a", input("number"), 9).takes(10).refuses("gt", 9);
        text("gt:a").beside("a", "xy").takes("abc").refuses("gt", "zz");
        text("gt:a").beside("a", "1.5").takes("2").refuses("gt", "1.25");
        text("array|lte:a")
                .beside("a", text("array"), List.of("x"))
                .takes(List.of("y"))
                .refuses("lte", List.of("y", "z"));
        input("date", "lt:a")
                .beside("a", input("date"), "2024-03-01")
                .takes("2024-02-29")
                .refuses("lt", "2024-03-01");
    }

    @Test
    void anEmptyFieldSetsNoLimit() {
        input("number", "gt:a|lt:a").beside("a", input("number"), "").takes(1);
        input("date", "after:a|before:a").beside("a", input("date"), "").takes("2024-01-01");
    }

    @Test
    void aLimitMayBeAnExpression() {
        Trial field = input("number").with("maxValue", "stock * 2").beside("stock", input("number"), 3);
        field.takes(6)
                .says(7, "X must be 6 or less.")
                .beside("stock", input("number"), "")
                .takes(7);
        text("max:=room").beside("room", input("number"), 1).takes("a").says("ab", "X must have at most 1 character.");
        input("date").with("minValue", "=today() + 3").takes("2024-06-18").refuses("min", "2024-06-17");
    }

    @Test
    void stepsAreExact() {
        Trial cents = input("number").with("step", 0.01).refuses("step", "1.155");
        for (int value = 109; value <= 116; value++) {
            cents.takes(BigDecimal.valueOf(value, 2), value / 100.0);
        }
        input("number", "step:2.5").takes("-7.5", "1e20").refuses("step", "1", "100000000000000000001");
        input("number").with("step", "any").takes("1.23456789");
    }

    @Test
    void stepsStartAtTheLeastValue() {
        input("number").with("step", 2).with("minValue", -1).takes(-1, 3).says(2, "X must be in steps of 2 from -1.");
        input("number", "step:5|min:1").takes(6).refuses("step", 5);
    }

    @Test
    void datesStepInTheirOwnUnits() {
        input("date").with("step", 2).takes("1970-01-03", "1969-12-30").refuses("step", "1969-12-31");
        input("date")
                .with("step", 7)
                .with("minValue", "2024-02-26")
                .takes("2024-03-04")
                .refuses("step", "2024-03-05");
        input("month")
                .with("step", 3)
                .with("minValue", "2023-11")
                .takes("2024-02")
                .refuses("step", "2024-01");
        input("week").with("step", 2).takes("1970-W03", "1969-W51").refuses("step", "1970-W02");
        input("week")
                .with("step", 2)
                .with("minValue", "2015-W52")
                .takes("2016-W01")
                .refuses("step", "2015-W53");
        input("time").with("step", 900).takes("09:45").says("09:45:01", "X must be in steps of 15 minutes from 00:00.");
        input("time").with("step", 0.5).takes("00:00:00.500").refuses("step", "00:00:00.25");
        input("datetime-local", "step:3600|min:2024-01-01T00:30")
                .takes("2024-03-31T02:30")
                .refuses("step", "2024-03-31T02:00");
    }

    @Test
    void minAndMaxCompareValuesOnEveryDateInput() {
        input("date", "min:2024-02-29").takes("2024-02-29", "10000-01-01").refuses("min", "2024-02-28");
        input("month", "max:2024-02").takes("2024-02").refuses("max", "2024-03");
        input("week", "between:2020-W53,2021-W01").takes("2020-W53", "2021-W01").refuses("between", "2020-W52");
        input("time", "max:17:00").takes("17:00:00").refuses("max", "17:00:00.001");
        input("datetime-local", "max:2024-01-01 12:00")
                .takes("2024-01-01T12:00")
                .refuses("max", "2024-01-01T12:01");
        input("week", "min:today").takes("2024-W24").refuses("min", "2024-W23");
    }

    @Test
    void aRangeOfTimesMayCrossMidnight() {
        input("time")
                .with("minValue", "22:00")
                .with("maxValue", "06:00")
                .takes("22:00", "00:00", "06:00")
                .says("06:01", "X must be between 22:00 and 06:00.")
                .refuses("min", "21:59");
        input("time", "between:22:00,06:00").takes("23:00", "05:00").refuses("between", "12:00");
    }

    @Test
    void aSliderRunsFromZeroToAHundredUnlessToldOtherwise() {
        input("range").takes(0, 100).refuses("min", -1).refuses("max", 101);
        input("range").with("maxValue", 200).takes(200).refuses("min", -1);
    }

    @Test
    void aStoreBindsTheValue() {
        input("text").store("string", "3").takes("🙂🙂🙂").refuses("max", "abcd");
        text("max:2").store("string", "3").refuses("max", "abcd");
        text("array").store("string", "1").takes(List.of("a", "b")).refuses("max", List.of("a", "bc"));
        input("text").store("int", null).gives("5", "5.0").refuses("integer", "5.5", "five");
        input("number")
                .store("decimal", "4,2")
                .takes("-99.99", "1.500")
                .refuses("decimal", "1.005")
                .refuses("max", 100);
        input("text").store("date", null).gives("'2024-02-09'", "2024-2-9").refuses("date", "soon");
    }

    @Test
    void fixedLimitsBecomeHintsForTheControl() {
        assertThat(input("number", "integer|between:0,9").compiled().hints())
                .containsOnly(entry("min", "0"), entry("max", "9"), entry("step", "1"), entry("inputmode", "numeric"));
        assertThat(input("date", "min:2024-01-01|max:today").compiled().hints())
                .containsOnly(entry("min", "2024-01-01"));
    }
}
