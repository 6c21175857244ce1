package dev.isoform.theme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.definition.DefinitionProblem;
import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import dev.isoform.engine.Plan;
import dev.isoform.internal.compile.message.Messages;
import dev.isoform.spi.Caller;
import dev.isoform.theme.Sample.InEachTheme;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguagesTest {
    private final Definitions definitions = Sample.define("""
            {name: name, labels: Your name},
            {name: colour, labels: {heading: Colour, help: Colour, help.translate: false}, presentation: select,
              population: {list: [Red]}},
            {name: brand, labels: {heading: Red, translate: false}, presentation: select,
              population: {list: [Red], translate: false}}
            """, "name, colour, brand");

    private static Sample in(String tag, Definitions definitions) {
        return new Sample(
                Isoform.of(definitions).plan("sample", Caller.guest().withLocale(Locale.forLanguageTag(tag))));
    }

    @Test
    void aRegionFallsBackToItsLanguageAndThenToTheText() {
        Element form = in(
                        "de-CH",
                        definitions
                                .withMessages(
                                        Locale.GERMAN, Map.of("Colour", "Farbe", "Red", "Rot", "ui.submit", "Los"))
                                .withMessages(Locale.forLanguageTag("de-CH"), Map.of("Red", "Root")))
                .fresh();

        assertThat(form.select("label, .iso-help, option[value=Red], button").eachText())
                .containsExactly("Your name", "Farbe", "Root", "Colour", "Red", "Red", "Los");
        assertThat(form.expectFirst("form").attr("lang")).isEqualTo("de-CH");
    }

    @Test
    void aTranslatorIsOneMethod() {
        Map<String, String> dutch = Map.of("Your name", "Uw naam", "ui.submit", "Verstuur");
        Locale nl = Locale.forLanguageTag("nl");
        Isoform isoform = Isoform.builder()
                .definitions(definitions)
                .translator((key, locale) -> locale.equals(nl) ? dutch.get(key) : null)
                .locales(nl)
                .build();
        Plan plan = isoform.plan("sample", Caller.guest().withLocale(nl));

        assertThat(new Sample(plan).fresh().text()).startsWith("Uw naam").endsWith("Verstuur");
    }

    @Test
    void aMissingTranslationIsAWarning() {
        Definitions partly = definitions.withMessages(Locale.GERMAN, Map.of("Your name", "Ihr Name", "Red", "Rot"));

        assertThat(Isoform.builder().definitions(partly).problems())
                .extracting(DefinitionProblem::message)
                .filteredOn(message -> message.contains("translation"))
                .containsExactly("no translation in de of \"Colour\"");
    }

    @Test
    void autoLabelsAreKeys() {
        Definitions keyed =
                Definitions.parse("sample.yaml", """
                useSegment: main
                segments: [{name: main, autoLabels: {heading: "*.head"}, objects: [{name: a}, {name: b, labels: Own}]}]
                elements: [a, b]
                """).withMessages(Locale.ENGLISH, Map.of("a.head", "First"));

        assertThat(in("en", keyed).fresh().select("label").eachText()).containsExactly("First", "Own");
    }

    @Test
    void aPatternIsTranslatedOnlyWhenItSaysSo() {
        Definitions codes = Sample.define("""
                {name: a, validation: {pattern: "[0-9]{5}", translatePattern: true}}, {name: b, validation: {pattern: "[0-9]{5}"}}
                """, "a, b").withMessages(Locale.FRENCH, Map.of("[0-9]{5}", "[0-9]{4}"));

        assertThat(in("fr", codes)
                        .posted(Map.of("a", "1234", "b", "1234"))
                        .select("[aria-invalid]")
                        .eachAttr("name"))
                .containsExactly("b");
    }

    @ParameterizedTest
    @CsvSource({"en, 1234.5", "de, '1234,5'", "de-CH, 1234.5"})
    void aNumberIsShownAsItsLocaleTypesIt(String tag, String shown) {
        Element form = in(tag, Sample.define("{name: x, presentation: number}", "x"))
                .stored(Map.of("x", new BigDecimal("1234.5")));

        assertThat(form.expectFirst("[name=x]").val()).isEqualTo(shown);
    }

    @InEachTheme
    void arabicRunsFromRightToLeftButItsEmailAddressesDoNot(String theme) {
        Plan plan = Isoform.of(Sample.define("{name: a}, {name: b, presentation: email}", "a, b"))
                .plan("sample", Caller.guest().withTheme(theme).withLocale(Locale.forLanguageTag("ar-EG")));

        assertThat(new Sample(plan).fresh().select("form[dir=rtl] [dir=ltr]").eachAttr("name"))
                .containsExactly("b");
    }

    @Test
    void everyBuiltInLanguageHasAllOfTheFormsWords() {
        List<String> words = Messages.keys("en").stream()
                .filter(key -> key.startsWith("ui."))
                .toList();

        assertThat(words).contains("ui.submit");
        assertThat(Messages.LANGUAGES)
                .allSatisfy(language -> assertThat(Messages.keys(language)).containsAll(words));
    }

    @Test
    void aPlanCarriesOnlyTheWordsThatItCanShow() {
        assertThat(in("en", definitions).plan().json())
                .contains("Submit")
                .doesNotContain("Move up", "Next", "Update form", "Security question", "Absenden");
    }

    @Test
    void theExamplesHaveNoWarningAndSoNoMissingTranslation() {
        Definitions examples = Definitions.read(Path.of(System.getProperty("isoform.root"), "examples/forms"));

        assertThat(Isoform.builder().definitions(examples).problems()).isEmpty();
    }
}
