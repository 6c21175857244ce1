package dev.isoform.e2e.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.captcha.Captcha;
import dev.isoform.e2e.Site;
import dev.isoform.engine.Input;
import dev.isoform.engine.Plan;
import dev.isoform.engine.Rendering;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import dev.isoform.spi.Caller;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The client draws each example into an empty element, and must arrive at what the server writes. */
class AgreementTest extends ExamplesTest {
    /**
     * One line for each node. Left out is what must differ: the ids' prefix, the captcha's question, and what stands in
     * for a script, which are autofocus and the note that passwords are not kept. Of the questions that a script
     * draws otherwise, only the options are compared.
     */
    private static final String OUTLINE = """
            html => {
              const enhanced = '.iso-field:has(.iso-signature, .iso-ranking, .iso-search, [name=hotel], [name=used], [name=city] + .iso-combobox)';
              const form = (html ? new DOMParser().parseFromString(html, 'text/html') : document).querySelector('form');
              const attributes = node => [...node.attributes].filter(({name}) => name != 'autofocus')
                .map(({name, value}) => `${name}="${name == 'class' ? value : value.replaceAll(form.id, 'ID')}"`).sort();
              const lines = (node, indent) => node.nodeType == Node.TEXT_NODE ? [indent + node.data]
                : node.matches('[name^=_captcha_], [id$=-question], .iso-again') ? []
                : node.matches(enhanced) ? [indent + node.querySelector('select, ol, [type=file]').textContent]
                : [indent + [node.localName, ...attributes(node)].join(' '),
                   ...[...node.childNodes].flatMap(child => lines(child, indent + ' '))];
              return lines(form, '').join('\\n');
            }""";

    private static final String POST = """
            () => JSON.stringify(Object.fromEntries(
              [...new FormData(document.querySelector('form'))].filter(([, value]) => typeof value == 'string')))""";

    @ParameterizedTest
    @CsvSource({"plain, en", "bootstrap5, ar", "bootstrap4, de"})
    void theServersHtmlAndTheClientsDomAgreeFreshAndWithErrors(String theme, String locale) {
        page.navigate(site.page(Site.SCRIPT));
        for (String form : site.isoform().forms()) {
            Plan plan = site.isoform()
                    .plan(form, Caller.guest().withTheme(theme).withLocale(Locale.forLanguageTag(locale)));
            page.evaluate(
                    "html => document.querySelector('main').innerHTML = html",
                    "<iso-form src='/api/forms/%s' theme=%s locale=%s></iso-form>".formatted(form, theme, locale));
            awaitReady();
            Rendering rendering = Rendering.create();
            if (plan.hasCaptcha()) {
                page.locator(".iso-question:not(:empty)").waitFor();
                rendering = rendering.withCaptcha(new Captcha.Challenge("token", "1 + 1"));
            }
            assertSame(form, plan.html());

            Map<String, Object> posted = Values.map(Json.parse((String) page.evaluate(POST)));
            failToSubmit();
            assertSame(form, plan.html(rendering.withInput(Input.of(posted).asHtmlPost())));
        }
    }

    private void assertSame(String form, String html) {
        String written = (String) page.evaluate(OUTLINE, html);

        assertThat(written).contains("input");
        assertThat(((String) page.evaluate(OUTLINE, "")).lines().toList())
                .as(form)
                .containsExactlyElementsOf(written.lines().toList());
    }
}
