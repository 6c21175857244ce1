package dev.isoform.internal.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** BigDecimal is the reference. */
class DecimalTest {
    private final Random random = new Random(1);

    /** Runs of nines and zeros are where carries go wrong. */
    private BigDecimal any() {
        String alphabet = random.nextBoolean() ? "0123456789" : "09995";
        StringBuilder digits = new StringBuilder(random.nextBoolean() ? "-0" : "0");
        for (int left = random.nextInt(random.nextBoolean() ? 4 : 45); left > 0; left--) {
            digits.append(alphabet.charAt(random.nextInt(alphabet.length())));
        }
        return new BigDecimal(new BigInteger(digits.toString()), random.nextInt(30) - 10);
    }

    private static void assertSame(Decimal actual, BigDecimal expected, String sum) {
        assertThat(actual.toString())
                .as(sum)
                .isEqualTo(expected.stripTrailingZeros().toPlainString());
    }

    @Test
    void arithmeticAgreesWithBigDecimal() {
        for (int round = 0; round < 5000; round++) {
            BigDecimal a = any();
            BigDecimal b = any();
            Decimal x = Decimal.parse(a.toString());
            Decimal y = Decimal.parse(b.toString());

            assertThat(Integer.signum(x.compareTo(y))).as("%s <=> %s", a, b).isEqualTo(a.compareTo(b));
            assertSame(x.add(y), a.add(b), a + " + " + b);
            assertSame(x.subtract(y), a.subtract(b), a + " - " + b);
            assertSame(x.multiply(y), a.multiply(b), a + " * " + b);
            if (b.signum() != 0) {
                int precision = Math.max(34, a.stripTrailingZeros().precision());
                assertSame(x.divide(y), a.divide(b, new MathContext(precision, RoundingMode.HALF_UP)), a + " / " + b);
                assertSame(x.remainder(y), a.remainder(b), a + " % " + b);
            }
        }
    }

    @Test
    void roundingAndWritingAgreeWithBigDecimal() {
        for (int round = 0; round < 5000; round++) {
            BigDecimal a = any();
            Decimal x = Decimal.parse(a.toString());
            int places = random.nextInt(24) - 4;
            int whole = random.nextInt() >> random.nextInt(32);

            assertThat(x.written()).isEqualTo(a.setScale(Math.max(a.scale(), 0)).toPlainString());
            assertThat(x.round(places).written())
                    .as("%s to %s places", a, places)
                    .isEqualTo(a.setScale(places, RoundingMode.HALF_UP)
                            .setScale(Math.max(places, 0))
                            .toPlainString());
            assertThat(Decimal.of(whole)).hasToString(Integer.toString(whole));
        }
    }

    @Test
    void equalNumbersAreOneKeyHoweverTheyAreWritten() {
        assertThat(Decimal.parse("+09.90")).isEqualTo(Decimal.parse("99e-1")).hasSameHashCodeAs(Decimal.parse("9.9"));
        assertThat(Decimal.parse("-0.00")).isEqualTo(Decimal.ZERO).hasSameHashCodeAs(Decimal.ZERO);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", ".", "-", "+-1", "e1", "1e", "1e+", "1.2.3", " 1", "٣", "1e400", "1e-401", "1e99999999999"})
    void whatIsMalformedOrOutOfRangeIsNoNumber(String text) {
        assertThat(Decimal.parse(text)).isNull();
    }

    @Test
    void whatHasNoAnswerIsNull() {
        Decimal huge = Decimal.parse("1e399");

        assertThat(huge.divide(Decimal.ZERO)).isNull();
        assertThat(huge.remainder(Decimal.ZERO)).isNull();
        assertThat(huge.multiply(huge).bounded()).isNull();
    }
}
