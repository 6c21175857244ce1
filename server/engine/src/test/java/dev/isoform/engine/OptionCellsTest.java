package dev.isoform.engine;

import static dev.isoform.engine.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.definition.Definitions;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A cell of an option file means what its use needs, or gets a warning that names it. */
class OptionCellsTest {
    private static Isoform load(String file, String text, String objects, String elements) {
        return Fixtures.builder("""
                useSegment: s
                segments: [{name: s, objects: [{name: city, population: {query: cities}}, %s]}]
                elements: [city, %s]
                """.formatted(objects, elements))
                .definitions(Definitions.parse(file, text))
                .build();
    }

    /** The options a, b and so on have these cells, which have an ampersand between them. */
    private static Isoform computing(String type, String compute, String cells) {
        String[] each = cells.split(" & ", -1);
        String csv = IntStream.range(0, each.length)
                .mapToObj(row -> (char) ('a' + row) + ";" + each[row] + "\n")
                .collect(Collectors.joining("", "value;sidecar.x\n", ""));
        return load(
                "cities.csv",
                csv,
                "{name: out, presentation: " + type + "}",
                "{object: out, compute: \"" + compute + "\"}");
    }

    private static Object out(Isoform isoform) {
        return isoform.plan("form").validate(Map.of("city", "a")).data().get("out");
    }

    private static List<String> warnings(Isoform isoform) {
        return isoform.warnings().stream().map(Object::toString).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            $4.90               ¦ 4.9
            4,90 €              ¦ 4.9
            €4,90               ¦ 4.9
            4.90 EUR            ¦ 4.9
            US$ 1,234.50        ¦ 1234.5
            R$ 1.234,50         ¦ 1234.5
            CHF 1'234.50        ¦ 1234.5
            Fr. 12.–            ¦ 12
            1 234,5 kr.         ¦ 1234.5
            ₹1,23,456           ¦ 123456
            ４９０円             ¦ 490
            ٤٫٩                 ¦ 4.9
            19%                 ¦ 0.19
            7,5 % & 0           ¦ 0.075
            -$4.90              ¦ -4.9
            ($4.90)             ¦ -4.9
            4.90-               ¦ -4.9
            −4,90               ¦ -4.9
            '4.90               ¦ 4.9
            $.50                ¦ 0.5
            $1,250 & $4.90      ¦ 1250
            1.250 € & 4,90 €    ¦ 1250
            1,250 € & 4,90 €    ¦ 1.25
            0,125 €             ¦ 0.125
            $4.90 & 3.50 & 2    ¦ 4.9
            """)
    void aNumberWithOneReadingIsRead(String cells, BigDecimal number) {
        Isoform isoform = computing("number", "sidecar(city).x * 2", cells);

        assertThat(warnings(isoform)).isEmpty();
        assertThat((BigDecimal) out(isoform)).isEqualByComparingTo(number.add(number));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            number   ¦ sidecar(city).x + 1                     ¦ $4.90                     ¦ 5.9
            number   ¦ sidecar(city).x + sidecar(city).x       ¦ $4.90                     ¦ 9.8
            number   ¦ sidecar(city).x                         ¦ 4,90 €                    ¦ 4.90
            number   ¦ max(sidecar(city).x, 1)                 ¦ $10 & $9                  ¦ 10
            number   ¦ sidecar(city).x == 'free' ? 0 : sidecar(city).x * 2 ¦ $2 & free     ¦ 4
            number   ¦ sum(sidecar(city).x) * 2                ¦ " " & $4                  ¦ 0
            checkbox ¦ sidecar(city).x > 9                     ¦ $10                       ¦ true
            checkbox ¦ sidecar(city).x == 10                   ¦ $10 & none                ¦ true
            text     ¦ sidecar(city).x + ' each'               ¦ $4.90 & on request        ¦ $4.90 each
            text     ¦ sidecar(city).x                         ¦ 04/03/2024                ¦ 04/03/2024
            text     ¦ sidecar(city).x * 1 > 4 ? sidecar(city).x : '' ¦ $4.90              ¦ $4.90
            number   ¦ days('2024-11-20', sidecar(city).x)     ¦ 23.11.2024                ¦ 3
            number   ¦ days('2024-11-20', sidecar(city).x)     ¦ Nov 23, 2024              ¦ 3
            number   ¦ days('2024-11-20', sidecar(city).x)     ¦ 23 décembre 2024          ¦ 33
            date     ¦ sidecar(city).x + 1                     ¦ 04/03/2024 & 23/11/2024   ¦ 2024-03-05
            date     ¦ sidecar(city).x                         ¦ 04/03/2024 & 11/23/2024   ¦ 2024-04-03
            checkbox ¦ sidecar(city).x <= '2024-11-23'         ¦ 2024-11-23 00:00:00       ¦ true
            checkbox ¦ sidecar(city).x < today()               ¦ 31.01.2001                ¦ true
            text     ¦ sidecar(city).x ? 'y' : 'n'             ¦ No & Yes                  ¦ n
            text     ¦ sidecar(city).x ? 'y' : 'n'             ¦ FALSCH & WAHR             ¦ n
            text     ¦ sidecar(city).x ? 'y' : 'n'             ¦ NO & SE & DK              ¦ y
            """)
    void theUseDecidesHowACellIsRead(String type, String compute, String cells, String expected) {
        Isoform isoform = computing(type, compute, cells);

        assertThat(warnings(isoform)).isEmpty();
        assertThat(out(isoform)).hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            sidecar(city).x * 2            ¦ $4.90 & on request ¦ 3:1: warning: "sidecar.x" is read as a number, but "on request" is not a number
            sidecar(city).x * 2            ¦ 5 kg               ¦ 2:1: warning: "sidecar.x" is read as a number, but "5 kg" is not a number
            sidecar(city).x * 2            ¦ $5k                ¦ "$5k" is not a number
            sidecar(city).x * 2            ¦ 0.75 & 50¢         ¦ "50¢" is not a number
            sidecar(city).x ? 1 : 2        ¦ true & false & soon ¦ "soon" is neither
            sidecar(city).x * 2            ¦ 4 & " "            ¦ 3:1: warning: "sidecar.x" is read as a number, but the option "b" has none
            sidecar(city).x * 2            ¦ 5-10               ¦ "5-10" is not a number
            sidecar(city).x * 2            ¦ $1,250             ¦ "$1,250" could be 1250 or 1.250
            sidecar(city).x * 2            ¦ 19% & 7            ¦ "7" has no percent sign
            sidecar(city).x * 2            ¦ $4 & €5            ¦ "€5" has another unit than "$4"
            5 * sidecar(city).x / 100      ¦ 19%                ¦ "19%" is read as hundredths already
            days(sidecar(city).x, today()) ¦ 04/03/2024         ¦ "04/03/2024" could be 2024-03-04 or 2024-04-03
            days(sidecar(city).x, today()) ¦ 23.11.24           ¦ "23.11.24" is not a date with a four-digit year
            days(sidecar(city).x, today()) ¦ 45619              ¦ 45619 is a number
            sidecar(city).x ? 1 : 2        ¦ yes & no & maybe   ¦ 4:1: warning: "sidecar.x" is read as a boolean, but "maybe" is neither
            sidecar(city).y * 2            ¦ 1                  ¦ no option of "city" has "sidecar.y"; did you mean "x"?
            sidecar(city).x == 'eu' ? 1 : 2 ¦ EU & US           ¦ no option has "eu" as its "sidecar.x"; did you mean "EU"?
            """)
    void aCellWithNoSingleReadingIsNamed(String compute, String cells, String warning) {
        assertThat(warnings(computing("number", compute, cells)))
                .singleElement()
                .asString()
                .contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            csv  ¦ Value,Sidecar.Fee/a,4.5                               ¦ .fee
            csv  ¦ value, SIDECAR . Base Fee /a,4.5                      ¦ .baseFee
            csv  ¦ value,sidecar.fee.child/a,$4.50                       ¦ .fee.child
            csv  ¦ value,sidecar/a,$4.50                                 ¦ ``
            json ¦ [{" Value": "a", "sidecar": {"Fee": "4,50 €"}}]       ¦ .fee
            """)
    void aKeyIsFoundInAnyCaseAndSpacing(String extension, String lines, String keys) {
        Isoform isoform = load(
                "cities." + extension,
                lines.replace('/', '\n'),
                "{name: out, presentation: number}",
                "{object: out, compute: sidecar(city)" + keys + " * 2}");

        assertThat(warnings(isoform)).isEmpty();
        assertThat((BigDecimal) out(isoform)).isEqualByComparingTo("9");
    }

    @Test
    void aHeaderThatIsNearlyASidecarsIsNamed() {
        assertThat(warnings(load(
                        "cities.csv", "value,Sidecar_fee\na,1", "out", "{object: out, compute: sidecar(city).fee}")))
                .containsExactly(
                        "cities.csv:1:1: warning: the column \"sidecar_fee\" is not used; did you mean \"sidecar.fee\"?",
                        "form.yaml:3:55: warning: no option of \"city\" has \"sidecar.fee\"; give its option file a column of that name");
    }

    @Test
    void aCellIsReadThroughAComputedFieldInRulesAndInConditions() {
        Isoform isoform = load(
                "cities.csv",
                "value;sidecar.fee;sidecar.from;sidecar.port\na;4,50 €;23.11.2024;no",
                "{name: fee, presentation: hidden}, {name: out, presentation: number}, berth,"
                        + " {name: day, presentation: date, validation: {minValue: =sidecar(city).from}}",
                "{object: out, compute: fee * 2}, {object: fee, compute: sidecar(city).fee}, day,"
                        + " {object: berth, when: sidecar(city).port}");

        Verdict verdict = isoform.plan("form").validate(json("{'city': 'a', 'day': '2024-11-22', 'berth': 'B'}"));

        assertThat(Fixtures.errors(verdict)).containsExactly("day:min");
        assertThat(verdict.data()).containsEntry("out", new BigDecimal("9")).doesNotContainKey("berth");
    }

    @Test
    void aFixedListIsReadAlikeAndItsValuesAreNeverRespelled() {
        String form = """
                useSegment: s
                segments:
                  - name: s
                    objects:
                      - {name: size, population: [{value: "1,5", sidecar: {fee: $4.50}}]}
                      - {name: out, presentation: number}
                elements: [size, {object: out, compute: "%s * 2"}]
                """;

        assertThat(Fixtures.plan(form.formatted("sidecar(size).fee"))
                        .validate(Map.of("size", "1,5"))
                        .data())
                .containsEntry("out", new BigDecimal("9"));
        assertThat(Fixtures.problems(form.formatted("size")))
                .containsExactly(
                        "form.yaml:5:43: warning: \"size\" is read as a number, but its option \"1,5\" is text;"
                                + " make that the label, and write the value as 1.5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            presentation: number   ¦ 1,5        ¦ 1.5          ¦
            presentation: date     ¦ 23.11.2024 ¦ '2024-11-23' ¦
            population: [Café]     ¦ Cafe\u0301 ¦ 'Café'       ¦
            presentation: checkbox ¦ Yes        ¦ true         ¦
            presentation: date     ¦ 04/03/2024 ¦              ¦ its "start_at", "04/03/2024", could be 2024-03-04 or 2024-04-03
            population: [FR, DE]   ¦ fr         ¦              ¦ "start_at" has no option "fr"; did you mean "FR"?
            population: ["France:FR"] ¦ France  ¦              ¦ "start_at" has no option "France"; did you mean "FR"?
            population: [FR, DE]   ¦ FR|DE      ¦              ¦ "start_at" has no option "FR|DE"; give each value a row of its own
            """)
    void aParametersCellIsReadAsItsFieldIs(String field, String cell, String value, String warning) {
        Isoform isoform = Fixtures.builder("""
                useSegment: s
                segments: [{name: s, objects: [{name: start_at, %s}, {name: city, population: {query: cities, parameters: [start_at]}}]}]
                elements: [start_at, city]
                """.formatted(field))
                .definitions(Definitions.parse("cities.csv", "value;Start At;enabled\na;" + cell + ";WAHR"))
                .build();

        if (warning == null) {
            assertThat(warnings(isoform)).isEmpty();
            assertThat(isoform.plan("form")
                            .validate(json("{'city': 'a', 'start_at': " + value + "}"))
                            .errors())
                    .isEmpty();
        } else {
            assertThat(warnings(isoform))
                    .singleElement()
                    .asString()
                    .startsWith("cities.csv:2:1: warning: this row is never on offer: " + warning);
        }
    }
}
