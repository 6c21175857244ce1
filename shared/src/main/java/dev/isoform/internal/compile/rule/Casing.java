package dev.isoform.internal.compile.rule;

import java.util.List;
import java.util.function.UnaryOperator;

/** The JVM's knowledge of letter case, spelled out as tables so that the browser agrees with it. */
final class Casing {
    private Casing() {}

    /** The capitals of the Basic Multilingual Plane and their small letters, as {@link Op#TRANSLATE} takes them. */
    static List<Object> toLower() {
        StringBuilder from = new StringBuilder();
        StringBuilder to = new StringBuilder();
        for (char c = 0; c < Character.MAX_VALUE; c++) {
            if (Character.toLowerCase(c) != c) {
                from.append(c);
                to.append(Character.toLowerCase(c));
            }
        }
        return List.of(from.toString(), to.toString());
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
