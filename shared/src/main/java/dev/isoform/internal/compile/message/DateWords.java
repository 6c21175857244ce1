package dev.isoform.internal.compile.message;

import dev.isoform.internal.value.Characters;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Moment;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Spells out a locale's names of months and halves of the day, since the browser's copy of Java has none. */
final class DateWords {
    private static final int PASSED_OVER = 0;

    private static final List<TextStyle> STYLES =
            List.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.FULL_STANDALONE, TextStyle.SHORT_STANDALONE);

    /** The small words between a date's parts, and between a time's. */
    private static final Map<String, List<String>> BETWEEN = Map.of(
            "en", List.of("st nd rd th of", "m at"),
            "de", List.of("den", "uhr um"),
            "fr", List.of("er le", "h à"),
            "es", List.of("de del", "h"),
            "ja", List.of("年 月 日", "時 分 秒"),
            "zh", List.of("年 月 日", "时 点 分 秒"),
            "ko", List.of("년 월 일", "시 분 초"));

    private final Map<String, Object> words = new LinkedHashMap<>();

    private DateWords() {}

    static Map<String, Object> of(Locale locale, boolean months, boolean hours) {
        DateWords found = new DateWords();
        for (Locale each : List.of(locale, Locale.ENGLISH)) {
            List<String> between = BETWEEN.getOrDefault(each.getLanguage(), List.of("", ""));
            if (months) {
                found.addMonths(each);
                found.add(between.get(0), PASSED_OVER);
            }
            if (hours) {
                DateTimeFormatter half = DateTimeFormatter.ofPattern("a", each);
                found.add(between.get(1) + " m", PASSED_OVER);
                found.add(half.format(LocalTime.MIDNIGHT) + " a", Moment.AM);
                found.add(half.format(LocalTime.NOON) + " p", Moment.PM);
            }
        }
        if (months && hours) {
            found.add("utc gmt", Moment.UTC);
        }
        return found.words;
    }

    private void addMonths(Locale locale) {
        for (Month month : Month.values()) {
            for (TextStyle style : STYLES) {
                addName(month.getDisplayName(style, locale), month.getValue());
            }
        }
        addName("sept", Month.SEPTEMBER.getValue());
        for (DayOfWeek day : DayOfWeek.values()) {
            addName(day.getDisplayName(TextStyle.FULL, locale), PASSED_OVER);
            addName(day.getDisplayName(TextStyle.SHORT, locale), PASSED_OVER);
        }
    }

    /** A name of several words, or one with a digit, could not be told from another month's. */
    private void addName(String name, int meaning) {
        if (name.matches("[^\\d ]+")) {
            add(name, meaning);
        }
    }

    private void add(String text, int meaning) {
        for (String word : Characters.plain(text).split("[ .]+", -1)) {
            if (!word.isEmpty()) {
                words.putIfAbsent(word, Decimal.of(meaning));
            }
        }
    }
}
