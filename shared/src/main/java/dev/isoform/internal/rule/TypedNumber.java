package dev.isoform.internal.rule;

import dev.isoform.internal.value.Characters;
import dev.isoform.internal.value.Decimal;
import org.jspecify.annotations.Nullable;

/** Reads a number as people type it: once with a point as its decimal mark, and once with a comma. */
final class TypedNumber {
    private static final char ARABIC_DECIMAL = '\u066b';

    private TypedNumber() {}

    static Converted read(String typed, Spelling spelling) {
        Decimal canonical = spelling.group == '.' ? null : Decimal.parse(typed);
        if (canonical != null) {
            return Converted.of(canonical);
        }
        String text = Characters.plain(typed);
        String point = reading(text, text.indexOf(ARABIC_DECIMAL) < 0 ? '.' : ARABIC_DECIMAL);
        String comma = reading(text, ',');
        String chosen = point == null ? comma : point;
        if (point != null && comma != null && !point.equals(comma)) {
            // Only one mark before three digits reads both ways: 1,234 or 1.234.
            boolean hasComma = text.indexOf(',') >= 0;
            if (hasComma && spelling.decimal != ',' && spelling.group != ',') {
                return Converted.failed(Converted.AMBIGUOUS);
            }
            chosen = (hasComma ? spelling.decimal == ',' : spelling.group == '.') ? comma : point;
        }
        Decimal number = chosen == null ? null : Decimal.parse(chosen);
        return chosen != null && number == null ? Converted.failed(Converted.TOO_LONG) : Conversion.readAs(number);
    }

    /** The canonical spelling, if the text is a number with this decimal mark and any one mark between groups. */
    private static @Nullable String reading(String text, char decimal) {
        int start = Characters.afterSign(text, 0);
        StringBuilder number = new StringBuilder(text.substring(0, start));
        start += start > 0 && Characters.at(text, start) == ' ' ? 1 : 0;
        int end = Characters.afterDigits(text, start);
        int digits = end - start;
        number.append(text.substring(start, end));
        char group = Characters.at(text, end);
        if (group != decimal && " ,.'".indexOf(group) >= 0 && digits > 0 && digits <= 3 && text.charAt(start) != '0') {
            // Groups of two are India's: 12,34,567.
            int width = 0;
            while (Characters.at(text, end) == group) {
                start = end + 1;
                end = Characters.afterDigits(text, start);
                if (end - start < Math.max(width, 2) || end - start > 3) {
                    return null;
                }
                width = end - start;
                number.append(text.substring(start, end));
            }
            if (width != 3) {
                return null;
            }
        }
        if (Characters.at(text, end) == decimal) {
            start = end + 1;
            end = Characters.afterDigits(text, start);
            digits += end - start;
            number.append('.').append(text.substring(start, end));
        }
        int exponent = Characters.afterSign(text, end + 1);
        boolean ends = end == text.length()
                || (text.charAt(end) == 'e'
                        && exponent < text.length()
                        && Characters.afterDigits(text, exponent) == text.length());
        return digits > 0 && ends ? number.append(text.substring(end)).toString() : null;
    }
}
