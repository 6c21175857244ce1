package dev.isoform.e2e.element;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Route;
import dev.isoform.e2e.Site;
import dev.isoform.engine.Isoform;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The element among other people's code. */
class HostPageTest extends ElementTest {
    private static final String NOTE = """
            name: note
            useSegment: note
            segments:
              - name: note
                objects:
                  - {name: title, labels: Title, validation: required}
                  - {name: tone, labels: Tone, presentation: radio, population: {list: [{label: Calm, value: calm, sidecar: {x: 1}}]}}
                  - {name: echo, labels: Echo}
            elements:
              - title
              - object: tone
                triggers: [{actions: [{subject: script, value: "toneChosen(this);"}]}]
              - echo
            """;

    @AutoClose
    private static final Site SITE = Site.of(NOTE);

    private static String webjar(String path) throws IOException {
        try (InputStream in = HostPageTest.class.getResourceAsStream("/META-INF/resources/webjars/" + path)) {
            return SITE.script(new String(in.readAllBytes(), UTF_8));
        }
    }

    @Test
    void worksInsideVue() throws IOException {
        String app = SITE.script("""
                const {createApp, h, ref} = Vue;
                createApp({setup() {
                  const title = ref('Hello'), id = ref('');
                  return () => [
                    h('h1', title.value),
                    h('iso-form', {
                      src: '/api/forms/note',
                      '.values': {title: title.value},
                      onChange: event => title.value = event.target.values.title,
                      onSuccess: event => id.value = event.detail.id,
                    }),
                    h('output', id.value),
                  ];
                }}).mount('#app');""");

        fillInside(webjar("vue/3.5.13/dist/vue.runtime.global.prod.js") + app);
    }

    @Test
    void worksInsideReact() throws IOException {
        String app = SITE.script("""
                const {createElement: h, StrictMode, useEffect, useRef, useState} = React;
                function App() {
                  const [title, setTitle] = useState('Hello'), [id, setId] = useState(''), ref = useRef();
                  useEffect(() => { ref.current.values = {title}; }, [title]);
                  useEffect(() => {
                    ref.current.addEventListener('change', event => setTitle(event.target.values.title));
                    ref.current.addEventListener('success', event => setId(event.detail.id));
                  }, []);
                  return h('div', {}, h('h1', {}, title), h('iso-form', {ref, src: '/api/forms/note'}), h('output', {}, id));
                }
                ReactDOM.createRoot(document.getElementById('app')).render(h(StrictMode, {}, h(App)));""");

        fillInside(webjar("react/18.3.1/umd/react.production.min.js")
                + webjar("react-dom/18.3.1/umd/react-dom.production.min.js")
                + app);
    }

    /** The application shows the title, and hands it back to the element after every key. */
    private void fillInside(String scripts) {
        open(SITE.page("<div id=\"app\"></div>" + scripts + Site.SCRIPT));
        assertThat(control("title")).hasValue("Hello");

        control("title").press("End");
        page.keyboard().type(" to you");
        assertThat(page.locator("h1")).hasText("Hello to you");
        submitAndSucceed();

        assertThat(page.locator("output")).hasText(SITE.lastRecord("note").id());
        assertThat(SITE.lastRecord("note").data()).isEqualTo(Map.of("title", "Hello to you"));
    }

    @Test
    void aFormThatIsRemovedAndPutBackIsAsItWas() {
        embed(SITE, "note", "");
        control("echo").fill("kept");
        submit();

        page.evaluate("window.taken = form; taken.remove()");
        page.evaluate("document.body.append(taken)");

        assertThat(errorAt("title")).isVisible();
        control("title").fill("Back");
        submitAndSucceed();
        assertThat(SITE.lastRecord("note").data()).isEqualTo(Map.of("title", "Back", "echo", "kept"));
        assertThat(json("heard.map(event => event.type)")).isEqualTo("['ready','change','change','submit','success']");
    }

    @Test
    void aFormThatIsRemovedWhileItLoadsWorksWhenItIsPutBack() {
        List<Route> plans = hold("/api/forms/note");
        page.navigate(SITE.page(Site.SCRIPT + element("note", "")));
        Route plan = await(plans, 1);

        page.evaluate("window.taken = form; taken.remove()");
        answer(plan);
        page.unrouteAll();
        page.evaluate("document.body.append(taken)");

        awaitReady();
        assertThat(control("title")).hasCSS("display", "block");
    }

    @Test
    void worksInsideAShadowRoot() {
        page.navigate(SITE.page("<div id=\"app\"></div>" + Site.SCRIPT
                + SITE.script("app.attachShadow({mode: 'open'}).innerHTML = '" + element("note", "") + "';")));

        submit();
        page.locator("[role=alert] a").click();

        assertThat(control("title")).isFocused();
        assertThat(control("title")).hasCSS("border-top-style", "solid");
    }

    @Test
    void worksOnAnotherSiteThatTheServerAllows() throws IOException {
        try (Site forms = Site.of(Isoform.of(Site.definitions(NOTE)), options -> options.allowOrigin(SITE.url("")))) {
            String id = forms.create("note", "{\"title\": \"Far\"}");
            // The host's own policy would have to name the other site too.
            page = newPage(new Browser.NewContextOptions().setBypassCSP(true));
            open(SITE.page("<script type=module src=%s></script><iso-form token=admin src=%s record=%s></iso-form>"
                    .formatted(forms.url("/isoform.js"), forms.url("/api/forms/note"), id)));

            control("title").fill("Farther");
            submitAndSucceed();

            assertThat(forms.lastRecord("note").data()).isEqualTo(Map.of("title", "Farther"));
        }
    }

    @Test
    void aScriptActionCallsThePagesFunctionWithTheControlAndKeepsWhatItWrites() {
        open(SITE.page(Site.SCRIPT + element("note", "") + SITE.script("""
                function toneChosen(input) { input.form.echo.value = input.value + input.dataset.nfSidecar; }""")));

        option("tone", "calm").check();

        assertThat(page.evaluate("form.values.echo")).isEqualTo("calm{\"x\":1}");
    }
}
