package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Trial.input;
import static dev.isoform.internal.compile.rule.Trial.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.internal.compile.rule.CompiledRules.Problem;
import dev.isoform.internal.rule.Converted;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded noise, made of the pieces that each parser cares about, must end in a result or in a clear error. */
class ParsersPropertyTest {
    private static final List<String> TYPES = List.of(
            "text email number range date time month week datetime-local checkbox select file repeat".split(" ", -1));
    private static final List<String> ARGUMENTS = pieces("""
            0 1 5 -1 0.5 1e400 999999 99999999999 , , , : | " \\ / /a/ ( ) [ { } = * . + a a.* today now ago days
            2024-02-29 2024-W09 2024-02 22:00 Y-m-d H:i d/m/Y D u any ascii ignore_case null true 🙂 \ud83d ٣ \0""");
    private static final List<String> NUMBERS =
            pieces("0 1 12 123 999 000 . . , , ' + - − e E e9 e-399 ٫ ٬ ٣ ３ x \u00a0");
    private static final List<String> DATES = pieces("""
            2024 0001 275760 99999999999 0 1 02 12 13 29 31 59 - - - / . , : : T W Z + pm am feb utc ٠٢ 年 \u00a0""");

    private final Random random = new Random(3);

    private static List<String> pieces(String text) {
        List<String> pieces = new ArrayList<>(List.of(text.split("[ \n]", -1)));
        pieces.add(" ");
        return pieces;
    }

    private String any(List<String> pieces) {
        return pieces.get(random.nextInt(pieces.size()));
    }

    private String noise(List<String> pieces, int most) {
        StringBuilder text = new StringBuilder();
        for (int left = random.nextInt(most + 1); left > 0; left--) {
            text.append(any(pieces));
        }
        return text.toString();
    }

    @Test
    void anyRuleStringCompilesOrHasAProblemWithinItsText() {
        List<String> names = List.copyOf(RuleCompiler.names());
        int compiled = 0;
        for (int round = 0; round < 4000; round++) {
            String rules = any(names) + ":" + noise(ARGUMENTS, 3) + "|" + any(names) + ":" + noise(ARGUMENTS, 2);
            Trial field = input(any(TYPES), rules).beside("a", "5");
            CompiledRules result = field.compiled();

            assertThat(result.problems()).as(rules).allSatisfy(problem -> {
                assertThat(problem.offset()).isBetween(0, rules.length());
                assertThat(problem.message()).isNotBlank().doesNotContain("Exception");
            });
            if (result.unknown().isEmpty() && result.problems().stream().noneMatch(Problem::error)) {
                compiled++;
                for (Object raw : List.of("", "5", "2024-02-29", "22:00", true, List.of("a"), noise(ARGUMENTS, 3))) {
                    assertThat(field.check(raw))
                            .as(rules)
                            .allSatisfy(
                                    violation -> assertThat(violation.message()).contains("X"));
                }
            }
        }
        assertThat(compiled).isGreaterThan(500);
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "de", "ar"})
    void anyTypedNumberIsRefusedOrIsShownAsTextThatReadsBackTheSame(String locale) {
        assertThat(readBack(input("number").typedIn(locale), NUMBERS, 6)).isGreaterThan(500);
    }

    @ParameterizedTest
    @CsvSource({"date,", "time,", "month,", "week,", "datetime-local,", "text,date"})
    void anyTypedDateIsRefusedOrIsShownAsTextThatReadsBackTheSame(String type, String rules) {
        List<String> pieces = new ArrayList<>(DATES);
        pieces.addAll(List.of("2024-02-", "2024-02-29", "2024-02-29T10:", "2024-W", "10:30"));

        assertThat(readBack(input(type, rules).typedIn("en"), pieces, 4)).isGreaterThan(10);
    }

    /** Returns how many inputs were taken. */
    private int readBack(Trial field, List<String> pieces, int most) {
        int taken = 0;
        for (int round = 0; round < 20_000; round++) {
            String typed = noise(pieces, most);
            Converted read = field.convert(typed);
            if (read.failure() != null) {
                assertThat(field.check(typed).get(0).message()).contains("X").doesNotContain("{");
            } else if (read.value() == null) {
                assertThat(typed.replace('\u00a0', ' ')).isBlank();
            } else {
                taken++;
                assertThat(field.convert(field.spell(read.value())).value())
                        .as(typed)
                        .isEqualTo(read.value());
            }
        }
        return taken;
    }

    @ParameterizedTest
    @ValueSource(strings = {"en-US", "en-GB", "de", "de-CH", "fr", "es", "ja", "ar-EG", "hi"})
    void whatJavaWritesInALocaleIsReadThere(String tag) {
        Locale locale = Locale.forLanguageTag(tag);
        NumberFormat numbers = NumberFormat.getInstance(locale);
        DateTimeFormatter dates =
                DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG).withLocale(locale);
        Trial number = input("number").typedIn(tag);
        Trial date = input("date").typedIn(tag);
        for (int round = 0; round < 300; round++) {
            BigDecimal amount = BigDecimal.valueOf(random.nextInt() >> random.nextInt(31), random.nextInt(4));
            LocalDate day = LocalDate.ofEpochDay(random.nextInt(40_000));

            number.gives(amount.stripTrailingZeros().toPlainString(), numbers.format(amount));
            date.gives("'" + day + "'", dates.format(day));
        }
    }
}
