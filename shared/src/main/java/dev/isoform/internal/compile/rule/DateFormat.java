package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Tests.TRUE;
import static dev.isoform.internal.compile.rule.Tests.VALUE;
import static dev.isoform.internal.compile.rule.Tests.and;
import static dev.isoform.internal.compile.rule.Tests.constant;
import static dev.isoform.internal.compile.rule.Tests.filled;
import static dev.isoform.internal.compile.rule.Tests.matches;
import static dev.isoform.internal.compile.rule.Tests.op;
import static dev.isoform.internal.compile.rule.Tests.or;
import static dev.isoform.internal.compile.rule.Tests.when;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.pattern.Program;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Moment;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One of PHP's date formats, such as d/m/Y: a pattern for its exact shape, and a layout that reads its parts. */
final class DateFormat {
    /**
     * What one letter of a format stands for.
     *
     * @param part its letter in a {@link Moment}'s layout, if it has one
     */
    private record Letter(String pattern, String part, String example) {}

    private static final String DAYS = "Monday|Tuesday|Wednesday|Thursday|Friday|Saturday|Sunday";
    private static final String MONTHS =
            "January|February|March|April|May|June|July|August|September|October|November|December";
    private static final String OFFSET = "[+\\-]\\d\\d:\\d\\d";

    private static final Map<Character, Letter> LETTERS = Map.ofEntries(
            Map.entry('Y', new Letter("\\d{4}", "Y", "2025")),
            Map.entry('y', new Letter("\\d\\d", "y", "25")),
            Map.entry('m', new Letter("\\d\\d", "m", "12")),
            Map.entry('n', new Letter("[1-9]\\d?", "m", "12")),
            Map.entry('F', new Letter(MONTHS, "m", "December")),
            Map.entry('M', new Letter(shortened(MONTHS), "m", "Dec")),
            Map.entry('d', new Letter("\\d\\d", "d", "31")),
            Map.entry('j', new Letter("[1-9]\\d?", "d", "31")),
            Map.entry('S', new Letter("(?<=(?<!1)1)st|(?<=(?<!1)2)nd|(?<=(?<!1)3)rd|(?<=[04-9]|1\\d)th", "", "st")),
            Map.entry('l', new Letter(DAYS, "", "Wednesday")),
            Map.entry('D', new Letter(shortened(DAYS), "", "Wed")),
            Map.entry('H', new Letter("\\d\\d", "H", "14")),
            Map.entry('G', new Letter("[12]?\\d", "H", "14")),
            Map.entry('h', new Letter("0[1-9]|1[0-2]", "H", "02")),
            Map.entry('g', new Letter("1[0-2]|[1-9]", "H", "2")),
            Map.entry('i', new Letter("\\d\\d", "i", "30")),
            Map.entry('s', new Letter("\\d\\d", "s", "00")),
            Map.entry('v', new Letter("\\d{3}", "", "000")),
            Map.entry('u', new Letter("\\d{6}", "", "000000")),
            Map.entry('A', new Letter("[AP]M", "", "PM")),
            Map.entry('a', new Letter("[ap]m", "", "pm")),
            Map.entry('P', new Letter(OFFSET, "z", "+01:00")),
            Map.entry('p', new Letter("Z|" + OFFSET, "z", "+01:00")),
            Map.entry('O', new Letter("[+\\-]\\d{4}", "z", "+0100")),
            Map.entry('T', new Letter("[A-Z]{1,5}|" + OFFSET, "?z", "UTC")),
            Map.entry('e', new Letter("[A-Z][A-Za-z_/]*|" + OFFSET, "?z", "UTC")));

    /** The letters that mean something to PHP and nothing here. */
    private static final String UNSUPPORTED = "NwzWtLoXxBIZcrU";

    private final String format;
    private final StringBuilder pattern = new StringBuilder();
    private final StringBuilder layout = new StringBuilder("*");
    private final StringBuilder example = new StringBuilder();
    private final Map<String, Object> words = new LinkedHashMap<>();
    private String unsupported = "";
    private boolean namesTheDay;

    DateFormat(String format) {
        this.format = format;
        for (int i = 0; i < format.length(); ) {
            boolean escaped = format.charAt(i) == '\\' && i + 1 < format.length();
            i += escaped ? 1 : 0;
            String sign = Character.toString(format.codePointAt(i));
            add(sign, escaped ? null : LETTERS.get(sign.charAt(0)));
            boolean strayFraction = "uv".contains(sign) && !format.startsWith("s.", i - 2);
            if (!escaped && (UNSUPPORTED.contains(sign) || strayFraction)) {
                unsupported = sign;
            }
            i += sign.length();
        }
    }

    private static String shortened(String names) {
        return names.replaceAll("(\\w{3})\\w*", "$1");
    }

    private void add(String sign, @Nullable Letter letter) {
        pattern.append(letter == null ? Tests.literal(sign) : "(?:" + letter.pattern() + ")");
        example.append(letter == null ? sign : letter.example());
        if (letter == null) {
            return;
        }
        layout.append(letter.part());
        namesTheDay |= "lD".contains(sign);
        if ("FM".contains(sign)) {
            String[] names = letter.pattern().toLowerCase(Locale.ROOT).split("\\|", -1);
            for (int month = 0; month < names.length; month++) {
                words.put(names[month], Decimal.of(month + 1));
            }
        } else if ("Aa".contains(sign)) {
            words.put("am", Decimal.of(Moment.AM));
            words.put("pm", Decimal.of(Moment.PM));
        }
    }

    /** A letter that cannot be checked, or nothing. */
    String unsupported() {
        return unsupported;
    }

    String example() {
        return example.toString();
    }

    /** Whether it is one of the ways in which an input of this kind writes its value. */
    boolean isIso(String kind) {
        String time = "H:i(:s(\\.v)?)?";
        return format.matches(
                switch (kind) {
                    case "date" -> "Y-m-d";
                    case "month" -> "Y-m";
                    case "time" -> time;
                    case "datetime-local" -> "Y-m-d\\\\T" + time;
                    default -> "";
                });
    }

    /** Whether the value under test is a real date or time in just this format. */
    Expr test() {
        Expr date = read(VALUE);
        boolean wholeDate = layout.toString().matches("(?=.*[Yy])(?=.*m).*d.*");
        return and(fits(VALUE), filled(date), namesTheDay && wholeDate ? namesItsDay(date) : TRUE);
    }

    private Expr fits(Expr text) {
        return matches(Format.whole(pattern.toString()), text);
    }

    private static Expr namesItsDay(Expr date) {
        Expr weekday = op(Op.REMAINDER, op(Op.DAYS, constant("0001-01-01"), date), constant(7));
        String[] names = shortened(DAYS).split("\\|", -1);
        return or(IntStream.range(0, names.length)
                .mapToObj(day -> and(matches(names[day]), op(Op.EQ, weekday, constant(day))))
                .toList());
    }

    private Expr read(Expr text) {
        return Expr.reference(Op.DATE, List.of(layout.toString(), words), text);
    }

    /** A limit as ISO text, if it is written in this format. */
    @Nullable
    String read(String text) {
        Moment moment = Moment.read(text, layout.toString(), words);
        return moment != null && Program.read(Format.whole(pattern.toString())).test(text) ? moment.toString() : null;
    }

    /** Text as ISO text, by the first format that it has. With no formats it is ISO text already. */
    static Expr read(List<DateFormat> formats, Expr text) {
        Expr iso = formats.isEmpty() ? text : constant(null);
        for (int i = formats.size() - 1; i >= 0; i--) {
            DateFormat format = formats.get(i);
            iso = when(and(format.fits(text), filled(format.read(text))), format.read(text), iso);
        }
        return iso;
    }
}
