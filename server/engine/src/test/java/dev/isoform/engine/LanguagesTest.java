package dev.isoform.engine;

import static dev.isoform.engine.Fixtures.plan;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.definition.DefinitionProblem;
import dev.isoform.definition.Definitions;
import dev.isoform.model.Labels;
import dev.isoform.spi.Caller;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguagesTest {
    private static Isoform.Builder form() {
        return Isoform.builder()
                .definitions(Definitions.parse("form.yaml", """
                                segments:
                                  - name: s
                                    objects:
                                      - {name: a, labels: Street, validation: required}
                                      - {name: b, labels: Town}
                                      - {name: c, labels: key.c}
                                elements: [a, b, c]
                                """)
                        .withMessages(Locale.ENGLISH, Map.of("key.c", "Country"))
                        .withMessages(Locale.GERMAN, Map.of("Street", "Straße", "Town", "Stadt"))
                        .withMessages(Locale.forLanguageTag("de-CH"), Map.of("Street", "Strasse"))
                        .withMessages(Locale.forLanguageTag("pt-BR"), Map.of("Street", "Rua")));
    }

    private static Plan ask(Isoform.Builder builder, String tags) {
        List<Locale> wanted =
                Stream.of(tags.split(" ")).map(Locale::forLanguageTag).toList();
        return builder.build().plan("form", Caller.guest().withLocales(wanted));
    }

    @ParameterizedTest
    @CsvSource({
        "de-CH, de-CH, Strasse Stadt Country",
        "de-AT, de-AT, Straße Stadt Country",
        "it de, de, Straße Stadt Country",
        "pt, pt-BR, Rua Town Country",
        "it, en, Street Town Country"
    })
    void aTextFallsBackFromRegionToLanguageToDefault(String wanted, String chosen, String labels) {
        Plan plan = ask(form(), wanted);

        assertThat(plan.locale().toLanguageTag()).isEqualTo(chosen);
        assertThat(plan.fields()).extracting(PlanField::label).containsExactly(labels.split(" "));
    }

    @Test
    void aTranslatorComesBeforeTheFilesAndMayKnowAnyLocale() {
        Isoform.Builder builder = form().translator((key, locale) -> key.equals("Street") ? "@" + locale : null);

        assertThat(ask(builder, "de").fields()).extracting(PlanField::label).containsExactly("@de", "Stadt", "Country");
        assertThat(ask(builder, "it").validate(Map.of()).errors().get(0).message())
                .contains("@it");
    }

    @Test
    void aFormsOwnLabelsAreGivenWithoutResolvingItsFields() {
        List<String> asked = new ArrayList<>();
        Isoform isoform = Fixtures.builder(
                        "labels: Title\nsegments: [{name: s, objects: [{name: a, labels: A}]}]\nelements: [a]")
                .translator((key, locale) -> asked.add(key) && key.equals("Title") ? "Titel" : null)
                .build();
        asked.clear();

        assertThat(isoform.plan("form").labels().text(Labels.Kind.HEADING)).isEqualTo("Titel");
        assertThat(asked).containsExactly("Title");
    }

    @Test
    void onlyTheOfferedLocalesAreChosen() {
        assertThat(ask(form().locales(Locale.FRENCH), "de fr").locale()).isEqualTo(Locale.FRENCH);
    }

    @Test
    void missingTranslationsAreProblemsButNoWarningsOfARunningEngine() {
        assertThat(form().locales(Locale.GERMAN, Locale.FRENCH).problems())
                .extracting(DefinitionProblem::message)
                .containsExactly(
                        "form \"form\" has no translation in fr, starting with \"Street\"",
                        "no translation in de of \"key.c\"");
        assertThat(form().build().warnings()).isEmpty();
    }
}
