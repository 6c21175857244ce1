package dev.isoform.describe;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Says that a number is a multiple of a step, in a way that every validator gets right.
 *
 * <p>{@code multipleOf: 0.01} is not enough: ajv and many others divide doubles, get 1998.9999999999998 for 19.99, and
 * refuse it. So the schema offers further divisors, of which one always gives a whole quotient for a true multiple.
 *
 * <p>They are {@code step / n} and the two doubles next to it, where n shares no factor with 10 or the step, so that no
 * other decimal number is a multiple. The divisor that would be exact for a value is within half a gap of one of the
 * three. That is close enough if the quotient's significand is no greater than the divisor's, as the quotient's gaps
 * are then relatively wider. So n is chosen for a significand of nearly 2, and a second n covers the remaining values.
 */
final class Multiples {
    private static final double LEAST_SIGNIFICAND = 1.9;

    /** From this many steps on, a double no longer tells one multiple from the next. */
    private static final BigDecimal MOST_STEPS = new BigDecimal("1E+15");

    private static final int MOST_PLACES = 15;

    private Multiples() {}

    /** Whether a double holds the number exactly, so that {@code multipleOf} alone is right. */
    static boolean isExact(BigDecimal step) {
        return new BigDecimal(step.doubleValue()).compareTo(step) == 0;
    }

    static Map<String, Object> of(BigDecimal step) {
        if (isExact(step) || step.scale() > MOST_PLACES) {
            return isExact(step) ? Map.of("multipleOf", step) : Schemas.ANYTHING;
        }
        List<Map<String, Object>> ways = new ArrayList<>();
        Map<String, Object> first = new LinkedHashMap<>();
        first.put("multipleOf", step);
        first.put("$comment", "The rest says the same for validators that divide in floating point.");
        ways.add(first);
        int n = nextFactor(step, 1);
        addDivisors(step, n, ways);
        int other = nextFactor(step, n);
        while (missTheSameValues(step, n, other)) {
            other = nextFactor(step, other);
        }
        addDivisors(step, other, ways);
        BigDecimal most = step.multiply(MOST_STEPS);
        ways.add(Schemas.not(Schemas.and(Map.of("minimum", most.negate()), Map.of("maximum", most))));
        return Schemas.or(ways);
    }

    private static int nextFactor(BigDecimal step, int after) {
        BigInteger digits = step.unscaledValue().multiply(BigInteger.TEN);
        int n = after + 1;
        while (!digits.gcd(BigInteger.valueOf(n)).equals(BigInteger.ONE)
                || significand(divisor(step, n)) < LEAST_SIGNIFICAND) {
            n++;
        }
        return n;
    }

    /** A factor n may miss k steps while the significand of n times k is between that of its divisor and 2. */
    private static boolean missTheSameValues(BigDecimal step, int n, int other) {
        double ratio = significand((double) other / n);
        return ratio <= 2 / significand(divisor(step, n)) * 1.001 || ratio >= significand(divisor(step, other)) * 0.999;
    }

    private static void addDivisors(BigDecimal step, int n, List<Map<String, Object>> ways) {
        double divisor = divisor(step, n);
        List.of(Math.nextDown(divisor), divisor, Math.nextUp(divisor))
                .forEach(each -> ways.add(Map.of("multipleOf", BigDecimal.valueOf(each))));
    }

    private static double divisor(BigDecimal step, int n) {
        return step.divide(BigDecimal.valueOf(n), MathContext.DECIMAL128).doubleValue();
    }

    private static double significand(double number) {
        return Math.scalb(number, -Math.getExponent(number));
    }
}
