package dev.isoform.internal.compile.rule;

import java.util.function.UnaryOperator;

/** The JVM's knowledge of letter case, spelled out as tables so that the browser agrees with it. */
final class Casing {
    private Casing() {}

    /** The table with which {@link Op#TRANSLATE} takes the case out of the Basic Multilingual Plane's letters. */
    static String folding() {
        StringBuilder from = new StringBuilder();
        StringBuilder to = new StringBuilder();
        for (char c = 0; c < Character.MAX_VALUE; c++) {
            // By way of the capital, so that both of Greek's small sigmas meet.
            char folded = Character.toLowerCase(Character.toUpperCase(c));
            if (folded != c) {
                from.append(c);
                to.append(folded);
            }
        }
        return from.append(to).toString();
    }

    /** A pattern for text that a change of case leaves as it is. */
    static String unchangedBy(UnaryOperator<String> change) {
        StringBuilder changing = new StringBuilder();
        // No letter beyond the first two planes has a case.
        for (int point = 0; point < 0x20000; point++) {
            boolean cased =
                    Character.isLowerCase(point) || Character.isUpperCase(point) || Character.isTitleCase(point);
            if (cased && !change.apply(Character.toString(point)).equals(Character.toString(point))) {
                changing.append("\\u{").append(Integer.toHexString(point)).append('}');
            }
        }
        return "[^" + changing + "]*";
    }
}
