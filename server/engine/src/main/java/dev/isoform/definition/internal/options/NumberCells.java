package dev.isoform.definition.internal.options;

import dev.isoform.internal.value.Characters;
import dev.isoform.internal.value.Decimal;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Currency;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads numbers as a spreadsheet displays them: with a currency or a percent sign, a decimal point or comma, and
 * thousands separators. 1,250 is read only if other cells show which the comma is.
 */
final class NumberCells {
    private static final int LONGEST = 200;
    private static final Pattern PARTS = Pattern.compile(
            "(?<before>(?:[^\\d.,]|(?<=\\p{L})\\.)*)(?<digits>[.,]?\\d(?:[\\d.,' ]*\\d)?(?:e[-+]?\\d{1,2})?)(?<after>\\D*)");
    private static final Pattern WITH_POINT = spelling(",", "\\.");
    private static final Pattern WITH_COMMA = spelling(".", ",");

    /** The signs that are words, besides the codes of ISO 4217. */
    private static final Set<String> CURRENCIES = Stream.concat(
                    Stream.of("kr", "fr", "sfr", "zł", "kč", "ft", "lei", "rs", "euro", "euros", "円", "元", "원"),
                    Currency.getAvailableCurrencies().stream()
                            .map(currency -> currency.getCurrencyCode().toLowerCase(Locale.ROOT)))
            .collect(Collectors.toUnmodifiableSet());

    /** A text's number if its decimal mark is a point and if it is a comma, and its currency or percent sign. */
    private record Cell(
            @Nullable BigDecimal withPoint, @Nullable BigDecimal withComma, String unit) {
        static final Cell UNREADABLE = new Cell(null, null, "");
    }

    private NumberCells() {}

    /** Groups have three digits, or in India two before the last. */
    private static Pattern spelling(String grouping, String mark) {
        String between = "[" + grouping + "' ]";
        return Pattern.compile("(\\d*|[1-9]\\d{0,2}(" + between + "\\d{3})+|[1-9]\\d?(" + between + "\\d\\d)+" + between
                + "\\d{3})(" + mark + "\\d+)?(e.*)?");
    }

    static CellType.Reading read(Collection<String> texts) {
        Map<String, Cell> cells = new LinkedHashMap<>();
        texts.forEach(text -> cells.put(text, cell(text)));
        boolean point = cells.values().stream().anyMatch(cell -> cell.withPoint != null && cell.withComma == null);
        boolean comma = cells.values().stream().anyMatch(cell -> cell.withPoint == null && cell.withComma != null);
        boolean percent = cells.values().stream().anyMatch(cell -> cell.unit.equals("%"));
        Map<String, Object> values = new HashMap<>();
        Map<String, String> faults = new LinkedHashMap<>();
        String firstWithUnit = null;
        for (Map.Entry<String, Cell> entry : cells.entrySet()) {
            String text = entry.getKey();
            Cell cell = entry.getValue();
            boolean twoReadings =
                    cell.withPoint != null && cell.withComma != null && cell.withPoint.compareTo(cell.withComma) != 0;
            // Expressions read 1.250 as it stands, so only a decimal comma elsewhere casts doubt on it.
            boolean settled = point != comma || (!comma && Decimal.parse(text) != null);
            BigDecimal number = cell.withPoint == null || (twoReadings && comma) ? cell.withComma : cell.withPoint;
            if (number == null) {
                faults.put(text, "is not a number; write it as in 4.90");
            } else if (twoReadings && !settled) {
                faults.put(
                        text,
                        CellType.Reading.AMBIGUOUS + cell.withPoint + " or " + cell.withComma
                                + "; write it with no thousands separator, or with another number of decimals than three");
            } else {
                values.put(text, number);
                firstWithUnit = firstWithUnit == null && !cell.unit.isEmpty() ? text : firstWithUnit;
                Cell first = cells.get(firstWithUnit);
                if (percent && cell.unit.isEmpty() && number.signum() != 0) {
                    faults.put(text, "has no percent sign, unlike other cells; write them all alike");
                } else if (first != null && !cell.unit.isEmpty() && !cell.unit.equals(first.unit)) {
                    faults.put(text, "has another unit than \"" + firstWithUnit + "\", and is not converted");
                }
            }
        }
        return new CellType.Reading(values, faults);
    }

    private static Cell cell(String text) {
        String plain = Characters.plain(CsvValues.text(text))
                .replace('٫', '.')
                .replace('٪', '%')
                .replaceAll("^'|\\p{Cf}|(?<=\\d)[.,]-{1,2}(?!\\d)", "");
        Matcher parts = PARTS.matcher(plain);
        if (plain.length() > LONGEST || !parts.matches()) {
            return Cell.UNREADABLE;
        }
        String around = (parts.group("before") + "#" + parts.group("after")).replace(" ", "");
        // An accountant's negative number stands in brackets.
        String signs = around.replaceAll("[^-+()#]", "");
        String unit = around.replaceAll("[-+()#]|\\.(?=[-+()#]|$)", "");
        // Thousands, millions and cents are not the currency's own unit.
        boolean known = unit.matches("%?|[a-z]{0,3}\\p{Sc}[a-z]{0,3}")
                && !unit.matches("[kmb]n?\\p{Sc}|.*\\p{Sc}[kmb]n?|.*¢.*");
        if (!signs.matches("[-+]?#|#-|\\(#\\)") || !(known || CURRENCIES.contains(unit))) {
            return Cell.UNREADABLE;
        }
        boolean negative = signs.contains("-") || signs.contains("(");
        String digits = parts.group("digits");
        return new Cell(
                WITH_POINT.matcher(digits).matches() ? number(digits.replace(",", ""), negative, unit) : null,
                WITH_COMMA.matcher(digits).matches()
                        ? number(digits.replace(".", "").replace(',', '.'), negative, unit)
                        : null,
                unit);
    }

    private static @Nullable BigDecimal number(String digits, boolean negative, String unit) {
        Decimal read = Decimal.parse((negative ? "-" : "") + digits.replaceAll("[' ]", ""));
        return read == null ? null : new BigDecimal(read.written()).movePointLeft(unit.equals("%") ? 2 : 0);
    }
}
