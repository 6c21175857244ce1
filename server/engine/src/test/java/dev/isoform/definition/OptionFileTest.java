package dev.isoform.definition;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.model.DataObject;
import dev.isoform.model.Option;
import dev.isoform.model.Population;
import dev.isoform.model.Schema;
import dev.isoform.model.Segment;
import dev.isoform.spi.Caller;
import dev.isoform.spi.OptionSource;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptionFileTest {
    private static final List<Option> GERMAN = List.of(Option.of("Köln", "050"), Option.of("Halle, Saale", "061"));

    private record Asked(Map<String, Object> parameters, String search, List<Object> values, int limit, Caller caller)
            implements OptionSource.Query {
        @Override
        public Locale locale() {
            return Locale.ENGLISH;
        }
    }

    private static Asked in(Object country) {
        return new Asked(Collections.singletonMap("country", country), "", List.of(), 50, Caller.guest());
    }

    private static Asked as(String... roles) {
        return new Asked(Map.of(), "", List.of(), 50, Caller.of(null, roles));
    }

    private static Definitions asking(String... parameters) {
        return Definitions.of(Schema.of(
                Segment.of("s", DataObject.of("city").withPopulation(Population.remote("cities", parameters)))));
    }

    private static OptionSource source(String name, String text, String... parameters) {
        Definitions definitions = Definitions.parse(name, text).plus(asking(parameters));
        assertThat(definitions.problems()).isEmpty();
        return definitions.optionSources().get("cities");
    }

    private static List<String> problems(String name, String text, String... parameters) {
        return Loading.problems(Definitions.parse(name, text).plus(asking(parameters)));
    }

    private static List<Object> values(OptionSource source, Asked query) {
        return source.options(query).stream().map(Option::value).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "value,label,country\n050,Köln,DE\n061,\"Halle, Saale\",DE\n75,Paris,FR",
                "value;label;country\r\n050;Köln;DE\r\n061;Halle, Saale;DE\r\n75;Paris;FR\r\n",
                "value\tlabel\tnote\tcountry\r050\tKöln\t\tDE\r061\tHalle, Saale\t\tDE\r",
                "value|label|country\n050|Köln|DE\n061|Halle, Saale|DE\n",
                "sep=:\nvalue:label:country\n050:Köln:DE\n061:Halle, Saale:DE\n",
                "\"Country\";\"LABEL\";\"Value\"\n\"DE\";\"Köln\";\"050\"\n\"DE\";\"Halle, Saale\";\"061\"\n",
                "Cities, by country;;\n\n value ; label ; country \n\n 050 ;\u00a0Köln ; DE\n;;\n061; \"Halle, Saale\" ;DE\n \n",
                "value,label,country,,\n=\"050\",Köln,DE,,,\nvalue,label,country,,\n\"=\"\"061\"\"\",\"Halle, Saale\",DE\n",
            })
    void aTableIsReadHoweverASpreadsheetSavedIt(String text) {
        assertThat(source("cities.csv", text, "country").options(in("DE"))).isEqualTo(GERMAN);
    }

    @Test
    void aTableIsReadInAnyUsualEncoding(@TempDir Path folder) throws IOException {
        String text = "value;label;country\r\n050;Köln;DE\r\n061;Halle, Saale;DE\r\n";
        for (byte[] bytes : List.of(
                ("\uFEFF" + text).getBytes(UTF_8),
                ("\uFEFF" + text).getBytes(UTF_16LE),
                text.getBytes(UTF_16BE),
                text.getBytes(Charset.forName("windows-1252")))) {
            Files.write(folder.resolve("cities.csv"), bytes);

            Definitions definitions = Definitions.read(folder).plus(asking("country"));

            assertThat(definitions.hasErrors()).isFalse();
            assertThat(definitions.optionSources().get("cities").options(in("DE")))
                    .isEqualTo(GERMAN);
        }
    }

    @Test
    void jsonKeepsTheTypesOfValuesAndSidecars() {
        OptionSource source = source("cities.json", """
                // A row may be for several countries.
                [{"value": 1, "label": " Basel ", "country": ["CH", "DE"], "sidecar": {"fee": 1.50}, "enabled": false},
                 {"value": 2, "label": "Paris", "country": "FR"},]
                """, "country");

        assertThat(source.options(in("DE")))
                .containsExactly(Option.of("Basel", 1)
                        .withSidecar(Map.of("fee", new BigDecimal("1.50")))
                        .withEnabled(false));
        assertThat(source("cities.yaml", "[Rome, 'Oslo:no', 7]").options(as()))
                .containsExactly(Option.of("Rome", "Rome"), Option.of("Oslo", "no"), Option.of("7", 7));
    }

    @Test
    void aParameterMatchesByItsTypeAndAStarMatchesAny() {
        OptionSource source = source("cities.csv", "value,country\na,1.0\nb,01\nc,TRUE\nd,DE\nother,*", "country");

        assertThat(values(source, in(BigDecimal.ONE))).containsExactly("a", "b", "other");
        assertThat(values(source, in("01"))).containsExactly("b", "other");
        assertThat(values(source, in(true))).containsExactly("c", "other");
        assertThat(values(source, in(List.of("DE", "01")))).containsExactly("b", "d", "other");
        assertThat(values(source, in("de"))).containsExactly("other");
        assertThat(values(source, in(null))).containsExactly("other");
    }

    @Test
    void aColumnMayBeNamedAfterTheLastStepOfAParameter() {
        OptionSource source = source("cities.csv", "label,country\nLyon,FR\nBonn,DE", "billing.country");

        assertThat(values(source, new Asked(Map.of("billing.country", "FR"), "", List.of(), 9, Caller.guest())))
                .containsExactly("Lyon");
    }

    @Test
    void aRowWithRolesIsOnlyForThem() {
        OptionSource source = source("cities.csv", "value,roles\na,\nb,staff|admin\nc,\"admin, owner\"\nd,*");

        assertThat(values(source, as("guest"))).containsExactly("a", "d");
        assertThat(values(source, as("guest", "staff"))).containsExactly("a", "b", "d");
        assertThat(values(source, new Asked(Map.of(), "", List.of("b", "c"), 9, Caller.of(null, "owner"))))
                .containsExactly("c");
    }

    @Test
    void aSearchIgnoresCaseAndAccentsAndPutsBeginningsFirst() {
        OptionSource source = source("cities.csv", "label\nMálaga\nLagos\nBern\nLa Laguna");

        assertThat(values(source, new Asked(Map.of(), " LÂG", List.of(), 9, Caller.guest())))
                .containsExactly("Lagos", "Málaga", "La Laguna");
        assertThat(values(source, new Asked(Map.of(), "lag", List.of(), 2, Caller.guest())))
                .containsExactly("Lagos", "Málaga");
    }

    @Test
    void onlySidecarColumnsReachAnOption() {
        OptionSource source = source("cities.csv", """
                value;sidecar.baseFee;sidecar.zip;sidecar.port;sidecar.tags;margin
                a;1.234,50;01067;TRUE;"[""x""]";9
                b;7,5E+01;;;;8
                """);

        assertThat(source.options(as()))
                .extracting(Option::sidecar)
                .containsExactly(
                        Map.of(
                                "baseFee",
                                new BigDecimal("1234.50"),
                                "zip",
                                "01067",
                                "port",
                                true,
                                "tags",
                                List.of("x")),
                        Map.of("baseFee", new BigDecimal("75")));
    }

    @Test
    void aCellThatWouldQuietlyMeanSomethingElseGetsAWarning() {
        assertThat(problems("cities.csv", "value,country,sidecar.fee\na,FR,1.5\nb,fr,n/a\nc,ＦＲ.,2", "country"))
                .containsExactly(
                        "cities.csv:3:1: warning: \"n/a\" is not a number like the rest of \"sidecar.fee\", so the column is text except where an expression needs a number",
                        "cities.csv:3:1: warning: \"fr\" here and \"FR\" on line 2 are different values of \"country\"; spell them alike if they are one",
                        "cities.csv:4:1: warning: \"ＦＲ.\" here and \"FR\" on line 2 are different values of \"country\"; spell them alike if they are one");
    }

    @Test
    void everyFaultyRowIsReportedWithItsLine() {
        assertThat(problems("cities.csv", """
                value,label,country,enabled,sidecar,roles
                a,"Two
                lines",DE
                ,Nameless,DE
                b,Bonn,
                c,Halle,DE,,,,Saale
                d,Kiel,DE,perhaps
                e,Ulm,DE,,{fee
                a,Again,DE
                f,Jena,DE,,,admin:view
                g,"Open,DE
                h,Lost,DE
                """, "country"))
                .containsExactly(
                        "cities.csv:4:1: the option has no \"value\"",
                        "cities.csv:5:1: the option has no \"country\"; write * if it is on offer for any",
                        "cities.csv:6:1: the row has 7 cells and the header 6; put a cell that holds \",\" in quotes",
                        "cities.csv:7:1: \"enabled\" must be true or false (or 1 or 0), but is \"perhaps\"",
                        "cities.csv:8:1: in the sidecar, invalid JSON: unexpected character ('f'): was expecting double-quote to start property name",
                        "cities.csv:9:1: warning: duplicate option value \"a\"; it is already on line 2",
                        "cities.csv:10:1: \"roles\" names those who get the option, as in \"staff|admin\", but is \"admin:view\"",
                        "cities.csv:11:1: a cell that starts with a quote must end with one; write a quote within it as \"\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            csv  ¦ code,name/a,A                   ¦ 1:1: an option file needs a header row with the column "value", "label" or both
            csv  ¦ value,contry/a,DE               ¦ 1:1: there is no column for the parameter "country"; did you mean "contry"?
            csv  ¦ value,country,Value/a,DE,b      ¦ 1:1: duplicate column "value"
            csv  ¦ value,country,role/a,DE,admin   ¦ 1:1: the column "role" is not used; did you mean "roles"?
            csv  ¦ value,country,lable/a,DE,A      ¦ 1:1: warning: the column "lable" is not used; did you mean "label"?
            csv  ¦ value,country                   ¦ 1:1: warning: the file holds no options
            csv  ¦ value;country;sidecar/a;DE;1,250 ¦ 2:1: "1,250" could be 1250 or 1.250; write it with no thousands separator, or with another number of decimals than three
            json ¦ [{"value": 1, "country": 1},/[]] ¦ 2:1: an option must be a mapping with a "value" and a "label", or text
            json ¦ {"a": "A"}                      ¦ 1:1: an option file must hold a list of options
            """)
    void aFaultyFileSaysWhatIsWrong(String extension, String lines, String problem) {
        assertThat(problems("cities." + extension, lines.replace('/', '\n'), "country"))
                .containsExactly("cities." + extension + ":" + problem);
    }

    @Test
    void aFileThatNoQueryNamesIsLeftAloneUnlessItNearlyDoes(@TempDir Path folder) throws IOException {
        Loading.write(folder, "s.yaml", "segments: [{name: s, objects: [{name: a, population: {query: cities}}]}]");
        Loading.write(folder, "export.csv", "\"not a table");
        Loading.write(folder, "citys.csv", "value\na");
        Loading.write(folder, "cities.csv", "value\na");
        Loading.write(folder, "more/cities.json", "[\"a\"]");
        Loading.write(folder, "Cities2.csv", "value\na");

        assertThat(Loading.problems(folder))
                .containsExactly(
                        "Cities2.csv:1:1: warning: the file is not used: it is neither a schema (with \"segments\") nor a form"
                                + " (with \"elements\"), and no population's query names it; did you mean \"cities\"?",
                        "more/cities.json:1:1: the query \"cities\" is already answered by cities.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json"})
    void aFileMayHoldAHundredThousandRows(String extension) {
        boolean csv = extension.equals("csv");
        String text = IntStream.range(0, 100_000)
                .mapToObj(i -> csv
                        ? "v" + i + ",Town " + i + ",c" + i % 200
                        : "{\"value\":\"v" + i + "\",\"label\":\"Town " + i + "\",\"country\":\"c" + i % 200
                                + "\",\"a\":1,\"b\":2}")
                .collect(Collectors.joining(csv ? "\n" : ",", csv ? "value,label,country\n" : "[", csv ? "" : "]"));

        OptionSource source = source("cities." + extension, text, "country");

        assertThat(values(source, new Asked(Map.of("country", "c199"), "town 999", List.of(), 9, Caller.guest())))
                .containsExactly("v999", "v9999", "v99999");
        assertThat(values(source, new Asked(Map.of("country", "c1"), "", List.of("v99801", "v2"), 9, Caller.guest())))
                .containsExactly("v99801");
    }
}
