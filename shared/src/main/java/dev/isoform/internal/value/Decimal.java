package dev.isoform.internal.value;

import org.jspecify.annotations.Nullable;

/**
 * An exact decimal number. BigDecimal would cost the browser 12 KB, read text differently there, and let one short
 * exponent buy seconds of work.
 *
 * <p>9.9 and 9.90 are equal, but each remembers how many places it was written with.
 */
public final class Decimal implements Comparable<Decimal> {
    /** The most significant digits that a value may have. */
    public static final int MAX_DIGITS = 100;

    /** How far from the point a value's digits may stand. Every double is within it. */
    public static final int MAX_POWER = 400;

    public static final Decimal ZERO = new Decimal(0, "", 0, 0);

    private static final int QUOTIENT_DIGITS = 34;

    /** Lengths and counts, kept as they are first needed. Threads may race, since a Decimal is immutable. */
    private static final @Nullable Decimal[] SMALL = new Decimal[1024];

    private final int sign;

    /** No zero at either end; empty for zero. */
    private final String digits;

    /** The value is 0.digits times ten to this power. */
    private final int point;

    private final int places;

    private Decimal(int sign, String digits, int point, int places) {
        this.sign = sign;
        this.digits = digits;
        this.point = point;
        this.places = Math.max(Math.max(places, 0), digits.length() - point);
    }

    public static Decimal of(int value) {
        boolean small = value >= 0 && value < SMALL.length;
        Decimal number = small ? SMALL[value] : null;
        if (number == null) {
            // In the browser this is native, and Integer.toString a loop.
            String digits = ("" + value).substring(value < 0 ? 1 : 0);
            number = trimmed(value < 0 ? -1 : 1, digits, digits.length(), 0);
            if (small) {
                SMALL[value] = number;
            }
        }
        return number;
    }

    /** Reads a sign, ASCII digits with at most one point, and an exponent. Null for anything else or out of range. */
    public static @Nullable Decimal parse(String text) {
        int start = Characters.afterSign(text, 0);
        int end = Characters.afterDigits(text, start);
        String digits = text.substring(start, end);
        int point = digits.length();
        if (Characters.at(text, end) == '.') {
            start = end + 1;
            end = Characters.afterDigits(text, start);
            digits += text.substring(start, end);
        }
        if (Characters.lower(Characters.at(text, end)) == 'e') {
            int direction = Characters.at(text, end + 1) == '-' ? -1 : 1;
            start = Characters.afterSign(text, end + 1);
            end = Characters.afterDigits(text, start);
            if (end == start || end - start > 8) {
                return null;
            }
            point += direction * Characters.number(text, start, end);
        }
        if (digits.isEmpty() || end < text.length()) {
            return null;
        }
        int places = Math.min(digits.length() - point, MAX_POWER);
        Decimal number = trimmed(text.charAt(0) == '-' ? -1 : 1, digits, point, places);
        return number.inRange() ? number : null;
    }

    private static Decimal trimmed(int sign, String digits, int point, int places) {
        int start = 0;
        int end = digits.length();
        while (start < end && digits.charAt(start) == '0') {
            start++;
        }
        while (start < end && digits.charAt(end - 1) == '0') {
            end--;
        }
        return start == end
                ? new Decimal(0, "", 0, places)
                : new Decimal(sign, digits.substring(start, end), point - start, places);
    }

    /** Carries columns of any size, least first, into digits. Their total must not be negative. */
    private static Decimal carried(int sign, int[] columns, int lowestPower) {
        char[] digits = new char[columns.length];
        int carry = 0;
        for (int i = 0; i < columns.length; i++) {
            int total = columns[i] + carry + 10;
            digits[columns.length - 1 - i] = (char) ('0' + total % 10);
            carry = total / 10 - 1;
        }
        return trimmed(sign, new String(digits), lowestPower + columns.length, 0);
    }

    private boolean inRange() {
        return digits.length() <= MAX_DIGITS && point <= MAX_POWER && places <= MAX_POWER;
    }

    /** The result of arithmetic as a value: surplus decimals rounded away, or null when it is too large. */
    public @Nullable Decimal bounded() {
        if (inRange()) {
            return this;
        }
        Decimal rounded = round(Math.min(MAX_POWER, Math.max(0, MAX_DIGITS - point)));
        return rounded.inRange() ? rounded : null;
    }

    private int lowestPower() {
        return point - digits.length();
    }

    private int digit(int power) {
        int index = point - 1 - power;
        return index < 0 || index >= digits.length() ? 0 : digits.charAt(index) - '0';
    }

    public int signum() {
        return sign;
    }

    /** How many digits follow the point, as written: 2 for 9.90. */
    public int places() {
        return places;
    }

    /** The whole part, held to the nine digits that surely fit. */
    public int intValue() {
        if (point > 9) {
            return sign * Integer.MAX_VALUE;
        }
        int whole = 0;
        for (int power = point - 1; power >= 0; power--) {
            whole = whole * 10 + digit(power);
        }
        return sign * whole;
    }

    public Decimal negate() {
        return new Decimal(-sign, digits, point, places);
    }

    public Decimal add(Decimal other) {
        int leading = compareSize(other) < 0 ? other.sign : sign;
        int low = Math.min(lowestPower(), other.lowestPower());
        int[] columns = new int[Math.max(point, other.point) + 1 - low];
        for (int i = 0; i < columns.length; i++) {
            columns[i] = leading * (sign * digit(low + i) + other.sign * other.digit(low + i));
        }
        return carried(leading, columns, low);
    }

    public Decimal subtract(Decimal other) {
        return add(other.negate());
    }

    public Decimal multiply(Decimal other) {
        int[] columns = new int[digits.length() + other.digits.length()];
        for (int i = 0; i < digits.length(); i++) {
            for (int j = 0; j < other.digits.length(); j++) {
                columns[i + j] += digit(lowestPower() + i) * other.digit(other.lowestPower() + j);
            }
        }
        return carried(sign * other.sign, columns, lowestPower() + other.lowestPower());
    }

    /** The quotient to 34 significant digits, or as many as this number has. Null for a zero divisor. */
    public @Nullable Decimal divide(Decimal divisor) {
        if (divisor.sign == 0) {
            return null;
        }
        int precision = Math.max(QUOTIENT_DIGITS, digits.length());
        int highest = point - divisor.point;
        StringBuilder quotient = new StringBuilder();
        longDivision(divisor, highest - precision - 1, quotient);
        Decimal cut = trimmed(sign * divisor.sign, quotient.toString(), highest + 1, 0);
        return cut.round(precision - cut.point).withPlaces(0);
    }

    /** What is left after whole division, with this number's sign. Null for a zero divisor. */
    public @Nullable Decimal remainder(Decimal divisor) {
        return divisor.sign == 0 ? null : longDivision(divisor, 0, new StringBuilder());
    }

    /** Writes the quotient's digits down to a power of ten, and returns the rest. */
    private Decimal longDivision(Decimal divisor, int lowestPower, StringBuilder quotient) {
        Decimal rest = this;
        for (int power = point - divisor.point; power >= lowestPower && rest.sign != 0; power--) {
            Decimal part = new Decimal(-sign, divisor.digits, divisor.point + power, 0);
            char digit = '0';
            while (rest.compareSize(part) >= 0) {
                rest = rest.add(part);
                digit++;
            }
            quotient.append(digit);
        }
        return rest;
    }

    /** Rounds halves away from zero, and is written with that many places. -2 rounds to hundreds. */
    public Decimal round(int toPlaces) {
        int kept = point + toPlaces;
        if (kept >= digits.length()) {
            return withPlaces(toPlaces);
        }
        Decimal cut = trimmed(sign, digits.substring(0, Math.max(kept, 0)), point, 0);
        Decimal rounded = digit(-toPlaces - 1) < 5 ? cut : cut.add(new Decimal(sign, "1", 1 - toPlaces, 0));
        return rounded.withPlaces(toPlaces);
    }

    private Decimal withPlaces(int least) {
        return least == places ? this : new Decimal(sign, digits, point, least);
    }

    private int compareSize(Decimal other) {
        if (sign == 0 || other.sign == 0) {
            return digits.length() - other.digits.length();
        }
        return point == other.point ? digits.compareTo(other.digits) : point - other.point;
    }

    @Override
    public int compareTo(Decimal other) {
        return sign == other.sign ? sign * compareSize(other) : sign - other.sign;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Decimal number && compareTo(number) == 0;
    }

    @Override
    public int hashCode() {
        return digits.hashCode() + point;
    }

    /** Plain digits with the places that it was written with: 9.90. */
    public String written() {
        return spell(places);
    }

    /** Plain digits with no exponent and no needless zero: 9.9. */
    @Override
    public String toString() {
        return spell(Math.max(0, -lowestPower()));
    }

    private String spell(int shownPlaces) {
        StringBuilder text = new StringBuilder(sign < 0 ? "-" : "");
        for (int power = Math.max(point - 1, 0); power >= -shownPlaces; power--) {
            if (power == -1) {
                text.append('.');
            }
            text.append((char) ('0' + digit(power)));
        }
        return text.toString();
    }
}
