package dev.isoform.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.definition.Definitions;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What loads, and cannot mean what its author thinks, gets a warning. */
class LoadWarningsTest {
    private static final String LEFT_OUT = "{useSegment: s, segments: [{name: s, objects: [a, b]}], elements: [a]}";

    /** The field x has these keys in its object and in its element. */
    private static List<String> problems(String object, String element) {
        return Fixtures.builder("""
                useSegment: s
                segments:
                  - name: s
                    objects:
                      - {name: level, population: ["One person:single", "Whole house:family", 3]}
                      - {name: extras, presentation: checkbox, population: [bread, wine]}
                      - {name: city, population: {query: cities}}
                      - {name: born, presentation: date}
                      - {name: at, presentation: time}
                      - {name: age, presentation: number}
                      - {name: agree, presentation: checkbox}
                      - {name: x, %s}
                elements: [level, extras, city, born, at, age, agree, {object: x, %s}]
                """.formatted(object == null ? "" : object, element == null ? "" : element))
                .definitions(Definitions.parse("cities.csv", "value\nlyon\nbonn"))
                .problems()
                .stream()
                .map(Object::toString)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
             ¦ when: level == 'Family'                 ¦ 13:83: warning: "level" has no option "Family"; did you mean "family"?
             ¦ when: "'famly' != level"                ¦ did you mean "family"?
             ¦ when: "level in ['single', 'Whole house']" ¦ "level" has no option "Whole house"; did you mean "family"?
             ¦ when: level == 'corporate'              ¦ "level" has no option "corporate"
             ¦ when: "'Wine' in extras"                ¦ did you mean "wine"?
             ¦ when: extras == 'wine'                  ¦ "extras" is a list, so it never equals "wine"; write 'wine' in extras
             ¦ compute: "city == 'Lyon' ? 1 : 2"       ¦ "city" has no option "Lyon"; did you mean "lyon"?
             ¦ when: agree == 'yes'                    ¦ "agree" is true or false, and never "yes"
             ¦ when: "age > '1,5'"                     ¦ "age" is a number, and "1,5" is not
             ¦ when: born < '04/03/2024'               ¦ "04/03/2024" could be 2024-03-04 or 2024-04-03
             ¦ when: today() < '23.11.2024'            ¦ "23.11.2024" is compared as text, not as a date; write 2024-11-23
             ¦ when: born < '2024-3-4'                 ¦ write 2024-03-04
             ¦ when: born < 2024-11-23                 ¦ a number is used as a date here
             ¦ when: "days(born, '04/03/2024') > 1"    ¦ could be
             ¦ when: "at < '9:30'"                     ¦ "at" is compared as ISO text
             ¦ compute: sidecar(age)                   ¦ "age" has no options, so it has no sidecar
             ¦ compute: sum(sidecar(extras).fee)       ¦ its sidecar is a list and has no key "fee"
             ¦ triggers: [{actions: ["level:value:famly"]}] ¦ did you mean "family"?
            validation: "required_if:level,famly"                ¦ ¦ 12:31: warning: "level" has no option "famly"; did you mean "family"?
            validation: "exclude_unless:level,single,Family"     ¦ ¦ did you mean "family"?
            validation: "prohibited_if:city,bon"                 ¦ ¦ did you mean "bonn"?
            validation: "required_if:agree,ture"                 ¦ ¦ never "ture"
            validation: "required_if:born,04/03/2024"            ¦ ¦ could be
            validation: {maxLength: "=level == 'Single' ? 1 : 2"} ¦ ¦ did you mean "single"?
            validation: {checks: [{test: "level != 'Single'", message: No}]} ¦ ¦ did you mean "single"?
            population: [red, green], validation: "not_in:Green" ¦ ¦ did you mean "green"?
            population: [red, green], default: Green             ¦ ¦ so it has none; did you mean "green"?
            population: {query: cities}, default: Bonn           ¦ ¦ is no option of "x"; did you mean "bonn"?
            population: {query: cities} ¦ triggers: [{value: Bonn, actions: ["age:display:true"]}] ¦ did you mean "bonn"?
            presentation: checkbox      ¦ triggers: [{value: ture, actions: ["age:display:true"]}] ¦ never "ture"
            presentation: date, validation: {minValue: 04/03/2024} ¦ ¦ "minValue" has the ambiguous date 04/03/2024, which is read as 2024-04-03 in every locale; write that, or 2024-03-04
            presentation: date, validation: "before:04.03.2024"  ¦ ¦ read as 2024-03-04 in every locale; write that, or 2024-04-03
            presentation: date, validation: "between:2020-01-01,4-3-2024" ¦ ¦ ambiguous date 4-3-2024
            presentation: datetime-local, validation: {maxValue: "04/03/2024 10:00"} ¦ ¦ ambiguous date
            presentation: date, validation: {minValue: "=2024-11-23"} ¦ ¦ a number is used as a date here
            presentation: date, default: 04/03/2024              ¦ ¦ could be 2024-03-04 or 2024-04-03
            """)
    void aValueThatCanNeverMatchIsNamed(String object, String element, String warning) {
        assertThat(problems(object, element)).singleElement().asString().contains("warning: ", warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
             ¦ when: "level in ['family', '3', '', null] && level != 3 && extras != [] && city != 'lyon'"
             ¦ when: "born >= '2024-03-04' && born < today() + 3 && today() - born > 5 && at < '09:30' && agree == true"
            validation: "required_if:agree,yes|required_if:level,null,3|required_unless:age,5"  ¦
            population: [red, green], validation: "in:red,green,blue"                          ¦
            presentation: date, validation: "after:23/11/2024|before:4 March 2030|min:03/03/2024" ¦
            validation: "date_format:d/m/Y|after:04/03/2024"                                   ¦
            """)
    void aValueThatCanMatchIsLeftAlone(String object, String element) {
        assertThat(problems(object, element)).isEmpty();
    }

    @Test
    void anObjectThatItsFilesOnlyFormLeavesOutIsNamed() {
        assertThat(Fixtures.problems(LEFT_OUT))
                .containsExactly(
                        "form.yaml:1:51: warning: \"b\" is not on the form \"form\", so nobody is asked for it;"
                                + " add it to \"elements\", or remove it");
    }

    @Test
    void aSchemaThatOtherFormsShareMayHaveMoreObjects() {
        assertThat(Fixtures.builder(LEFT_OUT)
                        .definitions(Definitions.parse("other.yaml", "elements: [s.a]"))
                        .problems())
                .isEmpty();
        assertThat(Fixtures.builder("elements: [s.a]")
                        .definitions(Definitions.parse("schema.yaml", "segments: [{name: s, objects: [a, b]}]"))
                        .problems())
                .isEmpty();
    }

    @Test
    void loadingLogsEachWarningOnce() {
        List<String> logged = new ArrayList<>();
        Logger logger = Logger.getLogger(Isoform.class.getName());
        logger.setFilter(record -> !logged.add(record.getLevel() + " " + record.getMessage()));
        try {
            Isoform isoform = Fixtures.builder(LEFT_OUT).build();
            isoform.plan("form").html();

            assertThat(logged).containsExactly("WARNING " + isoform.warnings().get(0));
        } finally {
            logger.setFilter(null);
        }
    }
}
