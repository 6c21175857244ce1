package dev.isoform.internal.compile.message;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.PluralRules;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.value.Decimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

class MessagesTest {
    private static final Pattern PARAMETER = Pattern.compile("\\{\\w+}");
    static final List<String> TRANSLATED = Messages.LANGUAGES.subList(1, Messages.LANGUAGES.size());

    /** The texts of a key: its general form first, then any other plural forms. */
    private static List<String> forms(String language, String key) {
        return forms(Expr.read(Messages.of(Locale.forLanguageTag(language)).template(key)));
    }

    private static List<String> forms(Expr template) {
        return template.op() == Op.IF
                ? List.of(template.args().get(2), template.args().get(1)).stream()
                        .flatMap(form -> forms(form).stream())
                        .toList()
                : List.of((String) template.constant());
    }

    private static Set<String> parameters(String text) {
        return PARAMETER.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }

    /** A form for one or two may say its number as a word. */
    @ParameterizedTest
    @FieldSource("TRANSLATED")
    void everyLanguageHasEveryKeyWithTheSameParameters(String language) {
        assertThat(Messages.keys(language)).isEqualTo(Messages.keys("en"));
        for (String key : Messages.keys("en")) {
            Set<String> wanted = parameters(forms("en", key).get(0));
            List<String> forms = forms(language, key);

            assertThat(parameters(forms.get(0))).as(key).isEqualTo(wanted);
            for (String form : forms) {
                assertThat(parameters(form)).as(key).isSubsetOf(wanted);
                assertThat(parameters(form + "{count}")).as(key).containsAll(wanted);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "de", "fr", "es", "ja", "ar", "ru", "uk", "pl", "pt", "zh"})
    void pluralFormsAreChosenAsUnicodeSays(String language) {
        Locale locale = Locale.forLanguageTag(language);
        Messages messages = Messages.of(locale, key -> key.startsWith("n.") ? key.substring(2) : null);
        for (int count = 0; count < 250; count++) {
            assertThat(messages.format("n", Map.of("count", Decimal.of(count))))
                    .as("%d", count)
                    .isEqualTo(PluralRules.forLocale(locale).select(count));
        }
    }

    @Test
    void anApplicationsTextComesFirstThenTheLanguagesThenEnglish() {
        Map<String, String> label = Map.of("label", "X");
        Messages swiss = Messages.of(Locale.forLanguageTag("de-CH"), Map.of("rule.json", "{label}?")::get);

        assertThat(swiss.format("rule.json", label)).isEqualTo("X?");
        assertThat(swiss.format("rule.required", label)).isEqualTo("X ist erforderlich.");
        assertThat(Messages.of(Locale.ITALIAN).format("rule.required", label)).isEqualTo("X is required.");
    }

    @Test
    void aParameterIsNeverReadAsATemplate() {
        assertThat(Messages.of(Locale.ENGLISH).format("rule.same", Map.of("label", "{other} $1", "other", "{label}")))
                .isEqualTo("{other} $1 must match {label}.");
    }
}
