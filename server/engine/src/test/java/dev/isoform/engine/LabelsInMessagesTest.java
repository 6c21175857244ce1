package dev.isoform.engine;

import static dev.isoform.engine.Fixtures.form;
import static dev.isoform.engine.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.hydrate.Problem;
import dev.isoform.spi.Caller;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A message is a sentence, whatever the label is. */
class LabelsInMessagesTest {
    private static Plan plan(Isoform.Builder builder, String language) {
        return builder.build().plan("form", Caller.guest().withLocale(Locale.forLanguageTag(language)));
    }

    private static List<String> messages(Isoform.Builder builder, String language, String data) {
        return plan(builder, language).validate(Input.of(json(data))).errors().stream()
                .map(Problem::message)
                .toList();
    }

    private static Isoform.Builder field(String keys) {
        return Fixtures.builder(form("{name: x, " + keys + "}", "x"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en | Date of birth:              | Date of birth is required.
            en | Address                     | Address is required.
            en | Number of guests            | Number of guests is required.
            en | What is your date of birth? | The answer to “What is your date of birth?” is required.
            en | Tell us more                | “Tell us more” is required.
            en | Comments                    | “Comments” is required.
            en | Name, as in passport        | “Name, as in passport” is required.
            de | Geburtsdatum                | Geburtsdatum ist erforderlich.
            de | Wann sind Sie geboren?      | Die Antwort auf „Wann sind Sie geboren?“ ist erforderlich.
            de | Beschreiben Sie es          | „Beschreiben Sie es“ ist erforderlich.
            fr | Quel âge avez-vous ?        | Le champ «\u00a0Quel âge avez-vous ?\u00a0» est obligatoire.
            es | ¿Cuándo nació?              | El campo «¿Cuándo nació?» es obligatorio.
            ja | 生年月日：                   | 生年月日は必須です。
            ja | 生年月日はいつですか？        | 「生年月日はいつですか？」への回答は必須です。
            ja | 理由を書いてください          | 「理由を書いてください」は必須です。
            ar | متى ولدت؟                   | حقل «متى ولدت؟» مطلوب.
            """)
    void aMissingAnswerIsReportedInASentence(String language, String label, String message) {
        assertThat(messages(field("labels: '" + label + "', validation: required"), language, "{}"))
                .containsExactly(message);
    }

    @Test
    void soIsEveryOtherError() {
        String objects = """
                {name: a, labels: 'Who are you?', validation: 'min:3|different:b|prohibits:b'},
                {name: b, labels: 'Who sent you?', validation: free},
                {name: c, labels: 'Do you agree?', presentation: checkbox, validation: accepted}""";
        Isoform.Builder builder = Fixtures.builder(form(objects.replace('\n', ' '), "a, b, c"))
                .rule("free", ":attribute is taken.", candidate -> false);

        assertThat(messages(builder, "en", "{'a': 'x', 'b': 'x'}"))
                .containsExactly(
                        "The answer to “Who are you?” must have at least 3 characters.",
                        "The answer to “Who are you?” must be different from “Who sent you?”.",
                        "Fill in either “Who are you?” or “Who sent you?”, but not both.",
                        "“Who sent you?” is taken.",
                        "“Do you agree?” must be accepted to continue.");
        assertThat(plan(field("labels: 'Which code?', validation: confirmed"), "en")
                        .html())
                .contains("Confirm “Which code?”");
    }

    @Test
    void aTranslationGetsOnlyQuotesAndAFieldsOwnMessageNothing() {
        Isoform.Builder dutch = field("labels: 'Wie?', validation: required")
                .translator((key, locale) -> key.equals("rule.required") ? "{label} is verplicht." : null);

        assertThat(messages(dutch, "nl", "{}")).containsExactly("“Wie?” is verplicht.");
        assertThat(messages(
                        field("labels: {heading: 'Who?', error: '{label} Say.'}, validation: required"), "en", "{}"))
                .containsExactly("Who? Say.");
    }

    @Test
    void anErrorThatIsAListHasEachTextTranslated() {
        Isoform.Builder builder = field("labels: {error: [error1, error2]}, validation: required")
                .translator((key, locale) ->
                        Map.of("error1", "Oh.", "error2", "Try again.").get(key));

        assertThat(messages(builder, "en", "{}")).containsExactly("Oh.\nTry again.");
    }
}
