package dev.isoform.definition;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.engine.Isoform;
import dev.isoform.model.Element;
import dev.isoform.model.Form;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The faults that show only once a form meets its schema, which the engine finds and the loader places. */
class PlacedProblemsTest {
    private static List<String> problems(Definitions definitions) {
        return Isoform.builder().definitions(definitions).problems().stream()
                .map(Object::toString)
                .toList();
    }

    private static List<String> problems(String yaml) {
        return problems(Definitions.parse("f.yaml", yaml));
    }

    @Test
    void theyComeInOneGoWithThoseOfTheLoaderEachInItsOwnFile() {
        Definitions schema = Definitions.parse("schema.yaml", """
                segments:
                  - name: user
                    objects:
                      - {name: email, validation: required|emial|max:ten}
                      - {name: code, validation: {pattern: "ab(c", minValue: "=ag + 1"}}
                      - {name: age, lables: Age}
                      - name: city
                        population: {query: cities, parameters: [age, contry]}
                      - name: nick
                        validation:
                          - required
                          - between:5
                """);
        Definitions form = Definitions.parse("form.json", """
                {
                  "useSegment": "user",
                  "checks": [{"test": "age > 1 && agee < 9", "message": "m"}],
                  "elements": [
                    "email", "code", "city", "nick", "emial", "usr.age",
                    {"object": "age", "when": "\\"x\\" == cod",
                     "triggers": [{"actions": ["{nobody}:display:true", ":script:alert(1)"]}]},
                    {"type": "repeat", "name": "rows", "segment": "usre", "elements": ["age"]}
                  ]
                }
                """);

        assertThat(problems(schema.plus(form)))
                .containsExactly(
                        "form.json:3:35: no field \"agee\" is on the form; did you mean \"age\"?",
                        "form.json:5:38: unknown object \"emial\" in segment \"user\"; did you mean \"email\"?",
                        "form.json:5:47: unknown segment \"usr\"; did you mean \"user\"?",
                        "form.json:6:41: no field \"cod\" is on the form; did you mean \"code\"?",
                        "form.json:7:32: warning: the target \"{nobody}\" matches nothing",
                        "form.json:7:57: warning: this script is not run: only a call such as \"update(this);\" is, never eval",
                        "form.json:8:51: unknown segment \"usre\"; did you mean \"user\"?",
                        "schema.yaml:4:44: warning: unknown rule \"emial\" is not checked; did you mean \"email\"?",
                        "schema.yaml:4:50: \"max\" needs a number, or an expression after \"=\", not \"ten\"",
                        "schema.yaml:5:47: \"(\" is not closed; add \")\", or write \\( to match one",
                        "schema.yaml:5:64: no field \"ag\" is on the form; did you mean \"age\"?",
                        "schema.yaml:6:21: unknown key \"lables\" in an object; did you mean \"labels\"?",
                        "schema.yaml:8:29: nothing answers the query \"cities\"; put cities.csv beside the forms, or register an option source",
                        "schema.yaml:8:55: no field \"contry\" is on the form",
                        "schema.yaml:12:13: \"between\" takes 2 parameters, as in between:1,10");
    }

    @Test
    void aCycleAndAFaultInAnExpressionOfSeveralLinesArePlaced() {
        assertThat(problems("""
                useSegment: s
                segments: [{name: s, objects: [a, b, c, d]}]
                elements:
                  - {object: a, compute: b + 1}
                  - {object: b, compute: a + 1}
                  - object: c
                    when: >
                      d > 1 &&
                      d < maxi(2)
                  - {object: d, when: 'c == ''x'' +* 1'}
                """))
                .containsExactly(
                        "f.yaml:4:26: a cycle: \"a\", \"b\" depend on one another; let one of them stand on its own",
                        "f.yaml:9:11: unknown function \"maxi\"; did you mean \"max\"?",
                        "f.yaml:10:36: expected a value but found \"*\"");
    }

    @Test
    void aFaultUnderAnAnchorIsReportedOnceWhereItWasWritten() {
        assertThat(problems("""
                useSegment: s
                segments:
                  - name: s
                    objects:
                      - &first {name: a, validation: "required|max:x"}
                      - {<<: *first, name: b}
                elements: [a, b]
                """))
                .containsExactly("f.yaml:5:48: \"max\" needs a number, or an expression after \"=\", not \"x\"");
    }

    @Test
    void aMisspelledSegmentIsOneProblem() {
        assertThat(problems("useSegment: usr\nsegments: [{name: user, objects: [a, b]}]\nelements: [a, b]"))
                .containsExactly("f.yaml:1:13: unknown segment \"usr\"; did you mean \"user\"?");
    }

    @Test
    void aFormFromJavaIsNamedInPlaceOfAFile() {
        Definitions schema = Loading.yaml("segments: [{name: s, objects: [email]}]");
        Form form = Form.of("made", Element.field("s.emial"));

        assertThat(problems(Definitions.of(schema.schema(), form)))
                .containsExactly("form \"made\": unknown object \"emial\" in segment \"s\"; did you mean \"email\"?");
    }
}
