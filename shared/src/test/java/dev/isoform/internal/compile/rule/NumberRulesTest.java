package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Trial.input;
import static dev.isoform.internal.compile.rule.Trial.text;

import dev.isoform.internal.value.Decimal;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberRulesTest {
    @Test
    void numericOnATextInputTakesWhatPhpDoes() {
        text("numeric")
                .takes("007", "+5", "5.", "-.5", "1E3", 5.5)
                .refuses("numeric", ".", "1e", "--1", "0x10", "1_000", "1,5", "１２", "NaN", true);
        text("integer").takes("-0", "+5", 5, 5.0).refuses("integer", "007", "5.0", "1e3", 5.5);
    }

    @Test
    void integerOnANumberInputWeighsTheValue() {
        input("number", "integer").gives("5", "5.0", "005").gives("1000", "1e3").refuses("integer", "5.5", "x");
    }

    @Test
    void aNumericCodeKeepsItsZeros() {
        text("numeric|digits:5").gives("'01234'", "01234");
        input("tel", "numeric").gives("'+49301'", "+49301").refuses("numeric", "call me");
    }

    @Test
    void decimalCountsThePlacesAsWritten() {
        text("decimal:2").takes("9.90", "-.25", new BigDecimal("1.00")).refuses("decimal", "9.9", "9", "9.900");
        text("decimal:0,2").takes("9", "9.9").refuses("decimal", "9.999").refuses("numeric", "x");
        text("decimal:0").takes("9").refuses("decimal", "9.0");
        input("number", "decimal:1,2|max:10")
                .takes("9,5")
                .refuses("decimal", "9")
                .refuses("max", "10.5");
    }

    @Test
    void digitsAreAsciiAndHaveNoSign() {
        text("digits:3").takes("007", 123).refuses("digits", "12", "1234", "-12", "1.2", "١٢٣");
        text("digits_between:2,3").takes("12", "123").refuses("digits_between", "1", "1234", "ab");
        text("min_digits:2").takes("12").refuses("min_digits", "1");
        text("max_digits:2").takes("12").refuses("max_digits", "123", "-1");
    }

    @Test
    void multiplesAreExact() {
        text("multiple_of:0.1")
                .takes("0.3", "0", "-1e30")
                .refuses("multiple_of", "0.35")
                .refuses("numeric", "x");
        input("number", "multiple_of:-3").takes("9", "3e399").refuses("multiple_of", "1e399", "1e-399");
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "de", "fr", "es", "ja", "ar", "de-CH", "hi"})
    void aNumberWithOneReadingIsTakenInEveryLocale(String locale) {
        input("number")
                .typedIn(locale)
                .gives("2.1", "2,1", "2.1", "+2,1", " 2.1\u00a0", "２．１", "٢٫١", "۲٫۱", "२.१")
                .gives("1234567.5", "1,234,567.5", "1.234.567,5", "1 234 567,5", "1\u202f234\u202f567.5")
                .gives("1234567.5", "1'234'567.5", "1’234’567.5", "12,34,567.5", "١٬٢٣٤٬٥٦٧٫٥")
                .gives("-0.125", "−0,125", "- 0.125", "-,125")
                .gives("1234.567", "1234,567", "1234.567");
    }

    @Test
    void thePagesLocaleSettlesTwoReadings() {
        input("number").typedIn("en").gives("1234", "1,234").gives("1.234", "1.234");
        input("number")
                .typedIn("de")
                .gives("1.234", "1,234")
                .gives("1234", "1.234")
                .gives("1.234", 1.234);
        input("number").typedIn("fr").gives("1.234", "1,234", "1.234");
    }

    @Test
    void overTheApiTheCanonicalSpellingMeansItselfAndTwoReadingsAreRefused() {
        input("number").gives("1.234", "1.234").gives("2.1", "2,1").says("1,234", """
                X is ambiguous: its comma could mark thousands or decimals. \
                Leave out thousands separators and use a point for decimals.""");
    }

    @Test
    void whatIsNoNumberIsNeverGuessedAt() {
        input("number")
                .typedIn("en")
                .refuses("numeric", "1.2.3", "1,2,3", "1,234.567,8", "1 2", "12 34", "1,,234", "5 kg", "$5", "1-", "½")
                .says("ten", "X must be a number, such as 1234.5.");
    }

    @Test
    void everyDigitOfALongNumberIsShownAndReadBack() {
        for (String digits : List.of("9223372036854775809", "1234567890.123456789", "1.234")) {
            Trial field = input("number").typedIn("de");

            field.gives(digits, new BigDecimal(digits), field.spell(Decimal.parse(digits)));
        }
    }

    @Test
    void aNumberBeyondTheRangeIsRefusedWithItsCause() {
        for (Object huge : List.of("1e9999999", "9".repeat(101), new BigDecimal("1e-9999999"))) {
            input("number", "step:0.3").says(huge, "X has too many digits. Enter a shorter number.");
        }
    }
}
