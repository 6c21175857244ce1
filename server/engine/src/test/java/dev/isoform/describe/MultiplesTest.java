package dev.isoform.describe;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MultiplesTest {
    /** Whether a validator that divides doubles, as ajv does, finds one of the divisors to fit. */
    private static boolean takes(List<Double> divisors, BigDecimal number) {
        double value = Double.parseDouble(number.toString());
        return divisors.stream().anyMatch(divisor -> value / divisor == Math.rint(value / divisor));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1", "0.01", "0.001", "0.000001", "0.05", "0.07", "2.54"})
    void floatingPointValidatorsTakeEveryMultipleAndNothingBetween(BigDecimal step) {
        List<Double> divisors = ((List<?>) Multiples.of(step).get("anyOf"))
                .stream()
                        .map(way -> ((Map<?, ?>) way).get("multipleOf"))
                        .filter(BigDecimal.class::isInstance)
                        .map(divisor -> Double.valueOf(divisor.toString()))
                        .toList();
        List<BigDecimal> multiples = LongStream.concat(
                        LongStream.range(-100, 10_000), new Random(1).longs(10_000, 0, 100_000_000_000L))
                .mapToObj(count -> step.multiply(BigDecimal.valueOf(count)))
                .toList();

        assertThat(multiples).allMatch(multiple -> takes(divisors, multiple));
        assertThat(multiples).noneMatch(multiple -> takes(divisors, multiple.add(step.movePointLeft(1))));
    }
}
