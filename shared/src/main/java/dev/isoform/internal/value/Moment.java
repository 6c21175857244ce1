package dev.isoform.internal.value;

import org.jspecify.annotations.Nullable;

/**
 * A date, a time of day or both, read by a layout.
 *
 * <p>A layout names the parts in their order, and whatever separates them in the text is passed over: {@code Y} year,
 * {@code y} its last two digits, {@code m} month as a number or a name, {@code d} day, {@code W} ISO week, {@code H}
 * hour, {@code i} minute, {@code s} second with its fraction, {@code z} offset from UTC. The text may end at a
 * {@code ?}. A layout that starts with {@code *} passes over any word or sign, for text whose shape is checked apart.
 */
public final class Moment {
    /** What a word may mean, beyond the twelve months. */
    public static final int AM = 13, PM = 14, UTC = 15;

    private static final String PARTS = "YmdWHisy";
    private static final int YEAR = 0;
    private static final int MONTH = 1;
    private static final int DAY = 2;
    private static final int WEEK = 3;
    private static final int HOUR = 4;
    private static final int MINUTE = 5;
    private static final int SECOND = 6;
    private static final int SHORT_YEAR = 7;

    /** What ISO 8601 writes before each part. */
    private static final String[] LEADS = {"", "-", "-", "-W", "T", ":", ":"};

    /** The last year that a browser's date control takes. */
    private static final int LAST_YEAR = 275_760;

    private static final int DAYS_BEFORE_1970 = 719_468;

    private final int[] parts = {-1, -1, -1, -1, -1, -1, -1, -1};
    private String fraction = "";
    private String zone = "";
    private int offsetMinutes;

    private Moment() {}

    /** Reads ISO text: a date with or without a time, a time, a month or a week. */
    public static @Nullable Moment iso(@Nullable Object value) {
        if (!(value instanceof String text)) {
            return null;
        }
        char mark = Characters.at(text, Characters.afterDigits(text, 0));
        if (mark == ':') {
            return read(text, "Hi?s", null);
        }
        return mark == '-' ? read(text, text.indexOf('W') > 0 ? "YW" : "Ym?d?Hi?s?z", null) : null;
    }

    /**
     * Null unless the whole text is a real date or time in this layout.
     *
     * @param words the words that may appear, in lower case: a month's name gives its number, others give {@link #AM},
     *     {@link #PM} or {@link #UTC}, and one to pass over gives 0
     */
    public static @Nullable Moment read(String text, String layout, @Nullable Object words) {
        Moment moment = new Moment();
        return text.length() < 100 && moment.scan(Characters.plain(text), layout, words) && moment.exists()
                ? moment
                : null;
    }

    private boolean scan(String text, String layout, @Nullable Object words) {
        int at = 0;
        boolean anything = Characters.at(layout, 0) == '*';
        int next = anything ? 1 : 0;
        int half = 0;
        while (at < text.length()) {
            next += Characters.at(layout, next) == '?' ? 1 : 0;
            char wanted = Characters.at(layout, next);
            int part = PARTS.indexOf(wanted);
            char c = text.charAt(at);
            int end = at + 1;
            boolean zoned = wanted == 'z' || (part == SECOND && layout.endsWith("?s?z"));
            if (zoned && (c == '+' || c == '-' || (c == 'z' && end == text.length()))) {
                return readZone(text.substring(at)) && settleHour(half);
            } else if (Characters.isDigit(c)) {
                end = part < 0 || !(anything || mayFollow(Characters.at(text, at - 1), part))
                        ? -1
                        : readPart(text, at, part);
                next++;
            } else if (c >= 'a') {
                while (Characters.at(text, end) >= 'a') {
                    end++;
                }
                String word = text.substring(at, end);
                boolean lead = end < text.length() && word.equals(part == WEEK ? "w" : part == HOUR ? "t" : "");
                int meaning = lead ? 0 : Values.integer(Values.map(words).get(word), -1);
                if (meaning == UTC) {
                    if (!zoned) {
                        return false;
                    }
                    zone = "Z";
                } else if (meaning >= AM) {
                    half = meaning;
                } else if (meaning > 0 && part == MONTH) {
                    parts[MONTH] = meaning;
                    next++;
                } else if (meaning != 0 && !anything) {
                    return false;
                }
            } else if (!anything && (at == 0 || " -/.,:".indexOf(c) < 0 || (c != ' ' && c == text.charAt(at - 1)))) {
                return false;
            }
            if (end < 0) {
                return false;
            }
            at = end;
        }
        if (half > 0 && Characters.at(layout, next) == 'i') {
            parts[MINUTE] = 0;
            next++;
        }
        boolean complete =
                next == layout.length() || layout.charAt(next) == '?' || Characters.at(layout, next - 1) == '?';
        return complete && (anything || "-/:".indexOf(Characters.at(text, at - 1)) < 0) && settleHour(half);
    }

    /** Keeps 2024-02 from being read as a week or a time, and 20:24 as part of a date. */
    private static boolean mayFollow(char before, int part) {
        return part == WEEK ? before == 'w' : part < MINUTE ? before != ':' : before != '-' && before != '/';
    }

    /** Takes one part's digits, and returns where they end, or -1. */
    private int readPart(String text, int start, int part) {
        int run = Characters.afterDigits(text, start);
        boolean longYear = part == YEAR && run - start < 7 && Characters.at(text, run) == '-';
        int end = longYear ? run : Math.min(run, start + (part == YEAR ? 4 : 2));
        // Digits that run together can be told apart only if every part has its full width.
        boolean padded = part >= MINUTE || Characters.isDigit(Characters.at(text, start - 1));
        if (end - start < (part == YEAR ? 4 : padded ? 2 : 1)) {
            return -1;
        }
        parts[part] = Characters.number(text, start, end);
        if (part == SHORT_YEAR) {
            parts[YEAR] = parts[part] + (parts[part] < 70 ? 2000 : 1900);
        }
        if (part == SECOND && Characters.at(text, end) == '.') {
            int last = Characters.afterDigits(text, end + 1);
            fraction = text.substring(end, last);
            return last > end + 1 && last <= end + 10 ? last : -1;
        }
        return end;
    }

    private boolean readZone(String text) {
        if (text.equals("z")) {
            zone = "Z";
            return true;
        }
        Moment offset = read(text.substring(1), "H?i", null);
        if (offset != null) {
            offset.parts[MINUTE] = offset.part(MINUTE, 0);
            zone = text.charAt(0) + offset.toString();
            offsetMinutes = (text.charAt(0) == '-' ? -1 : 1) * offset.minutes();
        }
        return offset != null;
    }

    private boolean settleHour(int half) {
        int hour = parts[HOUR];
        if (half > 0) {
            parts[HOUR] = hour % 12 + (half == PM ? 12 : 0);
        }
        return half == 0 || (hour >= 0 && hour <= 12);
    }

    private boolean exists() {
        int year = part(YEAR, 1970);
        int month = part(MONTH, 1);
        // A week belongs to the year of its Thursday.
        boolean fits = parts[WEEK] < 0 ? day() < days(year, month + 1, 1) : day() + 3 < days(year + 1, 1, 1);
        return fits
                && year > 0
                && year <= LAST_YEAR
                && month > 0
                && month <= 12
                && parts[DAY] != 0
                && parts[WEEK] != 0
                && parts[HOUR] < 24
                && parts[MINUTE] < 60
                && parts[SECOND] < 60;
    }

    private int part(int part, int otherwise) {
        return parts[part] < 0 ? otherwise : parts[part];
    }

    private int minutes() {
        return part(HOUR, 0) * 60 + part(MINUTE, 0);
    }

    /** Days since 1970, counted in years that start in March so that a leap day comes last. Months may overflow. */
    private static int days(int year, int month, int day) {
        int months = year * 12 + month - 3;
        int years = months / 12;
        int leapDays = years / 4 - years / 100 + years / 400;
        return years * 365 + leapDays + (months % 12 * 153 + 2) / 5 + day - 1 - DAYS_BEFORE_1970;
    }

    /** Days since 1970. A month or a week stands for its first day. */
    public int day() {
        int year = part(YEAR, 1970);
        if (parts[WEEK] < 0) {
            return days(year, part(MONTH, 1), part(DAY, 1));
        }
        int inFirstWeek = days(year, 1, 4);
        return inFirstWeek - (inFirstWeek + DAYS_BEFORE_1970 + 2) % 7 + (parts[WEEK] - 1) * 7;
    }

    public int year() {
        return parts[YEAR];
    }

    /** From 1 to 12, or -1 for a week or a time. */
    public int monthOfYear() {
        return parts[MONTH];
    }

    /** From 1 to 31, or -1 for a month, a week or a time. */
    public int dayOfMonth() {
        return parts[DAY];
    }

    /** Months since January 1970. */
    public int month() {
        return (part(YEAR, 1970) - 1970) * 12 + part(MONTH, 1) - 1;
    }

    /** Seconds since 1970, or since midnight for a time alone. */
    public Decimal seconds() {
        Decimal whole = Decimal.of(day())
                .multiply(Decimal.of(86_400))
                .add(Decimal.of((minutes() - offsetMinutes) * 60 + part(SECOND, 0)));
        Decimal rest = Decimal.parse(fraction);
        return rest == null ? whole : whole.add(rest);
    }

    /** The date so many months and days later, or null if there is none. 31 April is 1 May, as in PHP. */
    public @Nullable String shifted(int months, int days) {
        if (parts[DAY] < 0 || Math.abs(months) > LAST_YEAR * 12 || Math.abs(days) > LAST_YEAR * 366) {
            return null;
        }
        int target = days(parts[YEAR], parts[MONTH] + months, parts[DAY] + days);
        int year = (target + DAYS_BEFORE_1970) / 366;
        while (days(year + 1, 1, 1) <= target) {
            year++;
        }
        int month = 1;
        while (days(year, month + 1, 1) <= target) {
            month++;
        }
        Moment later = new Moment();
        for (int i = 0; i < parts.length; i++) {
            later.parts[i] = parts[i];
        }
        later.parts[YEAR] = year;
        later.parts[MONTH] = month;
        later.parts[DAY] = target - days(year, month, 0);
        later.fraction = fraction;
        later.zone = zone;
        return year > 0 && year <= LAST_YEAR ? later.toString() : null;
    }

    /** The ISO spelling of the parts that were given. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int part = YEAR; part <= SECOND; part++) {
            if (parts[part] >= 0) {
                String digits = Integer.toString(parts[part]);
                text.append(text.length() == 0 ? "" : LEADS[part]);
                for (int width = digits.length(); width < (part == YEAR ? 4 : 2); width++) {
                    text.append('0');
                }
                text.append(digits);
            }
        }
        return text.append(fraction).append(zone).toString();
    }
}
