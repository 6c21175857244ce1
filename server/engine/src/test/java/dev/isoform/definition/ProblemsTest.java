package dev.isoform.definition;

import static dev.isoform.definition.Loading.problems;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The faults that one file shows by itself. */
class ProblemsTest {
    @Test
    void allFaultsOfASchemaComeInOneGoWithPlaceAndSuggestion() {
        assertThat(problems("""
                segments:
                  - name: user
                    primary: idd
                    objects:
                      - name: id
                        lables: Id
                        presentation: emial|confirm
                        store: {type: strng, size: big}
                        required: true
                      - name: id
                        validation: {minLength: 5, maxLength: 2, multiple: maybe}
                        roles: {admin: wirte}
                      - labels: Nameless
                        population: {source: remot, list: [a, a]}
                  - name: user
                """))
                .containsExactly(
                        "f.yaml:3:14: unknown object in the primary key \"idd\"; did you mean \"id\"?",
                        "f.yaml:6:9: unknown key \"lables\" in an object; did you mean \"labels\"?",
                        "f.yaml:7:23: unknown presentation type \"emial\"; did you mean \"email\"?",
                        "f.yaml:8:23: unknown store type \"strng\"; did you mean \"string\"?",
                        "f.yaml:8:36: a store's size must be a number above 0, or digits and decimals as in \"10,2\", not \"big\"",
                        "f.yaml:9:9: unknown key \"required\" in an object; it belongs under an object's \"validation\"",
                        "f.yaml:10:15: duplicate object \"id\"; it is already on line 5",
                        "f.yaml:11:33: minLength (5) is above maxLength (2), so no value is valid",
                        "f.yaml:11:60: \"multiple\" must be true or false, but is \"maybe\"",
                        "f.yaml:12:24: unknown access level \"wirte\"; did you mean \"write\"?",
                        "f.yaml:13:9: an object needs the key \"name\"",
                        "f.yaml:14:30: unknown source \"remot\"; did you mean \"remote\"?",
                        "f.yaml:14:47: warning: duplicate option value \"a\"; the two cannot be told apart once chosen",
                        "f.yaml:15:11: duplicate segment \"user\"; it is already on line 2");
    }

    @Test
    void allFaultsOfAFormComeInOneGoWithPlaceAndSuggestion() {
        assertThat(problems("""
                useSegmnet: user
                show: layout:diagonal
                access: {craete: "*"}
                elements:
                  - type: section
                    elements:
                      - {type: section, elements: [a]}
                      - type: cell
                        elements: [{type: cell}, {type: repeat, name: r}]
                      - {type: step}
                  - {type: secton, name: twice}
                  - {type: email, object: b}
                  - {object: c, name: twice, display: no, display: true}
                  - {type: repeat, name: rows, min: 3, max: 2}
                  - object: d
                    triggers:
                      - {event: chnage, actions: ["x:dispaly:true", "x:display", "x:enable:ture"]}
                      - actions: {subject: enable, value: true}
                  - {labels: Lost}
                """))
                .containsExactly(
                        "f.yaml:1:1: unknown key \"useSegmnet\" in a definition; did you mean \"useSegment\"?",
                        "f.yaml:2:7: unknown layout \"diagonal\"; expected one of vertical, horizontal, inline, grid, table",
                        "f.yaml:3:10: unknown key \"craete\" in \"access\"; did you mean \"create\"?",
                        "f.yaml:9:20: a cell cannot stand in a cell; move it out, or list its elements here",
                        "f.yaml:9:34: a repeat cannot stand in a cell; move it out, or list its elements here",
                        "f.yaml:10:9: a step cannot stand in a section; move it out, or list its elements here",
                        "f.yaml:11:12: unknown element type \"secton\"; did you mean \"section\"?",
                        "f.yaml:12:12: unknown element type \"email\"; that is an object's \"presentation\" in the schema, and an element is one of field, section, cell, step, repeat, static, html, button, captcha",
                        "f.yaml:13:23: duplicate element name \"twice\"; it is already on line 11",
                        "f.yaml:13:39: \"display\" must be true or false, but is \"no\"",
                        "f.yaml:13:43: duplicate key \"display\"; it is already on line 13",
                        "f.yaml:14:45: min (3) must not be above max (2)",
                        "f.yaml:17:17: unknown event \"chnage\"; did you mean \"change\"?",
                        "f.yaml:17:35: unknown subject \"dispaly\"; did you mean \"display\"?",
                        "f.yaml:17:53: an action is \"target:subject:value\", as in \"{family}:display:true\", not \"x:display\"",
                        "f.yaml:17:66: unknown enable value \"ture\"; did you mean \"true\"?",
                        "f.yaml:18:43: the action on \"enable\" needs a target",
                        "f.yaml:19:5: an element needs the key \"object\", or a \"type\": field, section, cell, step, repeat, static, html, button, captcha");
    }

    @Test
    void aColumnCountsCodePointsInBothSyntaxes() {
        assertThat(problems("{labels: 😀😀, elements: [], drafts: true}"))
                .containsExactly("f.yaml:1:28: unknown key \"drafts\" in a definition; did you mean \"draft\"?");
        assertThat(problems(Definitions.parse("f.json", "{\"labels\": \"😀😀\", \"elements\": [], \"drafts\": true}")))
                .containsExactly("f.json:1:34: unknown key \"drafts\" in a definition; did you mean \"draft\"?");
    }

    @Test
    void aFaultOfSyntaxNamesItsPlaceAndTheWayOut() {
        assertThat(problems("elements:\n  - object: a\n    when: a ? b : c: d\n"))
                .containsExactly(
                        "f.yaml:3:17: invalid YAML: mapping values are not allowed here; put text that holds \": \" or starts with \"*\" in quotes");
        assertThat(problems("segments:\n  - name: s\n    roles: *:view\n"))
                .containsExactly(
                        "f.yaml:3:12: the alias \"*:view\" names no anchor that ends before it; if this is text, put it in quotes");
        assertThat(problems("elements:\n  - object: a\n    when: !empty(b)\n"))
                .containsExactly(
                        "f.yaml:3:11: unknown YAML tag \"!empty(b)\"; if this is text that starts with \"!\", put it in quotes");
        assertThat(problems("elements:\n\t- a\n"))
                .containsExactly(
                        "f.yaml:2:1: invalid YAML: found character '\\t(TAB)' that cannot start any token. (Do not use \\t(TAB) for indentation)");
        assertThat(problems(Definitions.parse("f.json", "{\n  \"elements\": [\"a\" \"b\"]\n}")))
                .containsExactly(
                        "f.json:2:20: invalid JSON: unexpected character ('\"'): was expecting comma to separate Array entries");
        assertThat(problems(Definitions.parse("f.json", "{\"elements\": [")))
                .containsExactly(
                        "f.json:1:15: invalid JSON: the file ends too early; a closing quote, bracket or brace is missing");
        assertThat(problems(Definitions.parse("f.json", "{\"elements\": []} {}")))
                .containsExactly("f.json:1:18: invalid JSON: there is more after the end of the document");
    }

    @Test
    void whatPastingFromAPageLeavesIsNamed() {
        assertThat(problems("name:\u00A0a\nelements: []"))
                .containsExactly(
                        "f.yaml:2:9: invalid YAML: mapping values are not allowed here; the colon on line 1 is followed by a no-break space, not a plain one");
        assertThat(problems("```yaml\nelements: []\n```"))
                .containsExactly("f.yaml:1:1: the text stands in a Markdown code block; remove the lines of backticks");
    }

    @Test
    void aFileThatIsNoDefinitionSaysSo() {
        assertThat(problems(""))
                .containsExactly(
                        "f.yaml:1:1: the file is empty, so it is neither a schema (with \"segments\") nor a form (with \"elements\")");
        assertThat(problems("title: Hello"))
                .containsExactly(
                        "f.yaml:1:1: this is neither a schema (with \"segments\") nor a form (with \"elements\"), and no population's query names it");
        assertThat(problems("elemnts: [a]"))
                .containsExactly("f.yaml:1:1: unknown key \"elemnts\" in a definition; did you mean \"elements\"?");
        assertThat(problems("segments: []\nuseSegment: a"))
                .containsExactly("f.yaml:2:1: \"useSegment\" belongs to a form, and a form needs the key \"elements\"");
    }

    @Test
    void aCodeThatYamlReadsAsANumberGetsAWarning() {
        assertThat(problems("elements: [{object: zip, default: 01067}]"))
                .containsExactly(
                        "f.yaml:1:35: warning: 01067 is read as the number 1067; put it in quotes to keep it as text");
    }

    @Test
    void aProblemIsOneShortLineWhateverItQuotes() {
        assertThat(problems("elements: []\n\"a\\n\\e[2J" + "b".repeat(900) + "\": 1"))
                .singleElement()
                .asString()
                .startsWith("f.yaml:2:1: unknown key \"a\\n [2Jbb")
                .hasSizeLessThan(700);
    }

    @Test
    void aFloodOfProblemsIsCutShort() {
        assertThat(problems("elements:\n" + "  - {type: nothing}\n".repeat(1500)))
                .hasSize(1001)
                .last()
                .asString()
                .endsWith("there are more errors in this file than the 1000 problems that are listed");
    }
}
