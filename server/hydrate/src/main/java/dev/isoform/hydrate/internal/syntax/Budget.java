package dev.isoform.hydrate.internal.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;

/** The limits on one file. What a YAML alias stands for counts each time that it is used. */
public final class Budget {
    public static final int MAX_BYTES = 8 << 20;
    public static final int MAX_OPTION_FILE_BYTES = 32 << 20;

    private static final int MAX_CHARACTERS = 2 * MAX_BYTES;
    private static final int MAX_DIGITS = 400;

    private final int maxDepth;
    private final int maxValues;
    private int values;
    private int characters;

    private Budget(int maxDepth, int maxValues) {
        this.maxDepth = maxDepth;
        this.maxValues = maxValues;
    }

    static Budget ofDefinition() {
        return new Budget(64, 500_000);
    }

    static Budget ofData() {
        return new Budget(300, 1_000_000);
    }

    public static String tooLarge(int limit) {
        return "the file is larger than the limit of " + (limit >> 20) + " MB";
    }

    int values() {
        return values;
    }

    int characters() {
        return characters;
    }

    void spend(Place place, int depth, int moreValues, int moreCharacters) {
        if (depth > maxDepth) {
            throw new Unreadable(place, "lists and mappings are nested deeper than the limit of " + maxDepth);
        }
        values += moreValues;
        characters += moreCharacters;
        if (values > maxValues || characters > MAX_CHARACTERS) {
            throw new Unreadable(
                    place,
                    "the file holds more than the limit of " + maxValues + " values or " + (MAX_CHARACTERS >> 20)
                            + " MB of text, with each YAML alias counted as what it stands for");
        }
    }

    /** An exact number from digits that the syntax has already checked. */
    static BigDecimal number(Place place, String written, int radix) {
        if (written.length() <= MAX_DIGITS && !(radix == 10 && written.matches(".*[eE][-+]?0*[1-9][0-9]{3,}"))) {
            BigDecimal number = radix == 10 ? new BigDecimal(written) : new BigDecimal(new BigInteger(written, radix));
            if (Math.abs(number.scale()) <= MAX_DIGITS) {
                return number;
            }
        }
        throw new Unreadable(
                place, "a number may have up to " + MAX_DIGITS + " digits; if this is text, put it in quotes");
    }
}
