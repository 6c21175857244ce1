package dev.isoform.definition.internal.options;

import dev.isoform.internal.compile.message.Messages;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Moment;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads dates in any usual order. 04/03/2024 is read only if other cells show whether the day or the month is first. */
final class DateCells {
    private static final Map<String, Object> WORDS = words();

    /** A text as ISO text, with the day first and with the month first. */
    private record Orders(
            @Nullable String dayFirst, @Nullable String monthFirst) {}

    private DateCells() {}

    private static Map<String, Object> words() {
        Map<String, Object> words = new HashMap<>();
        for (String language : Messages.LANGUAGES) {
            Messages.of(Locale.forLanguageTag(language)).dateWords(true, true).forEach(words::putIfAbsent);
        }
        return Map.copyOf(words);
    }

    static CellType.Reading read(Collection<String> texts) {
        Map<String, Orders> read = new LinkedHashMap<>();
        boolean dayFirst = false;
        boolean monthFirst = false;
        for (String text : texts) {
            Orders orders = orders(CsvValues.text(text));
            read.put(text, orders);
            if (text.matches("\\W*\\d{1,2}\\W+\\d{1,2}\\W+\\d{4}.*")) {
                dayFirst |= orders.dayFirst != null && orders.monthFirst == null;
                monthFirst |= orders.dayFirst == null && orders.monthFirst != null;
            }
        }
        Map<String, Object> values = new HashMap<>();
        Map<String, String> faults = new LinkedHashMap<>();
        for (Map.Entry<String, Orders> cell : read.entrySet()) {
            String one = cell.getValue().dayFirst;
            String other = cell.getValue().monthFirst;
            boolean twoReadings = one != null && other != null && !one.equals(other);
            String iso = one == null || (twoReadings && monthFirst) ? other : one;
            if (iso == null) {
                faults.put(cell.getKey(), "is not a date with a four-digit year; write it as in 2025-12-31");
            } else if (twoReadings && dayFirst == monthFirst) {
                faults.put(
                        cell.getKey(),
                        CellType.Reading.AMBIGUOUS + one + " or " + other + "; write the one that you mean");
            } else {
                values.put(cell.getKey(), iso);
            }
        }
        return new CellType.Reading(values, faults);
    }

    private static Orders orders(String cell) {
        String text = cell.startsWith("'") ? cell.substring(1) : cell;
        if (Decimal.parse(text) != null && !text.matches("(19|20)\\d{6}")) {
            return new Orders(null, null);
        }
        String iso = read(text, "Ymd");
        if (iso == null && Moment.iso(text) != null) {
            iso = text;
        }
        return iso != null ? new Orders(iso, iso) : new Orders(read(text, "dmY"), read(text, "mdY"));
    }

    /** A spreadsheet may save a date with midnight as its time, and as text that would sort after the date. */
    private static @Nullable String read(String text, String order) {
        Moment moment = Moment.read(text, order + "?Hi?s?z", WORDS);
        return moment == null ? null : moment.toString().replaceFirst("T00:00(:00(\\.0+)?)?Z?$", "");
    }
}
